//! The parts of a box that the browser itself drags: its scrollbars and its resize grip.

use crate::{
    core::geometry::{Point, max},
    dom::{element::Element, measure, space},
};

/// The reach of a resize grip, and of a scrollbar that floats over the content and so cannot be measured.
const LEAST_WIDTH: f64 = 16.0;

/// Whether a press on `target` at `point` is on one of them.
pub fn is_at(target: &Element, point: Point) -> bool {
    let (style, members) = (target.computed(), target.members());
    let point = space::projection(target).point(point);
    let rect = target.rect().zoomed(measure::missing_zoom(target));
    let (at, size) = ((point - rect.origin()).over(measure::scale(target)), target.offset_size());
    let (width, height) = (members.client_width(), members.client_height());
    let is_near = |gap: f64, outer: f64, inner: i32| gap <= max(LEAST_WIDTH, outer - f64::from(inner));
    let at_side = is_near(if style.is("direction", "rtl") { at.x } else { size.x - at.x }, size.x, width);
    let at_bottom = is_near(size.y - at.y, size.y, height);
    (at_side && members.scroll_height() > height && style.is("overflow-y", "auto scroll"))
        || (at_bottom && members.scroll_width() > width && style.is("overflow-x", "auto scroll"))
        || (at_side && at_bottom && !style.is("resize", " none"))
}
