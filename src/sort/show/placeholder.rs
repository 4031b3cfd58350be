//! `placeholder`: a box that covers the gap.

use crate::{
    core::{cell::OptionCell, geometry::Rect},
    dom::{
        layer::set_default_styles,
        marker::{Marker, PLACEHOLDER, PLACEHOLDER_LOOK},
    },
    sort::{options::SortOptions, read::page::Page},
};
use std::rc::Rc;

#[derive(Default)]
pub struct Placeholder(OptionCell<Rc<Marker>>);

impl Placeholder {
    /// Puts the box on the page, if it is wanted. In the top layer, it is under whatever comes later.
    pub fn prepare(&self, page: &Page) -> Option<Rc<Marker>> {
        let manager = page.manager();
        SortOptions::of(manager).placeholder.then(|| {
            self.0.get_or_set(|| {
                let above = manager.options().preview.as_ref().map_or(9999.0, |preview| preview.z_index);
                let marker = Marker::new(&manager.container, PLACEHOLDER, "z-index:@", &[above - 1.0]);
                let element = &marker.0.element;
                element
                    .style()
                    .set("--dragline-radius", &page.selection.picked().element.css("border-radius"));
                set_default_styles(element, PLACEHOLDER_LOOK);
                Rc::new(marker)
            })
        })
    }

    /// Covers `gap`, as far as that is within `clip`.
    pub fn cover(&self, page: &Page, gap: Rect, clip: &dyn Fn() -> Rect) {
        let Some(marker) = gap.exists().then(|| self.prepare(page)).flatten() else { return self.clear() };
        marker.cover(gap);
        let (gap, clip) = (marker.to_own_document(gap), marker.to_own_document(clip()));
        let insets = [
            clip.y.start - gap.y.start,
            gap.x.end - clip.x.end,
            gap.y.end - clip.y.end,
            clip.x.start - gap.x.start,
        ];
        marker.0.element.set_styles("clip-path:inset(@px @px @px @px)", &insets);
    }

    pub fn clear(&self) {
        self.0.clear();
    }
}
