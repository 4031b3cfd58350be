//! Choosing a target with no pointer held down: by arrow keys, by a screen reader's click or by `dropOn`.

use super::{feedback, search::Search, spatial, target_cache::TargetCache};
use crate::{
    core::geometry::Direction,
    dom::{element::Element, frame_space, measure, scroller::reveal, tree},
    protocol::{
        manager::Manager,
        receiver::{Aim, Answer, Leap, Status},
    },
};
use std::iter::successors;

pub fn propose(search: &Search, cache: &TargetCache, hovered: Option<Element>, aim: Aim) -> Answer {
    let Search { manager, item, grasp, .. } = search;
    // On the far side from the item, so that the item would take the target's place.
    let beyond = |target: Element| {
        let centre = target.rect().centre();
        feedback::offer(manager, target, centre + (centre - item.element.rect().centre()))
    };
    let go_to = |target: Element| {
        reveal::element(&target, &manager.options().custom_scroll);
        grasp.drag.watch_around(&target);
        beyond(target)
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
            spatial::towards(search, cache, &step_origin(&item.element, hovered), direction).map(go_to)
        }
        Aim::Leap(leap) => leap_from(search, cache, step_origin(&item.element, hovered), leap).map(go_to),
        _ => None,
    };
    Answer { offer, refused: search.refused.take(), ..Answer::default() }
}

/// The first or the last target in the page or, for a page's length, the furthest of the steps that go no further.
fn leap_from(search: &Search, cache: &TargetCache, from: Element, leap: Leap) -> Option<Element> {
    if leap.is_whole {
        let all =
            tree::find_all(&frame_space::outermost(&from).body()?, &|each| search.manager.is_target(each));
        let mut all = all.iter().filter(measure::is_reachable);
        return if leap.forwards {
            all.rfind(|each| search.accepts(each))
        } else {
            all.find(|each| search.accepts(each))
        };
    }
    let direction = if leap.forwards { Direction::DOWN } else { Direction::UP };
    let limit = direction.span(&from.rect()).start + measure::clip(&from.parent()?).y.size();
    let step = |from: &Element| spatial::towards(search, cache, from, direction);
    successors(step(&from), |last| step(last).filter(|next| direction.span(&next.rect()).start <= limit))
        .last()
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
