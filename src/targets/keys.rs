//! Choosing a target with no pointer held down: by arrow keys, by a screen reader's click or by `dropOn`.

use super::{feedback, search, spatial, target_cache::TargetCache};
use crate::{
    core::geometry::{Direction, Rect},
    dom::{element::Element, scroller::reveal, tree},
    drag::{Drag, strategy::Status},
};
use std::rc::Rc;

pub fn aim_on(drag: &Drag, element: &Element) -> bool {
    let target = element.closest(&|outer| drag.manager.is_target(outer));
    target
        .filter(|target| search::accepts(drag, target))
        .inspect(|target| hover_beyond(drag, target))
        .is_some()
}

pub fn step(drag: &Rc<Drag>, cache: &TargetCache, direction: Direction) {
    if let Some(target) = spatial::towards(drag, cache, &step_origin(drag), direction) {
        reveal::element(&target, &drag.manager.options().custom_scroll);
        drag.watcher.watch_around(drag, &target);
        hover_beyond(drag, &target);
    }
}

pub fn landing_box(drag: &Drag) -> Rect {
    step_origin(drag).rect()
}

pub fn status(drag: &Drag) -> Status {
    let mut status = Status::default();
    let Some(target) = drag.hovered() else { return status };
    let parent = target.parent_node();
    if let Some(parent) = &parent {
        let alike = match target.kind().non_empty() {
            Some(kind) => tree::children_of_kind(parent, &kind),
            None => tree::find_matches(parent, &drag.manager.options().targets, &|_| false),
        };
        (status.position, status.count) =
            (Some((alike.index_of(&target, 0) + 1) as u32), Some(alike.length()));
    }
    status.list = parent.and_then(|parent| Element::of(&parent));
    status.target = Some(target).filter(|target| *target != drag.element());
    status
}

/// Hovers `target` on its far side from the item, so that the item would take its place.
fn hover_beyond(drag: &Drag, target: &Element) {
    let centre = target.rect().centre();
    feedback::hover(drag, Some(target), centre + (centre - drag.element().rect().centre()));
}

/// The element that arrow keys step from: the hovered target, or the item itself while that target contains
/// it.
fn step_origin(drag: &Drag) -> Element {
    let element = drag.element();
    drag.hovered().filter(|hovered| !element.is_within(hovered)).unwrap_or(element)
}
