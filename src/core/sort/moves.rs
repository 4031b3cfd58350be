//! What a drop does to the indexes of the list that takes it.
//!
//! A *boundary* is the index that the items go in before. An item's *origin* is its index in that same list,
//! or `None` if it comes from elsewhere.

/// The index of the first moved item afterwards, in a list with no locks.
pub fn final_index(boundary: usize, origins: &[Option<usize>]) -> usize {
    boundary.saturating_sub(origins.iter().flatten().filter(|index| **index < boundary).count())
}

/// The first boundary whose [`final_index`] is `index`.
pub fn boundary_for(index: usize, origins: &[Option<usize>]) -> usize {
    let mut boundary = index;
    while final_index(boundary, origins) < index {
        boundary += index - final_index(boundary, origins);
    }
    boundary
}

/// A drop, as one list sees it. Locked items keep their indexes, and the others fill the rest in order.
pub struct Reorder {
    pub origins: Vec<Option<usize>>,
    /// In rising order.
    pub locked: Vec<usize>,
    /// `usize::MAX` if the items go to another list.
    pub boundary: usize,
}

impl Reorder {
    /// How many items before `boundary` are neither moved nor locked.
    fn rank(&self, boundary: usize) -> usize {
        final_index(boundary, &self.origins) - self.locked.iter().filter(|lock| **lock < boundary).count()
    }

    /// The index that has `rank` unlocked ones before it.
    fn free_index(&self, rank: usize) -> usize {
        self.locked.iter().fold(rank, |index, lock| index + usize::from(*lock <= index))
    }

    /// The index of each moved item afterwards.
    pub fn landings(&self) -> Vec<usize> {
        let first = self.rank(self.boundary);
        (first..first + self.origins.len()).map(|rank| self.free_index(rank)).collect()
    }

    /// Whether every item would end where it began.
    pub fn changes_nothing(&self) -> bool {
        self.landings().iter().zip(&self.origins).all(|(index, origin)| *origin == Some(*index))
    }

    /// The boundary with the same outcome that is on the side of the locks beside it where the items will be.
    pub fn true_boundary(&self) -> usize {
        let rank = self.rank(self.boundary);
        let landing = self.free_index(rank);
        self.locked.iter().filter(|lock| self.rank(**lock) == rank).fold(self.boundary, |boundary, lock| {
            if *lock < landing { boundary.max(lock + 1) } else { boundary.min(*lock) }
        })
    }

    /// Whether only moving the items would push or pull `lock` off its index.
    pub fn displaces(&self, lock: usize) -> bool {
        final_index(lock, &self.origins) + if self.boundary <= lock { self.origins.len() } else { 0 } != lock
    }

    pub fn displaces_any(&self) -> bool {
        self.locked.iter().any(|lock| self.displaces(*lock))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A list of `0..length`, of which some are locked and some are moved, along with newcomers from 100 up.
    fn any_drop(rng: &mut fastrand::Rng) -> (usize, Reorder) {
        let length = rng.usize(1..12);
        let (locked, free): (Vec<_>, Vec<_>) = (0..length).partition(|_| rng.u8(..4) == 0);
        let mut origins: Vec<_> = free.into_iter().filter(|_| rng.bool()).map(Some).collect();
        origins.extend((0..rng.usize(usize::from(origins.is_empty())..2)).map(|_| None));
        (length, Reorder { origins, locked, boundary: rng.usize(..=length) })
    }

    fn moved(reorder: &Reorder) -> Vec<usize> {
        reorder.origins.iter().map(|origin| origin.unwrap_or(100)).collect()
    }

    /// The order if locks counted for nothing.
    fn inserted(length: usize, reorder: &Reorder) -> Vec<usize> {
        let stays = |item: &usize| !moved(reorder).contains(item);
        let (before, after) = ((0..reorder.boundary).filter(stays), (reorder.boundary..length).filter(stays));
        before.chain(moved(reorder)).chain(after).collect()
    }

    fn outcome(length: usize, reorder: &Reorder) -> Vec<usize> {
        let mut order = inserted(length, reorder);
        order.retain(|item| !reorder.locked.contains(item));
        reorder.locked.iter().for_each(|lock| order.insert(*lock, *lock));
        order
    }

    #[test]
    fn the_items_land_in_order_on_the_indexes_that_locks_leave_free() {
        crate::core::for_each_seed(|rng| {
            let (length, reorder) = any_drop(rng);
            let order = outcome(length, &reorder);
            let landed: Vec<_> = reorder.landings().iter().map(|index| order[*index]).collect();
            assert_eq!(landed, moved(&reorder));
            assert_eq!(reorder.changes_nothing(), order == (0..length).collect::<Vec<_>>());
        });
    }

    #[test]
    fn a_lock_is_displaced_when_a_plain_insertion_would_change_its_index() {
        crate::core::for_each_seed(|rng| {
            let (length, reorder) = any_drop(rng);
            let order = inserted(length, &reorder);
            assert!(reorder.locked.iter().all(|lock| reorder.displaces(*lock) == (order[*lock] != *lock)));
        });
    }

    #[test]
    fn the_true_boundary_has_the_same_outcome_and_is_never_before_a_lock_at_the_top() {
        crate::core::for_each_seed(|rng| {
            let (length, asked) = any_drop(rng);
            let (order, boundary) = (outcome(length, &asked), asked.true_boundary());
            let settled = Reorder { boundary, ..asked };
            assert_eq!(outcome(length, &settled), order);
            assert!(settled.locked.first() != Some(&0) || !settled.displaces(0));
        });
    }

    #[test]
    fn a_boundary_is_found_again_from_its_final_index() {
        crate::core::for_each_seed(|rng| {
            let (_, Reorder { origins, boundary, .. }) = any_drop(rng);
            let index = final_index(boundary, &origins);
            assert_eq!(final_index(boundary_for(index, &origins), &origins), index);
        });
    }

    #[test]
    fn a_newcomer_always_changes_the_list() {
        assert_eq!(final_index(2, &[Some(0), None]), 1);
        assert!(!Reorder { origins: vec![None], locked: vec![], boundary: 0 }.changes_nothing());
    }
}
