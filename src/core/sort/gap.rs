//! How far the items of a single line slide to open a gap.

use super::position::Index;
use crate::core::geometry::Span;

/// A dragged item, as one line sees it. Lengths are along the flow.
#[derive(Clone, Copy, Debug)]
pub struct Mover {
    /// Its index in this line, if it leaves it.
    pub origin: Option<Index>,
    /// The margin that it keeps before itself, beyond the usual spacing.
    pub extra_margin: f64,
    pub length: f64,
    pub spacing: f64,
}

impl Mover {
    fn pitch(&self) -> f64 {
        self.extra_margin + self.length + self.spacing
    }
}

/// A gap in a single line, and the items that leave that line or join it.
pub struct Gap {
    pub movers: Vec<Mover>,
    /// The index that the gap opens before, unless the gap is in another list.
    pub boundary: Option<Index>,
}

impl Gap {
    /// The length of the gap.
    pub fn size(&self) -> f64 {
        self.movers.iter().map(Mover::pitch).sum()
    }

    /// How far the line closes up ahead of `index`.
    fn closing(&self, index: Index) -> f64 {
        self.movers
            .iter()
            .filter(|mover| mover.origin.is_some_and(|origin| origin < index))
            .map(Mover::pitch)
            .sum()
    }

    /// How far the item at `index` slides along the flow.
    pub fn shift(&self, index: Index) -> f64 {
        (if self.boundary.is_some_and(|boundary| index >= boundary) { self.size() } else { 0.0 })
            - self.closing(index)
    }

    /// How much longer the line gets.
    pub fn growth(&self) -> f64 {
        self.movers.iter().filter(|mover| mover.origin.is_none()).map(Mover::pitch).sum()
    }

    /// How far the children that stand just before the item at `index` slide. A gap at that index is either
    /// ahead of them or behind them.
    pub fn shift_before(&self, index: Index, is_gap_ahead: bool) -> f64 {
        self.shift(index) - if Some(index) == self.boundary && !is_gap_ahead { self.size() } else { 0.0 }
    }

    /// The stretch where each mover lands, given the `edge` at which the boundary is now.
    pub fn landings(&self, edge: f64) -> impl Iterator<Item = Span> {
        let mut cursor = edge - self.boundary.map_or(0.0, |boundary| self.closing(boundary));
        self.movers.iter().map(move |mover| {
            let start = cursor + mover.extra_margin;
            cursor += mover.pitch();
            Span { start, end: start + mover.length }
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn mover(origin: usize, length: f64) -> Mover {
        Mover { origin: Some(Index(origin)), extra_margin: 0.0, length, spacing: 4.0 }
    }

    #[test]
    fn every_item_slides_to_where_the_drop_would_put_it() {
        crate::core::seeds::for_each_seed(|rng| {
            let lengths: Vec<f64> = (0..rng.usize(1..10)).map(|_| f64::from(rng.u8(10..))).collect();
            let (moved, staying): (Vec<_>, Vec<_>) = (0..lengths.len()).partition(|_| rng.u8(..3) == 0);
            let boundary = rng.usize(..=lengths.len());
            let gap = Gap {
                movers: moved.iter().map(|&index| mover(index, lengths[index])).collect(),
                boundary: Some(Index(boundary)),
            };

            let mut order = staying.clone();
            let index = staying.iter().filter(|item| **item < boundary).count();
            order.splice(index..index, moved.clone());
            let before = |item: usize| lengths[..item].iter().map(|length| length + 4.0).sum::<f64>();
            let after = |item| {
                order
                    .iter()
                    .take_while(|other| **other != item)
                    .map(|other| lengths[*other] + 4.0)
                    .sum::<f64>()
            };
            for item in staying {
                assert_eq!(before(item) + gap.shift(Index(item)), after(item));
            }
            for (item, landing) in moved.into_iter().zip(gap.landings(before(boundary))) {
                assert_eq!(landing.start, after(item));
            }
        });
    }

    #[test]
    fn a_heading_at_the_boundary_goes_with_its_side_of_the_gap() {
        let gap = Gap { movers: vec![mover(0, 36.0)], boundary: Some(Index(2)) };
        assert_eq!([true, false].map(|is_gap_ahead| gap.shift_before(Index(2), is_gap_ahead)), [0.0, -40.0]);
    }
}
