//! Computed and inline styles.

use super::{bindings::StyleExt, text::Text};
use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::CssStyleDeclaration;

#[wasm_bindgen]
extern "C" {
    pub type Style;
}

impl Style {
    pub fn extras(&self) -> &StyleExt {
        self.unchecked_ref()
    }

    pub fn get(&self, name: &str) -> Text {
        self.extras().get_literal_property(name)
    }

    pub fn get_named(&self, name: &Text) -> Text {
        self.extras().get_property_value(name)
    }

    /// Whether a property is one of the space-separated `values`.
    pub fn is(&self, name: &str, values: &str) -> bool {
        self.get(name).is_one_of(values)
    }

    /// A browser that does not know a property gives no value for it, as jsdom does for most.
    pub fn is_unset_or(&self, name: &str, values: &str) -> bool {
        self.get(name).is_empty_or(values)
    }

    pub fn set(&self, name: &str, value: &Text) {
        self.set_named(&name.into(), value);
    }

    pub fn set_named(&self, name: &Text, value: &Text) {
        self.extras().set_property(name, value, &Text::default());
    }

    /// Gives each of the properties that are `named` the value that it has in `other`.
    pub fn copy_from(&self, other: &Self, named: &Array<Text>) {
        for name in named.iter() {
            self.set_named(&name, &other.get_named(&name));
        }
    }

    /// Sets `name:value;name:value` declarations, with each `@` replaced by the next number.
    pub fn declare(&self, declarations: &str, numbers: &[f64], priority: &str) {
        let priority = priority.into();
        for declaration in Text::numbers(declarations, numbers).split(";").iter() {
            let parts = declaration.split(":");
            self.extras().set_property(&parts.get(0), &parts.get(1), &priority);
        }
    }

    /// The names of the custom properties, which browsers list last.
    pub fn variables(&self) -> Array<Text> {
        let (count, names) = (self.unchecked_ref::<CssStyleDeclaration>().length(), Array::new_typed());
        for name in
            (0..count).rev().map(|index| self.extras().item(index)).take_while(|name| name.starts_with("--"))
        {
            names.push(&name);
        }
        names
    }
}
