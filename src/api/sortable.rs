//! The exports of `SortableManager`.

use super::handle::ManagerHandle;
use crate::{dom::value::HostValue, sort::class::SORTABLE};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = sortableManager)]
pub fn create(
    container: HostValue,
    config: HostValue,
    callbacks: HostValue,
) -> Result<ManagerHandle, JsValue> {
    ManagerHandle::new(&SORTABLE, &container, &config, callbacks)
}
