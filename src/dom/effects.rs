//! Changes to the host's elements that undo themselves when dropped.

use super::{element::Element, text::Text};

/// An attribute that is present for as long as this lives.
pub struct Mark {
    pub element: Element,
    name: &'static str,
}

impl Mark {
    pub fn new(element: &Element, name: &'static str, value: &str) -> Self {
        element.set_attribute(name, value);
        Self { element: element.clone(), name }
    }
}

impl Drop for Mark {
    fn drop(&mut self) {
        self.element.remove_attribute(self.name);
    }
}

/// An inline style that overrides the host's for as long as this lives.
pub struct StyleOverride {
    element: Element,
    name: Text,
    old_value: Text,
    old_priority: Text,
    had_attribute: bool,
}

impl StyleOverride {
    pub fn new(element: &Element, name: &str, value: &str) -> Self {
        let (style, name) = (element.style(), name.into());
        let saved = Self {
            element: element.clone(),
            old_value: style.get_named(&name),
            old_priority: style.extras().get_property_priority(&name),
            had_attribute: element.has_attribute("style"),
            name,
        };
        style.extras().set_property(&saved.name, &value.into(), &"important".into());
        saved
    }
}

impl Drop for StyleOverride {
    fn drop(&mut self) {
        self.element.style().extras().set_property(&self.name, &self.old_value, &self.old_priority);
        if !self.had_attribute && self.element.attribute("style").is_some_and(|style| style.is("")) {
            self.element.remove_attribute("style");
        }
    }
}
