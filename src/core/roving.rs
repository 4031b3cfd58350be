//! Roving focus: which item an arrow key focuses while nothing is being dragged.

use super::{
    geometry::{Direction, Rect},
    spatial::{cheapest_first, step_cost},
};

/// An item with less room than this above its first child has its own content beside its children, not above
/// them.
const SHORTEST_ROW: f64 = 10.0;

/// A rendered item. Slices of rows are in reading order.
#[derive(Clone, Copy)]
pub struct Row {
    pub rect: Rect,
    /// Whether it is inside the one before it, as a first child in a tree is.
    pub is_nested: bool,
}

/// The box of the item without the items inside it.
fn own_box(rows: &[Row], nth: usize) -> Rect {
    let mut rect = rows[nth].rect;
    if let Some(child) = rows.get(nth + 1).filter(|next| next.is_nested) {
        if child.rect.y.start - rect.y.start >= SHORTEST_ROW {
            rect.y.end = child.rect.y.start;
        } else {
            rect.x.end = child.rect.x.start;
        }
    }
    rect
}

/// The row that an arrow goes to from the one at `from`.
pub fn towards(rows: &[Row], from: usize, direction: Direction) -> Option<usize> {
    let here = own_box(rows, from);
    cheapest_first(0..rows.len(), &|nth| step_cost(&here, &own_box(rows, nth), direction)).next()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A tree of 20 px rows, from the depth of each.
    fn tree(depths: &[usize]) -> Vec<Row> {
        let row = |(nth, depth): (usize, &usize)| {
            let descendants = depths[nth + 1..].iter().take_while(|other| *other > depth).count();
            let indent = *depth as f64 * 16.0;
            let rect = Rect::new(indent, nth as f64 * 20.0, 300.0 - indent, (descendants + 1) as f64 * 20.0);
            Row { rect, is_nested: nth > 0 && depths[nth - 1] < *depth }
        };
        depths.iter().enumerate().map(row).collect()
    }

    #[test]
    fn in_any_tree_up_and_down_go_by_reading_order_and_sideways_goes_nowhere() {
        crate::core::seeds::for_each_seed(|rng| {
            let mut depths = vec![0];
            for nth in 0..rng.usize(..12) {
                depths.push(rng.usize(..=depths[nth] + 1));
            }
            let (rows, from) = (tree(&depths), rng.usize(..depths.len()));
            assert_eq!(towards(&rows, from, Direction::DOWN), Some(from + 1).filter(|to| *to < rows.len()));
            assert_eq!(towards(&rows, from, Direction::UP), from.checked_sub(1));
            assert_eq!(towards(&rows, from, Direction::LEFT), None);
            assert_eq!(towards(&rows, from, Direction::RIGHT), None);
        });
    }

    #[test]
    fn a_lane_whose_items_are_beside_its_heading_is_entered_sideways() {
        let lane = Row { rect: Rect::new(0.0, 0.0, 400.0, 50.0), is_nested: false };
        let card = Row { rect: Rect::new(100.0, 5.0, 80.0, 40.0), is_nested: true };
        assert_eq!(towards(&[lane, card], 0, Direction::RIGHT), Some(1));
        assert_eq!(towards(&[lane, card], 1, Direction::LEFT), Some(0));
    }

    #[test]
    fn down_from_over_the_gap_in_a_last_line_goes_to_its_last_cell() {
        let cell = |nth: i32| Rect::new(f64::from(nth % 3) * 50.0, f64::from(nth / 3) * 50.0, 50.0, 50.0);
        let rows: Vec<_> = (0..5).map(|nth| Row { rect: cell(nth), is_nested: false }).collect();
        assert_eq!(towards(&rows, 2, Direction::DOWN), Some(4));
    }
}
