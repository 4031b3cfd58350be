//! The order in which widgets are read, and the fewest moves that put elements in that order.

use super::area::Area;
use crate::core::gather::Gather;

/// The indexes of the `areas`, row by row.
pub fn reading_order(areas: &[Area]) -> Vec<usize> {
    // Areas are nearly in order already, which suits insertion. The library's sort would add kilobytes to the download.
    let (mut order, key) = (Vec::<usize>::new(), |nth: usize| (areas[nth].y, areas[nth].x));
    for nth in 0..areas.len() {
        order.insert(order.partition_point(|other| key(*other) <= key(nth)), nth);
    }
    order
}

/// The longest run of `order` that is ascending. Those elements can stay where they are.
pub fn longest_ascending(order: &[usize]) -> Vec<usize> {
    // `ends[n]` is the least value that a run of n + 1 can end with.
    let (mut ends, mut previous) = (Vec::<usize>::new(), vec![None; order.len()]);
    for &value in order {
        let length = ends.partition_point(|end| *end < value);
        previous[value] = length.checked_sub(1).map(|shorter| ends[shorter]);
        match ends.get_mut(length) {
            Some(end) => *end = value,
            None => ends.push(value),
        }
    }
    let mut run: Vec<usize> = std::iter::successors(ends.last().copied(), |value| previous[*value]).gather();
    run.reverse();
    run
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_element_that_left_has_to_move() {
        assert_eq!(longest_ascending(&[1, 2, 3, 0]), [1, 2, 3]);
        assert_eq!(longest_ascending(&[3, 0, 1, 2]), [0, 1, 2]);
        assert_eq!(longest_ascending(&[]), [0; 0]);
    }
}
