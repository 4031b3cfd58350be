//! The transform that rotates and scales a preview.

use crate::{
    core::{
        affine::Affine,
        geometry::{Point, Rect},
    },
    dom::{element::Element, text::Text, transforms},
};

/// The transform that gives `root` the rotation and on-screen size of `source`.
pub fn of(root: &Element, source: &Element, drawn: &Rect, layout_size: Point) -> Text {
    if !root.css_is_unset_or("translate", "none") {
        root.set_styles("translate:none", &[]);
    }
    if source.offset_size().x == 0.0 {
        return Text::default();
    }
    let Affine { x_axis, y_axis, .. } = transforms::of(source);
    if (x_axis, y_axis) == (Affine::NONE.x_axis, Affine::NONE.y_axis) && layout_size == drawn.size() {
        return Text::default();
    }
    root.set_styles("transform-origin:50% 50%;rotate:none;scale:none", &[]);
    // The matrix has no translation, because the preview is positioned by its centre.
    let rotation = Text::numbers("matrix(@,@,@,@,0,0)", &[x_axis.x, x_axis.y, y_axis.x, y_axis.y]);
    root.style().set("transform", &rotation);
    let scale = drawn.size().over(root.own_rect().size());
    Text::fill("@@", &[&Text::numbers(" scale(@,@) ", &[scale.x, scale.y]), &rotation])
}

/// Moves a `rotate` or `scale` from the host's preview class into the returned transform. As separate
/// properties, they would also rotate or scale the preview's translation.
pub fn take_host_transform(root: &Element, source: &Element) -> Text {
    let mut host_transform = Text::default();
    for (name, template) in [("rotate", "@ rotate(@)"), ("scale", "@ scale(@)")] {
        let value = root.css(name);
        if !value.is_empty_or("none") && value != source.css(name) {
            root.style().set(name, &"none".into());
            host_transform = Text::fill(template, &[&host_transform, &value.split(" ")]);
        }
    }
    host_transform
}
