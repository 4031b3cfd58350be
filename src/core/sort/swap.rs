//! Which items a selection changes places with.

/// One slot for each of `count` items, in order: `target` and those after it, or before it where the list ends.
/// There are none if `target` is not free, or if too few are.
pub fn partners(target: usize, count: usize, len: usize, is_free: &dyn Fn(usize) -> bool) -> Vec<usize> {
    let mut slots = Vec::new();
    if is_free(target) {
        for slot in (target..len).chain((0..target).rev()).filter(|slot| is_free(*slot)).take(count) {
            slots.insert(if slot < target { 0 } else { slots.len() }, slot);
        }
    }
    if slots.len() == count { slots } else { Vec::new() }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_item_gets_a_free_partner_of_its_own_and_the_target_is_one_of_them() {
        crate::core::for_each_seed(|rng| {
            let free: Vec<bool> = (0..rng.usize(1..10)).map(|_| rng.u8(..4) > 0).collect();
            let (target, count) = (rng.usize(..free.len()), rng.usize(1..5));
            let slots = partners(target, count, free.len(), &|slot| free[slot]);
            if free[target] && free.iter().filter(|is_free| **is_free).count() >= count {
                assert!(slots.len() == count && slots.contains(&target));
                assert!(slots.is_sorted_by(|one, next| one < next) && slots.iter().all(|slot| free[*slot]));
            } else {
                assert!(slots.is_empty());
            }
        });
    }

    #[test]
    fn partners_follow_the_target_until_the_list_ends() {
        assert_eq!([1, 4].map(|target| partners(target, 2, 5, &|_| true)), [[1, 2], [3, 4]]);
    }
}
