//! The ways between takers: where an arrow key goes next, and how far it is worth scrolling.

use crate::{
    core::{
        gather::Gather,
        geometry::{Direction, Point, Rect},
        spatial::{cheapest_first, step_cost},
    },
    dom::{element::Element, measure},
    protocol::{receiver::Way, trade::Taker},
};
use js_sys::Array;
use std::rc::Rc;

/// Each with the index of its receiver. Those of the source's home are first.
fn entrances(takers: &[Rc<dyn Taker>]) -> Vec<(usize, Element)> {
    let mut all = Vec::new();
    for (nth, receiver) in takers.iter().enumerate() {
        receiver.entrances().iter().for_each(|entrance| all.push((nth, entrance)));
    }
    all
}

/// Tells each taker of the others' entrances that are inside its own.
pub fn introduce(takers: &[Rc<dyn Taker>]) {
    let (all, elements) = (entrances(takers), Array::new_typed());
    all.iter().for_each(|(_, entrance)| _ = elements.push(entrance));
    let inner = takers.iter().map(|_| Array::new_typed()).gather();
    for (own, entrance) in &all {
        let around = entrance
            .self_and_ancestors()
            .skip(1)
            .filter_map(|outer| usize::try_from(elements.index_of(&outer, 0)).ok());
        around.filter(|outer| all[*outer].0 != *own).for_each(|outer| _ = inner[all[outer].0].push(entrance));
    }
    takers.iter().zip(inner).for_each(|(taker, inner)| taker.note_inner(inner));
}

/// The entrances that a `way` leads to from the point `from`, best first, each with the point to enter it at.
pub fn along(
    takers: &[Rc<dyn Taker>],
    way: &Way,
    from: Point,
    direction: Direction,
) -> Vec<(usize, Element, Point)> {
    /// Further than any box is, so that what is outside an entrance comes after what is inside.
    const BEYOND: f64 = 1e9;
    let (all, Way::Out(element) | Way::Into(element)) = (entrances(takers), way);
    let (here, whole) = (measure::seen_box(element), element.rect());
    let around = element
        .parent()
        .and_then(|parent| parent.closest(&|outer| all.iter().any(|(_, entrance)| entrance == outer)));
    let cost = |nth: usize| {
        let entrance = &all[nth].1;
        // Among siblings, the whole boxes count. A sliver at a scroller's edge would seem level with the next.
        let is_sibling = entrance.parent() == element.parent() && whole.exists() && entrance.rect().exists();
        let (here, there) =
            if is_sibling { (whole, entrance.rect()) } else { (here, measure::seen_box(entrance)) };
        let cost = match (way, &around) {
            (Way::Into(_), _) => {
                (entrance != element && entrance.is_within(element)).then(|| there.distance_squared(from))
            }
            (_, Some(around)) if entrance == around => Some(BEYOND),
            (_, Some(around)) if !entrance.is_within(around) => {
                step_cost(&here, &there, direction).map(|cost| cost + BEYOND)
            }
            _ => step_cost(&here, &there, direction),
        };
        cost.filter(|_| measure::is_reachable(&measure::layout_root(entrance)))
    };
    // The entrance around is entered just beyond the one that is left.
    let beyond = from.with(direction.axis, direction.by(direction.span(&here).end).on(direction.axis))
        + direction.by(40.0);
    let entry = |(nth, entrance): &(usize, Element)| {
        (*nth, entrance.clone(), if Some(entrance) == around.as_ref() { beyond } else { from })
    };
    cheapest_first(0..all.len(), &cost).map(|nth| entry(&all[nth])).gather()
}

/// The area of the entrances that `scroller` moves. With `None`, there is no limit.
pub fn scroll_area(takers: &[Rc<dyn Taker>], scroller: &Element) -> Option<Rect> {
    let mut area = Rect::default();
    for (nth, entrance) in entrances(takers) {
        if scroller.is_within(&entrance) {
            return takers[nth].content_of(&entrance);
        }
        if entrance.is_within(scroller) {
            // An entrance in a scroller or frame of its own reaches no further than that does.
            let clips = |outer: &Element| {
                outer.is_tag("iframe")
                    || (!outer.is_tag("body html") && outer.css_is("overflow-y", "auto scroll hidden clip"))
            };
            let inner =
                entrance.self_and_ancestors().take_while(|outer| outer != scroller).filter(clips).last();
            area = area.union(
                &inner.map_or_else(|| takers[nth].reach_of(&entrance), |inner| measure::bounds(&inner)),
            );
        }
    }
    area.exists().then_some(area)
}
