//! A CSS selector that a host gives in place of a `data-` attribute.

use super::{bindings::Root, element::Element, text::Text};
use js_sys::Array;
use wasm_bindgen::JsCast;

/// A host's selector that the browser has accepted.
pub struct Selector(Text);

impl Selector {
    pub fn parse(text: Text, root: &Root) -> Option<Self> {
        root.query_selector(&text).is_ok().then_some(Self(text))
    }

    pub fn text(&self) -> &Text {
        &self.0
    }

    pub fn matches(&self, element: &Element) -> bool {
        element.extras().matches(&self.0)
    }

    /// The matches inside `root`, except for those in shadow roots.
    pub fn all_in(&self, root: &Element) -> Array<Element> {
        Array::from(&root.extras().query_selector_all(&self.0)).unchecked_into()
    }
}
