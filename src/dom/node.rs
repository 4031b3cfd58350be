//! Elements and the other nodes around them.

use super::value::{Value, fill_numbers, null, text};
use crate::core::geometry::Rect;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// An element, or the document or shadow root that holds one.
    #[wasm_bindgen(extends = Value)]
    #[derive(Clone, PartialEq)]
    pub type Node;

    /// An attribute's text, or `null`.
    #[wasm_bindgen(method, js_name = getAttribute)]
    pub fn attribute(this: &Node, name: &str) -> Value;
    #[wasm_bindgen(method, js_name = setAttribute)]
    pub fn set_attribute(this: &Node, name: &str, value: &str);
    #[wasm_bindgen(method, js_name = removeAttribute)]
    pub fn remove_attribute(this: &Node, name: &str);
    /// Only ever given the engine's own selectors.
    #[wasm_bindgen(method)]
    pub fn matches(this: &Node, selector: &str) -> bool;
    #[wasm_bindgen(method, getter, js_name = isConnected)]
    pub fn is_connected(this: &Node) -> bool;
    #[wasm_bindgen(method, getter, js_name = firstElementChild)]
    pub fn first_child(this: &Node) -> Option<Node>;
    #[wasm_bindgen(method, getter, js_name = nextElementSibling)]
    pub fn next_sibling(this: &Node) -> Option<Node>;
    #[wasm_bindgen(method, getter, js_name = shadowRoot)]
    pub fn shadow_root(this: &Node) -> Option<Node>;
    #[wasm_bindgen(method, js_name = getBoundingClientRect)]
    fn bounding_rect(this: &Node) -> Value;

    /// Computed or inline style.
    #[wasm_bindgen(extends = Value)]
    pub type Style;

    #[wasm_bindgen(method, js_name = getPropertyValue)]
    pub fn read(this: &Style, name: &str) -> Value;
    #[wasm_bindgen(method, js_name = getPropertyValue)]
    pub fn read_named(this: &Style, name: &Value) -> Value;
}

impl Value {
    /// This value as a node, if it is an element. It asks the value, as `instanceof` fails across frames.
    pub fn into_element(self) -> Option<Node> {
        (self.get("nodeType").to_number() == 1.0).then(|| self.unchecked_into())
    }

    /// A property that is known to hold a node or nothing.
    pub fn node(&self, key: &str) -> Option<Node> {
        self.get(key).present().map(JsCast::unchecked_into)
    }
}

impl Node {
    pub fn document(&self) -> Value {
        self.get("ownerDocument")
    }

    pub fn window(&self) -> Value {
        self.document().get("defaultView")
    }

    pub fn has_attribute(&self, name: &str) -> bool {
        !self.attribute(name).is_nullish()
    }

    /// The `data-kind` attribute.
    pub fn kind(&self) -> Value {
        self.attribute("data-kind")
    }

    /// Whether the tag is one of the space-separated `names`.
    pub fn is_tag(&self, names: &str) -> bool {
        self.get("localName").is_one_of(names)
    }

    /// The bounding box in client coordinates.
    pub fn rect(&self) -> Rect {
        let rect = self.bounding_rect();
        Rect::new(rect.number("left"), rect.number("top"), rect.number("width"), rect.number("height"))
    }

    pub fn computed(&self) -> Style {
        self.computed_for(&null())
    }

    /// The computed style of a pseudo-element, or the inline style where nothing can compute one.
    pub fn computed_for(&self, pseudo: &Value) -> Style {
        let style = self.window().invoke("getComputedStyle", &[self, pseudo]);
        style.present().unwrap_or_else(|| self.create("div").get("style")).unchecked_into()
    }

    /// One computed property.
    pub fn css(&self, name: &str) -> Value {
        self.computed().read(name)
    }

    /// Sets one inline property. The style object, unlike the attribute, is allowed by any CSP.
    pub fn set_style(&self, name: &Value, value: &Value) {
        self.get("style").invoke("setProperty", &[name, value]);
    }

    /// Sets inline `name:value;name:value` declarations, with each `@` replaced by the next number.
    pub fn set_styles(&self, declarations: &str, numbers: &[f64]) {
        self.declare(declarations, numbers, "");
    }

    /// Like `set_styles`, but it also beats the `!important` of utility classes.
    pub fn force_styles(&self, declarations: &str, numbers: &[f64]) {
        self.declare(declarations, numbers, "important");
    }

    fn declare(&self, declarations: &str, numbers: &[f64], priority: &str) {
        let (style, priority) = (self.get("style"), text(priority));
        for declaration in fill_numbers(declarations, numbers).split(";").items() {
            let parts = declaration.split(":");
            style.invoke("setProperty", &[&parts.get("0"), &parts.get("1"), &priority]);
        }
    }

    /// A new HTML element of the same document.
    pub fn create(&self, tag: &str) -> Node {
        self.document().invoke("createElement", &[&text(tag)]).unchecked_into()
    }

    pub fn append(&self, child: &Value) {
        self.invoke("append", &[child]);
    }
}
