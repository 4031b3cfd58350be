//! How an item is known again after the host has rendered. `core/key.rs` has the rule.

use super::manager::Manager;
use crate::{
    core::key::{Likeness, best},
    dom::{element::Element, label::label, text::Text, tree},
    preview::landing::Landing,
};
use js_sys::Array;
use std::{
    cell::RefCell,
    rc::{Rc, Weak},
};

#[derive(Clone)]
pub struct Key {
    pub element: Element,
    pub id: Option<Text>,
    pub content: Option<Text>,
    /// False if there is no id, or one that may only say where the item stood.
    pub is_id_identity: bool,
    /// The manager that says what an element's id is.
    manager: Weak<Manager>,
}

impl Key {
    pub fn of(manager: &Rc<Manager>, element: &Element) -> Self {
        let (id, content) = (manager.id_of(element), content(element));
        Self {
            element: element.clone(),
            is_id_identity: id.is_some(),
            id,
            content,
            manager: Rc::downgrade(manager),
        }
    }

    /// Whether `element` is a rendering of the item.
    pub fn matches(&self, element: &Element) -> bool {
        if self.is_id_identity { self.has_id_of(element) } else { self.is_shown_by(element) }
    }

    pub fn has_id_of(&self, element: &Element) -> bool {
        self.manager.upgrade().and_then(|manager| manager.id_of(element)) == self.id
    }

    /// Whether `element` shows what the item showed.
    pub fn is_shown_by(&self, element: &Element) -> bool {
        content(element) == self.content
    }

    /// The index of the item among some `items`.
    pub fn index_in(&self, items: &Array<Element>) -> Option<usize> {
        let own = usize::try_from(items.index_of(&self.element, 0)).ok();
        own.filter(|_| self.matches(&self.element)).or_else(|| {
            let likeness = |item: Element| Likeness {
                is_same_element: item == self.element,
                has_same_id: self.has_id_of(&item),
                has_same_content: !self.is_id_identity && self.is_shown_by(&item),
            };
            best(&mut items.iter().map(likeness), self.is_id_identity)
        })
    }

    pub fn find_among(&self, items: &Array<Element>) -> Option<Element> {
        self.index_in(items).map(|nth| items.get(nth as u32))
    }

    /// Has the preview of a `landing`, if there is one, slide on to `item`.
    pub fn land_on(manager: &Rc<Manager>, item: &Element, landing: &Rc<Landing>) {
        if landing.has_preview() {
            landing.glide_to(item.rect());
            Self::of(manager, item).guide(landing);
        }
    }

    /// Keeps the preview of a `landing` heading for the item, which the host may still move, re-render or remove.
    pub fn guide(self, landing: &Rc<Landing>) {
        let latest = RefCell::new(self.element.clone());
        landing.follow(Rc::new(move || {
            if let Some(manager) = self.manager.upgrade().filter(|_| !latest.borrow().is_connected())
                && let Some(found) =
                    self.find_among(&tree::find_all(&manager.container, &|item| manager.is_item(item)))
            {
                latest.replace(found);
            }
            latest.borrow().clone()
        }));
    }
}

/// The text of an item, or the name of one that has no text.
pub fn content(element: &Element) -> Option<Text> {
    element.text().trim().non_empty().or_else(|| label(element))
}
