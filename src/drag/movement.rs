//! Turns the pointer's position into the drag's point, by applying `axis`, `grid`, `snap`, `bounds` and `modify`.

use super::{fence::Fence, offset::Footing};
use crate::{
    core::{
        affine::Affine,
        cell::OptionCell,
        constraint::Constraint,
        geometry::{Direction, Point, Rect, max, round},
    },
    dom::value::HostValue,
    protocol::options::Options,
};
use std::cell::Cell;

pub struct Movement {
    start: Point,
    home: Cell<Rect>,
    /// Where the pointer is, or where the keys have taken a free drag.
    wanted: Cell<Point>,
    /// Whether the keys set `wanted`. It is then where the item would be if nothing had scrolled since the start.
    is_keyed: Cell<bool>,
    first_bounds: OptionCell<Rect>,
    fence: Fence,
    pub footing: Option<Footing>,
    point: Cell<Point>,
    offset: Cell<Point>,
    has_moved: Cell<bool>,
}

impl Movement {
    pub fn new(start: Point, home: Rect, footing: Option<Footing>, is_keyed: bool) -> Self {
        Self {
            start,
            home: Cell::new(home),
            wanted: Cell::new(start),
            is_keyed: Cell::new(is_keyed),
            first_bounds: OptionCell::empty(),
            fence: Fence::default(),
            footing,
            point: Cell::new(start),
            offset: Cell::default(),
            has_moved: Cell::default(),
        }
    }

    pub fn wanted(&self) -> Point {
        self.wanted.get()
    }

    pub fn want(&self, point: Point) {
        self.wanted.set(point);
        self.is_keyed.set(false);
    }

    /// Moves the wanted point for an arrow key.
    pub fn nudge(&self, direction: Direction, options: &Options) {
        let snap =
            self.footing.as_ref().zip(options.snap).map(|(footing, snap)| footing.first().extent(snap));
        let distance = max(options.keyboard_step, snap.unwrap_or(options.grid_steps()).on(direction.axis));
        self.key_to(self.wanted() + direction.by(distance), options);
    }

    /// It is constrained at once, so that presses against a bound do not pile up and delay the way back.
    pub fn key_to(&self, point: Point, options: &Options) {
        self.wanted.set(self.start + self.constrain(point, options).0);
    }

    /// Applies the constraints and the host's `modify` to the wanted point. Says whether anything has moved.
    pub fn update(&self, options: &Options) -> bool {
        let (mut delta, mut offset) = self.constrain(self.wanted(), options);
        if options.modify.is_function()
            && let Some(modified) = options.modify.call(&[&HostValue::plain(&delta)]).point()
        {
            if let Some(footing) = &self.footing {
                offset = offset + footing.transform().inverse().vector(modified - delta);
            }
            delta = modified;
        }
        // Transforming there and back leaves noise in the last digits.
        let offset = Point::new(round(offset.x * 1e4) / 1e4, round(offset.y * 1e4) / 1e4) + Point::ZERO;
        self.move_to(self.start + delta) | (self.offset.replace(offset) != offset)
    }

    /// The movement that the constraints allow: on screen, and on the item's surface.
    fn constrain(&self, wanted: Point, options: &Options) -> (Point, Point) {
        let bounds = self.fence.room(&options.bounds, &Affine::NONE);
        let constraint =
            Constraint { axis: options.axis, steps: options.grid_steps(), phase: Point::ZERO, bounds };
        let delta = constraint.apply(wanted - self.start, &self.home.get().moved(self.drift_of(bounds)));
        let Some(footing) = &self.footing else { return (delta, Point::ZERO) };
        let now = footing.transform();
        let view = if self.is_keyed.get() { footing.first() } else { now };
        let offset = footing.constrain(view.inverse().point(wanted) - footing.grab(), &now, options);
        (
            if options.snap.is_some() { view.point(footing.grab() + offset) - self.start } else { delta },
            offset,
        )
    }

    /// How far the `bounds` have scrolled since the first key. The keys' movement does not count scrolling.
    fn drift_of(&self, bounds: Option<Rect>) -> Point {
        let scrolled =
            bounds.filter(|_| self.is_keyed.get()).map(|now| (self.first_bounds.get_or_set(|| now), now));
        // Bounds that have changed size were not merely scrolled.
        scrolled
            .filter(|(first, now)| (first.size() - now.size()).shorter_than(1.0))
            .map_or(Point::ZERO, |(first, now)| now.origin() - first.origin())
    }

    pub fn offset(&self) -> Option<Point> {
        self.footing.as_ref().map(|_| self.offset.get())
    }

    pub fn point(&self) -> Point {
        self.point.get()
    }

    pub fn dragged_box(&self) -> Rect {
        self.home.get().moved(self.point() - self.start)
    }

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
