//! The arrays of the host's data, each copied when a move first touches it.

use super::{copy_with, index_in, shape::Shape};
use crate::{
    api::reader::mismatch,
    dom::{text::Text, value::HostValue},
    sort::description::OUTER,
};
use js_sys::{Array, Map, Object, Symbol};
use std::iter::successors;
use wasm_bindgen::prelude::*;

pub struct Lists {
    pub shape: Shape,
    /// From `data-id` to array. In a `Map`, no id can clash with a property of objects.
    by_key: Map,
    /// The list that an array of data stands for, which is its key.
    only: Option<HostValue>,
    copies: Array,
}

impl Lists {
    pub fn new(data: &HostValue, to: &HostValue, shape: Shape) -> Result<Self, JsValue> {
        if !data.is_object() {
            return Err(mismatch(&"data".into(), "an array or a record of arrays", data));
        }
        let mut lists = Self { shape, by_key: Map::new(), only: None, copies: Array::new() };
        if Array::is_array(data) {
            let list = lists.shape.scope.clone().truthy().unwrap_or_else(|| lists.top_list(to));
            lists.by_key.set(&list, data);
            lists.only = Some(list);
        } else {
            for key in Object::keys(data.unchecked_ref::<Object>()).iter() {
                lists.by_key.set(&key, &data.get_by(key.unchecked_ref()));
            }
        }
        Ok(lists)
    }

    pub fn into_data(self) -> Result<HostValue, JsValue> {
        Ok(match &self.only {
            Some(list) => self.by_key.get(list).unchecked_into(),
            None => Object::from_entries(&self.by_key)?.unchecked_into(),
        })
    }

    /// The position of the node that holds the list at `position`, if the data is nested.
    fn outer(&self, position: &HostValue) -> Option<HostValue> {
        let is_nested = self.shape.children.is_some() && position.get("list") != self.shape.scope;
        position.get_by(Symbol::for_(OUTER).unchecked_ref()).truthy().filter(|_| is_nested)
    }

    fn top_list(&self, position: &HostValue) -> HostValue {
        successors(Some(position.clone()), |inner| self.outer(inner)).last().unwrap_or_default().get("list")
    }

    /// Whether the list at `position` is among these.
    pub fn has(&self, position: &HostValue) -> bool {
        let (list, scope) = (self.top_list(position), &self.shape.scope);
        let is_inside = || list.element().is_some_and(|list| list.is_within(scope.unchecked_ref()));
        scope.is_undefined() || list == *scope || (self.only.is_none() && is_inside())
    }

    /// Our own copy of the array for the list at `position`. The way to it is by the indexes before the move.
    pub fn copy_for(&self, position: &HostValue) -> Result<Array, JsValue> {
        if let Some((outer, key)) = self.outer(position).zip(self.shape.children.as_ref()) {
            let siblings = self.copy_for(&outer)?;
            let index = index_in(&outer, "a parent's index", siblings.length())?;
            let node: HostValue = siblings.get(index).unchecked_into();
            let children = node.get_by(key).truthy().unwrap_or_else(|| Array::new().unchecked_into());
            if !node.is_object() || !Array::is_array(&children) {
                return Err(mismatch(&"a parent".into(), "an object with an array of children", &node));
            }
            return Ok(self.own(children.unchecked_into(), &|copy| {
                siblings.set(index, copy_with(&node, key, copy).into())
            }));
        }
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
                true => {
                    "Dragline: this move is between two lists, so data must be a record of arrays, or nodes with children"
                }
                false => "Dragline: data has no array for the list whose data-id is \"@\"",
            };
            return Err(Text::fill(message, &[&key]).into_error());
        }
        Ok(self.own(found, &|copy| drop(self.by_key.set(&key, copy))))
    }

    /// `array` if it is ours already, or else a copy, which `store` puts in its place.
    fn own(&self, array: Array, store: &dyn Fn(&Array)) -> Array {
        if self.copies.includes(&array, 0) {
            return array;
        }
        let copy = array.slice(0, array.length());
        self.copies.push(&copy);
        store(&copy);
        copy
    }
}
