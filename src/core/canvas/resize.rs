//! Resizing a box by an edge or a corner, at any angle. The far edge or corner stays still.

use super::{angle, pose::Pose};
use crate::core::geometry::{Axis, Point, Rect, Span, max, min, round};

/// The sizes that an item may have.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub least: Point,
    pub most: Point,
}

impl Limits {
    fn on(&self, axis: Axis) -> Span {
        Span { start: self.least.on(axis), end: self.most.on(axis) }
    }

    pub fn clamp(&self, size: Point) -> Point {
        Point::new(self.on(Axis::X).clamp(size.x), self.on(Axis::Y).clamp(size.y))
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Resize {
    /// The edges that move: -1 for the start, 1 for the end and 0 for neither.
    pub sides: Point,
    pub limits: Limits,
    pub keeps_ratio: bool,
    /// The only axis that is asked to change. The other may follow, to keep the ratio.
    pub axis: Option<Axis>,
    /// The distance between the lines that edges snap to, or zero for none.
    pub steps: Point,
    pub bounds: Option<Rect>,
}

impl Resize {
    /// The box `from`, once its edges have been dragged `by` so much.
    pub fn apply(&self, from: &Pose, by: Point) -> Pose {
        let (turn, anchor) = (angle::turn(from.angle), from.point_at(self.sides * -1.0));
        let with_size =
            |size: Point| Pose::around(anchor + turn.vector(size.times(self.sides) * 0.5), size, from.angle);
        let wanted = from.size + turn.inverse().vector(by).times(self.sides);
        // The edges of a turned box lie on no line, so its size is snapped.
        let far_edges = if from.angle == 0.0 { anchor.times(self.sides) } else { Point::ZERO };
        let asked = Axis::BOTH.map(|axis| {
            let (step, far, size) = (self.steps.on(axis), far_edges.on(axis), wanted.on(axis));
            let size = if step > 0.0 { round((far + size) / step) * step - far } else { size };
            (self.sides.on(axis) != 0.0 && self.axis != Some(axis.cross())).then_some(size)
        });
        let grow = |from: Point, to: Point| {
            from + (to - from) * self.share_in_bounds(&with_size(from), &with_size(to))
        };
        if self.keeps_ratio && from.size.x * from.size.y > 0.0 {
            let (least, most) = (self.limits.least.over(from.size), self.limits.most.over(from.size));
            let factors = Span { start: max(least.x, least.y), end: min(most.x, most.y) };
            let factor = |axis: Axis| asked[axis as usize].map(|size| size / from.size.on(axis));
            let factor = Axis::BOTH.into_iter().filter_map(factor).reduce(max).unwrap_or(1.0);
            return with_size(grow(from.size * factors.clamp(1.0), from.size * factors.clamp(factor)));
        }
        // One axis at a time, so that a corner slides along a bound.
        with_size(Axis::BOTH.into_iter().fold(from.size, |size, axis| {
            let limited = |length: f64| size.with(axis, self.limits.on(axis).clamp(length));
            asked[axis as usize].map_or(size, |length| grow(limited(size.on(axis)), limited(length)))
        }))
    }

    /// How much of the way `from` one box `to` another can be gone without crossing a bound. Each edge moves evenly.
    fn share_in_bounds(&self, from: &Pose, to: &Pose) -> f64 {
        let edges = |rect: Rect| [-rect.x.start, -rect.y.start, rect.x.end, rect.y.end];
        let Some(bounds) = self.bounds.map(edges) else { return 1.0 };
        let (from, to) = (edges(from.rect()), edges(to.rect()));
        (0..4).filter(|side| to[*side] > from[*side] + 1e-6).fold(1.0, |share, side| {
            min(share, max(bounds[side] - from[side], 0.0) / (to[side] - from[side]))
        })
    }
}
