//! The cells that a move or a resize asks for, on one axis.

use super::{
    area::{Cells, Limit},
    tracks::Tracks,
};
use crate::core::geometry::Span;

/// The edges of a widget that follow the drag.
#[derive(Clone, Copy, PartialEq)]
pub enum Edges {
    Neither,
    Start,
    End,
    Both,
}

#[derive(Clone, Copy)]
pub struct Reach {
    pub edges: Edges,
    pub limit: Limit,
    /// How many tracks there may be.
    pub room: u32,
}

impl Reach {
    /// Moves the edges by `steps` cells, as far as they can go.
    pub fn step(self, Cells { first, count }: Cells, steps: i32) -> Cells {
        let end = first + count;
        match self.edges {
            Edges::Neither => Cells { first, count },
            Edges::Both => {
                Cells { first: first.saturating_add_signed(steps).min(self.room.max(end) - count), count }
            }
            Edges::End => Cells {
                first,
                count: self.limit.clamp(count.saturating_add_signed(steps), self.room.max(end) - first),
            },
            Edges::Start => {
                let count = self.limit.clamp(count.saturating_add_signed(steps.saturating_neg()), end);
                Cells { first: end - count, count }
            }
        }
    }

    /// Moves the edges by `pixels`, as far as they can go. Returns the nearest cells, and the exact pixels.
    pub fn follow(self, tracks: &Tracks, home: Cells, pixels: f64) -> (Cells, Span) {
        let span_of = |cells: Cells| tracks.span(cells.first, cells.count);
        let (from, [least, most]) =
            (span_of(home), [i32::MIN, i32::MAX].map(|steps| span_of(self.step(home, steps))));
        let start = Span { start: least.start, end: most.start }.clamp(from.start + pixels);
        let end = Span { start: least.end, end: most.end }.clamp(from.end + pixels);
        let (edge, line) =
            if self.edges == Edges::End { (end, home.first + home.count) } else { (start, home.first) };
        let end = if self.edges == Edges::Both { start + from.size() } else { end };
        (self.step(home, tracks.nearest_line(edge) as i32 - line as i32), Span { start, end })
    }

    /// The cells for a tap at `pixels` from the widget's centre. A resized edge goes to the far side of the tapped cell.
    pub fn tap(self, tracks: &Tracks, home: Cells, pixels: f64) -> Cells {
        let tapped = tracks.index_at(tracks.span(home.first, home.count).centre() + pixels).min(self.room);
        let steps = tapped as i32 - home.first as i32;
        match self.edges {
            Edges::Start => self.step(home, steps),
            Edges::End => self.step(home, steps + 1 - home.count as i32),
            _ => self.follow(tracks, home, pixels).0,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn edges_stop_at_the_limits_and_the_room() {
        let (tracks, home) = (Tracks::new(&[90.0; 6], 10.0, 90.0, false), Cells { first: 2, count: 2 });
        let follow = |edges, pixels| {
            let (cells, span) =
                Reach { edges, limit: Limit { min: 1, max: 3 }, room: 6 }.follow(&tracks, home, pixels);
            (cells.first, cells.count, span.start, span.end)
        };
        assert_eq!(follow(Edges::Both, 60.0), (3, 2, 260.0, 450.0));
        assert_eq!(follow(Edges::Both, 900.0), (4, 2, 400.0, 590.0));
        assert_eq!(follow(Edges::End, 900.0), (2, 3, 200.0, 490.0));
        assert_eq!(follow(Edges::Start, 900.0), (3, 1, 300.0, 390.0));
        assert_eq!(follow(Edges::Start, -30.0), (2, 2, 170.0, 390.0));
        assert_eq!(follow(Edges::Neither, 60.0), (2, 2, 200.0, 390.0));
    }
}
