//! Finding one of many values by a key, without going through them all.

use js_sys::Map;
use wasm_bindgen::JsValue;

#[derive(Clone)]
pub struct Lookup(Map);

impl Lookup {
    /// A lookup of `count` values, each with the key that `key_of` gives for its number.
    pub fn new(count: usize, key_of: &dyn Fn(usize) -> JsValue) -> Self {
        let map = Map::new();
        for nth in 0..count {
            let key = key_of(nth);
            map.set(&key, &if map.has(&key) { JsValue::NULL } else { (nth as u32).into() });
        }
        Self(map)
    }

    /// The number of the only value with `key`. Several values with one key cannot be told apart, so none is given.
    pub fn get(&self, key: &JsValue) -> Option<usize> {
        self.0.get(key).as_f64().map(|nth| nth as usize)
    }
}
