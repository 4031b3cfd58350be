//! The `axis`, `grid`, `snap` and `bounds` options: limits on a drag's movement from where it began.

use super::geometry::{Axis, Point, Rect, Span, round};

/// The limits on a drag's movement.
#[derive(Clone, Copy, Debug, Default)]
pub struct Constraint {
    /// The only axis that moves.
    pub axis: Option<Axis>,
    /// The step that movement snaps to on each axis, or zero for none.
    pub steps: Point,
    /// How far past a line of the grid the movement began.
    pub phase: Point,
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
        let (step, phase) = (self.steps.on(axis), self.phase.on(axis));
        let snap = |value: f64| if step > 0.0 { round((value + phase) / step) * step - phase } else { value };
        let Some(bounds) = self.bounds.map(|bounds| bounds.on(axis)) else { return snap(wanted) };
        let room = Span { start: bounds.start - home.start, end: bounds.end - home.end };
        let snapped = snap(room.clamp(wanted));
        // Snapping may cross a bound. In that case use the last grid line inside it, or the bound itself if
        // no line fits.
        let overshoot = snapped - room.clamp(snapped);
        room.clamp(if overshoot.abs() < 1e-3 { snapped } else { snapped - step.copysign(overshoot) })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_axis_zeroes_the_other_and_a_grid_snaps_to_the_nearest_line() {
        let constraint =
            Constraint { axis: Some(Axis::X), steps: Point::ONE * 20.0, ..Constraint::default() };
        assert_eq!(constraint.apply(Point::new(-31.0, 55.0), &Rect::default()), Point::new(-40.0, 0.0));
    }

    #[test]
    fn a_phase_snaps_to_the_lines_that_are_drawn() {
        let constraint = Constraint {
            steps: Point::new(50.0, 0.0),
            phase: Point::new(103.0, 7.0),
            ..Constraint::default()
        };
        assert_eq!(constraint.apply(Point::new(40.0, 13.0), &Rect::default()), Point::new(47.0, 13.0));
    }

    #[test]
    fn the_box_stays_in_bounds_and_on_the_grid() {
        crate::core::seeds::for_each_seed(|rng| {
            let bounds = Rect::new(0.0, 0.0, 300.0, 200.0);
            let home = Rect::new(f64::from(rng.u8(..250)), f64::from(rng.u8(..150)), 50.0, 50.0);
            let grid = f64::from(rng.u8(1..60));
            let wanted = Point::new(rng.f64() - 0.5, rng.f64() - 0.5) * 900.0;
            let delta =
                Constraint { steps: Point::ONE * grid, bounds: Some(bounds), ..Constraint::default() }
                    .apply(wanted, &home);
            assert_eq!(home.moved(delta).intersect(&bounds), home.moved(delta));
            assert_eq!((delta.x % grid, delta.y % grid), (0.0, 0.0));
        });
    }
}
