//! What `dragline/pointer` leaves out. Asking for any of it is an error, as ignoring it would hide a missing feature.

use crate::{
    core::COMPLETE,
    dom::{
        text::{Text, words},
        value::HostValue,
    },
};
use wasm_bindgen::JsValue;

const OPTIONS: &str = "keyboard keyboardStep focusable tapToMove getLabel announcements crossFrames dropEdge collision \
    snap exclusive preview draggableSelector droppableSelector handleSelector noDragSelector";

/// Fails if the host has turned on an option, or given a callback, that this engine lacks.
pub fn check(config: &HostValue, callbacks: &HostValue) -> Result<(), JsValue> {
    if COMPLETE {
        return Ok(());
    }
    let scroll = config.get("autoScroll");
    for (object, names) in [(config, OPTIONS), (&scroll, "include scrollBy"), (callbacks, "onExternalDrop")] {
        for name in words(names).iter() {
            let value = object.get_by(&name);
            // `collision: 'pointer'` is what this engine does anyway.
            if value.is_truthy()
                && !value.text().is_some_and(|text| name.is("collision") && text.is("pointer"))
            {
                return Err(error(&name));
            }
        }
    }
    Ok(())
}

/// Fails if this engine lacks the method of this `name`.
pub fn check_method(name: &str) -> Result<(), JsValue> {
    if COMPLETE { Ok(()) } else { Err(error(&name.into())) }
}

fn error(name: &Text) -> JsValue {
    Text::fill("Dragline: dragline/pointer has no @. Import from dragline/drag-drop instead", &[name])
        .into_error()
}
