//! Reading and stopping events.

use super::{
    bindings::{EventExt, WindowExt},
    element::Element,
    text::Text,
    value::{HostValue, OrReport, construct},
};
use crate::core::geometry::{Direction, Point, max};
use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::{KeyboardEvent, PointerEvent};

#[wasm_bindgen]
extern "C" {
    /// Any event. Reading a member that belongs to another kind of event gives zero or false.
    #[wasm_bindgen(extends = web_sys::Event)]
    #[derive(Clone)]
    pub type Event;
}

#[derive(Clone, Copy, Default, PartialEq, Serialize)]
pub struct Modifiers {
    pub shift: bool,
    pub alt: bool,
    pub control: bool,
    pub meta: bool,
}

impl Modifiers {
    /// Whether the one whose `key` has this name is held.
    pub fn has(self, name: &Text) -> bool {
        [("Shift", self.shift), ("Alt", self.alt), ("Control", self.control), ("Meta", self.meta)]
            .iter()
            .any(|(key, is_held)| *is_held && name.is(key))
    }
}

impl Event {
    pub fn pointer(&self) -> &PointerEvent {
        self.unchecked_ref()
    }

    pub fn keyboard(&self) -> &KeyboardEvent {
        self.unchecked_ref()
    }

    fn extras(&self) -> &EventExt {
        self.unchecked_ref()
    }

    /// The element where the event began, inside any open shadow root.
    pub fn origin(&self) -> Option<Element> {
        self.composed_path().iter().find_map(|target| Element::of(&target))
    }

    /// The client coordinates; zero for an event that has none.
    pub fn point(&self) -> Point {
        let point = Point::new(self.pointer().client_x(), self.pointer().client_y());
        if (point.x + point.y).is_finite() { point } else { Point::ZERO }
    }

    pub fn is_main_button(&self) -> bool {
        self.pointer().button() == 0
    }

    /// Whether a click came from a key, a screen reader or a script.
    pub fn is_pointerless_click(&self) -> bool {
        // A screen reader's click has a count, as a pointer's has. But Firefox names no pointer, and Chromium
        // names a mouse whose button is still down.
        let pointer_type = if self.pointer().buttons() == 1 { " mouse" } else { "" };
        self.pointer().detail() == 0 || (self.is_trusted() && self.pointer_type().is_one_of(pointer_type))
    }

    /// Whether this is the `pointerdown` that Chromium makes up before a screen reader's click.
    pub fn is_simulated_press(&self) -> bool {
        // Firefox, which sets `:active` only after the event, gives its mouse another id.
        const MOUSE: i32 = 1;
        // The event's fields are those of a mouse that reports no pressure, but nothing is held down.
        let is_active = |element: &Element| element.matches(":active");
        self.is_trusted()
            && self.pointer_id() == Some(MOUSE)
            && self.pointer_type().is("mouse")
            && self.pointer().pressure() == 0.0
            && self.origin().is_some_and(|target| target.closest(&is_active).is_none())
    }

    pub fn pointer_id(&self) -> Option<i32> {
        self.extras().pointer_id()
    }

    pub fn pointer_type(&self) -> Text {
        self.extras().pointer_type()
    }

    pub fn key(&self) -> Text {
        self.extras().key()
    }

    pub fn modifiers(&self) -> Modifiers {
        let event = self.keyboard();
        Modifiers {
            shift: event.shift_key(),
            alt: event.alt_key(),
            control: event.ctrl_key(),
            meta: event.meta_key(),
        }
    }

    pub fn is_key(&self, key: &str) -> bool {
        self.key().is(key)
    }

    /// The way that an arrow key points.
    pub fn arrow(&self) -> Option<Direction> {
        const ARROWS: [(&str, Direction); 4] = [
            ("ArrowLeft", Direction::LEFT),
            ("ArrowRight", Direction::RIGHT),
            ("ArrowUp", Direction::UP),
            ("ArrowDown", Direction::DOWN),
        ];
        ARROWS.iter().find(|(name, _)| self.is_key(name)).map(|(_, direction)| *direction)
    }

    /// WebKitGTK does not report Shift+Tab as `Tab` in `key`, so `keyCode` is checked too.
    pub fn is_tab(&self) -> bool {
        const TAB: u32 = 9;
        self.is_key("Tab") || self.keyboard().key_code() == TAB
    }

    /// Prevents the default action and stops the page's other listeners from running.
    pub fn swallow(&self) {
        self.prevent_default();
        self.stop_immediate_propagation();
    }

    /// Marks the event as used, so that no other manager acts on it.
    pub fn claim(&self) {
        self.extras().set_claimed(true);
    }

    /// Returns the longer of `wait_ms` and the waits of the managers that handled this event earlier, and
    /// stores it for later ones. That keeps an outer manager from starting a drag before an inner one.
    pub fn queue(&self, wait_ms: f64) -> f64 {
        let wait_ms = max(wait_ms, self.extras().wait().unwrap_or(0.0));
        self.extras().set_wait(wait_ms);
        wait_ms
    }

    pub fn is_claimed(&self) -> bool {
        self.extras().is_claimed()
    }
}

/// Sends a `CustomEvent` that bubbles, out of shadow roots too.
pub fn dispatch(target: &Element, name: &str, detail: &HostValue) {
    #[derive(Serialize)]
    struct Init<'a> {
        bubbles: bool,
        composed: bool,
        detail: &'a HostValue,
    }
    let class = target.window().unchecked_ref::<WindowExt>().custom_event();
    let init = HostValue::plain(&Init { bubbles: true, composed: true, detail });
    if let Some(event) = construct(&class, &[&name.into(), &init]) {
        target.native().dispatch_event(&event).or_report();
    }
}
