//! Flat trees: lists of rows, each with a level. A row's descendants are the deeper rows that follow it.

use super::position::Slot;
use std::ops::RangeInclusive;

#[derive(Clone, Copy, PartialEq)]
pub enum Presence {
    Showing,
    /// As under a collapsed row.
    Hidden,
    Dragged,
}

pub struct FlatTree<'a> {
    pub end: Slot,
    /// Counted from one.
    pub level: &'a dyn Fn(Slot) -> u32,
    pub presence: &'a dyn Fn(Slot) -> Presence,
}

impl FlatTree<'_> {
    /// The slot for a drop aimed before `slot`, and the levels there at which no other row changes its parent.
    pub fn opening(&self, slot: Slot) -> (Slot, RangeInclusive<u32>) {
        let (level, presence) = (self.level, self.presence);
        // What is hidden under a row cannot be a parent, so the shallowest back to a showing one counts.
        let mut above = None;
        for before in Slot::FIRST.until(slot).rev().filter(|before| presence(*before) != Presence::Dragged) {
            above = Some(above.map_or(level(before), |above: u32| above.min(level(before))));
            if presence(before) == Presence::Showing {
                break;
            }
        }
        let is_folded = |slot: &Slot| {
            presence(*slot) == Presence::Hidden && above.is_some_and(|above| level(*slot) > above)
        };
        let slot = slot.until(self.end).find(|slot| !is_folded(slot)).unwrap_or(self.end);
        let deepest = above.map_or(level(Slot::FIRST), |above| above.saturating_add(1));
        let next = slot.until(self.end).find(|next| presence(*next) != Presence::Dragged);
        (slot, next.map_or(1, level).min(deepest)..=deepest)
    }

    /// The row that one put before `slot` at `level` would be a child of.
    pub fn parent(&self, slot: Slot, level: u32) -> Option<Slot> {
        Slot::FIRST
            .until(slot)
            .rfind(|before| (self.level)(*before) < level && (self.presence)(*before) != Presence::Dragged)
    }
}

/// The level of a row that has been moved `sideways` from its `own`. Only whole indents count.
pub fn level_after(own: u32, sideways: f64, indent: f64) -> u32 {
    own.saturating_add_signed((sideways / indent) as i32).max(1)
}

/// The `levels`, from the nearest to `wanted`. Shallower ones come first, as limits are mostly on depth.
pub fn nearest_first(levels: RangeInclusive<u32>, wanted: u32) -> impl Iterator<Item = u32> {
    let (shallowest, deepest) = levels.into_inner();
    let nearest = wanted.max(shallowest).min(deepest);
    (shallowest..nearest + 1).rev().chain(nearest + 1..deepest + 1)
}

#[cfg(test)]
mod tests {
    use super::{Presence::*, *};

    fn subtree(levels: &[u32], head: usize) -> std::ops::Range<usize> {
        head..(head + 1..levels.len()).find(|row| levels[*row] <= levels[head]).unwrap_or(levels.len())
    }

    /// The parent of each row, by the rows' names.
    fn parents(rows: &[(usize, u32)]) -> Vec<(usize, Option<usize>)> {
        let parent = |nth: usize| rows[..nth].iter().rfind(|row| row.1 < rows[nth].1).map(|row| row.0);
        (0..rows.len()).map(|nth| (rows[nth].0, parent(nth))).collect()
    }

    #[test]
    fn any_drop_leaves_a_tree_in_which_only_the_dragged_row_has_a_new_parent() {
        crate::core::seeds::for_each_seed(|rng| {
            let mut levels = vec![1];
            for _ in 0..rng.usize(..12) {
                levels.push(rng.u32(1..=levels[levels.len() - 1] + 1));
            }
            let len = levels.len();
            let (folded, dragged) = (subtree(&levels, rng.usize(..len)), subtree(&levels, rng.usize(..len)));
            let is_hidden = |row| folded.contains(&row) && row != folded.start;
            if is_hidden(dragged.start) {
                return;
            }
            let presence = |row| match () {
                () if dragged.contains(&row) => Dragged,
                () if is_hidden(row) => Hidden,
                () => Showing,
            };
            let tree =
                FlatTree { end: Slot(len), level: &|row| levels[row.0], presence: &|row| presence(row.0) };
            let (Slot(slot), allowed) = tree.opening(Slot(rng.usize(..=len)));
            let level = rng.u32(allowed);

            let stay = |rows: std::ops::Range<usize>| {
                rows.filter(|row| !dragged.contains(row)).map(|row| (row, levels[row]))
            };
            let moved = dragged.clone().map(|row| (row, level + levels[row] - levels[dragged.start]));
            let after: Vec<_> = stay(0..slot).chain(moved).chain(stay(slot..len)).collect();
            assert!(after[0].1 == 1 && after.windows(2).all(|pair| pair[1].1 <= pair[0].1 + 1));

            let mut expected = parents(&levels.iter().copied().enumerate().collect::<Vec<_>>());
            expected[dragged.start].1 = tree.parent(Slot(slot), level).map(|parent| parent.0);
            assert!(!expected[dragged.start].1.is_some_and(is_hidden));
            let mut found = parents(&after);
            found.sort_unstable();
            assert_eq!(found, expected);
        });
    }

    #[test]
    fn every_level_is_open_at_the_end_of_a_subtree_and_one_before_a_first_child() {
        let levels = [1, 2, 3, 1];
        let tree = FlatTree { end: Slot(4), level: &|row| levels[row.0], presence: &|_| Showing };
        assert_eq!([0, 1, 3].map(|slot| tree.opening(Slot(slot)).1), [1..=1, 2..=2, 1..=4]);
    }

    #[test]
    fn a_level_changes_with_each_whole_indent() {
        assert_eq!([-99.0, -24.0, -23.0, 23.0, 24.0].map(|by| level_after(3, by, 24.0)), [1, 2, 3, 3, 4]);
    }

    #[test]
    fn levels_are_tried_from_the_nearest() {
        let tried = |wanted| nearest_first(2..=4, wanted).collect::<Vec<_>>();
        assert_eq!([1, 3, 9].map(tried), [[2, 3, 4], [3, 2, 4], [4, 3, 2]]);
    }
}
