//! How far it is worth scrolling: as far as there are places for the items.

use crate::{
    core::geometry::Rect,
    dom::{element::Element, measure},
    sort::read::page::Page,
};

/// The area of the lists and plain targets that `scroller` moves. It has no limit, and so is `None`, if the scroller is part of a list
/// or holds none.
pub fn in_scroller(page: &Page, scroller: &Element) -> Option<Rect> {
    let mut area = Rect::default();
    for list in page.roots().concat(&page.targets()).iter() {
        if scroller.is_within(&list) {
            return None;
        }
        if list.is_within(scroller) {
            // A list in a scroller or frame of its own reaches no further than that does.
            let between = list.self_and_ancestors().take_while(|outer| outer != scroller);
            let inner = between
                .filter(|outer| {
                    outer.is_tag("iframe")
                        || (!outer.is_tag("body html")
                            && outer.css_is("overflow-y", "auto scroll hidden clip"))
                })
                .last();
            area = area
                .union(&inner.map_or_else(|| page.layout.reach_of(&list), |inner| measure::bounds(&inner)));
        }
    }
    area.exists().then_some(area)
}
