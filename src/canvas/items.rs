//! Which elements are a canvas's items.

use crate::{
    dom::{element::Element, text::Text, tree},
    protocol::{items::is_any_item, key::Key, manager::Manager},
};
use js_sys::Array;
use std::rc::Rc;

/// In document order, without those that are inside another item.
pub fn outermost(manager: &Manager) -> Array<Element> {
    let enters = |inner: &Element| !tree::is_preview(inner) && !is_any_item(inner);
    tree::find_matches(&manager.container, &manager.options().items, &enters)
}

/// Whether `element` is not in a canvas that is inside this one, which may have items of the same kind.
pub fn is_own(manager: &Manager, element: &Element) -> bool {
    let is_nearer = |other: &Rc<Manager>| {
        let inner = &other.container;
        other.is_of_class_of(manager)
            && ![element, &manager.container].contains(&inner)
            && element.is_within(inner)
            && inner.is_within(&manager.container)
    };
    Manager::find(&is_nearer).is_none()
}

pub fn has_id(manager: &Manager, id: &Text) -> bool {
    outermost(manager).iter().any(|item| manager.id_of(&item).as_ref() == Some(id))
}

/// The element that shows an item now. The `latest` still does, unless it has gone or has another's id.
pub fn find(manager: &Manager, key: &Key, latest: &Element) -> Option<Element> {
    if latest.is_within(&manager.container) && key.has_id_of(latest) {
        return Some(latest.clone());
    }
    key.find_among(&tree::find_all(&manager.container, &|inner| manager.is_item(inner)))
}

/// What an item that arrives is put in: the same as the others are.
pub fn holder(manager: &Manager) -> Element {
    outermost(manager)
        .iter()
        .next()
        .and_then(|item| item.parent_element())
        .unwrap_or_else(|| manager.container.clone())
}
