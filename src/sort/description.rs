//! A drop, as hosts are told of it. A field is there only if its feature is in use, or else is not enumerable.

use super::{
    board::Board,
    list::List,
    moves, nesting, outline,
    place::{Action, Place},
    selection::{Moved, data_of},
    swap,
};
use crate::dom::{
    element::Element,
    value::{HostValue, or_null},
};
use js_sys::{Array, Symbol};
use serde::Serialize;
use wasm_bindgen::JsCast;

/// The key of a position that holds the position of the tree item around it. `applyMove` finds nodes by it.
pub const OUTER: &str = "dragline.outer";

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
    data: Option<HostValue>,
}

#[derive(Serialize)]
struct Move<'a> {
    element: &'a Element,
    from: HostValue,
    to: HostValue,
    items: HostValue,
    copy: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    swapped: Option<HostValue>,
    #[serde(skip_serializing_if = "Option::is_none")]
    locked: Option<HostValue>,
    #[serde(skip_serializing_if = "Option::is_none")]
    onto: Option<HostValue>,
}

/// `{ list, index }`.
pub fn position(list: &Element, index: usize) -> HostValue {
    HostValue::plain(&Position { list, index: index as u32 })
}

fn item(list: &List, index: usize, element: &Element, data: Option<HostValue>) -> HostValue {
    HostValue::plain(&Item { list: &list.element, index: index as u32, element, data })
}

/// Gives a `described` position in `list` the way to it from the top of its tree.
fn traced(board: &Board, list: &List, described: HostValue) -> HostValue {
    let around = list.known.outer.get_or_set(|| {
        let (outer, slot) = board.holder_of(&list.element)?;
        Some(traced(board, &outer, position(&outer.element, outer.index_at(slot))))
    });
    if let Some(around) = around {
        described.define(&Symbol::for_(OUTER), &around);
    }
    described
}

fn moved_item(board: &Board, moved: &Moved) -> HostValue {
    let described = item(&moved.list, moved.index, &moved.element, moved.data.clone());
    if moved.list.is_flat_tree() {
        described.set("level", &moved.level.into());
        described.set("depth", &moved.depth.into());
    }
    traced(board, &moved.list, described)
}

/// The dragged items.
pub fn items(board: &Board) -> HostValue {
    let items = Array::new();
    for moved in &board.selection.items {
        items.push(&moved_item(board, moved));
    }
    items.unchecked_into()
}

/// The item that is combined with.
pub fn target(place: &Place) -> HostValue {
    place.target().map(|element| item(&place.list, place.boundary, &element, None)).unwrap_or_default()
}

fn destination(board: &Board, place: &Place) -> HostValue {
    let list = &place.list;
    let to = traced(board, list, position(&list.element, moves::final_index(board, place)));
    to.define(&"after".into(), &or_null(moves::after(board, place)));
    if place.level > 0 {
        to.set("level", &place.level.into());
        to.set("parent", &or_null(outline::parent(board, place)));
    } else {
        to.define(&"level".into(), &nesting::level_of(board, list).into());
        let parent = board.holder_of(&list.element).and_then(|(outer, slot)| outer.item(slot));
        to.define(&"parent".into(), &or_null(parent));
    }
    to
}

pub fn describe(board: &Board, place: &Place) -> HostValue {
    let (lead, swapped, locked) = (board.selection.lead(), Array::new(), Array::new());
    let list = &place.list;
    for slot in swap::partners(board, place) {
        if let Some(element) = list.item(slot) {
            let index = list.index_at(slot);
            swapped.push(&traced(board, list, item(list, index, &element, data_of(list, &element, index))));
        }
    }
    for list in
        board.changed_lists(list).iter().filter(|list| place.action == Action::Insert && !list.is_flat_tree())
    {
        for index in moves::reorder(board, list, place).locked {
            locked.push(&traced(board, list, position(&list.element, index)));
        }
    }
    let if_any = |array: Array| (array.length() > 0).then(|| array.unchecked_into());
    HostValue::plain(&Move {
        element: &lead.element,
        from: position(&lead.list.element, lead.index),
        to: destination(board, place),
        items: items(board),
        copy: board.selection.copies,
        swapped: if_any(swapped),
        locked: if_any(locked),
        onto: (place.action == Action::Combine).then(|| target(place)),
    })
}
