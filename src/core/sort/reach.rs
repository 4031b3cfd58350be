//! Which list a point belongs to.

use crate::core::geometry::{Point, Rect, Span, max, round};

/// The size that a flatter list is taken to have, so that an empty one can be aimed at.
const SMALLEST_LIST: f64 = 24.0;

/// Whether a list's own box is too thin to be hit.
pub fn is_flat(list: &Rect) -> bool {
    list.x.size() < SMALLEST_LIST || list.y.size() < SMALLEST_LIST
}

/// The area in which a list takes drops: its box, with whatever spills out of it.
pub fn region(own: &Rect, last_child: &Rect) -> Rect {
    // Whole pixels, as a box that is measured in mid-slide is a little off.
    let whole = |span: Span| Span { start: round(span.start), end: round(span.end) };
    let Rect { x, y } = own.union(last_child);
    let rect = Rect { x: whole(x), y: whole(y) };
    let size = Point::new(max(rect.x.size(), SMALLEST_LIST), max(rect.y.size(), SMALLEST_LIST));
    if rect.exists() { Rect::around(rect.centre(), size) } else { rect }
}

/// The list nearest to a point.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Nearest {
    pub list: usize,
    /// Whether geometry alone decides: no other list could be the one that is meant.
    pub is_sure: bool,
}

/// The nearest of `count` lists within `reach` of `point`. `seen` gives the part of a list that shows.
/// A flat list wins a tie, as there is no other way to aim at it.
pub fn nearest(
    count: usize,
    point: Point,
    reach: f64,
    seen: &dyn Fn(usize) -> Rect,
    is_flat: &dyn Fn(usize) -> bool,
) -> Option<Nearest> {
    let (mut nearest, mut least, mut containing) = (None, reach * reach, 0);
    for (list, rect) in (0..count).map(|list| (list, seen(list))).filter(|(_, rect)| rect.exists()) {
        let distance = rect.distance_squared(point);
        // A border that two lists share belongs to the later, so that no hit test is needed there.
        let contains = distance == 0.0 && point.x < rect.x.end && point.y < rect.y.end;
        containing += usize::from(contains);
        if distance < least || (distance == least && ((contains && containing == 1) || is_flat(list))) {
            (nearest, least) = (Some(list), distance);
        }
    }
    nearest.map(|list| Nearest { list, is_sure: containing == 1 || (containing > 1 && is_flat(list)) })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn find(lists: &[Rect], x: f64, y: f64) -> Option<(usize, bool)> {
        let seen = |nth: usize| region(&lists[nth], &Rect::default());
        nearest(lists.len(), Point::new(x, y), 40.0, &seen, &|nth| is_flat(&lists[nth]))
            .map(|found| (found.list, found.is_sure))
    }

    #[test]
    fn a_list_is_sure_from_inside_likely_from_near_and_out_of_reach_from_far() {
        let lists = [Rect::new(0.0, 0.0, 100.0, 100.0), Rect::new(120.0, 0.0, 100.0, 100.0)];
        let found = [50.0, 112.0, 270.0].map(|x| find(&lists, x, 50.0));
        assert_eq!(found, [Some((0, true)), Some((1, false)), None]);
    }

    #[test]
    fn a_shared_border_is_surely_the_later_list_however_it_is_measured() {
        for noise in [-0.02, 0.0, 0.02] {
            let lists = [Rect::new(0.0, 0.0, 100.0, 100.0), Rect::new(0.0, 100.0 + noise, 100.0, 100.0)];
            assert_eq!(find(&lists, 50.0, 100.0), Some((1, true)));
        }
    }

    #[test]
    fn overlapping_lists_are_unsure_unless_one_is_flat() {
        let (large, flat) = (Rect::new(0.0, 0.0, 100.0, 100.0), Rect::new(0.0, 100.0, 100.0, 0.0));
        assert_eq!(find(&[large, large], 50.0, 50.0), Some((0, false)));
        assert_eq!(find(&[large, flat], 50.0, 95.0), Some((1, true)));
    }
}
