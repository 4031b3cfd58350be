//! What a drop at a place would do, and whether the hosts allow it.

use super::{
    board::Board,
    description::describe,
    headings,
    list::List,
    place::{Action, Place},
    selection::Moved,
    swap,
};
use crate::{core::sort::moves::Reorder, dom::element::Element, drag::manager::Manager};
use std::{ptr, rc::Rc};

/// What an insertion at `place` does to `list`, which gives items or takes them.
pub fn reorder(board: &Board, list: &List, place: &Place) -> Reorder {
    // A locked row goes along with its parent in a flat tree.
    let stays = |slot: &&usize| list.item(**slot).is_some_and(|item| !board.selection.contains(&item));
    Reorder {
        origins: board.selection.origins(list),
        locked: list.locked().iter().filter(stays).map(|slot| list.index_at(*slot)).collect(),
        boundary: if ptr::eq(list, &*place.list) { place.boundary } else { usize::MAX },
    }
}

/// Whether a drop would have items flow around a lock.
pub fn passes_lock(board: &Board, place: &Place) -> bool {
    place.action == Action::Insert
        && board.changed_lists(&place.list).iter().any(|list| reorder(board, list, place).displaces_any())
}

/// The index that each of the items would have. There are none if they are to stay out of the list's order.
pub fn landings(board: &Board, place: &Place) -> Vec<usize> {
    match place.action {
        Action::Insert => reorder(board, &place.list, place).landings(),
        _ => swap::partners(board, place).into_iter().map(|slot| place.list.index_at(slot)).collect(),
    }
}

/// The index that the first of the items would have.
pub fn final_index(board: &Board, place: &Place) -> usize {
    landings(board, place).first().copied().unwrap_or(place.boundary)
}

/// The item or other child that the first of the items would follow.
pub fn after(board: &Board, place: &Place) -> Option<Element> {
    let (list, first) = (&place.list, final_index(board, place));
    let before = first.wrapping_sub(1);
    if place.action == Action::Insert {
        let reorder = reorder(board, list, place);
        let is_lock = reorder.locked.contains(&before) && reorder.displaces(before);
        return if is_lock { list.item(list.slot_for(before)) } else { headings::after(board, place) };
    }
    let origins = board.selection.origins(list);
    let partner =
        origins.iter().zip(swap::partners(board, place)).find(|(origin, _)| **origin == Some(before));
    match partner {
        Some((_, slot)) => list.item(slot),
        None => headings::after(board, &Place::new(list, first, false)),
    }
}

/// Whether the items would keep their indexes and levels, and cross no heading.
pub fn changes_nothing(board: &Board, place: &Place) -> bool {
    let (list, items) = (&place.list, &board.selection.items);
    let stays = |moved: &Moved| {
        headings::after(board, &Place::beside(list, list.slot_for(moved.index), false))
            == headings::after(board, place)
    };
    let keeps_level = |moved: &Moved| place.level == 0 || moved.level == place.level + moved.depth;
    match place.action {
        Action::Combine => false,
        Action::Swap => swap::partners(board, place).is_empty(),
        Action::Insert => {
            list.is_palette()
                || (board.selection.joining(list) == 0 && list.is_unsorted())
                || (reorder(board, list, place).changes_nothing()
                    && items.iter().all(keeps_level)
                    && items.first().is_some_and(stays)
                    && (!list.locked().is_empty() || items.last().is_some_and(stays)))
        }
    }
}

/// Whether a drop at either place would give the same order.
pub fn are_alike(board: &Board, one: &Place, other: &Place) -> bool {
    one.list.element == other.list.element
        && one.action == other.action
        && final_index(board, one) == final_index(board, other)
        && after(board, one) == after(board, other)
}

/// Whether the items may go to `place`: the manager where they began is asked, and so is the one that they join.
pub fn is_allowed(board: &Board, place: &Place) -> bool {
    let (giver, receiver) = (board.manager(), &place.list.owner);
    let allows = |manager: &Rc<Manager>| {
        !manager.host.has("canDrop")
            || changes_nothing(board, place)
            || (giver.drag().is_some()
                && manager.is_enabled()
                && manager.host.allows("canDrop", &[&describe(board, place)]))
    };
    allows(giver) && (Rc::ptr_eq(giver, receiver) || (allows(receiver) && receiver.is_enabled()))
}
