//! Laying tiles out in wrapping lines, to foresee where a drop would put them.

use crate::core::{
    flow::Flow,
    geometry::{Point, Rect, Span, max, min},
};

/// Places tiles one after another, as the browser placed those that it learned from.
#[derive(Clone)]
pub struct Packer {
    flow: Flow,
    /// The stretch that each line may fill.
    room: Span,
    spacing: f64,
    line_spacing: f64,
    line: Span,
    cursor: f64,
}

impl Packer {
    /// Learns from `tiles`, which begin a line. `limit` is where the list's content box ends along the flow, and
    /// `line_gap` is the gap that its style puts between lines, for when the tiles are all on one.
    pub fn new(flow: Flow, tiles: &[Rect], limit: f64, line_gap: f64) -> Self {
        let Flow { main, cross, .. } = flow;
        let first = tiles.first().copied().unwrap_or_default();
        let (mut spacing, mut line_spacing) = (None, None);
        let (mut reach, mut line_end) = (main.span(&first).end, cross.span(&first).end);
        // Something that is not a tile may stand at the start of the first line.
        let mut start = main.span(&first).start;
        let mut tightest_break = f64::INFINITY;
        for (before, tile) in tiles.iter().zip(tiles.iter().skip(1)) {
            let (end, span) = (main.span(before).end, main.span(tile));
            if flow.shares_line(before, tile) {
                spacing = spacing.or(Some(span.start - end));
            } else {
                line_spacing = line_spacing.or(Some(cross.span(tile).start - line_end));
                tightest_break = min(tightest_break, end + span.size());
            }
            (start, reach) = (min(start, span.start), max(reach, span.end));
            line_end = max(line_end, cross.span(tile).end);
        }
        let spacing = spacing.or(line_spacing).unwrap_or(0.0);
        // A tile that wrapped though it would have fitted shows that the columns stop short of the box.
        let end = if tightest_break + spacing <= limit { reach } else { max(limit, reach) };
        let top = cross.span(&first).start;
        let line = Span { start: top, end: top };
        Self {
            flow,
            room: Span { start, end },
            spacing,
            line_spacing: line_spacing.unwrap_or(if line_gap > 0.0 { line_gap } else { spacing }),
            line,
            cursor: main.span(&first).start,
        }
    }

    /// Whether `tiles` are all of one size and stand where this would place them, so that its forecasts are sure.
    pub fn repeats(mut self, tiles: &[Rect]) -> bool {
        let size = tiles.first().map(Rect::size).unwrap_or_default();
        tiles.iter().all(|tile| {
            (self.place(size).centre() - tile.centre()).shorter_than(1.0)
                && (tile.size() - size).shorter_than(1.0)
        })
    }

    /// Whether `other` stands where a tile that followed `tiles` would.
    pub fn is_next(mut self, tiles: &[Rect], other: &Rect) -> bool {
        for tile in tiles {
            self.place(tile.size());
        }
        other.exists() && self.place(other.size()).contains(other.centre())
    }

    /// Places the next tile, and returns its box.
    pub fn place(&mut self, size: Point) -> Rect {
        let Flow { main, cross, .. } = self.flow;
        let (length, depth) = (size.on(main.axis), size.on(cross.axis));
        if self.cursor > self.room.start && self.cursor + length > self.room.end + 1.0 {
            let top = self.line.end + self.line_spacing;
            (self.cursor, self.line) = (self.room.start, Span { start: top, end: top });
        }
        let centre = main.by(self.cursor + length / 2.0) + cross.by(self.line.start + depth / 2.0);
        self.cursor += length + self.spacing;
        self.line.end = max(self.line.end, self.line.start + depth);
        Rect::around(centre, size)
    }
}

/// What a drop does to a stretch of tiles.
pub struct Repacking {
    /// How far each tile slides.
    pub shifts: Vec<Point>,
    /// Where each arriving tile lands.
    pub landings: Vec<Rect>,
}

/// Packs `tiles` again, less those marked as leaving, with tiles of the `arriving` sizes put in before `gap`.
pub fn repack(packer: Packer, tiles: &[(Rect, bool)], arriving: &[Point], gap: Option<usize>) -> Repacking {
    let (mut before, mut after) = (packer.clone(), packer);
    let mut result = Repacking { shifts: Vec::new(), landings: Vec::new() };
    for slot in 0..=tiles.len() {
        for size in arriving.iter().filter(|_| gap == Some(slot)) {
            result.landings.push(after.place(*size));
        }
        let Some((rect, leaves)) = tiles.get(slot) else { break };
        // Comparing two packings cancels out whatever the packer gets wrong about this grid.
        let old = rect.exists().then(|| before.place(rect.size())).filter(|_| !leaves);
        result.shifts.push(old.map_or(Point::ZERO, |old| after.place(rect.size()).centre() - old.centre()));
    }
    result
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::core::geometry::Direction;

    #[test]
    fn only_an_even_grid_repeats() {
        let flow = Flow { main: Direction::RIGHT, cross: Direction::DOWN, wraps: true };
        let repeats = |last: Rect| {
            let tiles = [Rect::new(0.0, 0.0, 50.0, 50.0), Rect::new(60.0, 0.0, 50.0, 50.0), last];
            Packer::new(flow, &tiles, 110.0, 10.0).repeats(&tiles)
        };
        assert!(repeats(Rect::new(0.0, 60.0, 50.0, 50.0)));
        assert!(!repeats(Rect::new(30.0, 60.0, 50.0, 50.0)), "centred");
        assert!(!repeats(Rect::new(0.0, 60.0, 110.0, 50.0)), "spanning");
    }

    /// A CSS grid of four 50 px columns with 10 px gaps.
    fn grid(spans: &[u8], mirrored: bool) -> Vec<Rect> {
        let (mut column, mut row) = (0, 0.0);
        let place = |&span: &u8| {
            if column + span > 4 {
                (column, row) = (0, row + 1.0);
            }
            let (left, width) = (f64::from(column) * 60.0, f64::from(span) * 60.0 - 10.0);
            column += span;
            Rect::new(if mirrored { -left - width } else { left }, row * 50.0, width, 40.0)
        };
        spans.iter().map(place).collect()
    }

    #[test]
    fn each_tile_of_an_even_grid_slides_to_the_cell_of_its_new_index() {
        crate::core::for_each_seed(|rng| {
            let cells = grid(&[1; 10], false);
            let (from, gap) = (rng.usize(..10), rng.usize(..=10));
            let tiles: Vec<_> =
                cells.iter().enumerate().map(|(index, cell)| (*cell, index == from)).collect();
            let packer = Packer::new(Flow::detect(&cells).unwrap(), &cells, 230.0, 0.0);
            let Repacking { shifts, landings } = repack(packer, &tiles, &[cells[0].size()], Some(gap));
            let mut order: Vec<_> = (0..10).filter(|index| *index != from).collect();
            order.insert(gap - usize::from(from < gap), from);
            for (cell, tile) in cells.iter().zip(order) {
                assert_eq!(*cell, if tile == from { landings[0] } else { cells[tile].moved(shifts[tile]) });
            }
        });
    }

    #[test]
    fn it_foresees_a_grid_with_spans_in_any_order_and_either_direction() {
        crate::core::for_each_seed(|rng| {
            let mirrored = rng.bool();
            let mut spans: Vec<u8> = [1; 4].into_iter().chain((0..8).map(|_| rng.u8(1..=4))).collect();
            let tiles = grid(&spans, mirrored);
            let flow = Flow::detect(&tiles).unwrap();
            assert_eq!(flow.main, if mirrored { Direction::LEFT } else { Direction::RIGHT });
            let mut packer = Packer::new(flow, &tiles, if rng.bool() { 230.0 } else { 900.0 }, 0.0);
            rng.shuffle(&mut spans);
            for tile in grid(&spans, mirrored) {
                assert_eq!(packer.place(tile.size()), tile);
            }
        });
    }
}
