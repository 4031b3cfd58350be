//! Measuring the space around an item, which moves with it.

use super::{layout::Layout, list::List};
use crate::{
    core::{
        geometry::{Axis, Direction, Rect},
        sort::spacing::{self, Margins},
    },
    dom::{element::Element, measure},
};

/// The space that comes and goes with the item at `slot`. In an empty list it is that of the `newcomer`.
pub fn spacing(layout: &Layout, list: &List, slot: usize, newcomer: &Element) -> f64 {
    let main = layout.flow(list).main;
    let between = |first: usize| {
        let (item, next) = (list.unit(first)?, list.unit(first.wrapping_add(1))?);
        // A virtualiser's rows may be in any order in the document.
        let is_adjacent = list.is_windowed || item.next_sibling() == Some(next);
        let boxes = [layout.item(list, first), layout.item(list, first + 1)];
        (is_adjacent && boxes.iter().all(Rect::exists))
            .then(|| boxes[0].on(main.axis).gap(boxes[1].on(main.axis)))
    };
    let measured = between(slot).or_else(|| between(slot.wrapping_sub(1)));
    measured.or(list.known.declared_spacing.get()).unwrap_or_else(|| {
        let track = list.track();
        let (own, collapses) =
            (margins(list.unit(slot).as_ref().unwrap_or(newcomer), main), collapses(&track, main));
        let gap = if collapses { 0.0 } else { track.css_pixels("gap") };
        let spacing = (spacing::between(own, own, collapses) + gap) * measure::scale(&track).on(main.axis);
        // Kept, because making room for the gap goes on to change a margin.
        list.known.declared_spacing.set(Some(spacing));
        spacing
    })
}

/// How much further the item at `slot` stands from the one before it than another in its place would.
pub fn headroom(layout: &Layout, list: &List, slot: usize) -> f64 {
    // At either end of a list, a margin that differs is likely to belong to the place rather than the item.
    if slot == 0 || slot + 1 == list.len {
        return 0.0;
    }
    let (main, track) = (layout.flow(list).main, list.track());
    let around = [slot - 1, slot, slot + 1]
        .map(|slot| list.unit(slot).map(|item| margins(&item, main)).unwrap_or_default());
    let extra = spacing::headroom(around, collapses(&track, main));
    if extra == 0.0 { extra } else { extra * measure::scale(&track).on(main.axis) }
}

fn margins(item: &Element, main: Direction) -> Margins {
    let [start, end] = match main.axis {
        Axis::X => ["margin-left", "margin-right"],
        Axis::Y => ["margin-top", "margin-bottom"],
    }
    .map(|side| item.css_pixels(side));
    if main.reversed { Margins { before: end, after: start } } else { Margins { before: start, after: end } }
}

fn collapses(track: &Element, main: Direction) -> bool {
    main.axis == Axis::Y && track.css_is("display", "block flow-root")
}
