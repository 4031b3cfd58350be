//! Calls into the host's code. What it throws is reported as uncaught and never unwinds through the engine.

use crate::dom::{element::Element, value::HostValue};
use wasm_bindgen::JsValue;

/// Those of every class.
pub const CALLBACKS: &str = "getItemPosition getItemData canDrag canDrop onDragStart onDragMove onDrop onDragCancel \
    onDragEnd onClick onExternalDrop onReorder onExpand onDropOutside onCombine getLabel getItemId \
    getCompanions onDropOn onLayout getCopy onPlace onMarquee";

/// An object of callbacks. Each is looked up when it is called, with the object as `this`.
pub struct Host(pub HostValue);

impl Host {
    /// Asks `canDrop` about a drop from outside the page. A `canDrop` written only for items may throw, as there is no
    /// source, and that does not count as a refusal.
    pub fn allows_external(&self, arguments: &[&JsValue]) -> bool {
        self.0.get("canDrop").try_call(&self.0, arguments).map_or(true, |answer| answer.is_truthy())
    }

    pub fn has(&self, name: &str) -> bool {
        self.0.get(name).is_function()
    }

    /// Calls a callback. Returns `undefined` if there is no such callback, or if it throws.
    pub fn call(&self, name: &str, arguments: &[&JsValue]) -> HostValue {
        self.0.get(name).call_on(&self.0, arguments)
    }

    /// Asks an optional callback such as `canDrag`. A missing callback allows, and one that throws refuses.
    pub fn allows(&self, name: &str, arguments: &[&JsValue]) -> bool {
        !self.has(name) || self.call(name, arguments).is_truthy()
    }

    /// Calls a callback that returns a position or an item. Any falsy result except `0` is `None`.
    pub fn ask(&self, name: &str, arguments: &[&JsValue]) -> Option<HostValue> {
        Some(self.call(name, arguments)).filter(|answer| answer.is_truthy() || answer.number() == 0.0)
    }

    /// The host's `getItemPosition` for an item or a target.
    pub fn position_of(&self, element: &Element) -> Option<HostValue> {
        self.ask("getItemPosition", &[element, &element.kind()])
    }
}
