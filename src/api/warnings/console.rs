//! Logging a warning once.

use crate::dom::{element::Element, text::Text, value::HostValue};
use js_sys::Array;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = console, js_name = warn, variadic)]
    fn console_warn(arguments: &Array);
}

thread_local! {
    /// The warnings already logged. They are shared by all managers, because a page may create a manager for
    /// each list or for each render.
    static LOGGED: Array<Text> = Array::new_typed();
}

/// Logs `template`, filled with `values`, once. The console shows `culprit` as a link to the element.
pub fn warn(template: &str, values: &[&JsValue], culprit: Option<&Element>) {
    let message = Text::fill("Dragline: @", &[&Text::fill(template, values)]);
    if !LOGGED.with(|logged| logged.includes(&message, 0)) {
        LOGGED.with(|logged| logged.push(&message));
        let arguments = Array::of1(&message);
        culprit.inspect(|culprit| _ = arguments.push(culprit));
        console_warn(&arguments);
    }
}

/// The name of a value's class; empty if it has none.
pub fn class_of(value: &HostValue) -> Text {
    value.get("constructor").get("name").text().unwrap_or_default()
}
