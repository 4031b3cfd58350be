//! Finding the target around an element that takes a drop.

use crate::{
    dom::element::Element,
    drag::{Drag, manager::Manager},
};
use std::rc::Rc;

/// Whether `target` has a position and `canDrop` allows the item there.
pub fn accepts(drag: &Drag, target: &Element) -> bool {
    let (host, source) = (&drag.manager.host, drag.source());
    let is_accepted = drag.is_live()
        && !is_disabled(drag, target)
        && host.position_of(target).is_some_and(|position| {
            drag.is_live() && host.allows("canDrop", &[&source.position, &position, &source.item])
        });
    if !is_accepted {
        drag.note_refusal();
    }
    is_accepted
}

/// Whether `target` is in the container of another manager that is disabled.
fn is_disabled(drag: &Drag, target: &Element) -> bool {
    let owns = |other: &Rc<Manager>| {
        other.is_target(target)
            && target.is_within(&other.container)
            && !drag.element().is_within(&other.container)
    };
    Manager::find(&|other| !other.is_enabled() && owns(other)).is_some()
}

/// The nearest target around `element` to hover. With no `canDrop` it needs no position, as in dnd-manager.
pub fn around(drag: &Drag, element: &Element) -> Option<Element> {
    let manager = &drag.manager;
    element.closest(&|outer| {
        manager.is_target(outer)
            && if manager.host.has("canDrop") { accepts(drag, outer) } else { !is_disabled(drag, outer) }
    })
}
