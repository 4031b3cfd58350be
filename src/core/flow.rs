//! The way a run of boxes is laid out, worked out from where they are.

use super::geometry::{Axis, Direction, Point, Rect};

/// The direction in which boxes follow each other, and the one in which their lines do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Flow {
    pub main: Direction,
    pub cross: Direction,
    /// Whether there is more than one line.
    pub wraps: bool,
}

/// What a container's style says of the way that its children run.
#[derive(Clone, Copy, Debug, Default)]
pub struct Declared {
    pub is_row: bool,
    pub is_reversed: bool,
    pub is_right_to_left: bool,
}

impl From<Declared> for Flow {
    fn from(Declared { is_row, is_reversed, is_right_to_left }: Declared) -> Self {
        let axis = if is_row { Axis::X } else { Axis::Y };
        Self::line(Direction { axis, reversed: is_reversed != (is_row && is_right_to_left) })
    }
}

impl Flow {
    /// One line that runs in `main`.
    pub fn line(main: Direction) -> Self {
        Self { main, cross: Direction { axis: main.axis.cross(), reversed: false }, wraps: false }
    }

    /// The flow of `boxes`: some that follow each other, then perhaps the last. It takes two to tell.
    pub fn detect(boxes: &[Rect]) -> Option<Self> {
        let [first, second, ..] = boxes else { return None };
        let pairs = || boxes.iter().zip(boxes.iter().skip(1));
        let beside = |(a, b): &(&Rect, &Rect)| {
            let apart = b.centre() - a.centre();
            a.y.overlaps(b.y) && (!a.x.overlaps(b.x) || apart.x.abs() > 4.0 * apart.y.abs())
        };
        let (axis, (a, b)) = pairs().find(beside).map_or((Axis::Y, (first, second)), |pair| (Axis::X, pair));
        let heading = |axis, a: &Rect, b: &Rect| Direction {
            axis,
            reversed: b.centre().on(axis) < a.centre().on(axis),
        };
        let main = heading(axis, a, b);
        let line_break = pairs().find(|(a, b)| {
            let changes_line = !a.on(axis.cross()).overlaps(b.on(axis.cross()));
            changes_line && (axis == Axis::X || main.span(b).start < main.span(a).end - 1.0)
        });
        Some(match line_break {
            Some((a, b)) => Self { main, cross: heading(axis.cross(), a, b), wraps: true },
            None => Self::line(main),
        })
    }

    /// Whether `next` goes on from `before`, rather than starting a line.
    pub fn shares_line(&self, before: &Rect, next: &Rect) -> bool {
        let side = self.cross.axis;
        self.main.span(next).start > self.main.span(before).start && before.on(side).overlaps(next.on(side))
    }

    /// Whether `point` is past the middle of `rect`.
    pub fn is_after(&self, rect: &Rect, point: Point) -> bool {
        self.main.of(point) > self.main.span(rect).centre()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn detect(cells: &[(i32, i32, i32)]) -> Flow {
        let rect = |&(x, y, span): &(i32, i32, i32)| {
            Rect::new(f64::from(x) * 50.0, f64::from(y) * 50.0, f64::from(span) * 50.0, 50.0)
        };
        Flow::detect(&cells.iter().map(rect).collect::<Vec<_>>()).unwrap()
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
        let main =
            |is_row, is_reversed| Flow::from(Declared { is_row, is_reversed, is_right_to_left: true }).main;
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
    fn columns_wrap_sideways() {
        let columns = Flow { main: Direction::DOWN, cross: Direction::RIGHT, wraps: true };
        assert_eq!(detect(&[(0, 0, 1), (0, 1, 1), (1, 0, 1)]), columns);
    }
}
