//! Files, text and links that are dragged on to a target from outside the page.

use crate::{
    dom::{element::Element, value::HostValue},
    protocol::{manager::Manager, role::ExternalDrop},
};
use wasm_bindgen::JsValue;

/// The nearest target around `origin` that takes the drop.
pub fn drop_at(manager: &Manager, origin: &Element) -> Option<ExternalDrop> {
    origin.self_and_ancestors().filter(|outer| manager.is_target(outer)).find_map(|hovered| {
        let accepts =
            |position: &HostValue| manager.host.allows_external(&[&JsValue::NULL, position, &JsValue::NULL]);
        Some(ExternalDrop {
            position: manager.host.position_of(&hovered).filter(accepts)?,
            hovered,
            feedback: None,
        })
    })
}
