//! Points, spans and rectangles, in CSS pixels.

use serde::Serialize;
use std::ops::{Add, Mul, Sub};

/// One of the screen's two axes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    X,
    Y,
}

impl Axis {
    pub const BOTH: [Self; 2] = [Self::X, Self::Y];

    /// The other axis.
    pub fn cross(self) -> Self {
        match self {
            Self::X => Self::Y,
            Self::Y => Self::X,
        }
    }
}

/// Left, right, up or down. Coordinates measured along a direction always grow in that direction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Direction {
    pub axis: Axis,
    pub reversed: bool,
}

impl Direction {
    pub const LEFT: Self = Self { axis: Axis::X, reversed: true };
    pub const RIGHT: Self = Self { axis: Axis::X, reversed: false };
    pub const UP: Self = Self { axis: Axis::Y, reversed: true };
    pub const DOWN: Self = Self { axis: Axis::Y, reversed: false };

    /// How far along this direction `point` lies.
    pub fn of(self, point: Point) -> f64 {
        if self.reversed { -point.on(self.axis) } else { point.on(self.axis) }
    }

    /// The span that `rect` covers, measured along this direction.
    pub fn span(self, rect: &Rect) -> Span {
        let span = rect.on(self.axis);
        if self.reversed { Span { start: -span.end, end: -span.start } } else { span }
    }

    /// A movement of `distance` in this direction.
    pub fn by(self, distance: f64) -> Point {
        Point::ZERO.with(self.axis, if self.reversed { -distance } else { distance })
    }
}

/// A position, a movement or a size.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub const ZERO: Self = Self::new(0.0, 0.0);
    pub const ONE: Self = Self::new(1.0, 1.0);

    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    /// The coordinate on `axis`.
    pub fn on(self, axis: Axis) -> f64 {
        match axis {
            Axis::X => self.x,
            Axis::Y => self.y,
        }
    }

    /// This point with the coordinate on `axis` replaced.
    pub fn with(self, axis: Axis, value: f64) -> Self {
        match axis {
            Axis::X => Self::new(value, self.y),
            Axis::Y => Self::new(self.x, value),
        }
    }

    /// Each coordinate multiplied by that of `factors`.
    pub fn times(self, factors: Self) -> Self {
        Self::new(self.x * factors.x, self.y * factors.y)
    }

    /// Each coordinate divided by that of `factors`.
    pub fn over(self, factors: Self) -> Self {
        Self::new(self.x / factors.x, self.y / factors.y)
    }

    /// Whether this movement is strictly shorter than `distance`.
    pub fn shorter_than(self, distance: f64) -> bool {
        self.length_squared() < distance * distance
    }

    pub fn length_squared(self) -> f64 {
        self.x * self.x + self.y * self.y
    }
}

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

/// A range on one axis.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Span {
    pub start: f64,
    pub end: f64,
}

impl Span {
    pub fn size(self) -> f64 {
        self.end - self.start
    }

    pub fn centre(self) -> f64 {
        (self.start + self.end) / 2.0
    }

    /// How far outside the span `value` lies; zero inside it.
    pub fn distance(self, value: f64) -> f64 {
        max(max(self.start - value, value - self.end), 0.0)
    }

    /// The space between two spans; negative where they overlap.
    pub fn gap(self, other: Self) -> f64 {
        max(self.start - other.end, other.start - self.end)
    }

    /// Whether the spans share more than rounding or a collapsed border would explain.
    pub fn overlaps(self, other: Self) -> bool {
        self.gap(other) < -min(self.size(), other.size()) / 4.0
    }

    /// How far this view must scroll to show `inner` with a margin around it. The margin is the size of
    /// `inner`, or less in a small view.
    pub fn scroll_to_show(self, inner: Self) -> f64 {
        let margin = Self { start: 0.0, end: inner.size() }.clamp((self.size() - inner.size()) / 4.0);
        min(inner.start - margin - self.start, max(inner.end + margin - self.end, 0.0))
    }

    /// The value in the span nearest to `value`. An inverted span gives its start.
    pub fn clamp(self, value: f64) -> f64 {
        max(min(value, self.end), self.start)
    }
}

/// An axis-aligned rectangle.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub x: Span,
    pub y: Span,
}

impl Rect {
    pub fn new(left: f64, top: f64, width: f64, height: f64) -> Self {
        Self { x: Span { start: left, end: left + width }, y: Span { start: top, end: top + height } }
    }

    /// The rectangle of `size` whose centre is `centre`.
    pub fn around(centre: Point, size: Point) -> Self {
        Self::new(centre.x - size.x / 2.0, centre.y - size.y / 2.0, size.x, size.y)
    }

    pub fn on(&self, axis: Axis) -> Span {
        match axis {
            Axis::X => self.x,
            Axis::Y => self.y,
        }
    }

    /// The top left corner.
    pub fn origin(&self) -> Point {
        Point::new(self.x.start, self.y.start)
    }

    pub fn size(&self) -> Point {
        Point::new(self.x.size(), self.y.size())
    }

    pub fn centre(&self) -> Point {
        Point::new(self.x.centre(), self.y.centre())
    }

    /// False for the all-zero rectangle of an element with no box, and for an empty intersection.
    pub fn exists(&self) -> bool {
        let size = self.size();
        size.x >= 0.0 && size.y >= 0.0 && size != Point::ZERO
    }

    /// The squared distance from `point` to the rectangle; zero inside it.
    pub fn distance_squared(&self, point: Point) -> f64 {
        Point::new(self.x.distance(point.x), self.y.distance(point.y)).length_squared()
    }

    pub fn contains(&self, point: Point) -> bool {
        self.distance_squared(point) == 0.0
    }

    /// Whether both have the same place and size, but for rounding.
    pub fn is_near(&self, other: &Self) -> bool {
        (self.origin() - other.origin()).shorter_than(1.5) && (self.size() - other.size()).shorter_than(1.5)
    }

    pub fn moved(&self, by: Point) -> Self {
        Self::new(self.x.start + by.x, self.y.start + by.y, self.x.size(), self.y.size())
    }

    /// This rectangle about the same centre, larger by `size`.
    pub fn grown(&self, size: Point) -> Self {
        Self::around(self.centre(), self.size() + size)
    }

    /// Every coordinate multiplied by `factor`.
    pub fn zoomed(&self, factor: f64) -> Self {
        Self::new(
            self.x.start * factor,
            self.y.start * factor,
            self.x.size() * factor,
            self.y.size() * factor,
        )
    }

    /// This rectangle if it exists, and else `other`.
    pub fn or(self, other: impl FnOnce() -> Self) -> Self {
        if self.exists() { self } else { other() }
    }

    /// The point of the rectangle nearest to `point`.
    pub fn clamp(&self, point: Point) -> Point {
        Point::new(self.x.clamp(point.x), self.y.clamp(point.y))
    }

    /// The smallest rectangle around whichever of the two exist.
    pub fn union(&self, other: &Self) -> Self {
        let both = |a: Span, b: Span| Span { start: min(a.start, b.start), end: max(a.end, b.end) };
        match (self.exists(), other.exists()) {
            (true, true) => Self { x: both(self.x, other.x), y: both(self.y, other.y) },
            (true, false) => *self,
            (false, _) => *other,
        }
    }

    /// The common part, which does not [exist](Self::exists) if there is none.
    pub fn intersect(&self, other: &Self) -> Self {
        let common = |a: Span, b: Span| Span { start: max(a.start, b.start), end: min(a.end, b.end) };
        Self { x: common(self.x, other.x), y: common(self.y, other.y) }
    }
}

// `f64::min`, `max` and `round` would each link a libm routine into the wasm.

pub fn min(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

pub fn max(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

/// The nearest whole number, halves going away from zero.
pub fn round(value: f64) -> f64 {
    (value + 0.5_f64.copysign(value)) as i64 as f64
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_reversed_direction_mirrors_spans_and_points_alike() {
        let rect = Rect::new(10.0, 0.0, 30.0, 5.0);
        assert_eq!(Direction::LEFT.span(&rect), Span { start: -40.0, end: -10.0 });
        assert_eq!(Direction::LEFT.of(Direction::LEFT.by(7.0)), 7.0);
    }

    #[test]
    fn a_flat_rectangle_exists_but_an_empty_intersection_does_not() {
        assert!(Rect::new(0.0, 0.0, 100.0, 0.0).exists());
        assert!(!Rect::default().exists());
        assert!(!Rect::new(0.0, 0.0, 9.0, 9.0).intersect(&Rect::new(0.0, 20.0, 9.0, 9.0)).exists());
    }

    #[test]
    fn a_view_scrolls_no_further_than_it_takes_to_show_a_row_and_its_neighbour() {
        let view = Span { start: 0.0, end: 300.0 };
        let scroll = |start| view.scroll_to_show(Span { start, end: start + 30.0 });
        assert_eq!([-50.0, 100.0, 290.0].map(scroll), [-80.0, 0.0, 50.0]);
    }

    #[test]
    fn rounding_agrees_with_the_standard_library() {
        crate::core::seeds::for_each_seed(|rng| {
            let value = f64::from(rng.i32(-4000..4000)) / 4.0;
            assert_eq!(round(value), value.round());
        });
    }
}
