//! Where a sorted item would land, and how its neighbours make room.
//!
//! Everything is decided from layout positions, which a drag does not change. So the same point always
//! gives the same place, and nothing can flicker.

pub mod run;
pub mod shift;
pub mod wrap;

/// Where in an item that holds a list the pointer is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Zone {
    Start,
    Middle,
    End,
}

impl Zone {
    /// The zone at `fraction` of the way along the item's own row.
    pub fn at(fraction: f64) -> Self {
        match fraction {
            ..0.25 => Self::Start,
            ..=0.75 => Self::Middle,
            _ => Self::End,
        }
    }
}

/// The index of the first moved item afterwards, when it goes in before index `boundary` of a list from
/// which the items at `leaving` are taken.
pub fn final_index(boundary: usize, leaving: impl Iterator<Item = usize>) -> usize {
    boundary - leaving.filter(|index| *index < boundary).count()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_middle_half_of_a_row_is_inside() {
        assert_eq!(
            [0.2, 0.25, 0.75, 0.8].map(Zone::at),
            [Zone::Start, Zone::Middle, Zone::Middle, Zone::End]
        );
    }

    #[test]
    fn the_final_index_keeps_the_items_on_each_side_of_the_boundary() {
        crate::core::for_each_seed(|rng| {
            let length = rng.usize(1..12);
            let (leaving, mut list): (Vec<_>, Vec<_>) = (0..length).partition(|_| rng.bool());
            let boundary = rng.usize(..=length);
            let index = final_index(boundary, leaving.iter().copied());
            assert!(list[..index].iter().all(|item| *item < boundary));
            assert!(list[index..].iter().all(|item| *item >= boundary));
            list.splice(index..index, leaving);
            list.sort_unstable();
            assert_eq!(list, (0..length).collect::<Vec<_>>());
        });
    }
}
