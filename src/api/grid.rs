//! The methods that only `GridManager` has.

use super::{managers::GridManager, reader::mismatch};
use crate::{
    dom::value::HostValue,
    grid::{
        Grid,
        board::Board,
        set_layout::set_layout,
        stored::{Mistake, Stored},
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
        let stored =
            Stored::read(&layout).map_err(|Mistake(path, expected, got)| mismatch(&path, expected, &got))?;
        Ok(set_layout(&board, &stored).describe())
    }

    fn board(&self) -> Option<Rc<Board>> {
        let instance = self.0.get()?;
        (&*instance.manager.behaviour as &dyn Any).downcast_ref::<Grid>()?.0.get()
    }
}
