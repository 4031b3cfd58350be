//! The `bounds` option: the room that it leaves an item, and how far it is worth scrolling.

use crate::{
    core::{
        affine::Affine,
        cell::OptionCell,
        geometry::{Point, Rect},
        scroll::NOWHERE,
    },
    dom::{element::Element, measure, scroller, surface, value::HostValue},
};

/// The bounds on one surface, through one drag.
#[derive(Default)]
pub struct Fence {
    /// It holds once the element has gone, as when the host renders that anew.
    latest: OptionCell<Rect>,
    /// The size of the element's content at first. An item that is dragged to the edge must not add to it.
    content_size: OptionCell<Point>,
}

impl Fence {
    /// The room inside the `bounds`, on a surface that has this `transform`.
    pub fn room(&self, bounds: &HostValue, transform: &Affine) -> Option<Rect> {
        self.measure(bounds, transform, false)
    }

    /// The same, but if the element scrolls, the room includes what is scrolled out of sight.
    pub fn whole_room(&self, bounds: &HostValue, transform: &Affine) -> Option<Rect> {
        self.measure(bounds, transform, true)
    }

    fn measure(&self, bounds: &HostValue, transform: &Affine, is_whole: bool) -> Option<Rect> {
        let Some(element) = bounds.is_object().then(|| bounds.element())? else {
            return bounds.rect().map(|rect| transform.inverse().rect(&rect));
        };
        let (outer, native) = (surface::box_on(transform, &element), element.native());
        if element.is_connected() && outer.exists() {
            let (mut inner, scale) = measure::inside_borders(&element, outer);
            let size = self.content_size.get_or_set(|| {
                let size = Point::new(native.scroll_width().into(), native.scroll_height().into());
                if scroller::overflows(&element) { size } else { Point::ZERO }
            });
            if is_whole && size != Point::ZERO {
                let size = size.times(scale);
                // Right to left, the content begins at the right.
                let lead = if element.css_is("direction", "rtl") { size.x - inner.x.size() } else { 0.0 };
                let corner = inner.origin() - element.scroll_offset().times(scale);
                inner = Rect::new(corner.x - lead, corner.y, size.x, size.y);
            }
            self.latest.set(inner);
        }
        self.latest.get()
    }

    /// The area beyond which moving `scroller` would not take the `item` any further.
    pub fn scroll_area(
        &self,
        bounds: &HostValue,
        transform: &Affine,
        item: &Element,
        scroller: &Element,
    ) -> Option<Rect> {
        let carries = || measure::clipping_ancestors(item).any(|outer| outer == *scroller);
        if item.is_connected()
            && item.document() == scroller.document()
            && item.is_within(scroller)
            && !carries()
        {
            return Some(NOWHERE);
        }
        bounds.element().filter(|element| element.is_within(scroller) || !element.is_connected())?;
        Some(transform.rect(&self.whole_room(bounds, transform)?))
    }
}
