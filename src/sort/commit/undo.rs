//! Taking a drop back in a list that is not controlled, by the inverse of its plan.
//!
//! The page may have changed since the drop, and those changes stay. An item that has left the list or the parent where
//! it was dropped stays where it is, and so does one whose old parent has gone or is now inside it.

use super::{
    dropped::Dropped,
    elements::{LEVEL, MovedRow, set_level},
};
use crate::{
    core::sort::position::{Position, Slot},
    dom::{
        element::Element,
        relocate::{Insertion, precedes},
        tree,
    },
    drag::{identity::Identity, manager::Manager},
    sort::{
        read::{identity, list::List, lists::Lists},
        structure::place::Place,
    },
};
use js_sys::{Array, Set};
use std::{rc::Rc, slice};

/// A moved row as the hosts left it when they were told of the drop.
pub struct Undoable {
    row: MovedRow,
    identity: Identity,
    dropped_in: Option<Element>,
    /// In a copy, the items that were copied along inside it.
    inner_items: Array<Element>,
}

impl Undoable {
    pub fn new(row: MovedRow, lists: &Lists) -> Self {
        let inner_items = match row.old_spot {
            Some(_) => Array::new_typed(),
            None => tree::find_all(&row.element, &|inner| lists.group.is_item(inner)),
        };
        Self {
            inner_items,
            identity: Identity::of(&lists.manager, &row.element),
            dropped_in: row.wrapper.parent_node(),
            row,
        }
    }

    /// The row and its descendants as they are now, if the row is still where it was dropped.
    fn find(
        &self,
        lists: &Lists,
        dropped: &Position<Rc<List>>,
        parent: Option<&Element>,
    ) -> Option<Vec<Row>> {
        let MovedRow { element, wrapper, .. } = &self.row;
        let Some(list) = lists.find_by_id(&dropped.list) else {
            // Removing the list that a row was dropped in does not remove the row.
            let is_kept = !element.is_connected() && wrapper.parent_node() == self.dropped_in;
            return is_kept
                .then(|| vec![Row { element: element.clone(), wrapper: wrapper.clone(), level: 1 }]);
        };
        let slot = list.slot_of(element);
        let by_identity = || identity::find(&list, &self.identity);
        // The row may have been given to another item. Without an id it may have been edited, and a copy may get a new id.
        let may_be_edited = self.identity.id.is_none() || self.row.old_spot.is_none();
        let slot = slot
            .filter(|_| self.identity.matches(element))
            .or_else(by_identity)
            .or(slot.filter(|_| may_be_edited))?;
        let parent_now = parent_slot(&list, slot).and_then(|slot| list.item(slot));
        let has_same_parent = match (&parent_now, parent.filter(|_| list.is_flat_tree())) {
            (Some(now), Some(parent)) => is_same_item(&list.owner, parent, now),
            (now, parent) => now.is_none() && parent.is_none(),
        };
        let end = slot.next().until(list.end()).find(|next| list.level(*next) <= list.level(slot));
        has_same_parent
            .then(|| slot.until(end.unwrap_or(list.end())).filter_map(|slot| Row::at(&list, slot)).collect())
    }
}

#[derive(Clone)]
struct Row {
    element: Element,
    wrapper: Element,
    level: u32,
}

impl Row {
    fn at(list: &List, slot: Slot) -> Option<Self> {
        Some(Self { element: list.item(slot)?, wrapper: list.wrapper(slot)?, level: list.level(slot) })
    }
}

/// Rows on their way back to `home`, in a list as it was before the drop.
struct Return<'a> {
    moved: &'a MovedRow,
    branch: Vec<Row>,
    home: &'a Position<Rc<List>>,
    list: Rc<List>,
}

fn parent_slot(list: &List, slot: Slot) -> Option<Slot> {
    Slot::FIRST.until(slot).rfind(|before| list.level(*before) < list.level(slot))
}

fn is_same_item(manager: &Rc<Manager>, old: &Element, now: &Element) -> bool {
    old == now || (!old.is_connected() && Identity::of(manager, old).matches(now))
}

pub fn undo(Dropped { page, plan, .. }: &Dropped, rows: &[Undoable]) {
    let (lists, inverse) = (page.lists.afresh(), plan.transfers.inverse());
    let (mut returns, leaving) = (Vec::<Return>::new(), Set::<Element>::new_typed());
    for (transfer, undoable) in inverse.all().zip(rows) {
        // In a flat tree, a descendant goes back with its ancestor.
        let Some(dropped) = transfer.from.as_ref().filter(|at| undoable.row.depth == 0 || at.level.is_none())
        else {
            continue;
        };
        let Some(branch) = undoable.find(&lists, dropped, plan.parent.as_ref()) else { continue };
        let Some(home) = &transfer.to else {
            discard(&lists, &branch, rows);
            continue;
        };
        if let Some(list) =
            lists.find_by_id(&home.list).filter(|list| !list.element.is_within(&branch[0].wrapper))
        {
            branch.iter().for_each(|row| drop(leaving.add(&row.element)));
            let nth = returns.partition_point(|earlier| earlier.home.index <= home.index);
            returns.insert(nth, Return { moved: &undoable.row, branch, home, list });
        }
    }
    while let Some(list) = returns.first().map(|first| first.list.clone()) {
        let staying =
            list.slots().filter_map(|slot| Row::at(&list, slot)).filter(|row| !leaving.has(&row.element));
        let mut order = staying.collect();
        for each in returns.extract_if(.., |each| each.list == list) {
            put_back(each, &mut order);
        }
    }
}

/// Makes a branch the same child of the same parent as before, among the rows that are in `order`.
fn put_back(Return { moved, mut branch, home, list }: Return, order: &mut Vec<Row>) -> Option<()> {
    let (old_list, old_slot) = (&home.list, home.list.slot_for(home.index));
    let (old_level, old_parent) = (old_list.level(old_slot), parent_slot(old_list, old_slot));
    let (start, level) = match old_parent {
        Some(parent) => {
            let element = old_list.item(parent)?;
            let nth = order.iter().position(|row| is_same_item(&list.owner, &element, &row.element))?;
            (nth + 1, order[nth].level + old_level - old_list.level(parent))
        }
        None => (0, old_level),
    };
    let elders = old_parent.map_or(Slot::FIRST, Slot::next).until(old_slot);
    let mut elders = elders.filter(|slot| old_list.level(*slot) <= old_level).count();
    let is_passed = |row: &&Row| {
        row.level > level || (row.level == level && elders.checked_sub(1).map(|rest| elders = rest).is_some())
    };
    let nth = start + order[start..].iter().take_while(is_passed).count();

    let (before, after) =
        (order[..nth].last().map(|row| &row.wrapper), order.get(nth).map(|row| &row.wrapper));
    let head = branch[0].clone();
    // The old spot is on the right side of any heading, if it is still between the right rows.
    let is_back = moved.old_spot.as_ref().is_some_and(|spot| spot.put_within(&list.element, &head.wrapper))
        && before.is_none_or(|before| precedes(before, &head.wrapper))
        && after.is_none_or(|after| precedes(&head.wrapper, after));
    let beside = |neighbour: &Element, follows| {
        Some(Insertion { parent: neighbour.parent_node()?, neighbour: Some(neighbour.clone()), follows })
    };
    if !is_back {
        let insertion = before.and_then(|row| beside(row, true)).or_else(|| beside(after?, false));
        insertion
            .unwrap_or_else(|| Place::start_of(&list).insertion())
            .insert(slice::from_ref(&head.wrapper), &mut Vec::new());
    }
    let descendants: Vec<_> = branch[1..].iter().map(|row| row.wrapper.clone()).collect();
    beside(&head.wrapper, true)?.insert(&descendants, &mut Vec::new());

    for row in &mut branch {
        row.level = row.level - head.level + level;
        match &moved.old_level {
            None if row.level == 1 => row.element.remove_attribute(LEVEL),
            Some(written) if !list.is_flat_tree() => row.element.set_attribute_text(LEVEL, written),
            _ => set_level(&row.element, row.level),
        }
    }
    order.splice(nth..nth, branch);
    Some(())
}

/// Removes a palette's copy. The items that have been put under it since take its place.
fn discard(lists: &Lists, branch: &[Row], copies: &[Undoable]) {
    let head = &branch[0];
    let mut adopted_level = None;
    for (nth, row) in branch.iter().enumerate() {
        if nth > 0 && copies.iter().all(|copy| !is_same_item(&lists.manager, &copy.row.element, &row.element))
        {
            let top = adopted_level.filter(|top| *top < row.level).unwrap_or(row.level);
            adopted_level = Some(top);
            set_level(&row.element, row.level - top + head.level);
            continue;
        }
        adopted_level = None;
        let originals =
            copies.iter().find(|copy| copy.row.element == row.element).map(|copy| &copy.inner_items);
        let mut added = Vec::new();
        tree::walk(&row.element, &mut |inner| {
            let is_added =
                lists.group.is_item(inner) && originals.is_some_and(|items| !items.includes(inner, 0));
            added.extend(is_added.then(|| inner.clone()));
            !is_added
        });
        if let Some(parent) = row.wrapper.parent_node() {
            Insertion { parent, neighbour: Some(row.wrapper.clone()), follows: false }
                .insert(&added, &mut Vec::new());
        }
        row.wrapper.remove();
    }
}
