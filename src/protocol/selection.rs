//! The selected items that travel with the one that is picked up.

use super::items::is_no_drag;
use crate::dom::{element::Element, tree};

const SELECTED: &str = "[data-selected]:not([data-selected=false]),[aria-selected=true]";

/// The tab that is showing is marked as selected too, but alone in its list it is no selection.
pub fn is_selected(item: &Element) -> bool {
    let is_alone = || item.parent().is_none_or(|parent| tree::count(&parent, SELECTED) < 2);
    item.matches(SELECTED) && !(item.matches("[role=tab][aria-selected=true]") && is_alone())
}

/// The selected items in `container`, in document order. What is inside one of them goes with it.
pub fn within(container: &Element, lead: &Element, is_item: &dyn Fn(&Element) -> bool) -> Vec<Element> {
    let mut elements = Vec::new();
    tree::walk(container, &mut |inner| {
        let is_taken = is_item(inner) && is_selected(inner) && (inner == lead || !lead.is_within(inner));
        if is_taken {
            elements.push(inner.clone());
        }
        !is_taken && !tree::is_preview(inner)
    });
    elements
}

/// A selection takes along only the items that could be picked up by themselves.
pub fn is_within_reach(item: &Element) -> bool {
    !is_no_drag(item) && item.closest(&|outer| outer.has_attribute("inert")).is_none()
}
