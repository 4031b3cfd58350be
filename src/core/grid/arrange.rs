//! Pushing, compacting and fitting. Widgets that share a column keep their order, so none jumps over another.

use super::{Area, MOST_ROWS, Rules, Widget, order::reading_order};
use crate::core::gather::Gather;

/// Makes any widgets into a layout: within their limits and the columns, and with no overlap.
pub fn fit(widgets: &[Widget], rules: Rules) -> Vec<Area> {
    let asked: Vec<Area> = widgets.iter().map(|widget| widget.area).gather();
    let mut areas: Vec<Area> =
        widgets.iter().map(|widget| widget.limited(widget.area, rules.columns)).gather();
    let (mut locks, mut loose) = (Vec::new(), Vec::new());
    for nth in reading_order(&asked).into_iter().filter(|nth| !widgets[*nth].needs_place) {
        let area = areas[nth];
        // A lock gives way only where there is no such place to keep.
        let can_stay = (area.x, area.w) == (asked[nth].x, asked[nth].w) && area.y <= MOST_ROWS;
        if widgets[nth].is_locked && can_stay && !locks.iter().any(|lock| area.overlaps(*lock)) {
            locks.push(area);
        } else {
            loose.push(nth);
        }
    }
    let mut skyline = Skyline::new(rules, &locks);
    for nth in loose {
        areas[nth] = skyline.stack(areas[nth], 0);
    }
    for nth in (0..widgets.len()).filter(|nth| widgets[*nth].needs_place) {
        areas[nth] = skyline.stack_anywhere(areas[nth]);
    }
    areas
}

/// The layout in which the widget at index `moved` is as near as it can be to `wanted`. The `widgets` must have been
/// fitted. They are those of the pick-up, so the way that the drag took leaves no trace.
pub fn arrange(widgets: &[Widget], moved: usize, wanted: Area, rules: Rules) -> Vec<Area> {
    let mut areas: Vec<Area> = widgets.iter().map(|widget| widget.area).gather();
    let home = areas[moved];
    let wanted =
        widgets[moved].limited(Area { y: wanted.y.min(MOST_ROWS.max(home.y)), ..wanted }, rules.columns);
    let others = reading_order(&areas).into_iter().filter(|nth| *nth != moved);
    let (locked, loose): (Vec<usize>, Vec<usize>) = others.partition(|nth| widgets[*nth].is_locked);
    let mut locks: Vec<Area> = locked.iter().map(|nth| areas[*nth]).gather();

    // The row from which the moved widget is clear of each widget that it has not passed.
    let mut in_the_way_until = vec![0; areas.len()];
    let mut top = wanted.y;
    if rules.compacts {
        let mut skyline = Skyline::new(rules, &locks);
        top = 0;
        for nth in locked.iter().chain(&loose).copied() {
            let risen = if widgets[nth].is_locked { areas[nth] } else { skyline.stack(areas[nth], 0) };
            // A move passes a widget at its middle. A resize passes none.
            let passed_at =
                if wanted.has_size_of(home) { risen.y + risen.h.div_ceil(2) } else { risen.bottom() };
            match () {
                () if !risen.shares_columns(wanted) => {}
                // Only a move down passes what was below.
                () if areas[nth].y >= home.y && wanted.y <= home.y => in_the_way_until[nth] = u32::MAX,
                () if passed_at <= wanted.y => top = top.max(risen.bottom()),
                () => in_the_way_until[nth] = risen.bottom(),
            }
        }
    }
    let placed = past(&locks, Area { y: top, ..wanted });
    if !rules.compacts {
        locks.insert(locks.partition_point(|lock| lock.y < placed.y), placed);
    }
    let mut skyline = Skyline::new(rules, &locks);
    for nth in loose {
        areas[nth] =
            skyline.stack(areas[nth], if in_the_way_until[nth] > placed.y { placed.bottom() } else { 0 });
    }
    areas[moved] = placed;
    areas
}

/// Moves `area` down until it is clear of the `locks`, which are in order from the top.
fn past(locks: &[Area], area: Area) -> Area {
    locks
        .iter()
        .fold(area, |area, lock| if area.overlaps(*lock) { Area { y: lock.bottom(), ..area } } else { area })
}

/// How far down each column has been filled.
struct Skyline<'a> {
    bottoms: Vec<u32>,
    locks: &'a [Area],
    compacts: bool,
}

impl<'a> Skyline<'a> {
    fn new(rules: Rules, locks: &'a [Area]) -> Self {
        Self { bottoms: vec![0; rules.columns as usize], locks, compacts: rules.compacts }
    }

    fn bottom_in(&self, area: Area) -> u32 {
        self.bottoms[area.x as usize..area.right() as usize].iter().copied().max().unwrap_or(0)
    }

    /// Puts `area` below what is in its columns already, and no higher than `top`.
    fn stack(&mut self, area: Area, top: u32) -> Area {
        let own_top = if self.compacts || area.y > MOST_ROWS {
            let above = self.locks.iter().filter(|lock| lock.shares_columns(area) && lock.bottom() <= area.y);
            above.map(|lock| lock.bottom()).max().unwrap_or(0)
        } else {
            area.y
        };
        let placed = past(self.locks, Area { y: self.bottom_in(area).max(own_top).max(top), ..area });
        self.bottoms[area.x as usize..area.right() as usize].fill(placed.bottom());
        placed
    }

    /// Puts an area of this `size` in the columns where it ends up highest.
    fn stack_anywhere(&mut self, size: Area) -> Area {
        let places = (0..=self.bottoms.len() as u32 - size.w).map(|x| Area { x, y: 0, ..size });
        let best = places.min_by_key(|area| past(self.locks, Area { y: self.bottom_in(*area), ..*area }).y);
        self.stack(best.unwrap_or(size), 0)
    }
}
