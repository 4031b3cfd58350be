//! Changing places: each dragged entry with a partner.

use super::{
    position::{Position, Slot},
    transfer::{Route, Transfer, Transfers},
};

/// One slot for each of `count` items, in order: `target` and those after it, or before it where the list ends.
/// There are none if `target` is not free, or if too few are.
pub fn partners(target: Slot, count: usize, end: Slot, is_free: &dyn Fn(Slot) -> bool) -> Vec<Slot> {
    let mut slots = Vec::new();
    if is_free(target) {
        let outwards = target.until(end).chain(Slot::FIRST.until(target).rev());
        for slot in outwards.filter(|slot| is_free(*slot)).take(count) {
            slots.insert(if slot < target { 0 } else { slots.len() }, slot);
        }
    }
    if slots.len() == count { slots } else { Vec::new() }
}

/// Has the dragged entry of each pair change places with the other.
pub fn exchange<L: Clone>(pairs: impl Iterator<Item = [Position<L>; 2]>) -> Transfers<L> {
    let mut transfers = Transfers::default();
    for [own, other] in pairs.map(|pair| pair.map(Some)) {
        transfers.dragged.push(Transfer { from: own.clone(), to: other.clone(), route: Route::Replace });
        transfers.displaced.push(Transfer { from: other, to: own, route: Route::Replace });
    }
    transfers
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_item_gets_a_free_partner_of_its_own_and_the_target_is_one_of_them() {
        crate::core::seeds::for_each_seed(|rng| {
            let free: Vec<bool> = (0..rng.usize(1..10)).map(|_| rng.u8(..4) > 0).collect();
            let (target, count) = (rng.usize(..free.len()), rng.usize(1..5));
            let slots = partners(Slot(target), count, Slot(free.len()), &|slot| free[slot.0]);
            if free[target] && free.iter().filter(|is_free| **is_free).count() >= count {
                assert!(slots.len() == count && slots.contains(&Slot(target)));
                assert!(slots.is_sorted_by(|one, next| one < next) && slots.iter().all(|slot| free[slot.0]));
            } else {
                assert!(slots.is_empty());
            }
        });
    }

    #[test]
    fn partners_follow_the_target_until_the_list_ends() {
        let found = [1, 4].map(|target| partners(Slot(target), 2, Slot(5), &|_| true));
        assert_eq!(found, [[Slot(1), Slot(2)], [Slot(3), Slot(4)]]);
    }
}
