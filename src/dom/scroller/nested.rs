//! The scrollers inside a page: elements with overflow, and those that the host names.

use super::{CustomScroll, Scroller, has_overflow};
use crate::{
    core::geometry::Rect,
    dom::{element::Element, measure, transforms},
};

/// The scrolling elements around `inner`, innermost first, and the outermost element that could clip `inner`.
pub fn around(inner: &Element, custom: &CustomScroll) -> (Vec<Scroller>, Element) {
    let (mut scrollers, mut outermost) = (Vec::new(), inner.clone());
    for element in measure::clipping_ancestors(inner) {
        let scrolls = has_overflow(&element, "auto scroll");
        if !element.is_tag("html") && custom.include.call(&[&element]).is_truthy() {
            scrollers.push(Scroller {
                custom: custom.scroll_by.clone(),
                ..Scroller::new(element.clone(), false, false, [true; 2])
            });
        } else if scrolls != [false; 2] && !element.is_tag("html textarea select") {
            scrollers.push(Scroller::new(element.clone(), false, false, scrolls));
        }
        outermost = element;
    }
    (scrollers, outermost)
}

/// The part of a scrolling `element` that shows on the `screen`.
pub fn view(element: &Element, screen: &Rect) -> Rect {
    element
        .rect()
        .intersect(&measure::clip(element))
        .zoomed(transforms::zoom_correction(element))
        .intersect(screen)
}
