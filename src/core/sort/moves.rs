//! What a drop does to the indexes of the list that takes it.
//!
//! A *boundary* is the index that the items go in before. An item's *origin* is its index in that same list,
//! or `None` if it comes from elsewhere.

/// The index of the first moved item afterwards.
pub fn final_index(boundary: usize, origins: &[Option<usize>]) -> usize {
    boundary - origins.iter().flatten().filter(|index| **index < boundary).count()
}

/// Whether every item would end where it began.
pub fn changes_nothing(boundary: usize, origins: &[Option<usize>]) -> bool {
    (final_index(boundary, origins)..).zip(origins).all(|(index, origin)| *origin == Some(index))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_final_index_keeps_the_items_on_each_side_of_the_boundary() {
        crate::core::for_each_seed(|rng| {
            let length = rng.usize(1..12);
            let (leaving, mut list): (Vec<_>, Vec<_>) = (0..length).partition(|_| rng.bool());
            let origins: Vec<_> = leaving.iter().copied().map(Some).collect();
            let boundary = rng.usize(..=length);
            let index = final_index(boundary, &origins);
            assert!(list[..index].iter().all(|item| *item < boundary));
            assert!(list[index..].iter().all(|item| *item >= boundary));
            list.splice(index..index, leaving);
            assert_eq!(changes_nothing(boundary, &origins), list.is_sorted());
        });
    }

    #[test]
    fn a_newcomer_always_changes_the_list() {
        assert_eq!(final_index(2, &[Some(0), None]), 1);
        assert!(!changes_nothing(0, &[None]));
    }
}
