//! The move that a drop would make, as hosts are told of it.

use super::{board::Board, groups, place::Place, selection::Moved};
use crate::{
    core::sort::moves,
    dom::{element::Element, value::HostValue},
};
use js_sys::Object;
use serde::Serialize;
use wasm_bindgen::JsCast;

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
    to: HostValue,
    items: Vec<Item<'a>>,
    copy: bool,
}

/// A property that is not enumerable, so that hosts' tests can go on comparing moves exactly.
#[derive(Serialize)]
struct Unlisted {
    value: Option<Element>,
}

/// `{ list, index }`.
pub fn position(list: &Element, index: usize) -> HostValue {
    HostValue::plain(&Position { list, index: index as u32 })
}

pub fn describe(board: &Board, place: &Place) -> HostValue {
    let (selection, lead) = (&board.selection, board.selection.lead());
    let (items, to) = (selection.items.iter(), position(&place.list.element, final_index(board, place)));
    let after = HostValue::plain(&Unlisted { value: groups::after(board, place) });
    Object::define_property(to.unchecked_ref::<Object>(), &"after".into(), after.unchecked_ref());
    HostValue::plain(&Move {
        element: &lead.element,
        from: Position { list: &lead.list.element, index: lead.index as u32 },
        to,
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

/// Whether the items would keep their indexes, and cross no heading.
pub fn changes_nothing(board: &Board, place: &Place) -> bool {
    let (list, items) = (&place.list, &board.selection.items);
    let stays = |moved: &Moved| {
        groups::after(board, &Place::beside(list, list.slot_for(moved.index), false))
            == groups::after(board, place)
    };
    list.is_palette()
        || (moves::changes_nothing(place.boundary, &board.selection.origins(list))
            && items.first().into_iter().chain(items.last()).all(stays))
}

/// Whether a drop at either place would have the same outcome.
pub fn are_alike(board: &Board, one: &Place, other: &Place) -> bool {
    one.list.element == other.list.element
        && final_index(board, one) == final_index(board, other)
        && groups::after(board, one) == groups::after(board, other)
}

/// Whether the host lets the items go to `place`.
pub fn is_allowed(board: &Board, place: &Place) -> bool {
    let manager = board.manager();
    !manager.host.has("canDrop")
        || changes_nothing(board, place)
        || (manager.drag().is_some() && manager.host.allows("canDrop", &[&describe(board, place)]))
}
