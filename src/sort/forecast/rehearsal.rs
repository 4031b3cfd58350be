//! Asking the browser where a drop would put the tiles of an irregular grid: one that is dense or centred, or
//! whose tiles span rows. CSS `order` makes the move for the length of one measurement, and no node is touched.

use super::Forecast;
use crate::{
    core::geometry::Rect,
    dom::{animation::Animation, element::Element},
    sort::{board::Board, place::Place},
};

/// Every tile is styled and measured, so a longer grid makes do with arithmetic.
const MOST_TILES: u32 = 100;

/// Adds nothing, and returns false, if `order` cannot show this move or the tiles would change size.
pub fn add(forecast: &mut Forecast, board: &Board, place: &Place) -> bool {
    let (list, selection) = (&place.list, &board.selection);
    let (Some(anchor), parent) = (list.item(place.anchor()), list.holder()) else { return false };
    let is_own = |item: &Element| item.parent_node().as_ref() == Some(&parent);
    let applies = parent.members().child_element_count() <= MOST_TILES
        && !list.is_windowed
        && list.track().css_is("display", "flex grid inline-flex inline-grid")
        && is_own(&anchor)
        && selection
            .items
            .iter()
            .all(|moved| selection.origin(moved, list).is_some() && is_own(&moved.element));
    if !applies {
        return false;
    }
    let tiles = parent.children();
    let measure = || -> Vec<Rect> { tiles.iter().map(|tile| board.layout.box_of(&tile)).collect() };
    let (before, mut orders) = (measure(), Vec::new());
    let first_after_gap = if place.follows { anchor.next_sibling() } else { Some(anchor) };
    let mut is_after_gap = false;
    for tile in tiles.iter() {
        is_after_gap |= first_after_gap.as_ref() == Some(&tile);
        let is_moved = selection.contains(&tile);
        if is_moved || is_after_gap {
            orders.push(Animation::hold(&tile, "order", &if is_moved { "1" } else { "2" }.into()));
        }
    }
    let after = measure();
    drop(orders);

    let changes = || before.iter().zip(&after);
    let keeps_sizes = changes().all(|(old, new)| (new.size() - old.size()).shorter_than(1.0));
    for (tile, (old, new)) in tiles.iter().zip(changes()).filter(|_| keeps_sizes) {
        if selection.contains(&tile) {
            forecast.landings.push(*new);
        } else {
            forecast.shifts.push((tile, new.centre() - old.centre()));
        }
    }
    keeps_sizes
}
