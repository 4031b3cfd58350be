//! `swap`: a widget that is moved over most of another takes its place, and leaves its own cells to the other.

use super::{
    area::{Area, Rules, Widget},
    order::reading_order,
};
use crate::core::gather::Gather;

/// The `widgets` after the exchange, if each that `wanted` mostly covers fits in the cells that are left. The moved widget
/// may still overlap others, which are to be pushed.
pub fn exchange(widgets: &[Widget], moved: usize, wanted: Area, rules: Rules) -> Option<Vec<Widget>> {
    let mut areas = widgets.iter().map(|widget| widget.area).gather();
    let home = areas[moved];
    let is_covered = |nth: &usize| {
        *nth != moved
            && !widgets[*nth].is_locked
            && 2 * wanted.shared_cells(areas[*nth]) > areas[*nth].cells()
    };
    let covered = reading_order(&areas).into_iter().filter(is_covered).gather();
    let taken = match covered[..] {
        [] => return None,
        [only] => aligned(wanted, areas[only]),
        _ => wanted,
    };
    let is_locked = |area: Area| {
        let locks = widgets.iter().filter(|widget| widget.is_locked).map(|widget| &widget.area);
        locks.chain(rules.obstacles).any(|lock| lock.overlaps(area))
    };
    if !wanted.has_size_of(home) || is_locked(taken) {
        return None;
    }
    areas[moved] = taken;
    covered.iter().for_each(|nth| areas[*nth] = Area::default());
    // The covered widgets keep their arrangement, and go as far as the moved one has come. If it still has some of its
    // own cells, they go just past it.
    let shift = |from: u32, to: u32, size: u32| match to.abs_diff(from) {
        0 => 0,
        distance => (from as i32 - to as i32).signum() * distance.max(size) as i32,
    };
    for nth in covered {
        let area = widgets[nth].area;
        let choices = [(0, 0), (home.w, 0), (0, home.h)].map(|(w, h)| {
            let x = area.x.checked_add_signed(shift(home.x, taken.x, w))?;
            Some(Area { x, y: area.y.checked_add_signed(shift(home.y, taken.y, h))?, ..area })
        });
        areas[nth] = choices.into_iter().flatten().find(|area| {
            area.overlaps(home)
                && area.right() <= rules.columns
                && !is_locked(*area)
                && !areas.iter().any(|other| other.overlaps(*area))
        })?;
    }
    Some(widgets.iter().zip(areas).map(|(widget, area)| Widget { area, ..*widget }).gather())
}

/// The nearest place to `area` at which, on each axis, it is within `other` or around it.
fn aligned(area: Area, other: Area) -> Area {
    let nearest = |first: u32, size: u32, start: u32, end: u32| {
        let flush_with_end = end.saturating_sub(size);
        first.max(start.min(flush_with_end)).min(start.max(flush_with_end))
    };
    Area {
        x: nearest(area.x, area.w, other.x, other.right()),
        y: nearest(area.y, area.h, other.y, other.bottom()),
        ..area
    }
}
