//! Changes to the host's elements that undo themselves when dropped.

use super::{element::Element, text::Text};

/// An attribute that is removed when this is dropped.
pub struct TemporaryAttribute {
    pub element: Element,
    name: &'static str,
    value: &'static str,
}

impl TemporaryAttribute {
    pub fn new(element: &Element, name: &'static str, value: &'static str) -> Self {
        let mark = Self::unwritten(element, name, value);
        mark.write();
        mark
    }

    pub fn unwritten(element: &Element, name: &'static str, value: &'static str) -> Self {
        Self { element: element.clone(), name, value }
    }

    /// Sets the attribute if the element lacks it, and says whether it did.
    pub fn write(&self) -> bool {
        let is_missing = !self.element.attribute(self.name).is_some_and(|value| value.is(self.value));
        if is_missing {
            self.element.set_attribute(self.name, self.value);
        }
        is_missing
    }

    pub fn parts(&self) -> (&Element, &'static str, &'static str) {
        (&self.element, self.name, self.value)
    }
}

impl Drop for TemporaryAttribute {
    fn drop(&mut self) {
        self.element.remove_attribute(self.name);
    }
}

/// An inline style that overrides the host's until this is dropped.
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

    pub fn set(&self, value: &Text) {
        self.element.style().set_named(&self.name, value);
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
