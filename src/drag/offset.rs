//! `getDrag().offset`: a drag's movement on the surface that its item is positioned on.

use super::fence::Fence;
use crate::{
    core::{
        affine::Affine,
        constraint::Constraint,
        geometry::{Point, Rect},
    },
    dom::{
        element::Element,
        surface::{self, Surface},
    },
    protocol::{manager::Manager, options::Options},
};

/// Where the item was on its surface when the drag began.
pub struct Footing {
    surface: Surface,
    fence: Fence,
    first: Affine,
    grab: Point,
    home: Rect,
    corner: Point,
}

impl Footing {
    pub fn of(manager: &Manager, item: &Element, start: Point) -> Option<Self> {
        manager.options().has_offset.then(|| Self::new(item, start))
    }

    fn new(item: &Element, start: Point) -> Self {
        let surface = Surface::under(item);
        let first = surface.transform();
        let home = surface::box_on(&first, item);
        let measured = if item.is_html() { home.centre() - item.offset_size() * 0.5 } else { home.origin() };
        // Measuring is a little inexact, and the host will add the offset to the very `left` and `top` that it set.
        let declared = Point::new(item.css_pixels("left"), item.css_pixels("top"));
        let corner = if (declared - measured).shorter_than(1.0) { declared } else { measured };
        Self { surface, fence: Fence::default(), first, grab: first.inverse().point(start), home, corner }
    }

    /// How the surface was drawn when the drag began.
    pub fn first(&self) -> Affine {
        self.first
    }

    /// The point of the surface that was grabbed.
    pub fn grab(&self) -> Point {
        self.grab
    }

    /// How the surface is drawn now.
    pub fn transform(&self) -> Affine {
        self.surface.transform()
    }

    pub fn forget_layout(&self) {
        self.surface.forget();
    }

    pub fn scroll_area(&self, item: &Element, scroller: &Element, options: &Options) -> Option<Rect> {
        self.fence.scroll_area(&options.bounds, &self.transform(), item, scroller)
    }

    /// Applies the constraints to a `wanted` offset, in the pixels of a surface that is drawn with `transform`.
    pub fn constrain(&self, wanted: Point, transform: &Affine, options: &Options) -> Point {
        let bounds = self.fence.room(&options.bounds, transform);
        let (steps, phase) =
            options.snap.map_or((options.grid_steps(), Point::ZERO), |snap| (snap, self.corner));
        Constraint { axis: options.axis, steps, phase, bounds }.apply(wanted, &self.home)
    }
}
