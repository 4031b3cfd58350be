//! The data of a flat tree. It may have rows that the list does not: unmounted ones, and those under a collapsed row.

use super::{copy_with, shape::Shape};
use crate::{api::reader::mismatch, dom::value::HostValue};
use js_sys::Array;
use wasm_bindgen::prelude::*;

pub struct Rows<'a> {
    pub array: &'a Array,
    pub shape: &'a Shape,
}

impl Rows<'_> {
    /// The level of the row at `index`, as the data counts them.
    pub fn level(&self, index: u32) -> Result<f64, JsValue> {
        let level = self.array.get(index).unchecked_into::<HostValue>().get_by(&self.shape.level);
        level
            .as_f64()
            .ok_or_else(|| mismatch(&self.shape.level, "a number in each row of a flat tree", &level))
    }

    /// The index of the first row, from `index` on, that is no deeper than `level`.
    pub fn past_deeper(&self, mut index: u32, level: f64) -> Result<u32, JsValue> {
        while index < self.array.length() && self.level(index)? > level {
            index += 1;
        }
        Ok(index)
    }

    /// The index after the descendants of the row at `index`.
    pub fn end_of(&self, index: u32) -> Result<u32, JsValue> {
        self.past_deeper(index + 1, self.level(index)?)
    }

    /// The index in the data of the row that the list has at `shown`.
    pub fn locate(&self, shown: u32) -> Result<u32, JsValue> {
        let (is_collapsed, mut index) = (&self.shape.is_collapsed, 0);
        if !is_collapsed.is_function() {
            return Ok(shown);
        }
        for _ in 0..shown {
            let hides = index < self.array.length()
                && is_collapsed.try_call(&JsValue::UNDEFINED, &[&self.array.get(index)])?.is_truthy();
            index = if hides { self.end_of(index)? } else { index + 1 };
        }
        Ok(index)
    }

    /// An `aria-level` as the data counts, which may be from zero.
    pub fn in_data(&self, level: f64) -> Result<f64, JsValue> {
        Ok(if self.array.length() > 0 { self.level(0)? + level - 1.0 } else { level })
    }

    /// A copy of `row` at `level`, or the row itself if it is there already.
    pub fn at_level(&self, row: HostValue, level: f64) -> Result<HostValue, JsValue> {
        if !row.is_object() {
            return Err(mismatch(&"a row of a flat tree".into(), "an object", &row));
        }
        let key = &self.shape.level;
        Ok(if row.get_by(key).number() == level { row } else { copy_with(&row, key, &level.into()) })
    }
}
