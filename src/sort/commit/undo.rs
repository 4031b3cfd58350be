//! Taking a drop back in a list that is not controlled, by the inverse of its plan.
//!
//! The page may have changed since the drop, and those changes stay. An item that has left the list or the parent where
//! it was dropped stays where it is, and so does one whose old parent has gone or is now inside it.

use super::{
    dropped::Dropped,
    elements::{LEVEL, MovedRow, set_level},
};
use crate::{
    core::{
        gather::Gather,
        sort::{
            position::{Position, Slot},
            transfer::Transfer,
        },
    },
    dom::{
        element::Element,
        relocate::{Insertion, precedes},
        tree,
    },
    protocol::key::Key,
    sort::{
        read::{identity, list::List, lists::Lists},
        structure::place::Place,
    },
};
use js_sys::Set;
use std::{rc::Rc, slice};

/// The key of a row as the hosts left it when they were told of the drop.
fn key_of(element: &Element, lists: &Lists) -> Key {
    let list = lists.of_item(element);
    let mut key = Key::of(list.as_ref().map_or(&lists.manager, |list| &list.owner), element);
    key.is_id_identity &= !list.is_some_and(|list| identity::ids_count_rows(&list));
    key
}

/// Whether `element` is the row, or one like it.
fn is_row(key: &Key, element: &Element) -> bool {
    key.matches(element) || (!key.is_id_identity && key.element == *element)
}

/// What it takes to undo one transfer.
pub struct Undoable {
    row: MovedRow,
    known: Key,
    /// Its parents in a flat tree, before the drop and after it.
    old_parent: Option<Key>,
    new_parent: Option<Key>,
    /// The element that it was dropped in, unless that is part of a tree item.
    dropped_in: Option<Element>,
    /// In a copy, the items that were copied along inside it.
    inner_items: Vec<Key>,
}

impl Undoable {
    /// One for each of the `rows` that the drop has moved.
    pub fn all(rows: Vec<MovedRow>, Dropped { page, plan, .. }: &Dropped) -> Vec<Self> {
        let lists = page.lists.afresh();
        let known = |element: &Element| key_of(element, &lists);
        let undoable = |(row, transfer): (MovedRow, &Transfer<Rc<List>>)| {
            let old_parent = |Position { list, index, .. }: &Position<Rc<List>>| {
                list.item(parent_slot(list, list.slot_for(*index))?)
            };
            let is_nested = transfer.to.as_ref().is_some_and(|to| page.lists.item_around(&to.list).is_some());
            let is_head = row.depth == 0;
            Self {
                known: known(&row.element),
                old_parent: transfer
                    .from
                    .as_ref()
                    .filter(|_| is_head)
                    .and_then(old_parent)
                    .as_ref()
                    .map(known),
                new_parent: plan
                    .parent
                    .as_ref()
                    .filter(|_| is_head && plan.place.list.is_flat_tree())
                    .map(known),
                dropped_in: row.wrapper.parent_node().filter(|_| !is_nested),
                inner_items: match row.old_spot {
                    Some(_) => Vec::new(),
                    None => tree::find_all(&row.element, &|inner| lists.group.is_item(inner))
                        .iter()
                        .map(|inner| known(&inner))
                        .gather(),
                },
                row,
            }
        };
        rows.into_iter().zip(plan.transfers.all()).map(undoable).gather()
    }

    /// A copy may have been given a new id since. If its element has other text too, the host may have reused that.
    fn slot_in(&self, list: &List) -> Option<Slot> {
        let is_copy = self.row.old_spot.is_none() && self.known.is_shown_by(&self.row.element);
        identity::locate(list, &self.known).or_else(|| list.slot_of(&self.row.element).filter(|_| is_copy))
    }

    /// The row and its descendants as they are now, if the row is still where it was dropped.
    fn find(&self, lists: &Lists, dropped: &Position<Rc<List>>) -> Option<Vec<Row>> {
        let MovedRow { element, wrapper, .. } = &self.row;
        let Some(list) = lists.find_by_id(&dropped.list) else {
            // Removing the list that a row was dropped in does not remove the row. Its manager may be destroyed first.
            let is_kept = (!element.is_connected() || dropped.list.owner.is_destroyed())
                && self.dropped_in.is_some()
                && wrapper.parent_node() == self.dropped_in;
            return is_kept
                .then(|| vec![Row { element: element.clone(), wrapper: wrapper.clone(), level: 1 }]);
        };
        let slot = self.slot_in(&list)?;
        let parent = match &self.new_parent {
            Some(parent) => Some(identity::locate(&list, parent)?),
            None => None,
        };
        let end = slot.next().until(list.end()).find(|next| list.level(*next) <= list.level(slot));
        (parent_slot(&list, slot) == parent)
            .then(|| slot.until(end.unwrap_or(list.end())).filter_map(|slot| Row::at(&list, slot)).gather())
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
    /// Its old parent in a flat tree.
    parent: Option<Element>,
    branch: Vec<Row>,
    home: &'a Position<Rc<List>>,
    list: Rc<List>,
}

fn parent_slot(list: &List, slot: Slot) -> Option<Slot> {
    (list.level(slot) > 1).then_some(())?;
    Slot::FIRST.until(slot).rfind(|before| list.level(*before) < list.level(slot))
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
        let Some(branch) = undoable.find(&lists, dropped) else { continue };
        let Some(home) = &transfer.to else {
            discard(&lists, &branch, rows, &leaving);
            continue;
        };
        let Some(list) = lists.find_by_id(&home.list) else { continue };
        let parent =
            undoable.old_parent.as_ref().and_then(|parent| list.item(identity::locate(&list, parent)?));
        let has_home = parent.is_some() == undoable.old_parent.is_some()
            && !branch.iter().any(|row| Some(&row.element) == parent.as_ref())
            && !list.element.is_within(&branch[0].wrapper);
        if has_home {
            branch.iter().for_each(|row| drop(leaving.add(&row.element)));
            let nth = returns.partition_point(|earlier| earlier.home.index <= home.index);
            returns.insert(nth, Return { moved: &undoable.row, parent, branch, home, list });
        }
    }
    while let Some(list) = returns.first().map(|first| first.list.clone()) {
        let staying =
            list.slots().filter_map(|slot| Row::at(&list, slot)).filter(|row| !leaving.has(&row.element));
        let mut order = staying.gather();
        while let Some(nth) = returns.iter().position(|each| each.list == list) {
            put_back(returns.remove(nth), &mut order);
        }
    }
}

/// Makes a branch the same child of the same parent as before, among the rows that are in `order`.
fn put_back(Return { moved, parent, mut branch, home, list }: Return, order: &mut Vec<Row>) -> Option<()> {
    let (old_list, old_slot) = (&home.list, home.list.slot_for(home.index));
    let (old_level, old_parent) = (old_list.level(old_slot), parent_slot(old_list, old_slot));
    let (start, level) = match old_parent.zip(parent) {
        Some((old_parent, parent)) => {
            let nth = order.iter().position(|row| row.element == parent)?;
            (nth + 1, order[nth].level + old_level - old_list.level(old_parent))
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
        // The rows that the list had when it was read may have gone back to other lists.
        let at_start =
            || Some(Place::start_of(&Rc::new(List::read(&list.owner, &list.element)?)).insertion());
        insertion.or_else(at_start)?.insert(slice::from_ref(&head.wrapper), &mut Vec::new());
    }
    let descendants = branch[1..].iter().map(|row| row.wrapper.clone()).gather();
    beside(&head.wrapper, true)?.insert(&descendants, &mut Vec::new());

    for row in &mut branch {
        row.level = row.level - head.level + level;
        match &moved.old_level {
            None if row.level == 1 => row.element.remove_attribute(LEVEL),
            Some(written) if !list.is_flat_tree() => row.element.set_attribute_text(LEVEL, written),
            _ => set_level(&row.element, row.level),
        }
    }
    let mut rest = order.split_off(nth);
    order.append(&mut branch);
    order.append(&mut rest);
    Some(())
}

/// Removes a palette's copy, and adds its rows to those that are `leaving`. The items that have been put under it since take
/// its place.
fn discard(lists: &Lists, branch: &[Row], copies: &[Undoable], leaving: &Set<Element>) {
    let head = &branch[0];
    let mut adopted_level = None;
    for (nth, row) in branch.iter().enumerate() {
        let copy = copies.iter().find(|copy| is_row(&copy.known, &row.element));
        if nth > 0 && copy.is_none() {
            let top = adopted_level.filter(|top| *top < row.level).unwrap_or(row.level);
            adopted_level = Some(top);
            set_level(&row.element, row.level - top + head.level);
            continue;
        }
        adopted_level = None;
        let originals = copy.map_or(&[][..], |copy| &copy.inner_items);
        let mut added = Vec::new();
        tree::walk(&row.element, &mut |inner| {
            let is_added = lists.group.is_item(inner) && !originals.iter().any(|known| is_row(known, inner));
            if is_added {
                added.push(inner.clone());
            }
            !is_added
        });
        if let Some(parent) = row.wrapper.parent_node() {
            Insertion { parent, neighbour: Some(row.wrapper.clone()), follows: false }
                .insert(&added, &mut Vec::new());
        }
        row.wrapper.remove();
        leaving.add(&row.element);
    }
}
