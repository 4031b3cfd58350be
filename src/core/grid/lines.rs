//! From the two grid lines that an item names on one axis to its tracks, as in section 8.3 of CSS Grid Layout.

use super::area::Cells;
use crate::core::gather::Gather;

/// A value of `grid-column-start` or the like, other than `auto`.
pub struct Line {
    pub is_span: bool,
    /// How many lines to count. A negative number counts back from the end of the explicit grid.
    pub number: i32,
    /// If only the lines with a name count: those lines, in order.
    pub named: Option<Vec<i32>>,
}

/// The tracks that an item asks for on one axis. Line 0 is the start of the explicit grid.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Request {
    /// With none, the browser chooses.
    pub first: Option<i32>,
    pub count: u32,
}

impl From<Cells> for Request {
    fn from(Cells { first, count }: Cells) -> Self {
        Self { first: Some(first as i32), count }
    }
}

impl Request {
    /// `last_line` gives the end of the explicit grid, which takes a measurement and is seldom needed.
    pub fn between(start: Option<&Line>, end: Option<&Line>, last_line: &dyn Fn() -> i32) -> Self {
        let definite = |line: Option<&Line>| {
            let line = line.filter(|line| !line.is_span)?;
            let from = if line.number > 0 { -1 } else { last_line() + 1 };
            Some(line.count_from(from, line.number, last_line))
        };
        let reach = |span: Option<&Line>, from: i32, sign: i32| {
            span.map_or(from + sign, |span| span.count_from(from, span.number * sign, last_line))
        };
        let (one, other) = match (definite(start), definite(end)) {
            (Some(start), Some(end)) => (start, end),
            (Some(start), None) => (start, reach(end, start, 1)),
            (None, Some(end)) => (reach(start, end, -1), end),
            (None, None) => {
                let span = start.or(end).filter(|span| span.named.is_none());
                return Self { first: None, count: span.map_or(1, |span| span.number as u32) };
            }
        };
        Self { first: Some(one.min(other)), count: one.abs_diff(other).max(1) }
    }
}

impl Line {
    /// The line that is `steps` on from `from`. Every line outside the explicit grid has every name.
    fn count_from(&self, from: i32, steps: i32, last_line: &dyn Fn() -> i32) -> i32 {
        let Some(named) = &self.named else { return from + steps };
        let ahead = named.iter().copied().filter(|line| (line - from).signum() == steps.signum()).gather();
        let missing = steps.abs() - ahead.len() as i32;
        match (steps > 0, missing > 0) {
            (true, true) => from.max(last_line()) + missing,
            (false, true) => from.min(0) - missing,
            (true, false) => ahead[steps as usize - 1],
            (false, false) => ahead[-missing as usize],
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The examples of the specification, on its grid of eight tracks whose lines are named A, B, C, A, B, C, A, B, C.
    #[test]
    fn lines_are_found_by_number_and_by_name() {
        let line = |is_span, number, name: Option<i32>| {
            Some(Line { is_span, number, named: name.map(|first| vec![first, first + 3, first + 6]) })
        };
        let (at, span) = (|number, name| line(false, number, name), |number, name| line(true, number, name));
        let [a, b, c] = [0, 1, 2].map(Some);
        for (start, end, first, count) in [
            (at(4, None), None, Some(3), 1),
            (None, at(6, None), Some(4), 1),
            (at(1, c), at(-1, c), Some(2), 6),
            (at(1, c), span(1, c), Some(2), 3),
            (span(1, c), at(-1, c), Some(5), 3),
            (span(1, c), span(1, c), None, 1),
            (at(5, None), span(1, c), Some(4), 1),
            (at(8, None), at(8, None), Some(7), 1),
            (at(2, b), span(1, None), Some(4), 1),
            (at(-1, None), at(2, None), Some(1), 7),
            (at(5, a), None, Some(10), 1),
            (span(3, None), at(2, None), Some(-2), 3),
            (span(2, None), span(5, None), None, 2),
        ] {
            assert_eq!(Request::between(start.as_ref(), end.as_ref(), &|| 8), Request { first, count });
        }
    }
}
