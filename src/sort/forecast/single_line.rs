//! The gap in a column or a row.

use super::Forecast;
use crate::{
    core::{
        geometry::{Direction, Rect},
        sort::shift::{Mover, Opening},
    },
    dom::element::Element,
    sort::{board::Board, list::List, place::Place, room},
};
use std::{iter::successors, ops::Range};

pub fn add(forecast: &mut Forecast, board: &Board, list: &List, near: Range<usize>, gap: Option<&Place>) {
    let (selection, main) = (&board.selection, board.layout.flow(list).main);
    let anchor = gap.map_or(0, Place::anchor);
    let spacing = board.spacing(list, anchor.min(list.len.saturating_sub(1)));
    let movers = selection.items.iter().map(|moved| {
        let origin = selection.origin(moved, list);
        let spacing = if origin.is_some() { moved.spacing } else { spacing };
        Mover { origin, headroom: moved.headroom, length: moved.size.on(main.axis), spacing }
    });
    let opening =
        Opening { movers: movers.collect(), boundary: gap.map_or(usize::MAX, |place| place.boundary) };

    for (slot, item) in near.filter_map(|slot| Some((slot, list.item(slot)?))) {
        let index = list.index_at(slot);
        let is_cut_off = |next: Element| {
            item.next_sibling().as_ref() != Some(&next) && next.parent_node() == item.parent_node()
        };
        if list.item(slot + 1).is_some_and(is_cut_off) {
            let by = main.by(opening.shift_before(index + 1, gap.is_some_and(|place| place.follows)));
            for other in successors(item.next_sibling(), Element::next_sibling)
                .take_while(|other| !board.manager().is_item(other))
            {
                forecast.shifts.push((other, by));
            }
        }
        if !selection.contains(&item) || selection.copies {
            forecast.shifts.push((item, main.by(opening.shift(index))));
        }
    }

    let Some(place) = gap else { return };
    if main != Direction::DOWN {
        push_tail(forecast, board, list, opening.shift(usize::MAX));
    }
    let beside = room::anchor_box(board, list, anchor);
    let edge = if place.follows { main.span(&beside).end + spacing } else { main.span(&beside).start };
    for (moved, span) in selection.items.iter().zip(opening.landings(edge)) {
        // Across the flow an item keeps its place in its own list, and lines up with its neighbour in another.
        let own = board.layout.box_of(&moved.element);
        let stays = selection.origin(moved, list).is_some() && own.exists();
        let across = if stays { own.centre() } else { beside.origin() + moved.size * 0.5 };
        forecast
            .landings
            .push(Rect::around(across.with(main.axis, main.by(span.centre()).on(main.axis)), moved.size));
    }
}

/// Slides what follows close on the items of a row, which is not made longer as a column is.
fn push_tail(forecast: &mut Forecast, board: &Board, list: &List, distance: f64) {
    let (main, last) = (board.layout.flow(list).main, board.layout.item(list, list.len.wrapping_sub(1)));
    let is_in_the_way = |tail: &Element| {
        list.len == 0 || last.on(main.axis).gap(board.layout.box_of(tail).on(main.axis)) < distance
    };
    for other in successors(list.tail().filter(is_in_the_way), Element::next_sibling) {
        forecast.shifts.push((other, main.by(distance)));
    }
}
