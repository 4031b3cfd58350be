//! Lists that something is drawn over, such as a drawer. What cannot be seen takes no drop.

use crate::{
    core::{cell::OptionCell, geometry::Point},
    dom::{element::Element, measure, tree},
    sort::read::{
        list::{LONG_LIST, List},
        page::Page,
    },
};

/// How far the pointer goes between two looks, as a hit test is slow.
const STRIDE: f64 = 24.0;

#[derive(Default)]
pub struct Occlusion {
    /// Where a list was last seen to be clear.
    clear_at: OptionCell<Point>,
}

impl Occlusion {
    /// Whether the part of `list` nearest to `point` is covered. A hit test costs the browser time for every
    /// row, so a long list is looked at only for the drop.
    pub fn hides(&self, page: &Page, list: &List, point: Point, is_drop: bool) -> bool {
        let is_known = list.len >= LONG_LIST
            || self.clear_at.get().is_some_and(|clear| (point - clear).shorter_than(STRIDE));
        if is_known && !is_drop {
            return false;
        }
        let seen = page.layout.box_of(&list.element).intersect(&measure::clip(&list.element));
        let inside = seen.grown(Point::new(-4.0, -4.0));
        let is_covered = inside.exists()
            && tree::hit(&list.element, inside.clamp(point)).is_some_and(|hit| covers(&hit, &list.element));
        self.clear_at.put((!is_covered).then_some(point));
        is_covered
    }
}

/// Whether `hit` belongs to something that is painted, and is lifted out of the flow that `list` is in.
fn covers(hit: &Element, list: &Element) -> bool {
    let (mut is_painted, mut is_lifted) = (false, false);
    for outer in hit.self_and_ancestors().take_while(|outer| !hit.is_within(list) && !list.is_within(outer)) {
        let style = outer.computed();
        is_lifted |= style.is("position", "fixed absolute sticky");
        is_painted |= outer.is_tag("img video iframe canvas")
            || !style.get("background-color").is("rgba(0, 0, 0, 0)")
            || !style.is_unset_or("background-image", "none");
    }
    is_painted && is_lifted
}
