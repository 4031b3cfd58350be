//! What a drag among targets shows: the hovered target with its edge, and the drop animation.

use crate::{
    core::geometry::{Point, Rect},
    dom::{element::Element, measure},
    drag::{Drag, hover::Edge, landing::Landing},
};

/// Hovers `target`, on the side where `point` is.
pub fn hover(drag: &Drag, target: Option<&Element>, point: Point) {
    let side =
        |target: &Element| Edge::beside(measure::flow_among_siblings(target).is_after(&target.rect(), point));
    drag.hover(
        target,
        target.filter(|_| drag.manager.options().drop_edge).map(|target| (target, side(target))),
    );
}

/// Slides the drag's preview, if it has one, to the target that took the drop, or else back to the `item`.
pub fn land_preview(drag: &Drag, item: &Element, target_box: Option<Rect>) {
    if drag.preview.get().is_none() {
        return;
    }
    // If the host has moved the item, the preview slides to the item rather than to the target.
    let (now, landing) = (measure::bounds(item), Landing::begin(drag));
    landing.glide_to(target_box.filter(|_| now == drag.home || !now.exists()).unwrap_or(now));
    if target_box.is_none() {
        landing.follow(item);
    }
}
