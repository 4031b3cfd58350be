//! A swap of items that are the same size, which takes no layout to foresee.

use super::Forecast;
use crate::sort::{board::Board, place::Place, slides::Shift, swap};

pub fn foresee(board: &Board, place: &Place) -> Option<Forecast> {
    let (layout, mut forecast) = (&board.layout, Forecast::default());
    for (moved, slot) in board.selection.items.iter().zip(swap::partners(board, place)) {
        let (own, other) = (layout.box_of(&moved.unit), layout.item(&place.list, slot));
        (own.size() - other.size()).shorter_than(0.5).then_some(())?;
        forecast.shifts.push(Shift::new(place.list.unit(slot)?, own.origin() - other.origin()));
        forecast.landings.push(other);
    }
    Some(forecast)
}
