//! The lines along the edges and through the centres of a canvas's items, sorted so that a move can bisect them.

use crate::core::{
    gather::Gather,
    geometry::{Axis, Rect, Span, max, min, round},
};
use std::collections::BinaryHeap;

/// Browsers lay out in these parts of a pixel.
const GRAIN: f64 = 64.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Line {
    pub at: f64,
    /// From the first to the last of the items that are on it.
    pub length: Span,
}

pub struct Guides([Vec<Line>; 2]);

/// The start, the centre and the end.
pub fn marks(span: Span) -> [f64; 3] {
    [span.start, span.centre(), span.end]
}

impl Guides {
    pub fn new(boxes: &[Rect]) -> Self {
        Self(Axis::BOTH.map(|axis| {
            // A heap sorts with a tenth of the code of `sort`.
            let mut heap = BinaryHeap::new();
            for (nth, rect) in boxes.iter().enumerate() {
                marks(rect.on(axis)).iter().for_each(|at| heap.push((round(at * GRAIN) as i64, nth)));
            }
            let sorted = heap.into_sorted_vec();
            let line = |same: &[(i64, usize)]| {
                let spans = same.iter().map(|(_, nth)| boxes[*nth].on(axis.cross()));
                let length = spans.reduce(|all, span| Span {
                    start: min(all.start, span.start),
                    end: max(all.end, span.end),
                });
                Line { at: same[0].0 as f64 / GRAIN, length: length.unwrap_or_default() }
            };
            sorted.chunk_by(|one, next| one.0 == next.0).map(line).gather()
        }))
    }

    /// The line that is nearest to one of the `marks`, if it is within `reach`, and how far that mark has to go.
    pub fn nearest(&self, axis: Axis, marks: &[f64], mut reach: f64) -> Option<(Line, f64)> {
        let (lines, mut nearest) = (&self.0[axis as usize], None);
        for mark in marks {
            let after = lines.partition_point(|line| line.at < *mark);
            for line in lines.iter().skip(after.saturating_sub(1)).take(2) {
                if (line.at - mark).abs() <= reach {
                    (nearest, reach) = (Some((*line, line.at - mark)), (line.at - mark).abs());
                }
            }
        }
        nearest
    }
}
