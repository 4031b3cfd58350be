//! The move that a drop would make, as hosts are told of it.

use super::{board::Board, headings, place::Place, selection::Moved};
use crate::{
    core::sort::moves,
    dom::{
        element::Element,
        value::{HostValue, or_null},
    },
};

use crate::drag::manager::Manager;
use serde::Serialize;
use std::rc::Rc;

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
    #[serde(skip_serializing_if = "Option::is_none")]
    data: &'a Option<HostValue>,
}

#[derive(Serialize)]
struct Move<'a> {
    element: &'a Element,
    from: Position<'a>,
    to: HostValue,
    items: Vec<Item<'a>>,
    copy: bool,
}

/// `{ list, index }`.
pub fn position(list: &Element, index: usize) -> HostValue {
    HostValue::plain(&Position { list, index: index as u32 })
}

pub fn describe(board: &Board, place: &Place) -> HostValue {
    let (selection, lead) = (&board.selection, board.selection.lead());
    let (items, to) = (selection.items.iter(), position(&place.list.element, final_index(board, place)));
    to.define(&"after".into(), &or_null(headings::after(board, place)));
    HostValue::plain(&Move {
        element: &lead.element,
        from: Position { list: &lead.list.element, index: lead.index as u32 },
        to,
        items: items
            .map(|moved| Item {
                list: &moved.list.element,
                index: moved.index as u32,
                element: &moved.element,
                data: &moved.data,
            })
            .collect(),
        copy: selection.copies,
    })
}

/// The index that the first of the items would have.
pub fn final_index(board: &Board, place: &Place) -> usize {
    moves::final_index(place.boundary, &board.selection.origins(&place.list))
}

/// Whether the items would keep their indexes, and cross no heading.
pub fn changes_nothing(board: &Board, place: &Place) -> bool {
    let (list, items) = (&place.list, &board.selection.items);
    let stays = |moved: &Moved| {
        headings::after(board, &Place::beside(list, list.slot_for(moved.index), false))
            == headings::after(board, place)
    };
    list.is_palette()
        || (moves::changes_nothing(place.boundary, &board.selection.origins(list))
            && items.first().into_iter().chain(items.last()).all(stays))
}

/// Whether a drop at either place would have the same outcome.
pub fn are_alike(board: &Board, one: &Place, other: &Place) -> bool {
    one.list.element == other.list.element
        && final_index(board, one) == final_index(board, other)
        && headings::after(board, one) == headings::after(board, other)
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
