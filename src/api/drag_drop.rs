//! The exports of `DragDropManager`.

use super::handle::ManagerHandle;
use crate::{
    core::geometry::Point,
    dom::{element::Element, value::HostValue},
    drag::state::Drag,
    targets::class::DRAG_DROP,
};
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// What `getState` returns. The fields have dnd-manager's names.
#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
struct State {
    start_position: Option<Point>,
    source_element: Option<Element>,
    source_position: Option<HostValue>,
    source_item: Option<HostValue>,
    active_pointer_id: Option<i32>,
    is_dragging: bool,
    last_hovered_element: Option<Element>,
    last_drop_result: Option<HostValue>,
}

#[wasm_bindgen(js_name = dragDropManager)]
pub fn create(
    container: HostValue,
    config: HostValue,
    callbacks: HostValue,
) -> Result<ManagerHandle, JsValue> {
    ManagerHandle::new(&DRAG_DROP, &container, &config, callbacks)
}

#[wasm_bindgen(js_name = dragDropState)]
pub fn state(handle: &ManagerHandle) -> HostValue {
    let mut state = State::default();
    if let Some(instance) = handle.get() {
        let (drag, pointer) = (Drag::of(&instance.manager), &instance.pointer);
        if let Some((start, item)) =
            drag.as_ref().map(|drag| (drag.start, drag.lead())).or_else(|| pointer.pressed())
        {
            state.start_position = Some(start);
            state.source_element = Some(item.element);
            state.source_position = Some(item.position);
            state.source_item = Some(item.data);
        }
        state.active_pointer_id = pointer.pointer_id();
        state.is_dragging = drag.is_some();
        state.last_hovered_element = drag.and_then(|drag| drag.hovered());
        state.last_drop_result = instance.manager.last_result();
    }
    HostValue::plain(&state)
}

/// The state of a manager that has been destroyed.
#[wasm_bindgen(js_name = dragDropRestingState)]
pub fn resting_state() -> HostValue {
    HostValue::plain(&State::default())
}
