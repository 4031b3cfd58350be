//! The exports of `CanvasManager`.

use super::handle::ManagerHandle;
use crate::{canvas::class::CANVAS, dom::value::HostValue};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = canvasManager)]
pub fn create(
    container: HostValue,
    config: HostValue,
    callbacks: HostValue,
) -> Result<ManagerHandle, JsValue> {
    ManagerHandle::new(&CANVAS, &container, &config, callbacks)
}
