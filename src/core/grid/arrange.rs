//! Pushing, compacting and fitting. Widgets that share a column keep their order, so none jumps over another.

use super::{
    area::{Area, MOST_ROWS, Rules, Walls, Widget},
    order::reading_order,
    swap::exchange,
};
use crate::core::gather::Gather;

/// Makes any widgets into a layout: within their limits and the columns, and with no overlap.
pub fn fit(widgets: &[Widget], rules: Rules) -> Vec<Area> {
    let asked: Vec<Area> = widgets.iter().map(|widget| widget.area).gather();
    let mut areas: Vec<Area> =
        widgets.iter().map(|widget| widget.limited(widget.area, rules.columns)).gather();
    let (mut locks, mut loose) = (Walls::of(rules.obstacles), Vec::new());
    for nth in reading_order(&asked).into_iter().filter(|nth| !widgets[*nth].needs_place) {
        let area = areas[nth];
        // A lock gives way only where there is no such place to keep.
        let can_stay = (area.x, area.w) == (asked[nth].x, asked[nth].w) && area.y <= MOST_ROWS;
        if widgets[nth].is_locked && can_stay && locks.past(area) == area {
            locks.add(area);
        } else {
            loose.push(nth);
        }
    }
    let (mut skyline, mut wraps) = (Skyline::new(rules, &locks), false);
    for nth in loose {
        let area = areas[nth];
        // Once a row has no room for a widget that overflows, the widgets wrap as words do.
        wraps |= asked[nth].right() > rules.columns && skyline.resting(area, 0).y > area.y;
        areas[nth] = if wraps { skyline.stack_anywhere(area) } else { skyline.stack(area, 0) };
    }
    for nth in (0..widgets.len()).filter(|nth| widgets[*nth].needs_place) {
        areas[nth] = skyline.stack_anywhere(Area { y: 0, ..areas[nth] });
    }
    areas
}

/// The cells that a drag asks for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Wish {
    pub area: Area,
    pub passing: Passing,
}

/// Which of the widgets in its columns a widget goes below. It pushes the others down.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Passing {
    /// Those whose middle its top edge has reached.
    AtMiddle,
    /// The same, for a top edge that is short of the row that it was rounded to.
    PastMiddle,
    /// Those that are wholly above it.
    AtBottom,
    /// Those too that it was below, when its top edge is pulled up into them.
    KeepsBelow,
}

/// The layout in which the widget at index `moved` is as near as it can be to the `wish`. The `widgets` must have been
/// fitted. They are those of the pick-up, so the way that the drag took leaves no trace.
pub fn arrange(widgets: &[Widget], moved: usize, wish: Wish, rules: Rules) -> Vec<Area> {
    let home = widgets[moved].area;
    let y = wish.area.y.min(MOST_ROWS.max(home.y));
    let mut area = widgets[moved].limited(Area { y, ..wish.area }, rules.columns);
    if wish.passing == Passing::KeepsBelow {
        let others = widgets.iter().map(|widget| widget.area);
        let above = others.filter(|other| other.shares_columns(area) && other.bottom() <= home.y);
        area.y = above.map(Area::bottom).fold(area.y, u32::max);
    }
    match rules.swaps.then(|| exchange(widgets, moved, area, rules)).flatten() {
        Some(swapped) => {
            push(&swapped, moved, Wish { area: swapped[moved].area, passing: Passing::AtBottom }, rules)
        }
        None => push(widgets, moved, Wish { area, ..wish }, rules),
    }
}

fn push(widgets: &[Widget], moved: usize, wish: Wish, rules: Rules) -> Vec<Area> {
    let mut areas: Vec<Area> = widgets.iter().map(|widget| widget.area).gather();
    let (home, wanted) = (areas[moved], wish.area);
    let (mut locks, mut loose) = (Walls::of(rules.obstacles), Vec::new());
    for nth in reading_order(&areas).into_iter().filter(|nth| *nth != moved) {
        if widgets[nth].is_locked { locks.add(areas[nth]) } else { loose.push(nth) }
    }

    // The row from which the moved widget is clear of each widget that it has not passed.
    let mut in_the_way_until = vec![0; areas.len()];
    let mut top = wanted.y;
    if rules.compacts {
        top = 0;
        let mut meet = |before: Area, risen: Area| match () {
            () if !risen.shares_columns(wanted) => 0,
            // Only a move down passes what was below.
            () if before.y >= home.y && wanted.y <= home.y => u32::MAX,
            () if has_passed(wish, home, risen) => {
                top = top.max(risen.bottom());
                0
            }
            () => risen.bottom(),
        };
        locks.iter().for_each(|lock| _ = meet(lock, lock));
        let mut skyline = Skyline::new(rules, &locks);
        for nth in loose.iter().copied() {
            in_the_way_until[nth] = meet(areas[nth], skyline.stack(areas[nth], 0));
        }
    }
    let placed = locks.past(Area { y: top, ..wanted });
    if !rules.compacts {
        locks.add(placed);
    }
    let mut skyline = Skyline::new(rules, &locks);
    for nth in loose {
        areas[nth] =
            skyline.stack(areas[nth], if in_the_way_until[nth] > placed.y { placed.bottom() } else { 0 });
    }
    areas[moved] = placed;
    areas
}

fn has_passed(Wish { area: Area { y, .. }, passing }: Wish, home: Area, other: Area) -> bool {
    let (top, middle) = (2 * y, 2 * other.y + other.h);
    match passing {
        // A widget that goes straight across has not come down to the middle of its neighbour.
        Passing::AtMiddle if y != home.y => top >= middle,
        Passing::AtMiddle | Passing::PastMiddle => top > middle,
        Passing::AtBottom | Passing::KeepsBelow => y >= other.bottom(),
    }
}

/// How far down each column has been filled.
struct Skyline<'a> {
    bottoms: Vec<u32>,
    locks: &'a Walls,
    compacts: bool,
}

impl<'a> Skyline<'a> {
    fn new(rules: Rules, locks: &'a Walls) -> Self {
        Self { bottoms: vec![0; rules.columns as usize], locks, compacts: rules.compacts }
    }

    /// Where `area` would be: below what is in its columns already, and no higher than `top`.
    fn resting(&self, area: Area, top: u32) -> Area {
        let own_top = if self.compacts || area.y > MOST_ROWS {
            let above = self.locks.iter().filter(|lock| lock.shares_columns(area) && lock.bottom() <= area.y);
            above.map(Area::bottom).max().unwrap_or(0)
        } else {
            area.y
        };
        let filled = self.bottoms[area.x as usize..area.right() as usize].iter().copied();
        self.locks.past(Area { y: filled.fold(own_top.max(top), u32::max), ..area })
    }

    fn stack(&mut self, area: Area, top: u32) -> Area {
        let placed = self.resting(area, top);
        self.bottoms[area.x as usize..area.right() as usize].fill(placed.bottom());
        placed
    }

    /// Puts `area` in the columns where it ends up highest.
    fn stack_anywhere(&mut self, area: Area) -> Area {
        let places = (0..=self.bottoms.len() as u32 - area.w).map(|x| Area { x, ..area });
        self.stack(places.min_by_key(|place| self.resting(*place, 0).y).unwrap_or(area), 0)
    }
}
