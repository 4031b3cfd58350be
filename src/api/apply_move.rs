//! `applyMove`: the host's data with a move made in it.

use super::reader::mismatch;
use crate::dom::value::{
    Value, array, array_of, builtin, construct, error, fill, global, number, object, text,
};
use wasm_bindgen::prelude::*;

/// Returns new data. Only the arrays that the move touches are copied, and `data` is left as it was.
#[wasm_bindgen(js_name = applyMove)]
pub fn apply_move(data: Value, description: Value) -> Result<Value, Value> {
    let (items, to) = (description.get("items"), description.get("to"));
    if items.length() == 0 || !to.is_object() {
        return Err(mismatch(&text("move"), "the move given to onReorder", &description));
    }
    let lists = Lists::new(&data, &to)?;
    // Marking the places first keeps every index valid until all the items are out.
    let (taken, hole) = (array(), object());
    for item in items.items() {
        let list = lists.copy_for(&item)?;
        let index = index_in(&item, "an item's index", list.length())?;
        if list.at(index) == hole {
            return Err(mismatch(&text("each item's index"), "different", &item.get("index")));
        }
        taken.push(&list.at(index));
        if !description.has("copy") {
            splice(&list, index, 1, &hole);
        }
    }
    for item in items.items().filter(|_| !description.has("copy")) {
        lists.copy_for(&item)?.remove_item(&hole);
    }
    let list = lists.copy_for(&to)?;
    let first = index_in(&to, "move.to.index", list.length() + 1)?;
    for (index, item) in (first..).zip(taken.items()) {
        splice(&list, index, 0, &item);
    }
    Ok(if lists.only.is_some() { list } else { builtin("Object", "fromEntries", &[&lists.by_key]) })
}

struct Lists {
    /// A `Map` from `data-id` to array, so that no id can clash with a property of objects.
    by_key: Value,
    /// The one list that an array of data stands for.
    only: Option<Value>,
    copies: Value,
}

impl Lists {
    fn new(data: &Value, to: &Value) -> Result<Self, Value> {
        if !data.is_object() {
            return Err(mismatch(&text("data"), "an array or a record of arrays", data));
        }
        let only = is_array(data).then(|| to.get("list"));
        let entries = match &only {
            Some(list) => array_of(&[&array_of(&[list, data])]),
            None => builtin("Object", "entries", &[data]),
        };
        Ok(Self { by_key: construct(&global().get("Map"), &[&entries]), only, copies: array() })
    }

    /// Our own copy of the array for the list at `position`.
    fn copy_for(&self, position: &Value) -> Result<Value, Value> {
        let list = position.get("list");
        let key = if self.only.is_some() { list } else { list.invoke("getAttribute", &[&text("data-id")]) };
        let found = self.by_key.invoke("get", &[&key]);
        if !is_array(&found) {
            return Err(error(&match self.only {
                Some(_) => {
                    text("Dragline: this move is between two lists, so data must be a record of arrays")
                }
                None => fill("Dragline: data has no array for the list whose data-id is \"@\"", &[&key]),
            }));
        }
        if self.copies.includes(&found) {
            return Ok(found);
        }
        let copy = found.run("slice");
        self.copies.push(&copy);
        self.by_key.invoke("set", &[&key, &copy]);
        Ok(copy)
    }
}

fn is_array(value: &Value) -> bool {
    builtin("Array", "isArray", &[value]).is_truthy()
}

fn index_in(position: &Value, name: &str, count: u32) -> Result<u32, Value> {
    let index = position.get("index");
    let whole = index.to_number() as u32;
    if whole < count && f64::from(whole) == index.to_number() {
        return Ok(whole);
    }
    let message = "Dragline: the move does not fit the data: @ must be a whole number below @, but got @";
    Err(error(&fill(message, &[&text(name), &number(count.into()), &global().invoke("String", &[&index])])))
}

fn splice(list: &Value, index: u32, removed: u32, added: &Value) {
    list.invoke("splice", &[&number(index.into()), &number(removed.into()), added]);
}
