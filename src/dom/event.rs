//! Reading and stopping events.

use super::{node::Node, value::Value, value::boolean};
use crate::core::geometry::Point;
use wasm_bindgen::prelude::*;

/// Kept on the event itself, so that separate copies of the library agree too.
const CLAIMED: &str = "draglineClaimed";

#[wasm_bindgen]
extern "C" {
    /// What a callback is given: an event, or the time of a frame.
    #[wasm_bindgen(extends = Value)]
    #[derive(Clone)]
    pub type Event;
}

impl Event {
    /// The element where the event began, inside any open shadow root.
    pub fn origin(&self) -> Option<Node> {
        self.run("composedPath").items().find_map(Value::into_element)
    }

    /// The client coordinates; zero for an event that has none.
    pub fn point(&self) -> Point {
        let point = Point::new(self.number("clientX"), self.number("clientY"));
        if (point.x + point.y).is_finite() { point } else { Point::ZERO }
    }

    pub fn is_trusted(&self) -> bool {
        self.has("isTrusted")
    }

    pub fn prevent(&self) {
        self.run("preventDefault");
    }

    /// Keeps the event from the page as well as from the browser.
    pub fn swallow(&self) {
        self.prevent();
        self.run("stopImmediatePropagation");
    }

    /// Marks the event as used, so that no other manager acts on it.
    pub fn claim(&self) {
        self.set(CLAIMED, &boolean(true));
    }

    pub fn is_claimed(&self) -> bool {
        self.has(CLAIMED)
    }
}
