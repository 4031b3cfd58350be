//! How a host says which elements are its items, lists or targets: by `data-kind`, or by a CSS selector.

use super::{bindings::Root, element::Element, text::Text};
use crate::core::COMPLETE;
use js_sys::Array;
use wasm_bindgen::JsCast;

pub struct Matcher {
    pub kinds: Array<Text>,
    pub selector: Option<Selector>,
}

impl Matcher {
    pub fn has(&self, element: &Element) -> bool {
        self.kinds.includes(&element.kind(), 0)
            || (COMPLETE && self.selector.as_ref().is_some_and(|selector| selector.matches(element)))
    }

    pub fn is_empty(&self) -> bool {
        self.kinds.length() == 0 && self.selector.is_none()
    }
}

/// A host's selector that the browser has accepted.
pub struct Selector(Text);

impl Selector {
    pub fn parse(text: Text, root: &Root) -> Option<Self> {
        root.query_selector(&text).is_ok().then_some(Self(text))
    }

    pub fn matches(&self, element: &Element) -> bool {
        element.extras().matches(&self.0)
    }

    /// The matches inside `root`, except for those in shadow roots.
    pub fn all_in(&self, root: &Element) -> Array<Element> {
        Array::from(&root.extras().query_selector_all(&self.0)).unchecked_into()
    }
}
