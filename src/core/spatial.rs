//! Spatial navigation: which box an arrow key goes to. The box with the lowest cost wins.

use super::geometry::{Direction, Rect, max};
use std::ops::Range;

/// A penalty large enough that any box in line with the arrow beats any box that is not.
const OUT_OF_LINE_PENALTY: f64 = 1e7;

/// A penalty that ranks a box after the other boxes in line with the arrow, but before those out of line.
pub const LAST_IN_LINE_PENALTY: f64 = 1e6;

/// The cost of stepping into `inner`, a box inside `outer`, from the side that the arrow comes from.
pub fn entry_cost(outer: &Rect, inner: &Rect, direction: Direction) -> Option<f64> {
    let (here, there) = (direction.span(outer), direction.span(inner));
    // An arrow pressed across a column should go to the next column. Only one pressed along it should go to
    // its cards.
    let crosses = there.size() > here.size() / 2.0;
    inner.exists().then_some(there.start - here.start + if crosses { LAST_IN_LINE_PENALTY } else { 0.0 })
}

/// The cost of stepping from one box to another, or `None` if `to` does not lie in that direction.
pub fn step_cost(from: &Rect, to: &Rect, direction: Direction) -> Option<f64> {
    let (here, there) = (direction.span(from), direction.span(to));
    let (side, other_side) = (from.on(direction.axis.cross()), to.on(direction.axis.cross()));
    let in_line = side.overlaps(other_side);
    let ahead = there.start > here.start + 0.5 && there.end > here.end + 0.5;
    if !to.exists() || !ahead || (!in_line && here.overlaps(there)) {
        return None;
    }
    let detour = if in_line { 0.0 } else { OUT_OF_LINE_PENALTY + 2.0 * max(side.gap(other_side), 0.0) };
    let tie_break = (side.centre() - other_side.centre()).abs() / 100.0;
    Some(there.start - here.start + detour + tie_break)
}

/// The `indexes` that have a cost, cheapest first. They are picked lazily rather than sorted, because most
/// callers need only the first.
pub fn cheapest_first(
    indexes: Range<usize>,
    cost: &dyn Fn(usize) -> Option<f64>,
) -> impl Iterator<Item = usize> + use<> {
    let mut candidates = Vec::new();
    for index in indexes {
        if let Some(cost) = cost(index) {
            candidates.push((cost, index));
        }
    }
    std::iter::from_fn(move || {
        let cheapest = (0..candidates.len())
            .reduce(|best, next| if candidates[next].0 < candidates[best].0 { next } else { best })?;
        Some(candidates.swap_remove(cheapest).1)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cell(column: i32, row: i32) -> Rect {
        Rect::new(f64::from(column) * 110.0, f64::from(row) * 50.0, 100.0, 40.0)
    }

    #[test]
    fn a_far_box_in_line_beats_a_near_one_off_to_the_side() {
        let cost = |to| step_cost(&cell(0, 0), &to, Direction::RIGHT).unwrap();
        assert!(cost(cell(9, 0)) < cost(cell(1, 1)));
    }

    #[test]
    fn neither_an_enclosing_box_nor_a_slightly_indented_row_is_ahead() {
        assert_eq!(step_cost(&cell(0, 0), &Rect::new(-5.0, -5.0, 500.0, 500.0), Direction::DOWN), None);
        assert_eq!(step_cost(&cell(0, 0), &Rect::new(16.0, 50.0, 100.0, 40.0), Direction::RIGHT), None);
    }

    #[test]
    fn a_column_is_entered_along_its_cards_and_passed_across_them() {
        let column = Rect::new(-5.0, -5.0, 110.0, 300.0);
        let beside = |direction: Direction| step_cost(&column, &column.moved(direction.by(320.0)), direction);
        assert!(entry_cost(&column, &cell(0, 0), Direction::DOWN) < beside(Direction::DOWN));
        assert!(entry_cost(&column, &cell(0, 0), Direction::RIGHT) > beside(Direction::RIGHT));
    }

    #[test]
    fn candidates_come_cheapest_first_and_those_with_no_cost_never() {
        let costs = [Some(3.0), None, Some(-1.0), Some(2.0)];
        assert_eq!(cheapest_first(0..4, &|index| costs[index]).collect::<Vec<_>>(), [2, 3, 0]);
    }

    #[test]
    fn in_a_grid_each_arrow_goes_to_the_adjacent_cell() {
        crate::core::seeds::for_each_seed(|rng| {
            let from = cell(rng.i32(1..5), rng.i32(1..5));
            let direction =
                [Direction::LEFT, Direction::RIGHT, Direction::UP, Direction::DOWN][rng.usize(..4)];
            let cells = (0..36).map(|index| cell(index % 6, index / 6));
            let costs = cells.filter_map(|to| Some((step_cost(&from, &to, direction)?, to)));
            let best = costs.min_by(|a, b| a.0.total_cmp(&b.0)).unwrap().1;
            let pitch = cell(1, 1).origin().on(direction.axis);
            assert_eq!(best, from.moved(direction.by(pitch)));
        });
    }
}
