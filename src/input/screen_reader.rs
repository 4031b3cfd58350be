//! Telling a screen reader's click from a pointer's.

use crate::dom::{event::Event, value::HostValue};
use std::cell::Cell;
use wasm_bindgen::JsCast;

thread_local! {
    /// VoiceOver's click is like any other, so the press before it has to be remembered.
    static WAS_DOUBLE_TAP: Cell<bool> = const { Cell::new(false) };
}

/// Whether this is the `pointerdown` that a browser makes up before a screen reader's click.
pub fn is_press(event: &Event) -> bool {
    // A double tap with VoiceOver on iOS is a touch a third of a pixel wide, with no pressure.
    let field = |name| event.unchecked_ref::<HostValue>().get(name).number();
    let is_double_tap = event.pointer_type().is("touch")
        && field("width") < 1.0
        && field("height") < 1.0
        && event.pointer().pressure() == 0.0;
    WAS_DOUBLE_TAP.set(is_double_tap);
    is_double_tap || event.is_simulated_press()
}

pub fn is_click(event: &Event) -> bool {
    WAS_DOUBLE_TAP.get() || event.is_pointerless_click()
}
