//! The columns or the rows of a CSS grid, in pixels from the start of the first.

use crate::core::{
    gather::Gather,
    geometry::{Span, max, round},
};

/// How `justify-content` or `align-content` shares out the room that the tracks leave.
#[derive(Clone, Copy)]
pub enum Spacing {
    Together,
    Between,
    Around,
    Evenly,
}

impl Spacing {
    /// The gap between tracks of these `sizes` in a box that has this much `room`.
    pub fn widen(self, gap: f64, sizes: &[f64], room: f64) -> f64 {
        let count = sizes.len() as f64;
        let shares = match self {
            Self::Together => return gap,
            Self::Between => count - 1.0,
            Self::Around => count,
            Self::Evenly => count + 1.0,
        };
        gap + max(room - sizes.iter().sum::<f64>() - gap * (count - 1.0), 0.0) / max(shares, 1.0)
    }
}

#[derive(Default)]
pub struct Tracks {
    spans: Vec<Span>,
    gap: f64,
    /// The size of each track after the known ones.
    further: f64,
}

impl Tracks {
    /// If the tracks `collapse`, one with no size has no gap either.
    pub fn new(sizes: &[f64], gap: f64, further: f64, collapse: bool) -> Self {
        let mut next = 0.0;
        let span = |size: &f64| {
            let start = next;
            next += if collapse && *size == 0.0 { 0.0 } else { size + gap };
            Span { start, end: start + size }
        };
        Self { spans: sizes.iter().map(span).gather(), gap, further: max(further, 1.0) }
    }

    pub fn measured(spans: Vec<Span>) -> Self {
        let (gap, further) = match spans[..] {
            [.., previous, last] => (last.gap(previous), last.size()),
            _ => (0.0, spans.first().map_or(0.0, |only| only.size())),
        };
        Self { spans, gap, further: max(further, 1.0) }
    }

    /// How many tracks are known.
    pub fn count(&self) -> u32 {
        self.spans.len() as u32
    }

    pub fn further(&self) -> f64 {
        self.further
    }

    /// How far one further track is from the next.
    pub fn pitch(&self) -> f64 {
        self.further + self.gap
    }

    fn track(&self, index: u32) -> Span {
        self.spans.get(index as usize).copied().unwrap_or_else(|| {
            let first = self.spans.last().map_or(0.0, |last| last.end + self.gap);
            let start = first + f64::from(index - self.spans.len() as u32) * self.pitch();
            Span { start, end: start + self.further }
        })
    }

    /// The pixels that `count` tracks cover, from the one at `first`.
    pub fn span(&self, first: u32, count: u32) -> Span {
        Span { start: self.track(first).start, end: self.track(first + count.max(1) - 1).end }
    }

    /// The line that is nearest to `position`. Line 0 is before the first track.
    pub fn nearest_line(&self, position: f64) -> u32 {
        let known = self.spans.partition_point(|span| span.centre() < position) as u32;
        let beyond = if known as usize == self.spans.len() {
            (position - self.track(known).start + self.gap / 2.0) / self.pitch()
        } else {
            0.0
        };
        known.saturating_add(round(beyond) as u32)
    }

    /// The track that `position` is in, or else the nearest.
    pub fn index_at(&self, position: f64) -> u32 {
        let line = self.nearest_line(position);
        if position < self.track(line).start - self.gap / 2.0 { line.saturating_sub(1) } else { line }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spare_room_widens_the_gaps() {
        let all = [Spacing::Together, Spacing::Between, Spacing::Around, Spacing::Evenly];
        assert_eq!(all.map(|spacing| spacing.widen(10.0, &[20.0; 3], 200.0)), [10.0, 70.0, 50.0, 40.0]);
        assert_eq!(Spacing::Between.widen(10.0, &[20.0; 3], 50.0), 10.0);
    }

    #[test]
    fn unequal_tracks_go_on_at_the_further_size() {
        let tracks = Tracks::new(&[100.0, 20.0], 10.0, 50.0, false);
        assert_eq!(tracks.span(1, 3), Span { start: 110.0, end: 250.0 });
        let positions = [-900.0, 49.0, 51.0, 121.0, 164.0, 166.0, 226.0];
        assert_eq!(positions.map(|position| tracks.nearest_line(position)), [0, 0, 1, 2, 2, 3, 4]);
        assert_eq!(positions.map(|position| tracks.index_at(position)), [0, 0, 0, 1, 2, 2, 3]);
    }
}
