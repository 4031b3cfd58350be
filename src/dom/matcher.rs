//! How a host says which elements are its items, lists or targets: by `data-kind`, or by a CSS selector.

use super::{element::Element, selector::Selector, text::Text};
use js_sys::Array;

pub struct Matcher {
    pub kinds: Array<Text>,
    pub selector: Option<Selector>,
}

impl Matcher {
    pub fn none() -> Self {
        Self { kinds: Array::new_typed(), selector: None }
    }

    pub fn has(&self, element: &Element) -> bool {
        self.kinds.includes(&element.kind(), 0)
            || self.selector.as_ref().is_some_and(|selector| selector.matches(element))
    }

    pub fn is_empty(&self) -> bool {
        self.kinds.length() == 0 && self.selector.is_none()
    }
}
