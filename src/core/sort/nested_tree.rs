//! Items that hold lists: where in one a drop goes, and how an arrow key enters one.

use crate::core::geometry::Span;

/// The state of the list inside an item.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Children {
    /// Collapsed, or empty.
    Unseen,
    Showing,
}

/// A place in the list inside an item.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Entry {
    /// Last, and shown on the item itself.
    Inside,
    First,
    Last,
}

/// Whether a pointer `at` some point along a `row` is on its middle half.
pub fn is_on_middle(row: Span, at: f64) -> bool {
    entry_at(row, at, Children::Unseen).is_some()
}

/// Where a pointer `at` some point along an item's own `row` enters it. Its outer quarters are beside it.
pub fn entry_at(row: Span, at: f64, children: Children) -> Option<Entry> {
    match (at - row.start) / row.size() {
        ..0.25 => None,
        ..=0.75 => Some(Entry::Inside),
        // Just under an open item is the top of its children, not the place after them all.
        _ => (children == Children::Showing).then_some(Entry::First),
    }
}

/// Where an arrow key that meets an item enters it.
pub fn entry_towards(forwards: bool, children: Children) -> Entry {
    match children {
        Children::Unseen => Entry::Inside,
        Children::Showing if forwards => Entry::First,
        Children::Showing => Entry::Last,
    }
}

#[cfg(test)]
mod tests {
    use super::{Children::*, Entry::*, *};

    #[test]
    fn the_middle_half_of_a_row_is_inside_and_its_foot_leads_to_children_that_show() {
        let entries = |children| {
            [20.0, 25.0, 75.0, 80.0].map(|at| entry_at(Span { start: 0.0, end: 100.0 }, at, children))
        };
        assert_eq!(entries(Unseen), [None, Some(Inside), Some(Inside), None]);
        assert_eq!(entries(Showing), [None, Some(Inside), Some(Inside), Some(First)]);
    }

    #[test]
    fn an_arrow_enters_children_from_the_side_that_it_comes_from() {
        assert_eq!([true, false].map(|forwards| entry_towards(forwards, Showing)), [First, Last]);
        assert_eq!(entry_towards(true, Unseen), Inside);
    }
}
