//! What tells an item from the others when its element no longer does.

use super::manager::Manager;
use crate::dom::{element::Element, label::label, text::Text};
use std::rc::{Rc, Weak};

#[derive(Clone)]
pub struct Identity {
    pub id: Option<Text>,
    pub content: Option<Text>,
    /// The manager that says what an element's id is.
    manager: Weak<Manager>,
}

impl Identity {
    pub fn of(manager: &Rc<Manager>, element: &Element) -> Self {
        Self { id: manager.id_of(element), content: content(element), manager: Rc::downgrade(manager) }
    }

    /// Whether `element` is a rendering of the item.
    pub fn matches(&self, element: &Element) -> bool {
        if self.id.is_some() { self.has_id_of(element) } else { self.is_shown_by(element) }
    }

    pub fn has_id_of(&self, element: &Element) -> bool {
        self.manager.upgrade().and_then(|manager| manager.id_of(element)) == self.id
    }

    /// Whether `element` shows what the item showed.
    pub fn is_shown_by(&self, element: &Element) -> bool {
        content(element) == self.content
    }
}

/// The text of an item, or the name of one that has no text.
pub fn content(element: &Element) -> Option<Text> {
    element.text().trim().non_empty().or_else(|| label(element))
}
