//! What a drag among targets shows: the hovered target with its edge, and the drop animation.

use crate::{
    core::geometry::{Point, Rect},
    dom::{element::Element, measure},
    preview::landing::Landing,
    protocol::{
        key::Key,
        manager::Manager,
        receiver::{Edge, Offer},
        underway::Grasp,
    },
};
use std::rc::Rc;

/// Hovers `target`, on the side where `point` is.
pub fn offer(manager: &Manager, target: Element, point: Point) -> Offer {
    let side = || Edge::beside(measure::flow_among_siblings(&target).is_after(&target.rect(), point));
    Offer { edge: manager.options().drop_edge.then(|| (target.clone(), side())), hovered: Some(target) }
}

/// Where the preview lands after a drop: on the `item` if the host has moved that, and else on the target.
pub fn goal(item: &Element, target_box: Rect, grasp: &Grasp) -> Rect {
    let now = grasp.has_preview().then(|| measure::bounds(item));
    now.filter(|now| *now != grasp.home && now.exists()).unwrap_or(target_box)
}

pub fn put_back(manager: &Rc<Manager>, item: &Element, landing: &Rc<Landing>) {
    if landing.has_preview() {
        landing.glide_to(measure::bounds(item));
        Key::of(manager, item).guide(landing);
    }
}
