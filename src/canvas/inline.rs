//! The inline styles that place an item, kept so that a drop can be taken back.

use crate::dom::{
    element::Element,
    style::Style,
    text::{Text, words},
};
use std::rc::Rc;

/// All that may be written.
pub const PLACING: &str = "position left top right bottom width height rotate flex-basis flex-grow";

#[derive(PartialEq)]
pub struct Inline(Vec<[Text; 3]>);

impl Inline {
    pub fn of(item: &Element) -> Rc<Self> {
        let style: Style = item.style();
        let declaration =
            |name: Text| [style.get_named(&name), style.extras().get_property_priority(&name), name];
        Rc::new(Self(words(PLACING).iter().map(declaration).collect()))
    }

    pub fn restore(&self, item: &Element) {
        for [value, priority, name] in &self.0 {
            item.style().extras().set_property(name, value, priority);
        }
    }
}

/// The inline styles that give an item its size and its angle, as one text.
pub fn shape_of(item: &Element) -> Text {
    let style = item.style();
    Text::fill("@;@;@", &[&style.get("width"), &style.get("height"), &style.get("rotate")])
}

pub fn unplace(item: &Element) {
    words(PLACING).iter().for_each(|name| item.style().set_named(&name, &Text::default()));
}
