//! Where a drop would put the items near the view.

mod grid;
mod rehearsal;
mod single_line;

use super::{board::Board, list::List, place::Place, slides::Shifts};
use crate::{
    core::geometry::{Point, Rect},
    dom::measure,
};

/// From this many items, laying a list out costs more than readying those in view to slide.
pub const LONG_LIST: usize = 500;
/// How far beyond the view items are kept in place, ready to scroll into it.
const MARGIN: f64 = 120.0;
/// As a long list scrolls, its rows are readied and let go this many at a time.
const BATCH: usize = 16;

#[derive(Default)]
pub struct Forecast {
    /// How far the elements that are not dragged move.
    pub shifts: Shifts,
    /// Where each dragged item lands.
    pub landings: Vec<Rect>,
}

impl Forecast {
    /// Adds what happens in `list`: the dragged items leave it, and arrive at `gap` if that is given.
    pub fn add(&mut self, board: &Board, list: &List, gap: Option<&Place>) {
        let (layout, flow) = (&board.layout, board.layout.flow(list));
        let extent = board
            .selection
            .items
            .iter()
            .fold(Point::new(MARGIN, MARGIN), |extent, moved| extent + moved.size);
        let mut view = layout.clip(list).or(|| measure::viewport(&list.element)).grown(extent * 2.0);
        // A key may have taken the gap out of view; a grid needs the tiles around it to find it.
        if let Some(anchor) = gap.filter(|_| flow.wraps).map(|place| layout.item(list, place.anchor()))
            && !anchor.intersect(&view).exists()
        {
            view = Rect::around(anchor.centre(), view.size());
        }
        let near = layout.search(list, |run| run.within(&view));
        if flow.wraps && list.len > 0 {
            grid::add(self, board, list, near, gap);
        } else if list.len >= LONG_LIST {
            single_line::add(
                self,
                board,
                list,
                near.start / BATCH * BATCH..near.end.next_multiple_of(BATCH),
                gap,
            );
        } else {
            single_line::add(self, board, list, near, gap);
        }
    }
}
