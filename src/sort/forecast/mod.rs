//! Where a drop would put the things near the view.
//!
//! A line of equal items is arithmetic. Any other layout is the browser's to work out, on a stand-in. A list that
//! is too long for one makes do with arithmetic where that holds, and otherwise has no forecast.

mod grid;
mod single_line;
mod stand_in;
mod trade;
mod twin;

use super::{
    board::Board,
    list::List,
    moves,
    place::{Action, Place},
    room::{Growth, Room},
    slides::Shift,
};
use crate::{
    core::{
        cell::OptionCell,
        geometry::{Point, Rect},
    },
    dom::{element::Element, measure},
};
use stand_in::StandIn;
use std::rc::Rc;

/// From this many items, laying a list out costs more than readying those in view to slide.
pub const LONG_LIST: usize = 500;
/// How far beyond the view items are kept in place, ready to scroll into it.
const MARGIN: f64 = 120.0;
/// As a long list scrolls, its rows are readied and let go this many at a time.
const BATCH: usize = 16;

#[derive(Default)]
pub struct Forecast {
    /// How far the elements that are not dragged move.
    pub shifts: Vec<Shift>,
    /// Where each dragged item lands, with its wrapper.
    pub landings: Vec<Rect>,
}

/// What one forecast keeps for the next.
#[derive(Default)]
pub struct Forecaster {
    room: Room,
    /// The list last dropped on, and its stand-in if it can have one.
    stand_in: OptionCell<(Element, Option<Rc<StandIn>>)>,
}

impl Forecaster {
    /// Foresees a drop at `place` in those of the `lists` that show a gap, and makes room for it.
    /// Fails if what would happen in the place's own list cannot be known.
    pub fn foresee(
        &self,
        board: &Board,
        place: &Place,
        lists: &[&List],
        shows_all: bool,
    ) -> Option<Forecast> {
        if place.action == Action::Swap {
            self.close_room(board);
            return trade::foresee(board, place).or_else(|| {
                let stand_in = self.stand_in(board, place, lists)?;
                Some(stand_in.forecast(board, stand_in.play(board, place)?))
            });
        }
        let joins = board.selection.own_index(&place.list).is_none();
        let is_plain = lists.len() == 1
            && !joins
            && place.heading.is_none()
            && single_line::is_even(board, &place.list)
            && !moves::passes_lock(board, place);
        if let Some(stand_in) = (shows_all && !is_plain).then(|| self.stand_in(board, place, lists)).flatten()
        {
            let outcome = stand_in.play(board, place)?;
            self.room.make_in(board, joins.then_some(&place.list), &|| outcome.growth);
            return Some(stand_in.forecast(board, outcome));
        }
        let is_target = |list: &List| list.element == place.list.element;
        let target = lists.iter().find(|list| joins && is_target(list));
        self.room.make_in(board, target.copied(), &|| Growth::estimate(board, &place.list));
        let mut forecast = Forecast::default();
        for list in lists.iter().filter(|list| is_target(list) || !board.selection.copies) {
            let gap = Some(place).filter(|_| is_target(list));
            let passes_lock = moves::reorder(board, list, place).displaces_any();
            if calculate(&mut forecast, board, list, gap, passes_lock).is_none() && gap.is_some() {
                return None;
            }
        }
        Some(forecast)
    }

    fn stand_in(&self, board: &Board, place: &Place, lists: &[&List]) -> Option<Rc<StandIn>> {
        let kept = self.stand_in.take().filter(|kept| kept.0 == place.list.element);
        let kept = kept.unwrap_or_else(|| {
            // It is checked against the page, which must be as the host has it.
            self.close_room(board);
            (place.list.element.clone(), StandIn::new(board, place, lists).map(Rc::new))
        });
        self.stand_in.set(kept.clone());
        kept.1
    }

    pub fn close_room(&self, board: &Board) {
        self.room.make_in(board, None, &Growth::default);
    }

    /// Lets go of all that depends on a board.
    pub fn forget(&self) {
        self.room.clear();
        self.stand_in.clear();
    }
}

/// The part of `view` in which something may be seen before or after the drop.
fn around(board: &Board, view: Rect) -> Rect {
    view.grown(
        board.selection.items.iter().fold(Point::new(MARGIN, MARGIN), |extent, moved| extent + moved.size)
            * 2.0,
    )
}

/// Adds what happens in `list`, by arithmetic: the dragged items leave it, and arrive at `gap` if that is given.
fn calculate(
    forecast: &mut Forecast,
    board: &Board,
    list: &List,
    gap: Option<&Place>,
    passes_lock: bool,
) -> Option<()> {
    let (layout, flow) = (&board.layout, board.layout.flow(list));
    let mut view = around(board, layout.clip(list).or(|| measure::viewport(&list.element)));
    // A key may have taken the gap out of view; a grid needs the tiles around it to find it.
    if let Some(anchor) = gap.filter(|_| flow.wraps).map(|place| layout.item(list, place.anchor()))
        && !anchor.intersect(&view).exists()
    {
        view = Rect::around(anchor.centre(), view.size());
    }
    let mut near = layout.search(list, |run| run.within(&view));
    if gap.is_some_and(|place| place.heading.is_some()) {
        return None;
    }
    if passes_lock || (flow.wraps && list.len > 0 && !single_line::is_even(board, list)) {
        return grid::add(forecast, board, list, near, gap);
    }
    if list.len >= LONG_LIST {
        near = near.start / BATCH * BATCH..near.end.next_multiple_of(BATCH);
    }
    single_line::add(forecast, board, list, near, gap);
    Some(())
}
