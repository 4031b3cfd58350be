//! Strings that stay on the JavaScript side, so that hosts' text is never copied or re-encoded.

use super::{bindings, handle::Handle, value::array_of};
use js_sys::{Array, JsString, RegExp};
use serde::{Serialize, Serializer};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// A JavaScript string. Unlike a `JsString`, it is compared with literals without being copied into wasm.
    #[wasm_bindgen(extends = Handle)]
    #[derive(Clone, PartialEq)]
    pub type Text;
}

impl From<&str> for Text {
    fn from(literal: &str) -> Self {
        JsValue::from_str(literal).unchecked_into()
    }
}

impl Default for Text {
    fn default() -> Self {
        "".into()
    }
}

impl Serialize for Text {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serde_wasm_bindgen::preserve::serialize::<S, JsValue>(self, serializer)
    }
}

impl Text {
    /// A host's value, if it is a string.
    pub fn of(value: JsValue) -> Option<Self> {
        value.is_string().then(|| value.unchecked_into())
    }

    /// `template` with each `@` replaced by the next value. JavaScript does the formatting.
    pub fn fill(template: &str, values: &[&JsValue]) -> Self {
        bindings::fill(template, &array_of(values))
    }

    /// Like [`fill`](Self::fill), for numbers.
    pub fn numbers(template: &str, numbers: &[f64]) -> Self {
        bindings::fill_numbers(template, numbers)
    }

    pub fn join(parts: &Array<Self>, separator: &str) -> Self {
        parts.join(separator).unchecked_into()
    }

    fn js(&self) -> &JsString {
        self.unchecked_ref()
    }

    pub fn is(&self, literal: &str) -> bool {
        *self == Self::from(literal)
    }

    /// Whether this is one of the space-separated `words`.
    pub fn is_one_of(&self, words: &str) -> bool {
        bindings::is_one_of(self, words)
    }

    pub fn is_empty_or(&self, words: &str) -> bool {
        self.is("") || self.is_one_of(words)
    }

    pub fn contains(&self, part: &str) -> bool {
        self.js().includes(part, 0)
    }

    /// Whether this contains `words` as whole words, separated from the rest by spaces.
    pub fn has_words(&self, words: &Self) -> bool {
        let padded = |text: &Self| Self::fill(" @ ", &[text]);
        padded(self).includes(&padded(words))
    }

    pub fn includes(&self, part: &Self) -> bool {
        self.unchecked_ref::<bindings::TextExt>().includes(part)
    }

    pub fn starts_with(&self, part: &str) -> bool {
        self.js().starts_with(part, 0)
    }

    pub fn non_empty(self) -> Option<Self> {
        self.is_truthy().then_some(self)
    }

    pub fn lowercase(&self) -> Self {
        self.js().to_lower_case().unchecked_into()
    }

    pub fn trim(&self) -> Self {
        self.js().trim().unchecked_into()
    }

    /// The first `length` code units.
    pub fn truncate(&self, length: u32) -> Self {
        self.js().slice(0, length).unchecked_into()
    }

    /// The start of a text that may be very long, for an error message to quote.
    pub fn excerpt(&self) -> Self {
        self.replace(r"^([^]{100})[^]+", "$1…")
    }

    pub fn split(&self, separator: &str) -> Array<Self> {
        self.js().split(separator).unchecked_into()
    }

    pub fn replace_all(&self, part: &Self, replacement: &Self) -> Self {
        self.unchecked_ref::<bindings::TextExt>().replace_all(part, replacement)
    }

    /// `JSON.parse`, or `None` if this is not valid JSON.
    pub fn parse_json(&self) -> Option<JsValue> {
        bindings::parse_json(self).ok()?
    }

    /// Trimmed, with each run of white space as one space.
    pub fn collapse_whitespace(&self) -> Self {
        self.replace(r"\s+", " ").trim()
    }

    /// With each match of the regular expression `pattern` replaced.
    pub fn replace(&self, pattern: &str, replacement: &str) -> Self {
        self.replace_with(pattern, &replacement.into())
    }

    pub fn replace_with(&self, pattern: &str, replacement: &Self) -> Self {
        self.replace_all(RegExp::new(pattern, "g").unchecked_ref(), replacement)
    }

    /// Whether the regular expression `pattern` matches some of this.
    pub fn matches(&self, pattern: &str) -> bool {
        self.js().search(&RegExp::new(pattern, "")) >= 0
    }

    /// The number that this starts with, such as a CSS length in pixels; zero for anything else.
    pub fn pixels(&self) -> f64 {
        let pixels = bindings::parse_float(self);
        if pixels.is_nan() { 0.0 } else { pixels }
    }

    pub fn whole_number(&self) -> Option<usize> {
        let value = bindings::to_number(&self.trim().non_empty()?);
        (value == value as usize as f64).then_some(value as usize)
    }

    /// An `Error` with this message.
    pub fn into_error(self) -> JsValue {
        bindings::error(&self)
    }
}

/// The space-separated words of a literal.
pub fn words(literal: &str) -> Array<Text> {
    Text::from(literal).split(" ")
}
