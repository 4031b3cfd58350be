//! Measuring the space around an item, which moves with it.

use super::{layout::Layout, list::List};
use crate::{
    core::{
        geometry::{Axis, Direction, Rect},
        sort::{
            position::Slot,
            spacing::{self, Margins},
        },
    },
    dom::{element::Element, measure},
};

/// The space that comes and goes with the item at `slot`. In an empty list it is that of the `newcomer`.
pub fn spacing(layout: &Layout, list: &List, slot: Option<Slot>, newcomer: &Element) -> f64 {
    let main = layout.flow(list).main;
    let between = |first: Slot| {
        list.item(first.next())?;
        // A virtualiser's rows may be in any order in the document.
        let is_adjacent = list.is_virtual || list.touches_next(first);
        let boxes = [layout.item(list, first), layout.item(list, first.next())];
        (is_adjacent && boxes.iter().all(Rect::exists))
            .then(|| boxes[0].on(main.axis).gap(boxes[1].on(main.axis)))
    };
    let measured = slot.and_then(|slot| between(slot).or_else(|| between(slot.previous()?)));
    measured.or(list.cache.declared_spacing.get()).unwrap_or_else(|| {
        let parent = list.layout_parent();
        let (own, collapses) = (
            margins(slot.and_then(|slot| list.wrapper(slot)).as_ref().unwrap_or(newcomer), main),
            collapses(&parent, main),
        );
        let gap = if collapses { 0.0 } else { parent.css_pixels("gap") };
        let spacing = (spacing::between(own, own, collapses) + gap) * measure::scale(&parent).on(main.axis);
        // Kept, because making room for the gap goes on to change a margin.
        list.cache.declared_spacing.set(Some(spacing));
        spacing
    })
}

/// How much further the item at `slot` stands from the one before it than another in its place would.
pub fn extra_margin(layout: &Layout, list: &List, slot: Slot) -> f64 {
    // At either end of a list, a margin that differs is likely to belong to the place rather than the item.
    let Some(before) = slot.previous().filter(|_| slot.next() < list.end()) else { return 0.0 };
    let (main, parent) = (layout.flow(list).main, list.layout_parent());
    let margins_at = |slot| list.wrapper(slot).map(|item| margins(&item, main)).unwrap_or_default();
    let around = [margins_at(before), margins_at(slot), margins_at(slot.next())];
    let extra = spacing::extra_margin(around, collapses(&parent, main));
    if extra == 0.0 { extra } else { extra * measure::scale(&parent).on(main.axis) }
}

fn margins(item: &Element, main: Direction) -> Margins {
    let (start, end) = match main.axis {
        Axis::X => ("margin-left", "margin-right"),
        Axis::Y => ("margin-top", "margin-bottom"),
    };
    let (start, end) = (item.css_pixels(start), item.css_pixels(end));
    if main.reversed { Margins { before: end, after: start } } else { Margins { before: start, after: end } }
}

fn collapses(parent: &Element, main: Direction) -> bool {
    main.axis == Axis::Y && parent.css_is("display", "block flow-root")
}
