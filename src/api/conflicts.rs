//! Sorting options that make no sense together.

use crate::{
    dom::{text::Text, value::HostValue},
    drag::options::Options,
};
use wasm_bindgen::JsValue;

/// The error for the first pair that conflicts.
pub fn find(options: &Options, callbacks: &HostValue) -> Option<JsValue> {
    let (has, indents) = (|name| callbacks.get(name).is_function(), options.indent.is_some());
    let conflict = match () {
        () if options.swap && indents => "swap and indent",
        () if options.swap && has("onCombine") => "swap and onCombine",
        () if options.placeholder && options.line_feedback => "placeholder and feedback: 'line'",
        () if options.placeholder && indents => "placeholder and indent",
        () if indents && options.axis.is_some() => "indent and axis",
        () if options.nearest && has("onDropOutside") => "onDropOutside and collision: 'nearest'",
        () => return None,
    };
    Some(Text::fill("Dragline: @ cannot be used together", &[&conflict.into()]).into_error())
}
