//! Converts coordinates between windows, such as an iframe and its parent page.

use super::geometry::{Point, Rect};

/// A scale followed by a translation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Projection {
    pub scale: Point,
    pub offset: Point,
}

impl Projection {
    pub const NONE: Self = Self { scale: Point::ONE, offset: Point::ZERO };

    pub fn point(&self, point: Point) -> Point {
        point.times(self.scale) + self.offset
    }

    pub fn rect(&self, rect: Rect) -> Rect {
        if *self == Self::NONE {
            return rect;
        }
        let (origin, size) = (self.point(rect.origin()), rect.size().times(self.scale));
        Rect::new(origin.x, origin.y, size.x, size.y)
    }

    pub fn then(&self, next: &Self) -> Self {
        Self { scale: self.scale.times(next.scale), offset: next.point(self.offset) }
    }

    pub fn inverse(&self) -> Self {
        Self { scale: Point::ONE.over(self.scale), offset: Point::ZERO - self.offset.over(self.scale) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const INNER: Projection = Projection { scale: Point::new(0.5, 2.0), offset: Point::new(10.0, 20.0) };
    const OUTER: Projection = Projection { scale: Point::new(4.0, 0.25), offset: Point::new(-3.0, 7.0) };

    #[test]
    fn nested_frames_apply_from_the_inside_out() {
        let point = Point::new(8.0, 6.0);
        assert_eq!(INNER.then(&OUTER).point(point), OUTER.point(INNER.point(point)));
    }

    #[test]
    fn the_inverse_leads_back() {
        let rect = Rect::new(8.0, 6.0, 40.0, 20.0);
        assert_eq!(INNER.rect(rect), Rect::new(14.0, 32.0, 20.0, 40.0));
        assert_eq!(INNER.inverse().rect(INNER.rect(rect)), rect);
    }
}
