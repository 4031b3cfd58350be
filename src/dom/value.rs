//! Values passed to and from the host, and the reporting of errors.

use super::{
    bindings::{self, WindowExt},
    element::Element,
    handle::Handle,
    listener,
    text::Text,
};
use crate::core::geometry::{Point, Rect, Span};
use js_sys::{Array, Function, Object, Reflect};
use serde::{Serialize, Serializer};
use wasm_bindgen::{JsGeneric, prelude::*};
use web_sys::Window;

#[wasm_bindgen]
extern "C" {
    /// Any value of the host's, such as an item, a position or its options. The host gets the same object
    /// back, never a copy.
    #[wasm_bindgen(extends = Handle)]
    #[derive(Clone, PartialEq)]
    pub type HostValue;
}

impl Default for HostValue {
    fn default() -> Self {
        JsValue::UNDEFINED.unchecked_into()
    }
}

impl From<Text> for HostValue {
    fn from(text: Text) -> Self {
        text.unchecked_into()
    }
}

impl Serialize for HostValue {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serde_wasm_bindgen::preserve::serialize::<S, JsValue>(self, serializer)
    }
}

impl HostValue {
    /// `value` as the plain object that a host receives, with `null` for each `None`.
    pub fn plain(value: &impl Serialize) -> Self {
        const SERIALIZER: serde_wasm_bindgen::Serializer = serde_wasm_bindgen::Serializer::json_compatible();
        value
            .serialize(&SERIALIZER)
            .map_or_else(|_| unreachable!("only maps and 64-bit numbers can fail"), JsCast::unchecked_into)
    }

    /// A property; `undefined` if there is none, or if this is no object.
    pub fn get(&self, name: &str) -> Self {
        self.get_by(&name.into())
    }

    pub fn get_by(&self, name: &JsValue) -> Self {
        let found = (self.is_object() || self.is_function()).then(|| Reflect::get(self, name).or_report());
        found.flatten().unwrap_or_default().unchecked_into()
    }

    pub fn set(&self, name: &str, value: &JsValue) {
        Reflect::set(self, &name.into(), value).or_report();
    }

    /// Adds a property that is not enumerable, so that hosts' tests can go on comparing this exactly.
    pub fn define(&self, key: &JsValue, value: &JsValue) {
        #[derive(Serialize)]
        struct Descriptor<'a> {
            value: &'a HostValue,
        }
        let descriptor = Self::plain(&Descriptor { value: value.unchecked_ref() });
        Object::define_property(self.unchecked_ref::<Object>(), key, descriptor.unchecked_ref());
    }

    /// Calls this function, catching what it throws.
    pub fn try_call(&self, this: &JsValue, arguments: &[&JsValue]) -> Result<Self, JsValue> {
        bindings::apply(self, this, &array_of(arguments))
            .map(|answer| answer.unwrap_or_default().unchecked_into())
    }

    /// Calls this function. Returns `undefined` if it is not a function, or if it throws, in which case the
    /// error is reported.
    pub fn call_on(&self, this: &JsValue, arguments: &[&JsValue]) -> Self {
        self.is_function().then(|| self.try_call(this, arguments).or_report()).flatten().unwrap_or_default()
    }

    /// [`call_on`](Self::call_on) with no `this`.
    pub fn call(&self, arguments: &[&JsValue]) -> Self {
        self.call_on(&JsValue::UNDEFINED, arguments)
    }

    /// A number, or NaN for any other type.
    pub fn number(&self) -> f64 {
        self.as_f64().unwrap_or(f64::NAN)
    }

    pub fn truthy(self) -> Option<Self> {
        self.is_truthy().then_some(self)
    }

    pub fn text(self) -> Option<Text> {
        Text::of(self.into())
    }

    /// An object that only claims to be an element would stop the engine at its first use.
    pub fn element(&self) -> Option<Element> {
        Element::of(self)
            .filter(|_| self.get("getRootNode").is_truthy() && self.get("ownerDocument").is_object())
    }

    /// An `{ x, y }` of finite numbers.
    pub fn point(&self) -> Option<Point> {
        let point = Point::new(self.get("x").number(), self.get("y").number());
        (point.x + point.y).is_finite().then_some(point)
    }

    /// The box of an element, or of an object with `left`, `top`, `right`, `bottom` or `x`, `y`, `width`, `height`.
    pub fn rect(&self) -> Option<Rect> {
        if let Some(element) = self.element() {
            return Some(element.rect());
        }
        let either = |name, otherwise: f64| self.get(name).as_f64().unwrap_or(otherwise);
        let span = |start, origin, end, size| {
            let start = either(start, self.get(origin).number());
            Span { start, end: either(end, start + self.get(size).number()) }
        };
        let rect = Rect { x: span("left", "x", "right", "width"), y: span("top", "y", "bottom", "height") };
        (rect.x.size() >= 0.0 && rect.y.size() >= 0.0).then_some(rect)
    }
}

/// For browser calls that are not expected to fail.
pub trait OrReport<T> {
    /// The value, or `None` after reporting the exception as uncaught.
    fn or_report(self) -> Option<T>;
}

impl<T> OrReport<T> for Result<T, JsValue> {
    fn or_report(self) -> Option<T> {
        self.map_err(report).ok()
    }
}

/// Reports `error` as uncaught, without unwinding through the engine.
pub fn report(error: JsValue) {
    // jsdom and Safari before 15.4 have no `reportError`.
    if global().report_error(&error).is_err() {
        listener::throw_later(&own_window(), &error);
    }
}

/// The window of the script that loaded the engine. It may differ from a container's window and, in a
/// hand-made jsdom set-up, from the global object.
pub fn own_window() -> Window {
    global().window().unwrap_or_else(|| global().unchecked_into())
}

pub fn global() -> WindowExt {
    bindings::GLOBAL.with(Clone::clone)
}

pub fn or_null(value: Option<impl JsCast>) -> HostValue {
    value.map_or_else(|| JsValue::NULL.unchecked_into(), JsCast::unchecked_into)
}

/// Calls `new class(...arguments)`.
pub fn construct<T: JsCast>(class: &Function, arguments: &[&JsValue]) -> Option<T> {
    Reflect::construct(class, &array_of(arguments)).or_report().map(JsCast::unchecked_into)
}

pub fn array_of(items: &[&JsValue]) -> Array {
    let array = Array::new();
    for item in items {
        array.push(item);
    }
    array
}

/// Takes the first `item` out of an array, if it is there.
pub fn remove_from<T: JsGeneric>(array: &Array<T>, item: &T) {
    if let Ok(index) = u32::try_from(array.index_of(item, 0)) {
        array.splice_many(index, 1, &[]);
    }
}
