//! Items of any sizes that simply stack on one line. One outcome then gives that of every other place in the list.
//!
//! The page's rules may size or space an item by its position. So the browser lays out the drop at both ends of the list,
//! and arithmetic is used only if it gets from the first of those to the second. Rules may also go by an item's neighbour,
//! as `.done + .done` does. So the browser lays out the first drop between each two kinds of item as well.

use super::outcome::Outcome;
use crate::core::{
    geometry::{Direction, Rect, Span},
    sort::position::Index,
};

/// Lengths that differ by less than this are the same but for rounding.
pub const ROUNDING: f64 = 0.25;

pub struct Stack {
    main: Direction,
    /// The outcome of a drop at the start of the list.
    at_start: Outcome,
    /// The stretch that the dragged items cover in that outcome.
    dragged: Span,
    /// The other items, in order: the index of each, and which of an outcome's boxes is its own.
    rows: Vec<(Index, usize)>,
    /// How far an item moves back when the dragged ones pass it.
    pitch: f64,
}

impl Stack {
    /// Fails unless the dragged items and the `rows` are all evenly spaced.
    pub fn new(main: Direction, at_start: Outcome, rows: Vec<(Index, usize)>) -> Option<Self> {
        let span_of = |&(_, part): &(Index, usize)| main.span(&at_start.boxes[part]);
        let dragged = main.span(&at_start.landings.iter().fold(Rect::default(), |all, each| all.union(each)));
        let spacing = span_of(rows.first()?).start - dragged.end;
        let is_even = rows
            .windows(2)
            .all(|pair| (span_of(&pair[1]).start - span_of(&pair[0]).end - spacing).abs() < ROUNDING);
        is_even.then_some(Self { main, at_start, dragged, rows, pitch: dragged.size() + spacing })
    }

    /// Which of an outcome's boxes belong to the items on each side of `boundary`.
    pub fn neighbours(&self, boundary: Index) -> (Option<usize>, Option<usize>) {
        let next = self.rows.iter().take_while(|(index, _)| *index < boundary).count();
        let part = |nth: usize| self.rows.get(nth).map(|(_, part)| *part);
        (next.checked_sub(1).and_then(part), part(next))
    }

    /// The outcome of a drop before the item at `boundary`.
    pub fn outcome_at(&self, boundary: Index) -> Outcome {
        let (mut outcome, mut travel) = (self.at_start.clone(), 0.0);
        for &(_, part) in self.rows.iter().take_while(|(index, _)| *index < boundary) {
            let passed = &mut outcome.boxes[part];
            travel = self.main.span(passed).end - self.dragged.end;
            *passed = passed.moved(self.main.by(-self.pitch));
        }
        outcome.landings.iter_mut().for_each(|landing| *landing = landing.moved(self.main.by(travel)));
        outcome
    }
}
