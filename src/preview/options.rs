//! What a host says of its preview.

use crate::{
    core::geometry::Point,
    dom::{element::Element, text::Text, value::HostValue},
};
use js_sys::Array;

/// How a preview looks and where it is held.
pub struct PreviewOptions {
    pub z_index: f64,
    pub opacity: f64,
    /// The point of the preview under the pointer, from 0 to 1 on each axis.
    pub anchor: Option<Point>,
    pub offset: Point,
    /// Class names, separated by spaces.
    pub classes: Text,
    /// The names of properties to copy from the source.
    pub copied_styles: Array<Text>,
    pub parent: Option<Element>,
    /// The host's function that makes the content, or `undefined`.
    pub render: HostValue,
}

pub fn add_classes(element: &Element, classes: &Text) {
    if classes.is_truthy() {
        let own = element.attribute("class").unwrap_or_default();
        element.set_attribute_text("class", &Text::fill("@ @", &[&own, classes]).collapse_whitespace());
    }
}
