//! How far the items of a single line slide to open a gap.

use crate::core::geometry::Span;

/// A dragged item, as one line sees it. Lengths are along the flow.
#[derive(Clone, Copy, Debug)]
pub struct Mover {
    /// Its index in this line, if it leaves it.
    pub origin: Option<usize>,
    pub headroom: f64,
    pub length: f64,
    pub spacing: f64,
}

impl Mover {
    fn pitch(&self) -> f64 {
        self.headroom + self.length + self.spacing
    }
}

/// A gap in a single line, and the items that leave that line or join it.
pub struct Opening {
    pub movers: Vec<Mover>,
    /// The index that the gap opens before; `usize::MAX` if it is in another list.
    pub boundary: usize,
}

impl Opening {
    /// The length of the gap.
    pub fn size(&self) -> f64 {
        self.movers.iter().map(Mover::pitch).sum()
    }

    /// How far the line closes up ahead of `index`.
    fn closing(&self, index: usize) -> f64 {
        self.movers
            .iter()
            .filter(|mover| mover.origin.is_some_and(|origin| origin < index))
            .map(Mover::pitch)
            .sum()
    }

    /// How far the item at `index` slides along the flow.
    pub fn shift(&self, index: usize) -> f64 {
        (if index >= self.boundary { self.size() } else { 0.0 }) - self.closing(index)
    }

    /// How far the children that stand just before the item at `index` slide. A gap at that index is either
    /// ahead of them or behind them.
    pub fn shift_before(&self, index: usize, is_gap_ahead: bool) -> f64 {
        self.shift(index) - if index == self.boundary && !is_gap_ahead { self.size() } else { 0.0 }
    }

    /// The stretch where each mover lands, given the `edge` at which the boundary is now.
    pub fn landings(&self, edge: f64) -> impl Iterator<Item = Span> {
        let mut cursor = edge - self.closing(self.boundary);
        self.movers.iter().map(move |mover| {
            let start = cursor + mover.headroom;
            cursor += mover.pitch();
            Span { start, end: start + mover.length }
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::core::sort::moves::final_index;

    fn mover(origin: usize, length: f64) -> Mover {
        Mover { origin: Some(origin), headroom: 0.0, length, spacing: 4.0 }
    }

    #[test]
    fn every_item_slides_to_where_the_drop_would_put_it() {
        crate::core::for_each_seed(|rng| {
            let lengths: Vec<f64> = (0..rng.usize(1..10)).map(|_| f64::from(rng.u8(10..))).collect();
            let (moved, staying): (Vec<_>, Vec<_>) = (0..lengths.len()).partition(|_| rng.u8(..3) == 0);
            let boundary = rng.usize(..=lengths.len());
            let opening = Opening {
                movers: moved.iter().map(|&index| mover(index, lengths[index])).collect(),
                boundary,
            };

            let mut order = staying.clone();
            let index = final_index(boundary, &moved.iter().copied().map(Some).collect::<Vec<_>>());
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
                assert_eq!(before(item) + opening.shift(item), after(item));
            }
            for (item, landing) in moved.into_iter().zip(opening.landings(before(boundary))) {
                assert_eq!(landing.start, after(item));
            }
        });
    }

    #[test]
    fn a_heading_at_the_boundary_goes_with_its_side_of_the_gap() {
        let opening = Opening { movers: vec![mover(0, 36.0)], boundary: 2 };
        assert_eq!([true, false].map(|is_gap_ahead| opening.shift_before(2, is_gap_ahead)), [0.0, -40.0]);
    }
}
