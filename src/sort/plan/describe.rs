//! A plan as the move that hosts are given. Hosts' tests compare moves exactly, so a field is there only while its
//! feature is in use, or else is not enumerable.

use crate::{
    core::sort::{position::Index, transfer::Route},
    dom::{
        element::Element,
        value::{HostValue, or_null},
    },
    sort::{
        read::{dragged_item::data_of, list::List, page::Page},
        structure::{nested_tree, place::Plan},
    },
};
use js_sys::{Array, Symbol};
use serde::Serialize;
use wasm_bindgen::JsCast;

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

fn item(list: &List, index: Index, element: &Element, data: Option<HostValue>) -> HostValue {
    HostValue::plain(&Item { list: &list.element, index: index.0 as u32, element, data })
}

/// Adds to a `position` in `list` that of the tree item around the list. `applyMove` finds nested nodes by it.
fn with_path(page: &Page, list: &List, position: HostValue) -> HostValue {
    let outer = list.cache.parent_position.get_or_set(|| {
        let (outer, slot) = page.item_around(list)?;
        Some(with_path(page, &outer, outer.position(outer.index_at(slot))))
    });
    if let Some(outer) = outer {
        position.define(&Symbol::for_("dragline.outer"), &outer);
    }
    position
}

/// The dragged items.
pub fn items(page: &Page) -> HostValue {
    let items = Array::new();
    for dragged in &page.selection.items {
        let described = item(&dragged.list, dragged.index, &dragged.element, dragged.data.clone());
        if dragged.list.is_flat_tree() {
            described.set("level", &dragged.level.into());
            described.set("depth", &dragged.depth.into());
        }
        items.push(&with_path(page, &dragged.list, described));
    }
    items.unchecked_into()
}

/// The item that a drop which moves nothing is on.
pub fn onto(plan: &Plan) -> Option<HostValue> {
    let element = plan.place.item().filter(|_| plan.hand_off.is_some())?;
    Some(item(&plan.place.list, plan.index, &element, None))
}

fn destination(page: &Page, plan: &Plan) -> HostValue {
    let list = &plan.place.list;
    let to = with_path(page, list, list.position(plan.index));
    let level = plan.level.unwrap_or_else(|| nested_tree::level_of(page, list));
    to.define(&"after".into(), &or_null(plan.after.clone()));
    for (name, value) in [("level", level.into()), ("parent", or_null(plan.parent.clone()).into())] {
        if plan.place.level.is_some() { to.set(name, &value) } else { to.define(&name.into(), &value) }
    }
    to
}

pub fn as_move(page: &Page, plan: &Plan) -> HostValue {
    let (picked, swapped, locked) = (page.selection.picked(), Array::new(), Array::new());
    for transfer in &plan.transfers.displaced {
        let Some((list, index)) = transfer.from.as_ref().map(|from| (&from.list, from.index)) else {
            continue;
        };
        match list.item(list.slot_for(index)).filter(|_| transfer.route == Route::Replace) {
            Some(element) => swapped.push(&with_path(
                page,
                list,
                item(list, index, &element, data_of(list, &element, index)),
            )),
            None => locked.push(&with_path(page, list, list.position(index))),
        };
    }
    let if_any = |array: Array| (array.length() > 0).then(|| array.unchecked_into());
    HostValue::plain(&Move {
        element: &picked.element,
        from: picked.list.position(picked.index),
        to: destination(page, plan),
        items: items(page),
        copy: page.selection.copies,
        swapped: if_any(swapped),
        locked: if_any(locked),
        onto: onto(plan),
    })
}
