//! The gap in a column or a row.

use super::Forecast;
use crate::{
    core::{
        geometry::{Direction, Rect},
        sort::{
            run::{Run, SHORT_LIST},
            shift::{Mover, Opening},
        },
    },
    dom::{element::Element, measure},
    sort::{board::Board, list::List, place::Place, room, slides::Shift},
};
use std::{iter::successors, ops::Range};

/// Up to this many rows are all slid, whether or not they show.
const FEW_ROWS: usize = 100;

pub fn add(forecast: &mut Forecast, board: &Board, list: &List, near: Range<usize>, gap: Option<&Place>) {
    let (selection, main) = (&board.selection, board.layout.flow(list).main);
    let anchor = gap.map_or(0, Place::anchor);
    let spacing = board.spacing(list, anchor.min(list.len.saturating_sub(1)));
    let movers = selection.items.iter().map(|moved| {
        let origin = selection.origin(moved, list);
        let spacing = if origin.is_some() { moved.spacing } else { spacing };
        Mover { origin, headroom: moved.headroom, length: moved.size_in(list).on(main.axis), spacing }
    });
    let opening =
        Opening { movers: movers.collect(), boundary: gap.map_or(usize::MAX, |place| place.boundary) };

    let [before, after] = in_view(board, list, near, &opening);
    for (slot, unit) in before.chain(after).filter_map(|slot| Some((slot, list.unit(slot)?))) {
        let index = list.index_at(slot);
        let by = || main.by(opening.shift_before(index + 1, gap.is_some_and(|place| place.follows)));
        for_each_between(board, list, slot, &mut |other| forecast.shifts.push(Shift::new(other, by())));
        if !selection.contains(&unit) || selection.copies {
            forecast.shifts.push(Shift::new(unit, main.by(opening.shift(index))));
        }
    }

    let Some(place) = gap else { return };
    if main != Direction::DOWN {
        push_tail(forecast, board, list, opening.shift(usize::MAX));
    }
    let beside = room::anchor_box(board, place);
    let edge = if place.follows { main.span(&beside).end + spacing } else { main.span(&beside).start };
    let view = main.span(&wide_view(board, list));
    for (moved, span) in selection.items.iter().zip(opening.landings(edge)) {
        // Across the flow an item keeps its place in its own list, and lines up with its neighbour in another.
        let is_seen = selection.items.len() <= FEW_ROWS
            || span.overlaps(view)
            || moved.element == selection.lead().element;
        let own = selection.origin(moved, list).filter(|_| is_seen).map(|_| board.layout.box_of(&moved.unit));
        let lined_up = || beside.origin() + moved.size_in(list) * 0.5;
        let across = own.filter(Rect::exists).map_or_else(lined_up, |own| own.centre());
        forecast.landings.push(Rect::around(
            across.with(main.axis, main.by(span.centre()).on(main.axis)),
            moved.size_in(list),
        ));
    }
}

/// Those of the `near` slots that show before the drop, and any others that show after it. A large selection
/// brings rows from far away, but the many in between are never seen.
fn in_view(board: &Board, list: &List, near: Range<usize>, opening: &Opening) -> [Range<usize>; 2] {
    if opening.movers.len() == 1 || near.len() <= FEW_ROWS {
        return [near, 0..0];
    }
    let (layout, flow) = (&board.layout, board.layout.flow(list));
    let view = wide_view(board, list);
    let shifted = |slot| {
        let rect = layout.item(list, slot);
        if rect.exists() { rect.moved(flow.main.by(opening.shift(list.index_at(slot)))) } else { rect }
    };
    let before = layout.search(list, |run| run.within(&view));
    let after = Run { len: list.len, flow, measure: &shifted }.within(&view);
    if after.start <= before.end && before.start <= after.end {
        [before.start.min(after.start)..before.end.max(after.end), 0..0]
    } else {
        [before, after]
    }
}

/// What shows of `list`, and half as much again on each side.
fn wide_view(board: &Board, list: &List) -> Rect {
    let view = board.layout.clip(list).or(|| measure::viewport(&list.element));
    view.grown(view.size())
}

/// Visits the children between the item at `slot` and the next. A heading that is stuck is not where it would slide.
fn for_each_between(board: &Board, list: &List, slot: usize, visit: &mut dyn FnMut(Element)) {
    let (Some(unit), Some(next)) = (list.unit(slot), list.unit(slot + 1)) else { return };
    if list.is_windowed || unit.next_sibling().as_ref() == Some(&next) {
        return;
    }
    let following =
        successors(unit.next_sibling(), Element::next_sibling).take_while(|other| !next.is_within(other));
    let leading = successors(next.previous_sibling(), Element::previous_sibling);
    let main = board.layout.flow(list).main;
    let end = main.span(&board.layout.item(list, slot + 1)).start;
    for other in following
        .chain(leading.take_while(|other| next.parent_node() != unit.parent_node() && !unit.is_within(other)))
    {
        if !other.css_is("position", "sticky") || main.span(&board.layout.box_of(&other)).centre() < end {
            visit(other);
        }
    }
}

/// Whether the items are alike, with nothing between them, and evenly spaced on one line: then they only trade places.
pub fn is_even(board: &Board, list: &List) -> bool {
    list.known.is_even.get_or_set(|| {
        let (first, Some(unit)) = (board.layout.item(list, 0), list.unit(0)) else { return false };
        let (step, margin) = (board.layout.item(list, 1).origin() - first.origin(), unit.css("margin"));
        let is_in_step = |slot: usize| {
            let unit = list.unit(slot);
            board.layout.item(list, slot).is_near(&first.moved(step * slot as f64))
                && unit.as_ref().is_some_and(|unit| unit.css("margin") == margin)
                && unit.and_then(|unit| unit.previous_sibling()) == list.unit(slot - 1)
        };
        // The spaces between inline boxes stay behind when one is moved.
        list.len <= SHORT_LIST
            && (step.x == 0.0 || step.y == 0.0)
            && !unit.css("display").starts_with("inline")
            && (1..list.len).all(is_in_step)
    })
}

/// Slides what follows close on the items of a row, which is not made longer as a column is.
fn push_tail(forecast: &mut Forecast, board: &Board, list: &List, distance: f64) {
    let (main, last) = (board.layout.flow(list).main, board.layout.item(list, list.len.wrapping_sub(1)));
    let is_in_the_way = |tail: &Element| {
        list.len == 0 || last.on(main.axis).gap(board.layout.box_of(tail).on(main.axis)) < distance
    };
    for other in successors(list.tail().filter(is_in_the_way), Element::next_sibling) {
        forecast.shifts.push(Shift::new(other, main.by(distance)));
    }
}
