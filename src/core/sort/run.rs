//! Searching a list by position, measuring as few of its items as possible.

use crate::core::{
    flow::Flow,
    geometry::{Point, Rect, min},
};
use std::{cmp::Ordering, ops::Range};

/// A list's items in order. A *slot* is a place between them, from 0 to `len`.
pub struct Run<'a> {
    pub len: usize,
    pub flow: Flow,
    /// Measures one item. A hidden one has a box that does not exist.
    pub measure: &'a dyn Fn(usize) -> Rect,
}

/// The dragged item, when it comes from the list being searched.
#[derive(Clone, Copy)]
pub struct Own {
    pub slot: usize,
    /// The size of the gap that it opens, along the flow.
    pub size: f64,
}

impl Run<'_> {
    /// The slot for a pointer at `point`.
    ///
    /// An item is passed at its middle. When a gap comes with the pointer, it is passed sooner by half the
    /// smaller of the two, which keeps the pointer in or near the gap whatever their sizes.
    pub fn slot_at(&self, point: Point, own: Option<Own>) -> usize {
        let Flow { main, cross, wraps } = self.flow;
        let is_passed = |index: usize, rect: &Rect| {
            let span = main.span(rect);
            // A pointer on the very middle takes the item's place.
            let lead = own.map_or(1.0, |own| min(own.size, span.size()) / 2.0);
            let lead = match own.map(|own| index.cmp(&own.slot)) {
                Some(Ordering::Greater | Ordering::Equal) => -lead,
                _ => lead,
            };
            main.of(point) > span.centre() + lead
        };
        if !wraps {
            return self.partition(0..self.len, &is_passed);
        }
        let reached = self.partition(0..self.len, &|_, rect| cross.span(rect).start <= cross.of(point));
        let line = self.line_around(reached.saturating_sub(1));
        let past_all = |index| cross.of(point) > cross.span(&(self.measure)(index)).end;
        if line.end == self.len && line.clone().all(past_all) {
            self.len
        } else {
            self.partition(line, &is_passed)
        }
    }

    /// The item that a pointer at `point` is nearest to, of those on each side of its slot, and whether the
    /// slot follows that item.
    pub fn place_at(&self, point: Point, own: Option<Own>) -> (usize, bool) {
        let slot = self.slot_at(point, own);
        let distance = |slot| {
            Some((self.measure)(slot))
                .filter(Rect::exists)
                .map_or(f64::INFINITY, |rect| rect.distance_squared(point))
        };
        let follows = slot > 0 && (slot == self.len || distance(slot - 1) < distance(slot));
        (slot - usize::from(follows), follows)
    }

    /// The items that reach into `view`, in whole lines.
    pub fn within(&self, view: &Rect) -> Range<usize> {
        let along = if self.flow.wraps { self.flow.cross } else { self.flow.main };
        let view = along.span(view);
        let start = self.partition(0..self.len, &|_, rect| along.span(rect).end < view.start);
        let end = self.partition(start..self.len, &|_, rect| along.span(rect).start <= view.end);
        if self.flow.wraps && start < end {
            self.line_around(start).start..self.line_around(end - 1).end
        } else {
            start..end
        }
    }

    /// The items on the same line as `index`.
    fn line_around(&self, index: usize) -> Range<usize> {
        let breaks_before = |index: usize| {
            let here = (self.measure)(index);
            let before = (0..index).rev().map(self.measure).find(Rect::exists);
            here.exists() && before.is_some_and(|before| !self.flow.shares_line(&before, &here))
        };
        let start = (1..index + 1).rfind(|index| breaks_before(*index)).unwrap_or(0);
        start..(index + 1..self.len).find(|index| breaks_before(*index)).unwrap_or(self.len)
    }

    /// The slot after the last item in `range` that passes `test`, by bisection.
    fn partition(&self, range: Range<usize>, test: &dyn Fn(usize, &Rect) -> bool) -> usize {
        let Range { mut start, mut end } = range;
        while start < end {
            let middle = start + (end - start) / 2;
            match (middle..end).map(|index| (index, (self.measure)(index))).find(|(_, rect)| rect.exists()) {
                Some((index, rect)) if test(index, &rect) => start = index + 1,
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
        crate::core::for_each_seed(|rng| {
            let mut heights: Vec<f64> =
                (0..rng.usize(1..8)).map(|_| [0.0, 30.0, 200.0][rng.usize(..3)]).collect();
            heights.push(30.0);
            let rects = column(&heights);
            let run =
                Run { len: rects.len(), flow: Flow::line(Direction::DOWN), measure: &|index| rects[index] };
            let own = rng.bool().then(|| Own { slot: rng.usize(..rects.len()), size: rng.f64() * 200.0 });
            let slots: Vec<_> =
                (-1..330).map(|y| run.slot_at(Point::new(5.0, f64::from(y) * 5.0), own)).collect();
            assert!(slots.is_sorted());
            assert_eq!((slots[0], slots[slots.len() - 1]), (0, rects.len()));
        });
    }

    #[test]
    fn a_small_row_passes_a_tall_one_near_its_middle() {
        let rects = column(&[30.0, 200.0, 30.0]);
        let run = Run { len: 3, flow: Flow::line(Direction::DOWN), measure: &|index| rects[index] };
        let slot = |y| run.slot_at(Point::new(5.0, y), Some(Own { slot: 0, size: 30.0 }));
        assert_eq!([114.0, 116.0, 231.0].map(slot), [1, 2, 3]);
    }

    #[test]
    fn a_place_between_distant_rows_belongs_to_the_nearer() {
        let rects = [Rect::new(0.0, 0.0, 100.0, 30.0), Rect::new(0.0, 130.0, 100.0, 30.0)];
        let run = Run { len: 2, flow: Flow::line(Direction::DOWN), measure: &|index| rects[index] };
        let place = |y| run.place_at(Point::new(5.0, y), None);
        assert_eq!([-9.0, 60.0, 100.0, 200.0].map(place), [(0, false), (0, true), (1, false), (1, true)]);
    }

    #[test]
    fn in_a_grid_the_tile_under_the_pointer_gives_up_its_place() {
        crate::core::for_each_seed(|rng| {
            let columns = rng.usize(2..6);
            let tile = |index: usize| {
                Rect::new((index % columns) as f64 * 60.0, (index / columns) as f64 * 60.0, 50.0, 50.0)
            };
            let run = Run { len: 23, flow: GRID, measure: &tile };
            let (from, to) = (rng.usize(..23), rng.usize(..23));
            let slot = run.slot_at(tile(to).centre(), Some(Own { slot: from, size: 50.0 }));
            assert_eq!(crate::core::sort::moves::final_index(slot, &[Some(from)]), to);
        });
    }

    #[test]
    fn a_long_list_is_searched_with_few_measurements() {
        let count = Cell::new(0);
        let measure = |index: usize| {
            count.set(count.get() + 1);
            Rect::new(0.0, index as f64 * 36.0, 100.0, 36.0)
        };
        let run = Run { len: 100_000, flow: Flow::line(Direction::DOWN), measure: &measure };
        assert_eq!(run.within(&Rect::new(0.0, 3610.0, 100.0, 360.0)), 100..111);
        assert!(count.get() < 40);
    }
}
