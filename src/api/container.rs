//! Resolves a manager's container from an element, a selector or a ref.

use crate::dom::{
    bindings::Root,
    element::Element,
    text::Text,
    value::{HostValue, own_window},
};
use crate::protocol::reader::mismatch;
use js_sys::Reflect;
use wasm_bindgen::prelude::*;

pub fn find_container(given: &HostValue) -> Result<Element, JsValue> {
    if let Some(selector) = given.clone().text() {
        // A malformed selector gets the same error as one that matches nothing.
        let found = own_window()
            .document()
            .and_then(|document| document.unchecked_ref::<Root>().query_selector(&selector).ok()?);
        return found.ok_or_else(|| {
            Text::fill("Dragline: Could not find element \"@\" for the container", &[&selector.excerpt()])
                .into_error()
        });
    }
    let current = given.get("current");
    let is_empty_ref = || {
        given.is_object()
            && Reflect::has(given, &"current".into()) == Ok(true)
            && current.is_null_or_undefined()
    };
    given.element().or_else(|| current.element()).ok_or_else(|| {
        if is_empty_ref() {
            Text::from("Dragline: Ref.current is null. Create the manager once the container is mounted")
                .into_error()
        } else {
            mismatch(&"container".into(), &"an element, a selector or a ref to an element".into(), given)
        }
    })
}
