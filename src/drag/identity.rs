//! What tells an item from the others when its element no longer does.

use crate::dom::{element::Element, label::label, text::Text};

#[derive(Clone)]
pub struct Identity {
    /// The `data-id`.
    pub id: Option<Text>,
    content: Option<Text>,
}

impl Identity {
    pub fn of(element: &Element) -> Self {
        Self { id: element.attribute("data-id"), content: content(element) }
    }

    /// Whether `element` is a new rendering of the item.
    pub fn matches(&self, element: &Element) -> bool {
        if self.id.is_some() { element.attribute("data-id") == self.id } else { self.is_shown_by(element) }
    }

    /// Whether `element` shows what the item showed.
    pub fn is_shown_by(&self, element: &Element) -> bool {
        content(element) == self.content
    }
}

fn content(element: &Element) -> Option<Text> {
    element.text().trim().non_empty().or_else(|| label(element))
}
