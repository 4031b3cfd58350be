//! A row's position as hosts are given it, with what `applyMove` needs to find the row's entry. That part is not enumerable,
//! and js/data/types.ts describes it.

use super::{list::List, lists::Lists};
use crate::{
    core::sort::position::{Index, Slot},
    dom::{
        element::Element,
        text::Text,
        value::{HostValue, or_null},
    },
};
use js_sys::{Array, Symbol};
use serde::Serialize;
use wasm_bindgen::JsCast;

#[derive(Serialize)]
struct Rows {
    ids: HostValue,
    indexes: Option<HostValue>,
}

pub fn id_at(list: &List, index: Index) -> Option<Text> {
    list.owner.id_of(&list.item(list.slot_at(index)?)?)
}

/// Gives a `position` the id of its row.
pub fn with_id(position: HostValue, id: Option<Text>) -> HostValue {
    position.define(&Symbol::for_("dragline.id"), &or_null(id));
    position
}

/// Gives a `position` the ids of all the rows of its `list`, and the position of the tree item around that.
pub fn in_list(lists: &Lists, list: &List, position: HostValue) -> HostValue {
    if list.is_foreign {
        position.define(&Symbol::for_("dragline.foreign"), &true.into());
        return position;
    }
    let outer = list.cache.parent_position.get_or_set(|| {
        let (outer, slot) = lists.item_around(list)?;
        Some(position_at(lists, &outer, outer.index_at(slot)))
    });
    outer.inspect(|outer| position.define(&Symbol::for_("dragline.outer"), outer));
    list.cache
        .rows
        .get_or_set(|| rows_of(list))
        .inspect(|rows| position.define(&Symbol::for_("dragline.rows"), rows));
    position
}

pub fn position_at(lists: &Lists, list: &List, index: Index) -> HostValue {
    in_list(lists, list, with_id(list.position(index), id_at(list, index)))
}

/// A long list with no ids is spared this.
fn rows_of(list: &List) -> Option<HostValue> {
    [Slot::FIRST, list.last()?].into_iter().find_map(|slot| list.owner.id_of(&list.item(slot)?))?;
    let (ids, indexes) = (Array::new(), Array::new());
    for (slot, item) in list.slots().zip(list.items()) {
        ids.push(&or_null(list.owner.id_of(&item)));
        list.is_virtual.then(|| indexes.push(&(list.index_at(slot).0 as u32).into()));
    }
    Some(HostValue::plain(&Rows {
        ids: ids.unchecked_into(),
        indexes: list.is_virtual.then(|| indexes.unchecked_into()),
    }))
}

/// What `getItemData` says of the `item` at `index`, if its manager has that.
pub fn data_of(lists: &Lists, list: &List, item: &Element, index: Index) -> Option<HostValue> {
    let position = || in_list(lists, list, with_id(list.position(index), list.owner.id_of(item)));
    let host = &list.owner.host;
    host.has("getItemData").then(|| host.call("getItemData", &[item, &position()]))
}
