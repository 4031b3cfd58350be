//! An item's box on a canvas.

use super::angle;
use crate::core::geometry::{Point, Rect, round};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Pose {
    /// The top left corner, before it is turned.
    pub corner: Point,
    pub size: Point,
    /// In degrees, clockwise about its centre.
    pub angle: f64,
}

impl From<Rect> for Pose {
    fn from(rect: Rect) -> Self {
        Self { corner: rect.origin(), size: rect.size(), angle: 0.0 }
    }
}

impl Pose {
    pub fn around(centre: Point, size: Point, angle: f64) -> Self {
        Self { corner: centre - size * 0.5, size, angle }
    }

    pub fn centre(&self) -> Point {
        self.corner + self.size * 0.5
    }

    pub fn moved(&self, by: Point) -> Self {
        Self { corner: self.corner + by, ..*self }
    }

    /// A corner, or the middle of an edge. Each of the `sides` is -1 for the start, 0 for the middle or 1 for the end.
    pub fn point_at(&self, sides: Point) -> Point {
        self.centre() + angle::turn(self.angle).vector(self.size.times(sides) * 0.5)
    }

    /// The upright box around it.
    pub fn rect(&self) -> Rect {
        Rect::around(self.centre(), angle::turn(self.angle).extent(self.size))
    }

    pub fn touches(&self, rect: &Rect) -> bool {
        let meet = |one: &Rect, other: &Rect| one.x.gap(other.x) < 0.0 && one.y.gap(other.y) < 0.0;
        let along_own_sides = angle::turn(-self.angle).rect(&rect.moved(self.centre() * -1.0));
        meet(&self.rect(), rect) && meet(&Rect::around(Point::ZERO, self.size), &along_own_sides)
    }

    /// To hundredths, as transforming there and back leaves noise in the last digits.
    pub fn tidied(&self) -> Self {
        let tidy = |value: f64| round(value * 100.0) / 100.0 + 0.0;
        let both = |point: Point| Point::new(tidy(point.x), tidy(point.y));
        Self { corner: both(self.corner), size: both(self.size), angle: tidy(self.angle) }
    }

    pub fn has_size_of(&self, other: &Self) -> bool {
        (self.size - other.size).shorter_than(0.1)
    }

    pub fn has_angle_of(&self, other: &Self) -> bool {
        angle::snapped(self.angle - other.angle, 0.05) == 0.0
    }

    /// Whether both are the same, but for the rounding of a browser's layout.
    pub fn is_near(&self, other: &Self) -> bool {
        (self.corner - other.corner).shorter_than(0.1) && self.has_size_of(other) && self.has_angle_of(other)
    }
}
