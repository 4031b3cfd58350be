//! The methods that only `GridManager` has.

use super::{managers::GridManager, reader::mismatch};
use crate::{
    dom::value::HostValue,
    grid::{
        Grid,
        board::Board,
        stored::{self, Mistake},
    },
};
use std::{any::Any, rc::Rc};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl GridManager {
    #[wasm_bindgen(js_name = getLayout)]
    pub fn get_layout(&self) -> HostValue {
        self.board().map(|board| board.current().describe()).unwrap_or_default()
    }

    #[wasm_bindgen(js_name = setLayout)]
    pub fn set_layout(&self, layout: HostValue) -> Result<HostValue, JsValue> {
        let Some(board) = self.board() else { return Ok(HostValue::default()) };
        stored::set(&board, &layout).map_err(|Mistake(path, expected, got)| mismatch(&path, expected, &got))
    }

    fn board(&self) -> Option<Rc<Board>> {
        let instance = self.0.get()?;
        (&*instance.manager.behaviour as &dyn Any).downcast_ref::<Grid>()?.0.get()
    }
}
