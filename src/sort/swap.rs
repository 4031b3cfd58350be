//! `swap`: each dragged item changes places with another.

use super::{
    board::{Board, takes_kind},
    list::is_locked,
    place::{Action, Place},
};
use crate::core::sort::swap;

/// The slot of each item's partner. There are none on a dragged item's own place, or if `place` is no swap.
pub fn partners(board: &Board, place: &Place) -> Vec<usize> {
    let (list, items) = (&place.list, &board.selection.items);
    let is_free = |slot| {
        let item = list.item(slot).filter(|_| place.action == Action::Swap && list.shows(slot));
        item.is_some_and(|item| !is_locked(&item) && !board.selection.is_any_within(&item))
    };
    swap::partners(place.anchor(), items.len(), list.len, &is_free)
}

/// Whether there is a partner for each item that its list would take. Staying at home is always possible.
pub fn is_possible(board: &Board, place: &Place) -> bool {
    let (list, selection, partners) = (&place.list, &board.selection, partners(board, place));
    if partners.is_empty() {
        return selection.origins(list).contains(&Some(place.boundary));
    }
    let mut pairs = selection.items.iter().zip(partners);
    pairs
        .all(|(moved, slot)| list.item(slot).is_some_and(|partner| takes_kind(&moved.list.element, &partner)))
}
