//! The exports of `GridManager`.

use super::handle::ManagerHandle;
use crate::{
    dom::value::HostValue,
    grid::{
        class::{GRID, board_of},
        set_layout::set_layout,
        stored::Stored,
    },
};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = gridManager)]
pub fn create(
    container: HostValue,
    config: HostValue,
    callbacks: HostValue,
) -> Result<ManagerHandle, JsValue> {
    ManagerHandle::new(&GRID, &container, &config, callbacks)
}

#[wasm_bindgen(js_name = gridLayout)]
pub fn layout(handle: &ManagerHandle) -> HostValue {
    let board = handle.get().and_then(|instance| board_of(&instance.manager));
    board.map(|board| board.current().describe()).unwrap_or_default()
}

#[wasm_bindgen(js_name = gridSetLayout)]
pub fn set(handle: &ManagerHandle, layout: HostValue) -> Result<HostValue, JsValue> {
    let Some(board) = handle.get().and_then(|instance| board_of(&instance.manager)) else {
        return Ok(HostValue::default());
    };
    Ok(set_layout(&board, &Stored::read(&layout)?).describe())
}
