//! The `axis`, `grid` and `bounds` options: limits on a drag's movement from where it began.

use super::geometry::{Axis, Point, Rect, Span, round};

/// The limits on a drag's movement.
#[derive(Clone, Copy, Debug, Default)]
pub struct Constraint {
    /// The only axis that moves.
    pub axis: Option<Axis>,
    /// The step that movement snaps to.
    pub grid: Option<f64>,
    /// Where the dragged box must stay.
    pub bounds: Option<Rect>,
}

impl Constraint {
    /// Constrains the movement `delta` of a box that began at `home`.
    pub fn apply(&self, delta: Point, home: &Rect) -> Point {
        // Adding zero turns -0, which strict equality checks in hosts' tests reject, into 0.
        Point::new(self.along(Axis::X, delta.x, home.x), self.along(Axis::Y, delta.y, home.y)) + Point::ZERO
    }

    fn along(&self, axis: Axis, wanted: f64, home: Span) -> f64 {
        if self.axis == Some(axis.cross()) {
            return 0.0;
        }
        let Some(bounds) = self.bounds.map(|bounds| bounds.on(axis)) else { return self.snap(wanted) };
        let room = Span { start: bounds.start - home.start, end: bounds.end - home.end };
        let inside = room.clamp(wanted);
        let Some(grid) = self.grid else { return inside };
        let snapped = self.snap(inside);
        // Snapping may cross a bound. In that case use the last grid line inside it, or the bound itself if
        // no line fits.
        let overshoot = snapped - room.clamp(snapped);
        room.clamp(if overshoot.abs() < 1e-3 { snapped } else { snapped - grid.copysign(overshoot) })
    }

    fn snap(&self, value: f64) -> f64 {
        self.grid.map_or(value, |grid| round(value / grid) * grid)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_axis_zeroes_the_other_and_a_grid_snaps_to_the_nearest_line() {
        let constraint = Constraint { axis: Some(Axis::X), grid: Some(20.0), bounds: None };
        assert_eq!(constraint.apply(Point::new(-31.0, 55.0), &Rect::default()), Point::new(-40.0, 0.0));
    }

    #[test]
    fn the_box_stays_in_bounds_and_on_the_grid() {
        crate::core::for_each_seed(|rng| {
            let bounds = Rect::new(0.0, 0.0, 300.0, 200.0);
            let home = Rect::new(f64::from(rng.u8(..250)), f64::from(rng.u8(..150)), 50.0, 50.0);
            let grid = f64::from(rng.u8(1..60));
            let wanted = Point::new(rng.f64() - 0.5, rng.f64() - 0.5) * 900.0;
            let delta =
                Constraint { axis: None, grid: Some(grid), bounds: Some(bounds) }.apply(wanted, &home);
            assert_eq!(home.moved(delta).intersect(&bounds), home.moved(delta));
            assert_eq!((delta.x % grid, delta.y % grid), (0.0, 0.0));
        });
    }
}
