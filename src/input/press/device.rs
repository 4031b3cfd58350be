//! Which kind of pointer is pressing, and whether the browser would scroll for it.

use crate::{
    dom::{element::Element, event::Event, scroller},
    protocol::underway::Input,
};

pub fn input_of(event: &Event) -> Input {
    match event.pointer_type() {
        kind if kind.is("touch") => Input::Touch,
        kind if kind.is("pen") => Input::Pen,
        _ => Input::Mouse,
    }
}

/// Two fingers that are down before any drag are the page's pinch. A script's events are not primary unless it says so.
pub fn is_second_finger(event: &Event) -> bool {
    input_of(event) == Input::Touch && event.is_trusted() && !event.pointer().is_primary()
}

/// Whether the event says that the main button, or the finger, is down.
pub(super) fn is_held(event: &Event) -> bool {
    event.pointer().buttons() & 1 != 0
}

pub fn is_ios(element: &Element) -> bool {
    element.style().extras().webkit_touch_callout().is_some()
}

/// Whether a finger on `target` could scroll. `touch-action: none` on an ancestor has no effect inside a
/// nested scroller.
pub(super) fn can_pan(target: &Element) -> bool {
    let is_fixed = |element: &Element| element.css_is("touch-action", "none");
    !target
        .closest(&|outer| is_fixed(outer) || scroller::overflows(outer))
        .is_some_and(|outer| is_fixed(&outer))
}
