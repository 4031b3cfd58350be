//! A grid of equal tiles, in which a drop only hands each tile another's cell.

use crate::core::{
    flow::Flow,
    geometry::{Point, Rect},
};

/// The cells of an even grid, going on beyond the tiles that it was learned from.
pub struct TileGrid {
    /// The first cell of the second line.
    origin: Rect,
    /// The tile that stands there. Something that is no tile may begin the first line.
    origin_index: isize,
    per_line: isize,
    step: Point,
    line_step: Point,
}

impl TileGrid {
    /// The grid that `tiles` stand on, if they are all on one. Those of a grid must fill more than a line.
    pub fn of(flow: Flow, tiles: &[Rect]) -> Option<Self> {
        let grid = if flow.wraps {
            Self::of_grid(flow, tiles)?
        } else {
            let line_step = tiles.get(1)?.origin() - tiles[0].origin();
            Self { origin: tiles[0], origin_index: 0, per_line: 1, step: Point::ZERO, line_step }
        };
        (0..).zip(tiles).all(|(index, tile)| grid.cell(index).is_near(tile)).then_some(grid)
    }

    fn of_grid(flow: Flow, tiles: &[Rect]) -> Option<Self> {
        let line_after = |start: usize| {
            (start + 1..tiles.len()).find(|next| !flow.shares_line(&tiles[next - 1], &tiles[*next]))
        };
        let second = line_after(0)?;
        let second_length = line_after(second).unwrap_or(tiles.len()) - second;
        let pair = if second > 1 { 0 } else { second };
        let apart = |from: usize, to: usize| Some(tiles.get(to)?.origin() - tiles[from].origin());
        Some(Self {
            origin: tiles[second],
            origin_index: second as isize,
            per_line: second.max(second_length) as isize,
            step: apart(pair, pair + 1)?,
            line_step: apart(0, second)?.with(flow.main.axis, 0.0),
        })
    }

    /// The cell of the tile at `index`, counted from the first that was given.
    pub fn cell(&self, index: isize) -> Rect {
        let index = index - self.origin_index;
        let (line, column) = (index.div_euclid(self.per_line), index.rem_euclid(self.per_line));
        self.origin.moved(self.step * column as f64 + self.line_step * line as f64)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn tile(cell: isize, columns: isize, mirror: f64) -> Rect {
        Rect::new(
            cell.rem_euclid(columns) as f64 * 60.0 * mirror,
            cell.div_euclid(columns) as f64 * 45.0,
            50.0,
            40.0,
        )
    }

    fn grid(tiles: &[Rect]) -> Option<TileGrid> {
        TileGrid::of(Flow::detect(tiles, None).unwrap(), tiles)
    }

    #[test]
    fn it_knows_the_cells_before_and_after_those_that_it_has_seen() {
        crate::core::seeds::for_each_seed(|rng| {
            let (columns, mirror) = (rng.isize(2..7), if rng.bool() { 1.0 } else { -1.0 });
            let skipped = rng.isize(0..columns);
            let tiles: Vec<_> =
                (skipped..columns * 2 + rng.isize(0..20)).map(|cell| tile(cell, columns, mirror)).collect();
            let index = rng.isize(-20..60);
            assert_eq!(grid(&tiles).unwrap().cell(index), tile(index + skipped, columns, mirror));
        });
    }

    #[test]
    fn a_centred_line_or_a_wide_tile_is_on_no_grid() {
        let with_last = |last| {
            grid(&[tile(0, 2, 1.0), tile(1, 2, 1.0), tile(2, 2, 1.0), tile(3, 2, 1.0), last]).is_some()
        };
        assert!(with_last(tile(4, 2, 1.0)));
        assert!(!with_last(Rect::new(30.0, 90.0, 50.0, 40.0)));
        assert!(!with_last(Rect::new(0.0, 90.0, 110.0, 40.0)));
    }
}
