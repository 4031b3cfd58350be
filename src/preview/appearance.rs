//! Gives a clone the size and the styles of its source.

use super::{inert_clone::InertClone, look, options::PreviewOptions};
use crate::{
    core::geometry::{Point, Rect},
    dom::{animation::cancel_all, element::Element, layer::Layer},
};

const SIZE: &str = "left:0;top:0;width:@px;height:@px;min-width:0;min-height:0;max-width:none;max-height:none;box-sizing:border-box";

/// The source's size before transforms and zoom.
pub fn layout_size(source: &Element, drawn: &Rect) -> Point {
    let rounded = source.offset_size();
    let is_resized = rounded.x > 0.0 && !(rounded - drawn.size()).shorter_than(1.0);
    // A width that was rounded down would wrap text that just fitted.
    if is_resized { rounded + Point::new(0.5, 0.0) } else { drawn.size() }
}

/// Styles a clone, already on the page, like `source`. A manager's preview (`is_managed`) also gets an opaque
/// background, and loses `data-kind` so that it is not taken for an item.
pub fn match_source(
    clone: &InertClone,
    layer: &mut Layer,
    source: &Element,
    size: Point,
    options: &PreviewOptions,
    is_managed: bool,
) {
    let root = &clone.root;
    set_size(root, size);
    look::copy(clone, layer, source, size, options, is_managed);
    root.style().copy_from(&source.computed(), &options.copied_styles);
    // Entry animations would play again, and the styles just set would transition.
    cancel_all(root);
}

fn set_size(root: &Element, size: Point) {
    root.set_styles(SIZE, &[size.x, size.y]);
    // The size is made `!important` only if the source's classes override it, so that the host's preview
    // class can still resize the preview.
    let is_displaced = root.css_pixels("left") != 0.0 || root.css_pixels("top") != 0.0;
    if is_displaced || !(layout_size(root, &root.own_rect()) - size).shorter_than(1.5) {
        root.force_styles(SIZE, &[size.x, size.y]);
    }
}
