//! `applyMove`: the host's data with a move made in it.

mod insertion;
mod lists;
mod rows;
mod shape;

use super::reader::mismatch;
use crate::dom::{
    text::Text,
    value::{HostValue, OrReport},
};
use js_sys::{Array, Object, Reflect};
use lists::Lists;
use shape::Shape;
use wasm_bindgen::prelude::*;

/// Returns new data. Only the arrays and nodes that the move touches are copied, and `data` is left as it was.
#[wasm_bindgen(js_name = applyMove)]
pub fn apply_move(data: HostValue, description: HostValue, shape: HostValue) -> Result<HostValue, JsValue> {
    let (items, to) = (array_in(&description, "items"), description.get("to"));
    if items.length() == 0 || !to.is_object() {
        return Err(mismatch(&"move".into(), "the move given to onReorder", &description));
    }
    let (lists, partners) = (Lists::new(&data, &to, Shape::read(shape)?)?, array_in(&description, "swapped"));
    if partners.length() == 0 {
        insertion::insert(&lists, &description)?;
    }
    for (item, partner) in items.iter().zip(partners.iter()) {
        let values = [value_for(&lists, &partner, &item)?, value_for(&lists, &item, &partner)?];
        for (position, value) in
            [item, partner].iter().zip(values).filter(|(position, _)| lists.has(position))
        {
            lists.copy_for(position)?.set(position.get("index").number() as u32, value.into());
        }
    }
    lists.into_data()
}

/// The value of `item`, which is going to the list at `destination`.
fn value_for(lists: &Lists, item: &HostValue, destination: &HostValue) -> Result<HostValue, JsValue> {
    check_data(lists, item, destination)?;
    if !lists.has(item) {
        return Ok(item.get("data"));
    }
    let array = lists.copy_for(item)?;
    Ok(array.get(index_in(item, "an item's index", array.length())?).unchecked_into())
}

/// An item that goes between two hosts' data needs its own. The side that gives refuses too, or the item would be lost.
fn check_data(lists: &Lists, item: &HostValue, destination: &HostValue) -> Result<(), JsValue> {
    let crosses = !(lists.has(item) && lists.has(destination)) && item.get("list") != destination.get("list");
    if crosses && item.get("data").is_undefined() {
        let message = "Dragline: an item that changes lists has no data. Give its manager a getItemData";
        return Err(Text::from(message).into_error());
    }
    Ok(())
}

/// An array of a move; an empty one if it has none.
fn array_in(description: &HostValue, name: &str) -> Array<HostValue> {
    let array = description.get(name);
    if Array::is_array(&array) { array.unchecked_into() } else { Array::new_typed() }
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

/// `{ ...object, [key]: value }`.
fn copy_with(object: &HostValue, key: &Text, value: &JsValue) -> HostValue {
    let copy = Object::assign(&Object::new(), object.unchecked_ref::<Object>());
    Reflect::set(&copy, key, value).or_report();
    copy.unchecked_into()
}
