//! The third argument of `applyMove`: which lists the data is for, and how it holds a tree.

use crate::{
    api::reader::{Reader, mismatch},
    core::cell::OptionCell,
    dom::{text::Text, value::HostValue},
};
use wasm_bindgen::JsValue;

pub struct Shape {
    /// The list or the container that the data is for, if it is not for every list of the move.
    pub scope: HostValue,
    /// The key of a node's children, if the data is nested.
    pub children: Option<Text>,
    /// The key of a row's level.
    pub level: Text,
    /// Says which rows have descendants that are in the data but not in the list.
    pub is_collapsed: HostValue,
}

impl Shape {
    pub fn read(given: HostValue) -> Result<Self, JsValue> {
        // `reduce(applyMove)` passes an index here.
        if !given.is_undefined() && !given.is_object() && given.as_f64().is_none() {
            return Err(mismatch(&"list".into(), "an element", &given));
        }
        let (error, is_element) = (OptionCell::empty(), given.get("getAttribute").is_function());
        let read = Reader::new(if is_element { HostValue::default() } else { given.clone() }, "", &error);
        let key = |name| read.checked(name, "a string", |value| value.is_string()).text();
        let shape = Self {
            scope: if is_element {
                given
            } else {
                read.checked("list", "an element", |value| value.is_object())
            },
            children: key("children"),
            level: key("level").unwrap_or_else(|| "level".into()),
            is_collapsed: read.function("isCollapsed"),
        };
        error.take().map_or(Ok(shape), Err)
    }
}
