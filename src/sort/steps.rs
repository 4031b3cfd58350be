//! From an arrow key to a place.

use super::{
    aim::{self, is_open},
    board::Board,
    headings,
    list::List,
    moves::{are_alike, is_allowed},
    place::Place,
};
use crate::{
    core::{
        geometry::{Direction, Point, Rect},
        sort::tree::entry_towards,
        spatial::{cheapest_first, step_cost},
    },
    dom::{element::Element, measure},
};
use std::{iter::successors, rc::Rc};

/// How many tiles to each side are looked through for the next line of a grid.
const LONGEST_LINE: usize = 64;

/// The next allowed place in `direction`, for items that are now shown at `landing`.
pub fn place_towards(board: &Board, from: &Place, landing: &Rect, direction: Direction) -> Option<Place> {
    let outermost =
        successors(Some(from.list.clone()), |list| Some(board.parent_of(&list.element)?.0)).last()?;
    let flow = board.layout.flow(if is_open(&from.list.element) { &from.list } else { &outermost });
    let is_new = |place: &Place| !are_alike(board, from, place) && is_allowed(board, place);
    let within = if !board.accepts(&from.list.element) {
        None
    } else if direction.axis == flow.main.axis {
        first_from(board, next_place(board, from, direction == flow.main), direction == flow.main, &is_new)
    } else if flow.wraps {
        next_line(board, from, landing, direction, &is_new)
    } else {
        None
    };
    within.or_else(|| next_list(board, &outermost, landing.centre(), direction))
}

/// The first place in reading order, from `start` on, that passes `test`.
fn first_from(
    board: &Board,
    start: Option<Place>,
    forwards: bool,
    test: &dyn Fn(&Place) -> bool,
) -> Option<Place> {
    successors(start, |place| next_place(board, place, forwards)).find(test)
}

/// The next place in reading order: past an item, into its list, or out of this one.
fn next_place(board: &Board, from: &Place, forwards: bool) -> Option<Place> {
    let list = &from.list;
    let slot = list.slot_for(from.boundary);
    // An item is hidden if it has no box. Where nothing has one (jsdom), none is.
    let has_layout = list.element.rect().exists();
    let is_passable = |slot: &usize| {
        list.item(*slot).is_some_and(|item| {
            !board.selection.contains(&item) && (!has_layout || measure::bounds(&item).exists())
        })
    };
    let passed = if forwards { (slot..list.len).find(is_passable) } else { (0..slot).rfind(is_passable) };
    if let Some(place) = next_group(board, from, passed, forwards).filter(|_| from.inside.is_none()) {
        return Some(place);
    }
    let Some(passed) = passed.filter(|_| from.inside.is_none()) else {
        let (outer, slot) = board.parent_of(&list.element)?;
        return Some(Place::beside(&outer, slot, forwards));
    };
    let item = list.item(passed)?;
    Some(match board.lists_in(&item).iter().next().and_then(|inner| board.lists.get(&inner)) {
        Some(inner) => Place::entering(&item, &inner, entry_towards(forwards, aim::children(&inner))),
        None => Place::beside(list, passed, forwards),
    })
}

/// The next place short of the item at `passed`: under the heading of an empty group, or on that item's near side.
fn next_group(board: &Board, from: &Place, passed: Option<usize>, forwards: bool) -> Option<Place> {
    let (list, groups) = (&from.list, from.list.empty_groups());
    // Places between the same two items are in this order: after one, under each heading, before the other.
    let rank = |place: &Place| {
        let nth = groups.iter().position(|group| Some(&group.1) == place.heading.as_ref());
        (place.boundary, nth.map_or(if place.follows { 0 } else { usize::MAX }, |nth| nth + 1))
    };
    let mut next = passed.map(|slot| Place::beside(list, slot, !forwards));
    let is_ahead =
        |place: &Place, of: &Place| rank(place) != rank(of) && (rank(place) > rank(of)) == forwards;
    for place in groups.iter().map(|group| Place::under(list, group)) {
        if is_ahead(&place, from) && next.as_ref().is_none_or(|next| is_ahead(next, &place)) {
            next = Some(place);
        }
    }
    let is_under_heading =
        |place: &Place| headings::after(board, place).is_some_and(|after| !board.lists.group.is_item(&after));
    next.filter(|next| is_ahead(next, from) && is_under_heading(if forwards { next } else { from }))
}

/// The place of the nearest tile in the next line of a grid.
fn next_line(
    board: &Board,
    from: &Place,
    landing: &Rect,
    direction: Direction,
    test: &dyn Fn(&Place) -> bool,
) -> Option<Place> {
    let list = &from.list;
    let slot = list.slot_for(from.boundary);
    let here = if board.shows_gap(list) { *landing } else { board.layout.item(list, from.anchor()) };
    let near = slot.saturating_sub(LONGEST_LINE)..list.len.min(slot + LONGEST_LINE);
    cheapest_first(near, &|slot| step_cost(&here, &board.layout.item(list, slot), direction))
        .map(|slot| Place::instead_of(board, list, slot))
        .find(test)
}

/// The place, level with `point`, in the next list that has any to offer.
fn next_list(board: &Board, from: &List, point: Point, direction: Direction) -> Option<Place> {
    let (roots, here) = (board.roots(), seen(&from.element));
    let cost = |nth: usize| {
        let list = roots.get(nth as u32);
        step_cost(&here, &seen(&list), direction)
            .filter(|_| measure::is_reachable(&measure::layout_root(&list)))
    };
    cheapest_first(0..roots.length() as usize, &cost).find_map(|nth| {
        let list: Rc<List> = board.lists.get(&roots.get(nth as u32))?;
        aim::place_in(board, &list, seen(&list.element).clamp(point), None).or_else(|| {
            first_from(board, Some(Place::start_of(&list)), true, &|place| is_allowed(board, place))
        })
    })
}

/// A list's box within its own scroller, given some size if it is empty.
fn seen(list: &Element) -> Rect {
    let list = measure::layout_root(list);
    let rect = list.rect();
    if rect.exists() {
        rect.intersect(&measure::clip(&list)).or(|| rect).grown(Point::new(2.0, 2.0))
    } else {
        rect
    }
}
