//! Choosing a target with no pointer held down: by arrow keys, by a screen reader's click or by `dropOn`.

use super::{feedback, search::Search, spatial, target_cache::TargetCache};
use crate::{
    dom::{element::Element, scroller::reveal, tree},
    protocol::{
        manager::Manager,
        receiver::{Aim, Answer, Status},
    },
};

pub fn propose(search: &Search, cache: &TargetCache, hovered: Option<Element>, aim: Aim) -> Answer {
    let Search { manager, item, grasp, .. } = search;
    // On the far side from the item, so that the item would take the target's place.
    let beyond = |target: Element| {
        let centre = target.rect().centre();
        feedback::offer(manager, target, centre + (centre - item.element.rect().centre()))
    };
    let offer = match aim {
        Aim::Home if !grasp.input.is_pointer() => {
            search.around(&item.element).map(|own| feedback::offer(manager, own, grasp.start))
        }
        Aim::Element(element) => element
            .closest(&|outer| manager.is_target(outer))
            .filter(|target| search.accepts(target))
            .map(beyond),
        Aim::Step(direction, _) => {
            spatial::towards(search, cache, &step_origin(&item.element, hovered), direction).map(|target| {
                reveal::element(&target, &manager.options().custom_scroll);
                grasp.drag.watch_around(&target);
                beyond(target)
            })
        }
        _ => None,
    };
    Answer { offer, refused: search.refused.take(), ..Answer::default() }
}

pub fn status(manager: &Manager, item: &Element, hovered: Option<Element>) -> Status {
    let mut status = Status::default();
    let Some(target) = hovered else { return status };
    let parent = target.parent_node();
    if let Some(parent) = &parent {
        let alike = match target.kind().non_empty() {
            Some(kind) => tree::children_of_kind(parent, &kind),
            None => tree::find_matches(parent, &manager.options().targets, &|_| false),
        };
        (status.position, status.count) =
            (Some((alike.index_of(&target, 0) + 1) as u32), Some(alike.length()));
    }
    status.list = parent.and_then(|parent| Element::of(&parent));
    status.target = Some(target).filter(|target| target != item);
    status
}

/// The element that arrow keys step from: the hovered target, or the item itself while that target contains
/// it.
pub fn step_origin(item: &Element, hovered: Option<Element>) -> Element {
    hovered.filter(|hovered| !item.is_within(hovered)).unwrap_or_else(|| item.clone())
}
