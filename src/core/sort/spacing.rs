//! The space that margins make between items.

use crate::core::geometry::max;

/// An item's margins along the flow.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Margins {
    pub before: f64,
    pub after: f64,
}

/// The space between two items. Margins collapse in block layout.
pub fn between(first: Margins, second: Margins, collapses: bool) -> f64 {
    let (after, before) = (first.after, second.before);
    if collapses && after > 0.0 && before > 0.0 { max(after, before) } else { after + before }
}

/// How much further an item stands from the one before it than the next would in its place.
pub fn extra_margin([previous, own, next]: [Margins; 3], collapses: bool) -> f64 {
    between(previous, own, collapses) - between(previous, next, collapses)
}

#[cfg(test)]
mod tests {
    use super::*;

    const EVEN: Margins = Margins { before: 8.0, after: 8.0 };

    #[test]
    fn margins_collapse_only_in_block_layout_and_when_both_are_positive() {
        assert_eq!([true, false].map(|collapses| between(EVEN, EVEN, collapses)), [8.0, 16.0]);
        assert_eq!(between(EVEN, Margins { before: -1.0, after: 0.0 }, true), 7.0);
    }

    #[test]
    fn only_the_part_of_a_margin_that_shows_is_extra_margin() {
        assert_eq!(extra_margin([EVEN, Margins { before: 40.0, ..EVEN }, EVEN], true), 32.0);
        assert_eq!(extra_margin([EVEN; 3], true), 0.0);
    }
}
