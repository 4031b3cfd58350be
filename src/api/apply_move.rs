//! `applyMove`: the host's data with a move made in it.

use super::reader::mismatch;
use crate::dom::{
    text::Text,
    value::{HostValue, remove_from},
};
use js_sys::{Array, Map, Object};
use wasm_bindgen::prelude::*;

/// Returns new data. Only the arrays that the move touches are copied, and `data` is left as it was.
#[wasm_bindgen(js_name = applyMove)]
pub fn apply_move(data: HostValue, description: HostValue) -> Result<HostValue, JsValue> {
    let (items, to) = (description.get("items"), description.get("to"));
    let items: &Array<HostValue> = items.unchecked_ref();
    if !Array::is_array(items) || items.length() == 0 || !to.is_object() {
        return Err(mismatch(&"move".into(), "the move given to onReorder", &description));
    }
    let (lists, copies) = (Lists::new(&data, &to)?, description.get("copy").is_truthy());
    // Marking the places first keeps every index valid until all the items are out.
    let (taken, hole) = (Array::new(), JsValue::from(Object::new()));
    for item in items.iter() {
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
    for item in items.iter().filter(|_| !copies) {
        remove_from(&lists.copy_for(&item)?, &hole);
    }
    let list = lists.copy_for(&to)?;
    for (index, item) in (index_in(&to, "move.to.index", list.length() + 1)?..).zip(taken.iter()) {
        list.splice(index, 0, &item);
    }
    Ok(if lists.is_single {
        list.unchecked_into()
    } else {
        Object::from_entries(&lists.by_key)?.unchecked_into()
    })
}

struct Lists {
    /// From `data-id` to array. In a `Map`, no id can clash with a property of objects.
    by_key: Map,
    /// Whether the data is one array, whose key is its list's element.
    is_single: bool,
    copies: Array,
}

impl Lists {
    fn new(data: &HostValue, to: &HostValue) -> Result<Self, JsValue> {
        if !data.is_object() {
            return Err(mismatch(&"data".into(), "an array or a record of arrays", data));
        }
        let (by_key, is_single) = (Map::new(), Array::is_array(data));
        if is_single {
            by_key.set(&to.get("list"), data);
        } else {
            for key in Object::keys(data.unchecked_ref::<Object>()).iter() {
                by_key.set(&key, &data.get_by(key.unchecked_ref()));
            }
        }
        Ok(Self { by_key, is_single, copies: Array::new() })
    }

    /// Our own copy of the array for the list at `position`.
    fn copy_for(&self, position: &HostValue) -> Result<Array, JsValue> {
        let list = position.get("list");
        // Hosts' tests give a list that has only this method.
        let key =
            if self.is_single { list } else { list.get("getAttribute").call_on(&list, &[&"data-id".into()]) };
        let found: Array = self.by_key.get(&key).unchecked_into();
        if !Array::is_array(&found) {
            let message = match self.is_single {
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
