//! Finding the target around an element that takes a drop.

use crate::{
    core::cell::OptionCell,
    dom::{element::Element, value::HostValue},
    protocol::{manager::Manager, source::Item, underway::Grasp},
};
use js_sys::Array;
use std::rc::Rc;
use wasm_bindgen::JsValue;

/// What `canDrop` and `onDrop` are given.
pub fn drop_arguments<'a>(
    item: &'a Item,
    target: &'a HostValue,
    items: Option<&'a Array<HostValue>>,
) -> Vec<&'a JsValue> {
    let mut arguments: Vec<&JsValue> = vec![&item.position, target, &item.data];
    items.inspect(|items| arguments.push(items));
    arguments
}

pub struct Search<'a> {
    pub manager: &'a Manager,
    pub item: &'a Item,
    items: Option<&'a Array<HostValue>>,
    pub grasp: &'a Grasp,
    /// The last target that has turned the item down.
    pub refused: OptionCell<Element>,
}

impl<'a> Search<'a> {
    pub fn new(
        manager: &'a Manager,
        item: &'a Item,
        items: Option<&'a Array<HostValue>>,
        grasp: &'a Grasp,
    ) -> Self {
        Self { manager, item, items, grasp, refused: OptionCell::empty() }
    }

    /// Whether `target` has a position and `canDrop` allows the item there.
    pub fn accepts(&self, target: &Element) -> bool {
        let Self { manager: Manager { host, .. }, item, grasp, .. } = self;
        let is_accepted = grasp.is_live()
            && !self.is_disabled(target)
            && host.position_of(target).is_some_and(|position| {
                grasp.is_live() && host.allows("canDrop", &drop_arguments(item, &position, self.items))
            });
        if !is_accepted {
            self.refused.set(target.clone());
        }
        is_accepted
    }

    /// Whether `target` is in the container of another manager that is disabled.
    fn is_disabled(&self, target: &Element) -> bool {
        let owns = |other: &Rc<Manager>| {
            (other.is_target(target) || other.is_list(target))
                && target.is_within(&other.container)
                && !self.item.element.is_within(&other.container)
        };
        Manager::find(&|other| !other.is_enabled() && owns(other)).is_some()
    }

    /// The nearest target around `element` to hover. With no `canDrop` it needs no position, as in dnd-manager.
    pub fn around(&self, element: &Element) -> Option<Element> {
        let asks = self.manager.host.has("canDrop");
        element.closest(&|outer| {
            self.manager.is_target(outer) && if asks { self.accepts(outer) } else { !self.is_disabled(outer) }
        })
    }
}
