//! A 2D transform: any mix of scale, rotation and skew, followed by a translation.

use super::geometry::{Point, Rect};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Affine {
    /// Where one step along each axis leads.
    pub x_axis: Point,
    pub y_axis: Point,
    pub origin: Point,
}

impl Affine {
    pub const NONE: Self =
        Self { x_axis: Point::new(1.0, 0.0), y_axis: Point::new(0.0, 1.0), origin: Point::ZERO };

    pub fn scale(factors: Point) -> Self {
        Self { x_axis: Point::new(factors.x, 0.0), y_axis: Point::new(0.0, factors.y), ..Self::NONE }
    }

    /// Transforms a movement, which the translation does not affect.
    pub fn vector(&self, vector: Point) -> Point {
        self.x_axis * vector.x + self.y_axis * vector.y
    }

    pub fn point(&self, point: Point) -> Point {
        self.vector(point) + self.origin
    }

    /// The size of the upright box around a transformed box of `size`.
    pub fn extent(&self, size: Point) -> Point {
        let absolute = |axis: Point| Point::new(axis.x.abs(), axis.y.abs());
        absolute(self.x_axis) * size.x + absolute(self.y_axis) * size.y
    }

    /// The upright box around a transformed `rect`.
    pub fn rect(&self, rect: &Rect) -> Rect {
        Rect::around(self.point(rect.centre()), self.extent(rect.size()))
    }

    pub fn is_upright(&self) -> bool {
        self.x_axis.y == 0.0 && self.y_axis.x == 0.0
    }

    pub fn then(&self, next: &Self) -> Self {
        Self {
            x_axis: next.vector(self.x_axis),
            y_axis: next.vector(self.y_axis),
            origin: next.point(self.origin),
        }
    }

    /// A transform that flattens everything has no inverse, and gives `NONE`.
    pub fn inverse(&self) -> Self {
        let Self { x_axis, y_axis, origin } = *self;
        let factor = 1.0 / (x_axis.x * y_axis.y - x_axis.y * y_axis.x);
        if !factor.is_finite() {
            return Self::NONE;
        }
        let turned = Self {
            x_axis: Point::new(y_axis.y, -x_axis.y) * factor,
            y_axis: Point::new(-y_axis.x, x_axis.x) * factor,
            origin: Point::ZERO,
        };
        Self { origin: Point::ZERO - turned.vector(origin), ..turned }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_inverse_leads_back() {
        crate::core::seeds::for_each_seed(|rng| {
            let mut any = || Point::new(rng.f64() - 0.5, rng.f64() - 0.5);
            let x_axis = any() + Point::new(1.5, 0.0);
            let transform = Affine { x_axis, y_axis: any() - Point::new(0.0, 1.5), origin: any() * 900.0 };
            let point = any() * 900.0;
            assert!((transform.then(&transform.inverse()).point(point) - point).shorter_than(1e-6));
        });
    }

    #[test]
    fn a_quarter_turn_exchanges_the_sides() {
        let turn =
            Affine { x_axis: Point::new(0.0, 1.0), y_axis: Point::new(-1.0, 0.0), origin: Point::ZERO };
        assert_eq!(turn.rect(&Rect::new(0.0, 0.0, 40.0, 10.0)), Rect::new(-10.0, 0.0, 10.0, 40.0));
    }
}
