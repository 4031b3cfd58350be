//! The ways between receivers: where an arrow key goes next, and how far it is worth scrolling.

use crate::{
    core::{
        gather::Gather,
        geometry::{Direction, Rect},
        spatial::{cheapest_first, step_cost},
    },
    dom::{element::Element, measure},
    protocol::receiver::Receiver,
};
use std::rc::Rc;

/// Each with the index of its receiver. Those of the source's home are first.
fn entrances(receivers: &[Rc<dyn Receiver>]) -> Vec<(usize, Element)> {
    let mut all = Vec::new();
    for (nth, receiver) in receivers.iter().enumerate().rev() {
        receiver.entrances().iter().for_each(|entrance| all.push((nth, entrance)));
    }
    all
}

/// The entrances that lie in `direction` from the `exit`, nearest first.
pub fn towards(
    receivers: &[Rc<dyn Receiver>],
    exit: &Element,
    direction: Direction,
) -> Vec<(usize, Element)> {
    let (all, here) = (entrances(receivers), measure::seen_box(exit));
    let cost = |nth: usize| {
        let entrance = &all[nth].1;
        step_cost(&here, &measure::seen_box(entrance), direction)
            .filter(|_| measure::is_reachable(&measure::layout_root(entrance)))
    };
    cheapest_first(0..all.len(), &cost).map(|nth| all[nth].clone()).gather()
}

/// The area of the entrances that `scroller` moves. With `None`, there is no limit.
pub fn scroll_area(receivers: &[Rc<dyn Receiver>], scroller: &Element) -> Option<Rect> {
    let mut area = Rect::default();
    for (nth, entrance) in entrances(receivers) {
        if scroller.is_within(&entrance) {
            return receivers[nth].content_of(&entrance);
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
                &inner.map_or_else(|| receivers[nth].reach_of(&entrance), |inner| measure::bounds(&inner)),
            );
        }
    }
    area.exists().then_some(area)
}
