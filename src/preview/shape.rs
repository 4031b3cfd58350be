//! The transform that turns and scales a preview.

use crate::{
    core::geometry::{Point, Rect},
    dom::{element::Element, text::Text},
};

/// The transform that gives `root` the turn and the size on screen that `source` has.
pub fn of(root: &Element, source: &Element, drawn: &Rect, layout_size: Point) -> Text {
    if !root.css_is("translate", " none") {
        root.set_styles("translate:none", &[]);
    }
    if source.offset_size().x == 0.0 {
        return Text::default();
    }
    // The browser multiplies the transforms of the source and of all around it.
    let mut all = Text::from("scale(1)");
    for outer in source.lineage() {
        for (name, template) in [("transform", "@ @"), ("rotate", "rotate(@) @")] {
            let value = outer.css(name);
            if !value.is_one_of(" none") {
                all = Text::fill(template, &[&value, &all]);
            }
        }
    }
    root.style().set("transform", &all);
    let matrix = root.css("transform");
    let is_turned = matrix.contains("matrix(") && !matrix.contains("(1, 0, 0, 1,");
    if !is_turned && layout_size == drawn.size() {
        return Text::default();
    }
    root.set_styles("transform-origin:50% 50%;rotate:none;scale:none", &[]);
    // The matrix's own movement is left out: the preview is placed by its centre.
    let turn =
        if is_turned { Text::fill("@,0,0)", &[&matrix.split(",").slice(0, 4)]) } else { "scale(1)".into() };
    root.style().set("transform", &turn);
    let scale = drawn.size().over(root.own_rect().size());
    Text::fill("@@", &[&Text::numbers(" scale(@,@) ", &[scale.x, scale.y]), &turn])
}

/// Turns a `rotate` or `scale` that the host's class added into a transform, as they would bend the preview's path.
pub fn take_flourish(root: &Element, source: &Element) -> Text {
    let mut flourish = Text::default();
    for (name, template) in [("rotate", "@ rotate(@)"), ("scale", "@ scale(@)")] {
        let value = root.css(name);
        if !value.is_one_of(" none") && value != source.css(name) {
            root.style().set(name, &"none".into());
            flourish = Text::fill(template, &[&flourish, &value.split(" ")]);
        }
    }
    flourish
}
