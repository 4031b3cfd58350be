//! Options that make no sense together.

use crate::{
    dom::{text::Text, value::HostValue},
    drag::options::Options,
};
use wasm_bindgen::JsValue;

/// The error for the first pair that conflicts.
pub fn find(options: &Options, callbacks: &HostValue) -> Option<JsValue> {
    let snaps_twice = options.snap.is_some() && options.grid.is_some();
    let conflict = if snaps_twice { "snap and grid" } else { in_sort(options, callbacks)? };
    Some(Text::fill("Dragline: @ cannot be used together", &[&conflict.into()]).into_error())
}

#[cfg(not(feature = "sort"))]
fn in_sort(_: &Options, _: &HostValue) -> Option<&'static str> {
    None
}

#[cfg(feature = "sort")]
fn in_sort(options: &Options, callbacks: &HostValue) -> Option<&'static str> {
    let (has, indents) = (|name| callbacks.get(name).is_function(), options.indent.is_some());
    Some(match () {
        () if options.swap && indents => "swap and indent",
        () if options.sorts && options.swap && has("onCombine") => "swap and onCombine",
        () if options.placeholder && options.line_feedback => "placeholder and feedback: 'line'",
        () if options.placeholder && indents => "placeholder and indent",
        () if indents && options.axis.is_some() => "indent and axis",
        () if options.sorts && options.nearest && has("onDropOutside") => {
            "onDropOutside and collision: 'nearest'"
        }
        () => return None,
    })
}
