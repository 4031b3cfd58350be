//! What holds for every plan, whichever kind of drop made it. Lists are numbers, and so are their entries.

use super::{
    flat_tree::{FlatTree, Presence},
    insertion::{Dragged, Involved, insert},
    position::{Index, Position, Slot},
    swap,
    transfer::{Route, Transfers},
};
use crate::core::seeds::for_each_seed;
use fastrand::Rng;

type Lists = Vec<Vec<usize>>;

/// Copies are numbered from here.
const COPY: usize = 1000;

struct Case {
    lists: Lists,
    locked: Vec<usize>,
    dragged: Vec<Position<usize>>,
    copies: bool,
}

impl Case {
    fn any(rng: &mut Rng) -> Self {
        let lists: Lists =
            (0..3).map(|list| (0..rng.usize(1..9)).map(|nth| list * 10 + nth).collect()).collect();
        let (locked, free): (Vec<_>, Vec<_>) =
            lists.concat().into_iter().partition(|entry| *entry > 0 && rng.u8(..4) == 0);
        let picked = free[rng.usize(..free.len())];
        let dragged =
            free.into_iter().filter(|entry| *entry == picked || rng.u8(..6) == 0).map(position_of).collect();
        Self { lists, locked, dragged, copies: rng.u8(..5) == 0 }
    }

    fn involved(&self, list: usize, dragged: &[Dragged<usize>]) -> Involved<usize> {
        let locks = self.locked.iter().filter(|entry| **entry / 10 == list).map(|entry| Index(entry % 10));
        Involved::new(list, Some(self.lists[list].len()), locks.collect(), dragged)
    }

    /// The insertion, and the boundary with the same outcome that is past the locks.
    fn insert(&self, list: usize, boundary: Index) -> (Transfers<usize>, Index) {
        let dragged: Vec<_> = self
            .dragged
            .iter()
            .map(|from| Dragged { from: (!self.copies).then(|| from.clone()), depth: 0 })
            .collect();
        let lists = [0, 1, 2].map(|nth| self.involved((list + nth) % 3, &dragged));
        (insert(&dragged, &lists, boundary, None), lists[0].past_locks(boundary))
    }

    fn any_place(&self, rng: &mut Rng) -> (usize, Index) {
        let list = rng.usize(..3);
        (list, Index(rng.usize(..=self.lists[list].len())))
    }

    fn any_drop(&self, rng: &mut Rng) -> Transfers<usize> {
        let (list, boundary) = self.any_place(rng);
        if self.copies || rng.bool() {
            return self.insert(list, boundary).0;
        }
        let entries = &self.lists[list];
        let is_free = |Slot(slot)| {
            entries.get(slot).is_some_and(|entry| {
                !self.locked.contains(entry) && !self.dragged.contains(&position_of(*entry))
            })
        };
        let partners = swap::partners(Slot(boundary.0), self.dragged.len(), Slot(entries.len()), &is_free);
        swap::exchange(
            self.dragged.iter().zip(partners).map(|(own, slot)| [own.clone(), position_of(entries[slot.0])]),
        )
    }
}

fn position_of(entry: usize) -> Position<usize> {
    Position { list: entry / 10, index: Index(entry % 10), level: None }
}

fn apply(lists: &Lists, transfers: &Transfers<usize>) -> Lists {
    let entry = |(nth, from): (usize, &Option<Position<usize>>)| {
        from.as_ref().map_or(COPY + nth, |from| lists[from.list][from.index.0])
    };
    let travellers: Vec<_> = transfers.all().map(|transfer| &transfer.from).enumerate().map(entry).collect();
    (0..lists.len())
        .map(|list| transfers.order_in(&list, Index(0), lists[list].clone(), &travellers))
        .collect()
}

#[test]
fn nothing_is_lost_or_doubled() {
    for_each_seed(|rng| {
        let case = Case::any(rng);
        let mut after = apply(&case.lists, &case.any_drop(rng)).concat();
        after.sort_unstable();
        let copies = (COPY..).take(if case.copies { case.dragged.len() } else { 0 });
        assert_eq!(after, case.lists.concat().into_iter().chain(copies).collect::<Vec<_>>());
    });
}

#[test]
fn a_plan_and_then_its_inverse_change_nothing() {
    for_each_seed(|rng| {
        let case = Case::any(rng);
        let transfers = case.any_drop(rng);
        assert_eq!(apply(&apply(&case.lists, &transfers), &transfers.inverse()), case.lists);
    });
}

#[test]
fn locks_keep_their_indexes_or_else_end_their_list() {
    for_each_seed(|rng| {
        let case = Case::any(rng);
        let after = apply(&case.lists, &case.any_drop(rng));
        for lock in &case.locked {
            let list = &after[lock / 10];
            let index = list.iter().position(|entry| entry == lock).unwrap();
            let ends_list =
                index < lock % 10 && list[index..].iter().all(|entry| case.locked.contains(entry));
            assert!(index == lock % 10 || ends_list);
        }
    });
}

#[test]
fn an_insertion_is_a_plain_one_with_the_locks_put_back() {
    for_each_seed(|rng| {
        let case = Case { copies: false, ..Case::any(rng) };
        let (list, boundary) = case.any_place(rng);
        let stays = |entry: &&usize| !case.dragged.contains(&position_of(**entry));
        let (before, after) = case.lists[list].split_at(boundary.0);
        let dragged = case.dragged.iter().map(|from| &case.lists[from.list][from.index.0]);
        let mut order: Vec<_> =
            before.iter().filter(stays).chain(dragged).chain(after.iter().filter(stays)).copied().collect();

        let transfers = case.insert(list, boundary).0;
        for lock in &transfers.displaced {
            if let Some(Index(index)) = lock.leaves(&list) {
                assert_eq!(lock.route == Route::Stay, order[index] == case.lists[list][index]);
            }
        }
        order.retain(|entry| !case.locked.contains(entry));
        case.locked.iter().filter(|lock| **lock / 10 == list).for_each(|lock| order.insert(lock % 10, *lock));
        assert_eq!(apply(&case.lists, &transfers)[list], order);
    });
}

#[test]
fn the_boundary_past_the_locks_has_the_same_outcome_and_never_pushes_a_lock_at_the_top() {
    for_each_seed(|rng| {
        let case = Case::any(rng);
        let (list, asked) = case.any_place(rng);
        let (transfers, boundary) = case.insert(list, asked);
        let settled = case.insert(list, boundary).0;
        assert_eq!(apply(&case.lists, &settled), apply(&case.lists, &transfers));
        assert!(settled.displaced_by(Route::Return).all(|lock| lock.leaves(&list) != Some(Index(0))));
    });
}

#[test]
fn no_row_of_a_flat_tree_gets_a_parent_inside_itself() {
    for_each_seed(|rng| {
        let mut levels = vec![1];
        for _ in 0..rng.usize(..9) {
            levels.push(rng.u32(1..=levels[levels.len() - 1] + 1));
        }
        let (len, head) = (levels.len(), rng.usize(..levels.len()));
        let branch = head..(head + 1..len).find(|row| levels[*row] <= levels[head]).unwrap_or(len);
        let presence = |Slot(row)| if branch.contains(&row) { Presence::Dragged } else { Presence::Showing };
        let tree = FlatTree { end: Slot(len), level: &|row| levels[row.0], presence: &presence };
        let (slot, allowed) = tree.opening(Slot(rng.usize(..=len)));
        let level = rng.u32(allowed);
        let dragged: Vec<_> = branch
            .clone()
            .map(|row| Dragged { from: Some(position_of(row)), depth: levels[row] - levels[head] })
            .collect();
        let lists = [Involved::new(0, Some(len), Vec::new(), &dragged)];
        let transfers = insert(&dragged, &lists, Index(slot.0), Some(level));

        let order = apply(&vec![(0..len).collect()], &transfers).remove(0);
        let mut new_levels = levels.clone();
        for (row, transfer) in branch.clone().zip(&transfers.dragged) {
            new_levels[row] = transfer.to.as_ref().and_then(|to| to.level).unwrap();
        }
        let parent_in = |order: &[usize], levels: &[u32], row: usize| {
            order
                .iter()
                .take_while(|other| **other != row)
                .filter(|other| levels[**other] < levels[row])
                .last()
                .copied()
        };
        let parent = parent_in(&order, &new_levels, head);
        assert_eq!(parent.map(Slot), tree.parent(slot, level));
        assert!(!parent.is_some_and(|parent| branch.contains(&parent)));
        for row in (0..len).filter(|row| *row != head) {
            assert_eq!(
                parent_in(&order, &new_levels, row),
                parent_in(&(0..len).collect::<Vec<_>>(), &levels, row)
            );
        }
    });
}
