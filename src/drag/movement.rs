//! Turns the pointer's position into the drag's point, by applying `axis`, `grid`, `bounds` and `modify`.

use super::options::Options;
use crate::{
    core::{
        constraint::Constraint,
        geometry::{Point, Rect},
    },
    dom::value::HostValue,
};
use std::cell::Cell;

pub struct Movement {
    start: Point,
    home: Cell<Rect>,
    /// Where the pointer is, or where the keys have taken a free drag.
    wanted: Cell<Point>,
    point: Cell<Point>,
    has_moved: Cell<bool>,
}

impl Movement {
    pub fn new(start: Point, home: Rect) -> Self {
        Self {
            start,
            home: Cell::new(home),
            wanted: Cell::new(start),
            point: Cell::new(start),
            has_moved: Cell::default(),
        }
    }

    pub fn wanted(&self) -> Point {
        self.wanted.get()
    }

    pub fn want(&self, point: Point) {
        self.wanted.set(point);
    }

    /// Moves the wanted point for an arrow key. It is constrained at once, so that presses against a bound do
    /// not pile up and delay the way back.
    pub fn nudge(&self, by: Point, options: &Options) {
        self.want(self.start + self.constrain(self.wanted() + by, options));
    }

    /// The wanted point, after the constraints and the host's `modify`.
    pub fn constrained(&self, options: &Options) -> Point {
        let delta = self.constrain(self.wanted(), options);
        let modified =
            options.modify.is_function().then(|| options.modify.call(&[&HostValue::plain(&delta)]).point());
        self.start + modified.flatten().unwrap_or(delta)
    }

    fn constrain(&self, wanted: Point, options: &Options) -> Point {
        let bounds = options.bounds.is_object().then(|| options.bounds.rect()).flatten();
        Constraint { axis: options.axis, grid: options.grid, bounds }
            .apply(wanted - self.start, &self.home.get())
    }

    pub fn point(&self) -> Point {
        self.point.get()
    }

    #[cfg(feature = "sort")]
    pub fn dragged_box(&self) -> Rect {
        self.home.get().moved(self.point() - self.start)
    }

    #[cfg(feature = "sort")]
    pub fn resize(&self, size: Point) {
        let Point { x, y } = self.home.get().origin();
        self.home.set(Rect::new(x, y, size.x, size.y));
    }

    /// Sets the reported point, and says whether it is new.
    pub fn move_to(&self, point: Point) -> bool {
        let is_new = self.point.replace(point) != point;
        self.has_moved.set(self.has_moved.get() || is_new);
        is_new
    }

    /// Whether the point has moved since this was last asked.
    pub fn take_movement(&self) -> bool {
        self.has_moved.take()
    }
}
