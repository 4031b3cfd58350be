//! Searching a list by position, measuring as few of its items as possible.

use super::position::Slot;
use crate::core::{
    flow::Flow,
    geometry::{Point, Rect, Span, min},
};
use std::ops::Range;

/// Up to this many items are all looked at. A longer list is searched by bisection, which takes it to be regular.
pub const SHORT_LIST: usize = 300;

/// The boxes of a list's items, in order.
pub struct Rows<'a> {
    pub len: usize,
    pub flow: Flow,
    /// Measures one item. A hidden one has a box that does not exist.
    pub measure: &'a dyn Fn(Slot) -> Rect,
}

/// The dragged item, when it comes from the list being searched.
#[derive(Clone, Copy)]
pub struct DraggedRow {
    pub slot: Slot,
    /// The size of the gap that it opens, along the flow.
    pub size: f64,
    /// The stretch that the item covers, if something keeps it from following the pointer all the way.
    pub held_back: Option<Span>,
}

impl Rows<'_> {
    fn rect(&self, slot: usize) -> Rect {
        (self.measure)(Slot(slot))
    }

    /// Whether a pointer at `point` is past the stretch of the flow where the item at `slot` is.
    ///
    /// An item is passed at its middle. When a gap comes with the pointer, it is passed sooner by half the
    /// smaller of the two, which keeps the pointer in or near the gap whatever their sizes.
    fn is_past(&self, slot: usize, span: Span, point: Point, own: Option<DraggedRow>) -> bool {
        let at = self.flow.main.of(point);
        // A pointer on the very middle takes the item's place.
        let Some(own) = own else { return at > span.centre() + 1.0 };
        let (lead, quarter) = (min(own.size, span.size()) / 2.0, span.size() / 4.0);
        // The pointer on an item that is held back may never get there, so its leading edge counts too.
        if let Some(held) = own.held_back.filter(|_| slot == own.slot.0) {
            held.start > span.start
        } else if slot >= own.slot.0 {
            at > span.centre() - lead || own.held_back.is_some_and(|own| own.end > span.end - quarter)
        } else {
            at > span.centre() + lead && own.held_back.is_none_or(|own| own.start >= span.start + quarter)
        }
    }

    /// The slot for a pointer at `point`.
    fn slot_at(&self, point: Point, own: Option<DraggedRow>) -> usize {
        let Flow { main, cross, wraps } = self.flow;
        let is_passed = |slot: usize, rect: &Rect| self.is_past(slot, main.span(rect), point, own);
        if !wraps {
            return self.partition(0..self.len, &is_passed);
        }
        let reached = self.partition(0..self.len, &|_, rect| cross.span(rect).start <= cross.of(point));
        let line = self.line_around(reached.saturating_sub(1));
        let past_all = |slot| cross.of(point) > cross.span(&self.rect(slot)).end;
        if line.end == self.len && line.clone().all(past_all) {
            self.len
        } else {
            self.partition(line, &is_passed)
        }
    }

    /// The item that the place at `point` is next to, and whether it follows that item.
    pub fn place_at(&self, point: Point, own: Option<DraggedRow>) -> (Slot, bool) {
        let (slot, follows) = self.neighbour_at(point, own);
        (Slot(slot), follows)
    }

    fn neighbour_at(&self, point: Point, own: Option<DraggedRow>) -> (usize, bool) {
        if self.flow.wraps && self.len <= SHORT_LIST {
            return self.nearest(point, own);
        }
        let (slot, main) = (self.slot_at(point, own), self.flow.main);
        if slot == 0 || slot == self.len {
            return (slot.saturating_sub(1), slot > 0);
        }
        let (before, after) = (self.rect(slot - 1), self.rect(slot));
        let follows = if !before.exists() || !after.exists() {
            before.exists()
        } else if self.flow.wraps {
            before.distance_squared(point) < after.distance_squared(point)
        } else {
            // What lies between two items, such as a heading, is passed as an item is.
            let between = Span { start: main.span(&before).end, end: main.span(&after).start };
            !self.is_past(slot - 1, between, point, own.map(|own| DraggedRow { held_back: None, ..own }))
        };
        (slot - usize::from(follows), follows)
    }

    /// The item at `point` or nearest to it, and whether the point is past its centre.
    pub fn item_at(&self, point: Point) -> (Slot, bool) {
        let ((slot, follows), main) = (self.neighbour_at(point, None), self.flow.main);
        // A place is never next to an item on the far side of hidden ones.
        let next = (slot + usize::from(follows)..self.len).find(|next| self.rect(*next).exists());
        let is_reached = |next: &usize| main.span(&self.rect(*next)).start <= main.of(point);
        next.filter(|next| !self.flow.wraps && is_reached(next))
            .map_or((Slot(slot), follows), |next| (Slot(next), false))
    }

    /// The place by the nearest item, which holds however the items are arranged.
    fn nearest(&self, point: Point, own: Option<DraggedRow>) -> (usize, bool) {
        let Flow { main, cross, .. } = self.flow;
        let (mut nearest, mut least, mut last, mut is_past_all) =
            ((0, Rect::default()), f64::INFINITY, None, true);
        for (slot, rect) in
            (0..self.len).map(|slot| (slot, self.rect(slot))).filter(|(_, rect)| rect.exists())
        {
            // The rest of a line belongs to that line, though the next may be nearer.
            let distance =
                main.span(&rect).distance(main.of(point)) + 4.0 * cross.span(&rect).distance(cross.of(point));
            if distance < least {
                (nearest, least) = ((slot, rect), distance);
            }
            is_past_all &= cross.of(point) > cross.span(&rect).end;
            last = Some((slot, rect));
        }
        let Some((last_slot, last)) = last else { return (0, false) };
        let is_past_last = main.of(point) > main.span(&last).end && cross.of(point) > cross.span(&last).start;
        if is_past_all || (is_past_last && cross.span(&nearest.1).end <= cross.span(&last).start) {
            return (last_slot, true);
        }
        (
            nearest.0,
            self.is_past(
                nearest.0,
                main.span(&nearest.1),
                point,
                own.map(|own| DraggedRow { held_back: None, ..own }),
            ),
        )
    }

    /// The items that reach into `view`, in whole lines.
    pub fn within(&self, view: &Rect) -> Range<Slot> {
        let along = if self.flow.wraps { self.flow.cross } else { self.flow.main };
        let view = along.span(view);
        let start = self.partition(0..self.len, &|_, rect| along.span(rect).end < view.start);
        let end = self.partition(start..self.len, &|_, rect| along.span(rect).start <= view.end);
        if self.flow.wraps && start < end {
            Slot(self.line_around(start).start)..Slot(self.line_around(end - 1).end)
        } else {
            Slot(start)..Slot(end)
        }
    }

    /// The items on the same line as `slot`.
    fn line_around(&self, slot: usize) -> Range<usize> {
        let breaks_before = |slot: usize| {
            let here = self.rect(slot);
            let before = (0..slot).rev().map(|before| self.rect(before)).find(Rect::exists);
            here.exists() && before.is_some_and(|before| !self.flow.shares_line(&before, &here))
        };
        let start = (1..slot + 1).rfind(|slot| breaks_before(*slot)).unwrap_or(0);
        start..(slot + 1..self.len).find(|slot| breaks_before(*slot)).unwrap_or(self.len)
    }

    /// The slot after the last item in `range` that passes `test`, by bisection.
    fn partition(&self, range: Range<usize>, test: &dyn Fn(usize, &Rect) -> bool) -> usize {
        let Range { mut start, mut end } = range;
        while start < end {
            let middle = start + (end - start) / 2;
            match (middle..end).map(|slot| (slot, self.rect(slot))).find(|(_, rect)| rect.exists()) {
                Some((slot, rect)) if test(slot, &rect) => start = slot + 1,
                _ => end = middle,
            }
        }
        start
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::core::geometry::Direction;
    use std::cell::Cell;

    const GRID: Flow = Flow { main: Direction::RIGHT, cross: Direction::DOWN, wraps: true };

    fn column(heights: &[f64]) -> Vec<Rect> {
        let top = |index| heights[..index].iter().sum();
        let row = |(index, &height)| {
            if height > 0.0 { Rect::new(0.0, top(index), 100.0, height) } else { Rect::default() }
        };
        heights.iter().enumerate().map(row).collect()
    }

    #[test]
    fn a_pointer_moving_one_way_moves_the_slot_only_that_way_and_reaches_both_ends() {
        crate::core::seeds::for_each_seed(|rng| {
            let mut heights: Vec<f64> =
                (0..rng.usize(1..8)).map(|_| [0.0, 30.0, 200.0][rng.usize(..3)]).collect();
            heights.push(30.0);
            let rects = column(&heights);
            let run = Rows {
                len: rects.len(),
                flow: Flow::line(Direction::DOWN),
                measure: &|Slot(index)| rects[index],
            };
            let own = rng.bool().then(|| DraggedRow {
                slot: Slot(rng.usize(..rects.len())),
                size: rng.f64() * 200.0,
                held_back: None,
            });
            let slots: Vec<_> =
                (-1..330).map(|y| run.slot_at(Point::new(5.0, f64::from(y) * 5.0), own)).collect();
            assert!(slots.is_sorted());
            assert_eq!((slots[0], slots[slots.len() - 1]), (0, rects.len()));
        });
    }

    #[test]
    fn the_item_under_a_point_is_found_whatever_is_hidden() {
        crate::core::seeds::for_each_seed(|rng| {
            let heights: Vec<f64> = (0..rng.usize(1..8)).map(|_| [0.0, 30.0][rng.usize(..2)]).collect();
            let rects = column(&heights);
            let run = Rows {
                len: rects.len(),
                flow: Flow::line(Direction::DOWN),
                measure: &|Slot(index)| rects[index],
            };
            for (slot, rect) in rects.iter().enumerate().filter(|(_, rect)| rect.exists()) {
                let found = [2.0, 28.0].map(|y| run.item_at(Point::new(5.0, rect.y.start + y)));
                assert_eq!(found, [(Slot(slot), false), (Slot(slot), true)]);
            }
        });
    }

    #[test]
    fn a_small_row_passes_a_tall_one_near_its_middle() {
        let rects = column(&[30.0, 200.0, 30.0]);
        let run = Rows { len: 3, flow: Flow::line(Direction::DOWN), measure: &|Slot(index)| rects[index] };
        let slot = |y| {
            run.slot_at(Point::new(5.0, y), Some(DraggedRow { slot: Slot(0), size: 30.0, held_back: None }))
        };
        assert_eq!([114.0, 116.0, 231.0].map(slot), [1, 2, 3]);
    }

    #[test]
    fn a_place_between_distant_rows_belongs_to_the_nearer() {
        let rects = [Rect::new(0.0, 0.0, 100.0, 30.0), Rect::new(0.0, 130.0, 100.0, 30.0)];
        let run = Rows { len: 2, flow: Flow::line(Direction::DOWN), measure: &|Slot(index)| rects[index] };
        let place = |y| run.neighbour_at(Point::new(5.0, y), None);
        assert_eq!([-9.0, 60.0, 100.0, 200.0].map(place), [(0, false), (0, true), (1, false), (1, true)]);
    }

    #[test]
    fn in_a_grid_the_tile_under_the_pointer_gives_up_its_place() {
        crate::core::seeds::for_each_seed(|rng| {
            let columns = rng.usize(2..6);
            let tile = |index: usize| {
                Rect::new((index % columns) as f64 * 60.0, (index / columns) as f64 * 60.0, 50.0, 50.0)
            };
            let run = Rows { len: 23, flow: GRID, measure: &|slot| tile(slot.0) };
            let (from, to) = (rng.usize(..23), rng.usize(..23));
            let slot = run.slot_at(
                tile(to).centre(),
                Some(DraggedRow { slot: Slot(from), size: 50.0, held_back: None }),
            );
            assert_eq!(slot - usize::from(from < slot), to);
        });
    }

    #[test]
    fn an_item_that_is_kept_inside_its_list_reaches_every_slot_wherever_it_is_held() {
        crate::core::seeds::for_each_seed(|rng| {
            let heights: Vec<f64> =
                (0..rng.usize(2..7)).map(|_| [30.0, 40.0, 200.0][rng.usize(..3)]).collect();
            let (rects, from) = (column(&heights), rng.usize(..heights.len()));
            let run = Rows {
                len: rects.len(),
                flow: Flow::line(Direction::DOWN),
                measure: &|Slot(index)| rects[index],
            };
            let (size, total) = (heights[from], heights.iter().sum::<f64>());
            let grab = rng.f64() * size;
            let mut reached: Vec<_> = (0..=(total - size) as u32)
                .map(|top| {
                    let held_back = Some(Span { start: top.into(), end: f64::from(top) + size });
                    let slot = run.slot_at(
                        Point::new(5.0, f64::from(top) + grab),
                        Some(DraggedRow { slot: Slot(from), size, held_back }),
                    );
                    slot - usize::from(from < slot)
                })
                .collect();
            reached.dedup();
            assert_eq!(reached, (0..rects.len()).collect::<Vec<_>>());
        });
    }

    #[test]
    fn a_heading_is_passed_as_soon_as_the_pointer_is_on_it_from_either_side() {
        let rects = [Rect::new(0.0, 0.0, 100.0, 40.0), Rect::new(0.0, 70.0, 100.0, 40.0)];
        let run = Rows { len: 2, flow: Flow::line(Direction::DOWN), measure: &|Slot(index)| rects[index] };
        let place = |slot, y| {
            run.neighbour_at(
                Point::new(5.0, y),
                Some(DraggedRow { slot: Slot(slot), size: 40.0, held_back: None }),
            )
        };
        assert_eq!([place(0, 39.0), place(0, 42.0)], [(0, true), (1, false)]);
        assert_eq!([place(1, 71.0), place(1, 68.0)], [(1, true), (0, true)]);
    }

    #[test]
    fn tiles_in_no_order_are_each_found_under_the_pointer() {
        crate::core::seeds::for_each_seed(|rng| {
            let mut tiles: Vec<_> = (0..12)
                .map(|nth| Rect::new(f64::from(nth % 3) * 60.0, f64::from(nth / 3) * 60.0, 50.0, 50.0))
                .collect();
            rng.shuffle(&mut tiles);
            let (run, to) =
                (Rows { len: 12, flow: GRID, measure: &|Slot(index)| tiles[index] }, rng.usize(..12));
            assert_eq!(run.place_at(tiles[to].centre(), None).0, Slot(to));
        });
    }

    #[test]
    fn a_long_list_is_searched_with_few_measurements() {
        let count = Cell::new(0);
        let measure = |Slot(index)| {
            count.set(count.get() + 1);
            Rect::new(0.0, index as f64 * 36.0, 100.0, 36.0)
        };
        let run = Rows { len: 100_000, flow: Flow::line(Direction::DOWN), measure: &measure };
        assert_eq!(run.within(&Rect::new(0.0, 3610.0, 100.0, 360.0)), Slot(100)..Slot(111));
        assert!(count.get() < 40);
    }
}
