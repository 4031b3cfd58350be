//! JavaScript values. Strings stay on the JavaScript side, so hosts' text is never copied or re-encoded.

use crate::core::geometry::Point;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// Any JavaScript value.
    #[derive(Clone, PartialEq)]
    pub type Value;

    #[wasm_bindgen(thread_local_v2, js_name = globalThis)]
    static GLOBAL: Value;

    /// A numeric property of a browser object; NaN if it is missing.
    #[wasm_bindgen(method, indexing_getter)]
    pub fn number(this: &Value, key: &str) -> f64;
    #[wasm_bindgen(method, indexing_getter)]
    pub fn at(this: &Value, index: u32) -> Value;
    #[wasm_bindgen(method, indexing_setter)]
    pub fn set(this: &Value, key: &str, value: &Value);
    #[wasm_bindgen(method)]
    pub fn push(this: &Value, item: &Value);
    /// Whether an array has `item`, or a string has it as a part.
    #[wasm_bindgen(method)]
    pub fn includes(this: &Value, item: &Value) -> bool;
    /// Whether a string has `part`.
    #[wasm_bindgen(method, js_name = includes)]
    pub fn mentions(this: &Value, part: &str) -> bool;
    #[wasm_bindgen(method)]
    pub fn split(this: &Value, separator: &str) -> Value;

    #[wasm_bindgen(js_name = Object)]
    pub fn object() -> Value;
    #[wasm_bindgen(js_name = Array)]
    pub fn array() -> Value;
    #[wasm_bindgen(js_name = Error)]
    pub fn error(message: &Value) -> Value;
    #[wasm_bindgen(js_name = parseFloat)]
    pub fn parse_float(text: &Value) -> f64;
    /// `Option`, because a plain value takes a table slot even when the call throws, and never frees it.
    #[wasm_bindgen(catch, js_namespace = Reflect)]
    fn apply(function: &Value, this: &Value, arguments: &Value) -> Result<Option<Value>, Value>;
}

#[wasm_bindgen(raw_module = "#primitives")]
extern "C" {
    fn get(target: &Value, key: &str) -> Value;
    fn has(target: &Value, key: &str) -> bool;
    fn length(target: &Value) -> u32;
    fn is(value: &Value, text: &str) -> bool;
    #[wasm_bindgen(js_name = isOneOf)]
    fn is_one_of(value: &Value, words: &str) -> bool;
    #[wasm_bindgen(js_name = invoke)]
    fn invoke0(target: &Value, name: &str) -> Value;
    #[wasm_bindgen(js_name = invoke)]
    fn invoke1(target: &Value, name: &str, a: &Value) -> Value;
    #[wasm_bindgen(js_name = invoke)]
    fn invoke2(target: &Value, name: &str, a: &Value, b: &Value) -> Value;
    #[wasm_bindgen(js_name = invoke)]
    fn invoke3(target: &Value, name: &str, a: &Value, b: &Value, c: &Value) -> Value;
    #[wasm_bindgen(js_name = fill)]
    fn fill_from(template: &str, values: &Value) -> Value;
    /// Like [`fill`], for numbers.
    #[wasm_bindgen(js_name = fill)]
    pub fn fill_numbers(template: &str, numbers: &[f64]) -> Value;
}

/// The global object of the script that loaded the engine, which need not be a container's window.
pub fn global() -> Value {
    GLOBAL.with(Value::clone)
}

pub fn text(text: &str) -> Value {
    JsValue::from_str(text).unchecked_into()
}

pub fn number(number: f64) -> Value {
    JsValue::from_f64(number).unchecked_into()
}

pub fn boolean(flag: bool) -> Value {
    JsValue::from_bool(flag).unchecked_into()
}

pub fn null() -> Value {
    JsValue::NULL.unchecked_into()
}

pub fn undefined() -> Value {
    JsValue::UNDEFINED.unchecked_into()
}

/// The value, or `null`.
pub fn or_null(value: Option<impl Into<Value>>) -> Value {
    value.map_or_else(null, Into::into)
}

/// `{ x, y }`.
pub fn point(point: Point) -> Value {
    // Adding zero turns -0, which strict equality checks in hosts' tests reject, into 0.
    object().with_number("x", point.x + 0.0).with_number("y", point.y + 0.0)
}

/// An array of `items`.
pub fn array_of(items: &[&Value]) -> Value {
    let array = array();
    items.iter().for_each(|item| array.push(item));
    array
}

/// `template` with each `@` replaced by the next value. JavaScript does the formatting.
pub fn fill(template: &str, values: &[&Value]) -> Value {
    fill_from(template, &array_of(values))
}

/// Calls a static function of a built-in, such as `Object.assign`.
pub fn builtin<const N: usize>(owner: &str, name: &str, arguments: &[&Value; N]) -> Value {
    global().get(owner).invoke(name, arguments)
}

/// `new class(...arguments)`; `undefined` if the class is missing or refuses.
pub fn construct(class: &Value, arguments: &[&Value]) -> Value {
    builtin("Reflect", "construct", &[class, &array_of(arguments)])
}

impl Value {
    /// A property; `undefined` if there is none, or if `self` is `null` or `undefined`.
    pub fn get(&self, key: &str) -> Value {
        get(self, key)
    }

    /// Whether a property is truthy.
    pub fn has(&self, key: &str) -> bool {
        has(self, key)
    }

    pub fn is_nullish(&self) -> bool {
        self.is_null_or_undefined()
    }

    /// `self`, if it is truthy.
    pub fn present(self) -> Option<Value> {
        self.is_truthy().then_some(self)
    }

    /// Whether this is the string `text`.
    pub fn is(&self, text: &str) -> bool {
        is(self, text)
    }

    /// Whether this is one of the space-separated `words`.
    pub fn is_one_of(&self, words: &str) -> bool {
        is_one_of(self, words)
    }

    /// A number, or NaN for any other type.
    pub fn to_number(&self) -> f64 {
        self.as_f64().unwrap_or(f64::NAN)
    }

    /// An `{ x, y }` of finite numbers.
    pub fn to_point(&self) -> Option<Point> {
        let point = Point::new(self.get("x").to_number(), self.get("y").to_number());
        (point.x + point.y).is_finite().then_some(point)
    }

    pub fn with(self, key: &str, value: &Value) -> Value {
        self.set(key, value);
        self
    }

    pub fn with_number(self, key: &str, value: f64) -> Value {
        self.with(key, &number(value))
    }

    pub fn with_text(self, key: &str, value: &str) -> Value {
        self.with(key, &text(value))
    }

    pub fn with_flag(self, key: &str, value: bool) -> Value {
        self.with(key, &boolean(value))
    }

    /// The length of an array, a string or a DOM list; zero for anything else.
    pub fn length(&self) -> u32 {
        length(self)
    }

    /// The members of an array or DOM list.
    pub fn items(&self) -> Items {
        Items { list: self.clone(), indices: 0..self.length() }
    }

    /// Takes the first `item` out of an array, if it is there.
    pub fn remove_item(&self, item: &Value) {
        let index = self.invoke("indexOf", &[item]);
        if index.to_number() >= 0.0 {
            self.invoke("splice", &[&index, &number(1.0)]);
        }
    }

    /// Calls this function, catching what it throws.
    pub fn call(&self, this: &Value, arguments: &[&Value]) -> Result<Value, Value> {
        apply(self, this, &array_of(arguments)).map(|result| result.unwrap_or_else(undefined))
    }

    /// Calls a method that may be missing (older browsers, jsdom) or may refuse; `undefined` if so.
    #[inline(always)]
    pub fn invoke<const N: usize>(&self, name: &str, arguments: &[&Value; N]) -> Value {
        const { assert!(N <= 3, "add an import for more arguments") };
        match arguments[..] {
            [] => invoke0(self, name),
            [a] => invoke1(self, name, a),
            [a, b] => invoke2(self, name, a, b),
            [a, b, c, ..] => invoke3(self, name, a, b, c),
        }
    }

    /// [`invoke`](Self::invoke) with no arguments.
    pub fn run(&self, name: &str) -> Value {
        invoke0(self, name)
    }
}

/// An iterator over an array or DOM list.
pub struct Items {
    list: Value,
    indices: core::ops::Range<u32>,
}

impl Iterator for Items {
    type Item = Value;
    fn next(&mut self) -> Option<Value> {
        self.indices.next().map(|index| self.list.at(index))
    }
}
