//! A floating element that marks something in a list.

use super::{
    element::Element,
    layer::{Layer, copy_accent_colour},
};
use crate::core::geometry::Rect;

/// The attribute of the box that shows where an item will land.
pub const PLACEHOLDER: &str = "data-drop-placeholder";
/// That box's default styles.
pub const PLACEHOLDER_LOOK: &str = ":host{--accent:var(--dragline-accent,#2563eb);padding:0;border-radius:var(--dragline-radius);\
    border:1px dashed color-mix(in srgb,var(--accent) 60%,#0000);background:color-mix(in srgb,var(--accent) 8%,#0000)}";

pub struct Marker(pub Layer);

impl Marker {
    /// An element with `attribute`, which hosts style it by.
    pub fn new(container: &Element, attribute: &str, styles: &str, numbers: &[f64]) -> Self {
        let element = container.create("div");
        element.set_attribute(attribute, "");
        element.set_styles(styles, numbers);
        copy_accent_colour(&element, container);
        Self(Layer::new(element, None, container))
    }

    /// From the drag's coordinates to those in which the marker is positioned.
    pub fn to_own_document(&self, rect: Rect) -> Rect {
        self.0.projection().rect(rect)
    }

    pub fn cover(&self, rect: Rect) {
        let Rect { x, y } = self.to_own_document(rect);
        self.0.element.set_styles(
            "width:@px;height:@px;transform:translate(@px,@px)",
            &[x.size(), y.size(), x.start, y.start],
        );
    }
}
