//! The cells that CSS gives a grid's items, as in section 8.5 of CSS Grid Layout.
//!
//! No measurement can tell those. Transforms, margins, alignment and minimum sizes all draw an item outside its cells.

use super::{
    area::{Area, Walls},
    lines::Request,
};
use crate::core::gather::Gather;

/// What an item asks for, across and down.
pub type Item = [Request; 2];

/// `grid-auto-flow`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct AutoFlow {
    pub by_column: bool,
    pub is_dense: bool,
    /// How many explicit tracks a line of items has: columns, or rows if the items go `by_column`.
    pub tracks: u32,
}

/// The `items` are in the order that `order` gives them. Areas count from the first track, even if that is implicit.
pub fn place(items: &[Item], flow: AutoFlow) -> Vec<Area> {
    // From here on the items go by row, and are turned back at the end.
    let items = items.iter().map(|&[x, y]| if flow.by_column { [y, x] } else { [x, y] }).gather();
    let [left, top] = [0, 1].map(|axis| items.iter().filter_map(|item| item[axis].first).fold(0, i32::min));
    let corner = |first: Option<i32>, least: i32| first.map_or(0, |first| first.abs_diff(least));
    let area_of =
        |[x, y]: &Item| Area { x: corner(x.first, left), y: corner(y.first, top), w: x.count, h: y.count };
    let mut areas = items.iter().map(area_of).gather();
    let with = |has_column: bool, has_row: bool| {
        let items = &items;
        (0..items.len())
            .filter(move |nth| items[*nth].map(|each| each.first.is_some()) == [has_column, has_row])
    };

    let mut taken = Walls::default();
    with(true, true).for_each(|nth| taken.add(areas[nth]));
    for nth in with(false, true) {
        let mut area = areas[nth];
        let earlier = with(false, true).take_while(|other| *other < nth && !flow.is_dense);
        area.x =
            earlier.filter(|other| areas[*other].y == area.y).last().map_or(0, |other| areas[other].right());
        while let Some(other) = taken.iter().find(|other| other.overlaps(area)) {
            area.x = other.right();
        }
        taken.add(area);
        areas[nth] = area;
    }

    let columns = areas.iter().map(|area| area.right()).fold(flow.tracks + left.unsigned_abs(), u32::max);
    let mut cursor = Area::default();
    for (area, [x, _]) in areas.iter_mut().zip(&items).filter(|(_, [_, y])| y.first.is_none()) {
        let choices = if x.first.is_some() { area.x..area.x + 1 } else { 0..columns - area.w + 1 };
        let first_free = |x| taken.past(Area { x, y: cursor.y + u32::from(x < cursor.x), ..*area });
        *area = choices.map(first_free).min_by_key(|free| free.y).unwrap_or(*area);
        taken.add(*area);
        if !flow.is_dense {
            cursor = *area;
            taken.forget_above(cursor.y);
        }
    }
    let turned = |Area { x, y, w, h }| Area { x: y, y: x, w: h, h: w };
    areas.into_iter().map(|area| if flow.by_column { turned(area) } else { area }).gather()
}

#[cfg(test)]
mod tests {
    use super::*;

    const ANY: Request = Request { first: None, count: 1 };
    const WIDE: Request = Request { count: 2, ..ANY };

    fn corners(items: &[Item], by_column: bool, is_dense: bool) -> Vec<(u32, u32)> {
        place(items, AutoFlow { by_column, is_dense, tracks: 3 })
            .iter()
            .map(|area| (area.x, area.y))
            .collect()
    }

    #[test]
    fn only_a_dense_flow_goes_back_to_a_hole() {
        let items = [[WIDE, ANY], [WIDE, ANY], [ANY, ANY]];
        assert_eq!(corners(&items, false, false), [(0, 0), (0, 1), (2, 1)]);
        assert_eq!(corners(&items, false, true), [(0, 0), (0, 1), (2, 0)]);
        assert_eq!(corners(&items, true, false), [(0, 0), (0, 1), (0, 2)]);
    }

    #[test]
    fn items_with_a_row_are_placed_before_the_others() {
        let at = |first| Request { first: Some(first), count: 1 };
        let items = [[ANY, ANY], [ANY, at(0)], [at(0), at(0)], [at(0), ANY]];
        assert_eq!(corners(&items, false, false), [(2, 0), (1, 0), (0, 0), (0, 1)]);
    }
}
