//! Cells that are remembered for widgets, which may since have been hidden, removed or rendered anew.

use super::layout::Layout;
use crate::{core::grid::Area, dom::value::HostValue};
use js_sys::{Array, Map};
use wasm_bindgen::prelude::*;

/// It is kept in JavaScript, so that it can last as long as a container does.
#[derive(Clone)]
pub struct Places(pub Map);

impl Places {
    pub fn new(layout: &Layout) -> Self {
        let places = Self(Map::new());
        places.add_missing(layout);
        places
    }

    pub fn add_missing(&self, layout: &Layout) {
        for (nth, widget) in layout.widgets.iter().enumerate() {
            if !self.0.has(&layout.key(nth)) {
                self.0.set(&layout.key(nth), &HostValue::plain(&widget.area));
            }
        }
    }

    pub fn replace_with(&self, other: &Self) {
        for entry in Array::from(&other.0).unchecked_into::<Array<Array>>().iter() {
            self.0.set(&entry.get(0), &entry.get(1));
        }
    }

    /// The cells of the widget at index `nth` in `layout`.
    pub fn of(&self, layout: &Layout, nth: usize) -> Option<Area> {
        let area = self.0.get(&layout.key(nth)).unchecked_into::<HostValue>().truthy()?;
        let [x, y, w, h] = ["x", "y", "w", "h"].map(|name| area.get(name).number() as u32);
        Some(Area { x, y, w, h })
    }
}
