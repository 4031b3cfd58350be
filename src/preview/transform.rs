//! The transform that rotates and scales a preview.

use crate::{
    core::geometry::{Point, Rect},
    dom::{element::Element, text::Text},
};

/// The transform that gives `root` the rotation and on-screen size of `source`.
pub fn of(root: &Element, source: &Element, drawn: &Rect, layout_size: Point) -> Text {
    if !root.css_is("translate", " none") {
        root.set_styles("translate:none", &[]);
    }
    if source.offset_size().x == 0.0 {
        return Text::default();
    }
    // Setting all the transforms of the source and its ancestors on `root` makes the browser multiply them
    // into one matrix.
    let mut all = Text::from("scale(1)");
    for outer in source.self_and_ancestors() {
        for (name, template) in [("transform", "@ @"), ("rotate", "rotate(@) @")] {
            let value = outer.css(name);
            if !value.is_one_of(" none") {
                all = Text::fill(template, &[&value, &all]);
            }
        }
    }
    root.style().set("transform", &all);
    let matrix = root.css("transform");
    let is_rotated = matrix.contains("matrix(") && !matrix.contains("(1, 0, 0, 1,");
    if !is_rotated && layout_size == drawn.size() {
        return Text::default();
    }
    root.set_styles("transform-origin:50% 50%;rotate:none;scale:none", &[]);
    // The matrix's translation is left out, because the preview is positioned by its centre.
    let rotation =
        if is_rotated { Text::fill("@,0,0)", &[&matrix.split(",").slice(0, 4)]) } else { "scale(1)".into() };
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
        if !value.is_one_of(" none") && value != source.css(name) {
            root.style().set(name, &"none".into());
            host_transform = Text::fill(template, &[&host_transform, &value.split(" ")]);
        }
    }
    host_transform
}
