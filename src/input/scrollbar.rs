//! Detects a press on a scrollbar or a resize corner, which the browser itself drags.

use crate::{
    core::geometry::{Point, max},
    dom::{element::Element, frame_space, measure, transforms},
};

/// The assumed width of a resize corner, and of an overlay scrollbar, which cannot be measured.
const LEAST_WIDTH: f64 = 16.0;

/// Whether `point` is on a scrollbar or the resize corner of `target`.
pub fn is_at(target: &Element, point: Point) -> bool {
    let (style, native) = (target.computed(), target.native());
    let point = frame_space::projection(target).point(point);
    let rect = target.rect().zoomed(transforms::zoom_correction(target));
    let (at, size) = ((point - rect.origin()).over(measure::scale(target)), target.offset_size());
    let (width, height) = (native.client_width(), native.client_height());
    let is_near = |gap: f64, outer: f64, inner: i32| gap <= max(LEAST_WIDTH, outer - f64::from(inner));
    let at_side = is_near(if style.is("direction", "rtl") { at.x } else { size.x - at.x }, size.x, width);
    let at_bottom = is_near(size.y - at.y, size.y, height);
    (at_side && native.scroll_height() > height && style.is("overflow-y", "auto scroll"))
        || (at_bottom && native.scroll_width() > width && style.is("overflow-x", "auto scroll"))
        || (at_side && at_bottom && !style.is_unset_or("resize", "none"))
}
