//! The space around an item, which moves with it.

use super::{Sorter, list::List};
use crate::{
    core::geometry::{Axis, Direction, Rect, max},
    dom::node::Node,
};

impl Sorter {
    /// The space that comes and goes with the item at `slot`.
    pub(super) fn spacing(&self, list: &List, slot: usize) -> f64 {
        let main = self.flow(list).main;
        let between = |first: usize| {
            let (item, next) = (list.item(first)?, list.item(first.wrapping_add(1))?);
            // A virtualiser's rows may be in any order in the document.
            let adjacent = list.is_windowed || item.next_sibling() == Some(next);
            let boxes = [self.box_at(list, first), self.box_at(list, first + 1)];
            (adjacent && boxes.iter().all(Rect::exists))
                .then(|| boxes[0].on(main.axis).gap(boxes[1].on(main.axis)))
        };
        let measured = between(slot).or_else(|| between(slot.wrapping_sub(1)));
        measured.or(list.declared_spacing.get()).unwrap_or_else(|| {
            let (track, item) = (list.track(), list.item(slot).or_else(|| Some(self.lead()?.element)));
            let [before, after] = margins(item, main);
            let gap = if collapses(&track, main) { 0.0 } else { track.css_pixels("gap") };
            let spacing = (join(&track, main, before, after) + gap) * track.scale().on(main.axis);
            // Kept, because making room for the gap goes on to change a margin.
            list.declared_spacing.set(Some(spacing));
            spacing
        })
    }

    /// How much further the item at `slot` stands from the one before it than another in its place would.
    pub(super) fn headroom(&self, list: &List, slot: usize) -> f64 {
        let (main, track) = (self.flow(list).main, list.track());
        let [previous, own, next] =
            [slot.wrapping_sub(1), slot, slot + 1].map(|slot| margins(list.item(slot), main));
        let extra = join(&track, main, previous[1], own[0]) - join(&track, main, previous[1], next[0]);
        // At either end of a list, a margin that differs is likely to belong to the place rather than the item.
        if extra == 0.0 || slot == 0 || slot + 1 == list.len {
            0.0
        } else {
            extra * track.scale().on(main.axis)
        }
    }
}

/// The margins before and after `item` along the flow.
fn margins(item: Option<Node>, main: Direction) -> [f64; 2] {
    let [start, end] = match main.axis {
        Axis::X => ["margin-left", "margin-right"],
        Axis::Y => ["margin-top", "margin-bottom"],
    }
    .map(|side| item.as_ref().map_or(0.0, |item| item.css_pixels(side)));
    if main.reversed { [end, start] } else { [start, end] }
}

fn collapses(track: &Node, main: Direction) -> bool {
    main.axis == Axis::Y && track.css("display").is_one_of("block flow-root")
}

/// The space that two margins make where they meet.
fn join(track: &Node, main: Direction, first: f64, second: f64) -> f64 {
    if first > 0.0 && second > 0.0 && collapses(track, main) { max(first, second) } else { first + second }
}
