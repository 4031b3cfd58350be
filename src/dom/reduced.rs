//! Stand-ins for what `dragline/pointer` lacks: it takes no selectors, and its previews stay below dialogs.

pub mod selector {
    use crate::dom::{bindings::Root, element::Element, text::Text};
    use js_sys::Array;

    pub enum Selector {}

    impl Selector {
        pub fn parse(_: Text, _: &Root) -> Option<Self> {
            None
        }

        pub fn text(&self) -> &Text {
            match *self {}
        }

        pub fn matches(&self, _: &Element) -> bool {
            match *self {}
        }

        pub fn all_in(&self, _: &Element) -> Array<Element> {
            match *self {}
        }
    }
}

pub mod top_layer {
    use crate::dom::element::Element;

    pub fn raise(_: &Element, _: &Element, _: &Element) -> bool {
        false
    }
}
