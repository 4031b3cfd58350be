//! Works out from their positions whether boxes form a row, a column or a wrapping grid.

use super::geometry::{Axis, Direction, Point, Rect};

/// The direction in which boxes follow each other, and the one in which their lines do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Flow {
    pub main: Direction,
    pub cross: Direction,
    /// Whether there is more than one line.
    pub wraps: bool,
}

/// What a container's CSS says about the direction of its children.
#[derive(Clone, Copy, Debug, Default)]
pub struct FlowStyle {
    /// Whether the children follow the inline direction rather than the block direction.
    pub is_row: bool,
    pub is_reversed: bool,
    pub is_right_to_left: bool,
    /// The block direction, in a vertical writing mode.
    pub vertical_lines: Option<Direction>,
}

impl From<FlowStyle> for Flow {
    fn from(FlowStyle { is_row, is_reversed, is_right_to_left, vertical_lines }: FlowStyle) -> Self {
        let lines = vertical_lines.unwrap_or(Direction::DOWN);
        let way =
            if is_row { Direction { axis: lines.axis.cross(), reversed: is_right_to_left } } else { lines };
        Self::line(Direction { reversed: way.reversed != is_reversed, ..way })
    }
}

impl Flow {
    /// One line that runs in `main`.
    pub fn line(main: Direction) -> Self {
        Self { main, cross: Direction { axis: main.axis.cross(), reversed: false }, wraps: false }
    }

    /// The flow of `boxes`, which are in document order, or `None` if there are fewer than two. If they could
    /// be either rows or columns, the `declared` main axis decides.
    pub fn detect(boxes: &[Rect], declared: Option<Axis>) -> Option<Self> {
        let count = |test: &dyn Fn(&Rect, &Rect) -> bool| {
            boxes.windows(2).filter(|pair| test(&pair[0], &pair[1])).count()
        };
        let ways = [Direction::DOWN, Direction::UP, Direction::RIGHT, Direction::LEFT];
        let pairs = boxes.len().checked_sub(1).filter(|pairs| *pairs > 0)?;
        if let Some(main) = ways.into_iter().find(|main| count(&|a, b| is_next_in_line(*main, a, b)) == pairs)
        {
            return Some(Self::line(main));
        }
        // The cross direction is the one with the fewest backward steps: lines only ever advance, whereas the
        // main axis starts over on each line.
        let backward_steps = |cross: &Direction| {
            2 * count(&|a, b| cross.span(b).end < cross.span(a).start + 1.0)
                + usize::from(declared == Some(cross.axis))
        };
        let cross = ways.into_iter().min_by_key(backward_steps)?;
        let steps = |reversed| {
            let flow = Self { main: Direction { axis: cross.axis.cross(), reversed }, cross, wraps: true };
            (count(&|a, b| flow.shares_line(a, b)), flow)
        };
        let (forwards, backwards) = (steps(false), steps(true));
        Some(if backwards.0 > forwards.0 { backwards.1 } else { forwards.1 })
    }

    /// Whether `next` is on the same line as `before`.
    pub fn shares_line(&self, before: &Rect, next: &Rect) -> bool {
        let side = self.cross.axis;
        self.main.span(next).start > self.main.span(before).start && before.on(side).overlaps(next.on(side))
    }

    /// Whether `point` is past the middle of `rect`.
    pub fn is_after(&self, rect: &Rect, point: Point) -> bool {
        self.main.of(point) > self.main.span(rect).centre()
    }
}

/// Whether `next` follows `before` in a single line. Boxes may be offset sideways, like chat bubbles, or
/// overlap, like a hand of cards, but not both.
fn is_next_in_line(main: Direction, before: &Rect, next: &Rect) -> bool {
    let (a, b, side) = (main.span(before), main.span(next), main.axis.cross());
    let goes_on = b.start >= a.start && b.end >= a.end && b.centre() > a.centre();
    let is_clear = b.start > a.end - 1.5;
    let apart = next.centre() - before.centre();
    goes_on
        && (is_clear || (before.on(side).overlaps(next.on(side)) && main.of(apart) >= apart.on(side).abs()))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn detect(cells: &[(i32, i32, i32)]) -> Flow {
        let rect = |&(x, y, span): &(i32, i32, i32)| {
            Rect::new(f64::from(x) * 50.0, f64::from(y) * 50.0, f64::from(span) * 50.0, 50.0)
        };
        Flow::detect(&cells.iter().map(rect).collect::<Vec<_>>(), None).unwrap()
    }

    #[test]
    fn single_lines_run_in_any_direction() {
        assert_eq!(detect(&[(0, 0, 1), (0, 1, 1)]), Flow::line(Direction::DOWN));
        assert_eq!(detect(&[(0, 1, 1), (0, 0, 1)]), Flow::line(Direction::UP));
        assert_eq!(detect(&[(0, 0, 1), (1, 0, 1)]), Flow::line(Direction::RIGHT));
        assert_eq!(detect(&[(1, 0, 1), (0, 0, 1)]), Flow::line(Direction::LEFT));
    }

    #[test]
    fn right_to_left_text_turns_rows_round_and_leaves_columns_alone() {
        let main = |is_row, is_reversed| {
            Flow::from(FlowStyle { is_row, is_reversed, is_right_to_left: true, vertical_lines: None }).main
        };
        assert_eq!(
            [main(true, false), main(true, true), main(false, false)],
            [Direction::LEFT, Direction::RIGHT, Direction::DOWN]
        );
    }

    #[test]
    fn chat_bubbles_on_alternate_sides_are_one_column() {
        assert_eq!(detect(&[(0, 0, 1), (4, 1, 1), (0, 2, 1)]), Flow::line(Direction::DOWN));
    }

    #[test]
    fn a_grid_that_starts_with_a_full_width_tile_wraps_by_rows() {
        let rows = Flow { main: Direction::RIGHT, cross: Direction::DOWN, wraps: true };
        assert_eq!(detect(&[(0, 0, 2), (0, 1, 1), (1, 1, 1)]), rows);
    }

    #[test]
    fn in_vertical_writing_blocks_run_sideways_and_rows_run_down() {
        let main = |is_row| {
            Flow::from(FlowStyle { is_row, vertical_lines: Some(Direction::LEFT), ..FlowStyle::default() })
                .main
        };
        assert_eq!([main(false), main(true)], [Direction::LEFT, Direction::DOWN]);
    }

    #[test]
    fn any_grid_is_known_from_its_boxes_whichever_way_it_is_filled() {
        crate::core::seeds::for_each_seed(|rng| {
            let axis = Axis::BOTH[rng.usize(..2)];
            let (main, cross) = (
                Direction { axis, reversed: rng.bool() },
                Direction { axis: axis.cross(), reversed: rng.bool() },
            );
            let per_line = rng.u32(2..15);
            let tile = |nth: u32| {
                let centre =
                    main.by(f64::from(nth % per_line) * 60.0) + cross.by(f64::from(nth / per_line) * 60.0);
                Rect::around(centre, Point::new(50.0, 50.0))
            };
            let tiles: Vec<_> = (0..per_line + rng.u32(1..30)).map(tile).collect();
            assert_eq!(Flow::detect(&tiles, None), Some(Flow { main, cross, wraps: true }));
        });
    }

    #[test]
    fn columns_wrap_sideways() {
        let columns = Flow { main: Direction::DOWN, cross: Direction::RIGHT, wraps: true };
        assert_eq!(detect(&[(0, 0, 1), (0, 1, 1), (1, 0, 1)]), columns);
    }
}
