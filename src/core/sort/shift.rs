//! How far the items of a single line slide to open a gap.

/// An item that is taken out of a list, or put into one.
#[derive(Clone, Copy, Debug)]
pub struct Leaver {
    pub index: usize,
    /// Its size along the flow, and the space that goes with it.
    pub pitch: f64,
}

/// A gap in a single line, and the items that have left that line.
pub struct Opening<'a> {
    pub leavers: &'a [Leaver],
    /// The index that the gap opens before; `usize::MAX` if it is in another list.
    pub boundary: usize,
    pub size: f64,
}

impl Opening<'_> {
    /// How far the line closes up ahead of `index`.
    pub fn closing(&self, index: usize) -> f64 {
        self.leavers.iter().filter(|leaver| leaver.index < index).map(|leaver| leaver.pitch).sum()
    }

    /// How far the item at `index` slides along the flow.
    pub fn shift(&self, index: usize) -> f64 {
        (if index >= self.boundary { self.size } else { 0.0 }) - self.closing(index)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::core::sort::final_index;

    #[test]
    fn every_item_slides_to_where_the_drop_would_put_it() {
        crate::core::for_each_seed(|rng| {
            let pitches: Vec<f64> = (0..rng.usize(1..10)).map(|_| f64::from(rng.u8(10..))).collect();
            let (moved, staying): (Vec<_>, Vec<_>) = (0..pitches.len()).partition(|_| rng.u8(..3) == 0);
            let leavers: Vec<_> =
                moved.iter().map(|&index| Leaver { index, pitch: pitches[index] }).collect();
            let boundary = rng.usize(..=pitches.len());
            let opening = Opening {
                leavers: &leavers,
                boundary,
                size: leavers.iter().map(|leaver| leaver.pitch).sum(),
            };

            let mut order = staying.clone();
            let index = final_index(boundary, moved.iter().copied());
            order.splice(index..index, moved);
            for item in staying {
                let before: f64 = pitches[..item].iter().sum();
                let after: f64 =
                    order.iter().take_while(|other| **other != item).map(|other| pitches[*other]).sum();
                assert_eq!(before + opening.shift(item), after);
            }
        });
    }
}
