//! The move that a drop would make, as hosts are told of it.

use super::{board::Board, place::Place};
use crate::{
    core::sort::moves,
    dom::{element::Element, value::HostValue},
};
use serde::Serialize;

#[derive(Serialize)]
struct Position<'a> {
    list: &'a Element,
    index: u32,
}

#[derive(Serialize)]
struct Item<'a> {
    list: &'a Element,
    index: u32,
    element: &'a Element,
}

#[derive(Serialize)]
struct Move<'a> {
    element: &'a Element,
    from: Position<'a>,
    to: Position<'a>,
    items: Vec<Item<'a>>,
    copy: bool,
}

/// `{ list, index }`.
pub fn position(list: &Element, index: usize) -> HostValue {
    HostValue::plain(&Position { list, index: index as u32 })
}

pub fn describe(board: &Board, place: &Place) -> HostValue {
    let (selection, lead) = (&board.selection, board.selection.lead());
    let items = selection.items.iter();
    HostValue::plain(&Move {
        element: &lead.element,
        from: Position { list: &lead.list.element, index: lead.index as u32 },
        to: Position { list: &place.list.element, index: final_index(board, place) as u32 },
        items: items
            .map(|moved| Item {
                list: &moved.list.element,
                index: moved.index as u32,
                element: &moved.element,
            })
            .collect(),
        copy: selection.copies,
    })
}

/// The index that the first of the items would have.
pub fn final_index(board: &Board, place: &Place) -> usize {
    moves::final_index(place.boundary, &board.selection.origins(&place.list))
}

pub fn changes_nothing(board: &Board, place: &Place) -> bool {
    place.list.is_palette() || moves::changes_nothing(place.boundary, &board.selection.origins(&place.list))
}

/// Whether the host lets the items go to `place`.
pub fn is_allowed(board: &Board, place: &Place) -> bool {
    let manager = board.manager();
    !manager.host.has("canDrop")
        || changes_nothing(board, place)
        || (manager.drag().is_some() && manager.host.allows("canDrop", &[&describe(board, place)]))
}
