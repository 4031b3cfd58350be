//! `applyMove`: the host's data with a move made in it.

use super::reader::mismatch;
use crate::dom::{
    text::Text,
    value::{HostValue, remove_from},
};
use js_sys::{Array, Map, Object};
use wasm_bindgen::prelude::*;

/// Returns new data. Only the arrays that the move touches are copied, and `data` is left as it was.
/// With a `scope`, the data is that of one list, or of the lists in one container, and gets its half of the move.
#[wasm_bindgen(js_name = applyMove)]
pub fn apply_move(data: HostValue, description: HostValue, scope: HostValue) -> Result<HostValue, JsValue> {
    let (items, to) = (description.get("items"), description.get("to"));
    let items: &Array<HostValue> = items.unchecked_ref();
    if !Array::is_array(items) || items.length() == 0 || !to.is_object() {
        return Err(mismatch(&"move".into(), "the move given to onReorder", &description));
    }
    let (lists, copies) = (Lists::new(&data, &to, scope)?, description.get("copy").is_truthy());
    // Marking the places first keeps every index valid until all the items are out.
    let (taken, hole, arrives) = (Array::new(), JsValue::from(Object::new()), lists.has(&to));
    for item in items.iter() {
        let (leaves, given) = (lists.has(&item), item.get("data"));
        // The side that gives refuses too, or the item would be lost.
        if !(leaves && arrives) && item.get("list") != to.get("list") && given.is_undefined() {
            return Err(Text::from(
                "Dragline: an item that changes lists has no data. Give its manager a getItemData",
            )
            .into_error());
        }
        if !leaves {
            taken.push(&given);
            continue;
        }
        let list = lists.copy_for(&item)?;
        let index = index_in(&item, "an item's index", list.length())?;
        if list.get(index) == hole {
            return Err(mismatch(&"each item's index".into(), "different", &item.get("index")));
        }
        taken.push(&list.get(index));
        if !copies {
            list.splice(index, 1, &hole);
        }
    }
    for item in items.iter().filter(|item| !copies && lists.has(item)) {
        remove_from(&lists.copy_for(&item)?, &hole);
    }
    if arrives {
        let list = lists.copy_for(&to)?;
        for (index, item) in (index_in(&to, "move.to.index", list.length() + 1)?..).zip(taken.iter()) {
            list.splice(index, 0, &item);
        }
    }
    Ok(match &lists.only {
        Some(list) => lists.by_key.get(list).unchecked_into(),
        None => Object::from_entries(&lists.by_key)?.unchecked_into(),
    })
}

struct Lists {
    /// From `data-id` to array. In a `Map`, no id can clash with a property of objects.
    by_key: Map,
    /// The list that an array of data stands for, which is its key.
    only: Option<HostValue>,
    /// The list or the container that the data is for, if it is not for every list of the move.
    scope: HostValue,
    copies: Array,
}

impl Lists {
    fn new(data: &HostValue, to: &HostValue, scope: HostValue) -> Result<Self, JsValue> {
        if !data.is_object() {
            return Err(mismatch(&"data".into(), "an array or a record of arrays", data));
        }
        // `reduce(applyMove)` passes an index here.
        let scope = if scope.as_f64().is_some() { HostValue::default() } else { scope };
        if !scope.is_undefined() && !scope.is_object() {
            return Err(mismatch(&"list".into(), "an element", &scope));
        }
        let only = Array::is_array(data).then(|| scope.clone().truthy().unwrap_or_else(|| to.get("list")));
        let by_key = Map::new();
        if let Some(list) = &only {
            by_key.set(list, data);
        } else {
            for key in Object::keys(data.unchecked_ref::<Object>()).iter() {
                by_key.set(&key, &data.get_by(key.unchecked_ref()));
            }
        }
        Ok(Self { by_key, only, scope, copies: Array::new() })
    }

    /// Whether the list at `position` is among these.
    fn has(&self, position: &HostValue) -> bool {
        let list = position.get("list");
        let is_inside = || list.element().is_some_and(|list| list.is_within(self.scope.unchecked_ref()));
        self.scope.is_undefined() || list == self.scope || (self.only.is_none() && is_inside())
    }

    /// Our own copy of the array for the list at `position`.
    fn copy_for(&self, position: &HostValue) -> Result<Array, JsValue> {
        let list = position.get("list");
        // Hosts' tests give a list that has only this method.
        let key = if self.only.is_some() {
            list
        } else {
            list.get("getAttribute").call_on(&list, &[&"data-id".into()])
        };
        let found: Array = self.by_key.get(&key).unchecked_into();
        if !Array::is_array(&found) {
            let message = match self.only.is_some() {
                true => "Dragline: this move is between two lists, so data must be a record of arrays",
                false => "Dragline: data has no array for the list whose data-id is \"@\"",
            };
            return Err(Text::fill(message, &[&key]).into_error());
        }
        if self.copies.includes(&found, 0) {
            return Ok(found);
        }
        let copy = found.slice(0, found.length());
        self.copies.push(&copy);
        self.by_key.set(&key, &copy);
        Ok(copy)
    }
}

fn index_in(position: &HostValue, name: &str, count: u32) -> Result<u32, JsValue> {
    let index = position.get("index");
    let whole = index.number() as u32;
    if whole < count && f64::from(whole) == index.number() {
        return Ok(whole);
    }
    let message = "Dragline: the move does not fit the data: @ must be a whole number below @, but got @";
    Err(Text::fill(message, &[&name.into(), &count.into(), &index]).into_error())
}
