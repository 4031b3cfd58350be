//! A plan as the move that hosts are given. Hosts' tests compare moves exactly, so a field is there only while its
//! feature is in use, or else is not enumerable.

use super::ids;
use crate::{
    core::sort::{
        position::{Index, Position},
        transfer::Route,
    },
    dom::{
        element::Element,
        value::{HostValue, or_null},
    },
    protocol::trade::Deal,
    sort::{
        read::{
            dragged_item::DraggedItem,
            list::List,
            page::Page,
            position::{data_of, id_at, in_list, position_at, with_id},
        },
        structure::{nested_tree, place::Plan},
    },
};
use js_sys::{Array, Symbol};
use serde::Serialize;
use wasm_bindgen::{JsCast, JsValue};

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
    #[serde(skip_serializing_if = "Option::is_none")]
    target: Option<&'a Element>,
}

fn item(list: &List, index: Index, element: &Element, data: Option<HostValue>) -> HostValue {
    HostValue::plain(&Item { list: &list.element, index: index.0 as u32, element, data })
}

/// A grid's elements need not be in reading order.
fn index_of(page: &Page, item: &DraggedItem) -> Index {
    page.lists.visitor.as_ref().map_or(item.index, |giver| Index(giver.index() as usize))
}

/// The dragged items, for a drop that is being made. An item may have been edited since its data was asked for.
pub fn items(page: &Page) -> HostValue {
    items_with(page, &|item| {
        item.is_mounted().then(|| data_of(&page.lists, &item.list, &item.element, item.index)).flatten()
    })
}

fn items_with(page: &Page, fresh_data: &dyn Fn(&DraggedItem) -> Option<HostValue>) -> HostValue {
    let items = Array::new();
    for dragged in &page.selection.items {
        let data = fresh_data(dragged).or_else(|| dragged.data.clone());
        let described = with_id(
            item(&dragged.list, index_of(page, dragged), &dragged.element, data),
            dragged.identity.id.clone(),
        );
        if !dragged.is_index_known {
            described.define(&Symbol::for_("dragline.unsure"), &true.into());
        }
        if dragged.list.is_flat_tree() {
            described.set("level", &dragged.level.into());
            described.set("depth", &dragged.depth.into());
        }
        items.push(&in_list(&page.lists, &dragged.list, described));
    }
    items.unchecked_into()
}

/// The item that a drop which moves nothing is on.
pub fn onto(plan: &Plan) -> Option<HostValue> {
    let element = plan.place.item().filter(|_| plan.hand_off.is_some())?;
    Some(with_id(item(&plan.place.list, plan.index, &element, None), id_at(&plan.place.list, plan.index)))
}

pub fn destination(page: &Page, plan: &Plan) -> HostValue {
    let list = &plan.place.list;
    let to = in_list(&page.lists, list, list.position(plan.index));
    let level = plan.level.unwrap_or_else(|| nested_tree::level_of(page, list));
    to.define(&"after".into(), &or_null(plan.after.clone()));
    for (name, value) in [("level", level.into()), ("parent", or_null(plan.parent.clone()).into())] {
        if plan.place.level.is_some() { to.set(name, &value) } else { to.define(&name.into(), &value) }
    }
    to
}

/// The move that `canDrop` is asked about. For a plain `target`, the plan is one that moves nothing.
pub fn as_move(page: &Page, plan: &Plan, target: Option<&Element>) -> HostValue {
    describe(page, plan, items_with(page, &|_| None), target)
}

/// The move that `canDrop` is asked about for something from outside the page, which has no items and no origin.
pub fn as_external(page: &Page, plan: &Plan) -> HostValue {
    let description = describe(page, plan, Array::new().unchecked_into(), None);
    for name in ["element", "from"] {
        description.set(name, &JsValue::NULL);
    }
    description
}

/// The move that is being made. A `deal` has its item's data already, and the host may make other data if asked again.
pub fn as_dropped(page: &Page, plan: &Plan, deal: Option<&Deal>) -> HostValue {
    let items = deal.map_or_else(|| items(page), |deal| items_with(page, &|_| deal.parcel.data.clone()));
    let description = describe(page, plan, items, None);
    deal.inspect(|deal| deal.sign(&description));
    description
}

fn describe(page: &Page, plan: &Plan, items: HostValue, target: Option<&Element>) -> HostValue {
    let (picked, replaced, mut locked) = (page.selection.picked(), Array::new(), Array::new());
    for Position { list, index, .. } in
        plan.transfers.displaced_by(Route::Replace).filter_map(|each| each.from.as_ref())
    {
        if let Some(element) = list.item(list.slot_for(*index)) {
            let described = item(list, *index, &element, data_of(&page.lists, list, &element, *index));
            replaced.push(&in_list(&page.lists, list, with_id(described, id_at(list, *index))));
        }
    }
    for list in page.selection.lists_with(&plan.place.list) {
        if plan.place.is_between() && target.is_none() && !list.is_flat_tree() {
            let positions = || {
                list.locked()
                    .iter()
                    .map(|index| JsValue::from(position_at(&page.lists, list, *index)))
                    .collect()
            };
            locked = locked.concat(&list.cache.locked_positions.get_or_set(positions));
        }
    }
    let if_any = |array: Array| (array.length() > 0).then(|| array.unchecked_into());
    let description = HostValue::plain(&Move {
        element: &picked.element,
        from: picked.list.position(index_of(page, picked)),
        to: destination(page, plan),
        items,
        copy: page.selection.copies,
        swapped: if_any(replaced),
        locked: if_any(locked),
        onto: onto(plan),
        target,
    });
    ids::add(page, plan, &description);
    description
}
