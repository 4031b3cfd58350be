//! From an arrow key to a place.

use super::{
    aim::{self, Pointer},
    board::Board,
    combine, headings,
    list::List,
    moves::{are_alike, is_allowed},
    nesting::{self, is_open},
    outline::inwards,
    place::{Action, Place},
    rules::{offer, resolve},
};
use crate::{
    core::{
        geometry::{Axis, Direction, Point, Rect},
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
    let (asked, forwards) = (from.asked(), direction == flow.main);
    let is_new = |place: &Place| !are_alike(board, from, place) && is_allowed(board, place);
    let offer_new = |place| resolve(board, Place { level: asked.level, ..place }, &is_new);
    let has_one_place = from.list.is_unsorted() && !board.is_tree(&from.list) && !combine::is_on(board);
    let is_inwards = direction == inwards(&from.list);
    let within = if !board.accepts(&from.list.element) || has_one_place {
        None
    } else if direction.axis == flow.main.axis {
        places_after(board, asked, forwards).find_map(offer_new)
    } else if flow.wraps {
        next_line(board, asked, landing, direction, &offer_new)
    } else if from.level > 0 {
        let level = if is_inwards { from.level + 1 } else { (from.level - 1).max(1) };
        let is_beyond =
            |place: &Place| if is_inwards { place.level > from.level } else { place.level < from.level };
        resolve(board, Place { level, ..asked.clone() }, &|place| {
            is_beyond(place) && is_allowed(board, place)
        })
    } else {
        None
    };
    // Up and down reach every level of a nested tree too, so a list beside it has first call on the other keys.
    within.or_else(|| next_list(board, &outermost, landing.centre(), direction)).or_else(|| {
        let next = if is_inwards { nesting::indented } else { nesting::outdented };
        let first = next(board, asked).filter(|_| direction.axis == Axis::X);
        successors(first, |place| next(board, place)).find_map(offer_new)
    })
}

/// The places in reading order, or against it, before any rule of their lists.
fn places_after<'a>(board: &'a Board, from: &Place, forwards: bool) -> impl Iterator<Item = Place> + use<'a> {
    successors(next_place(board, from, forwards), move |place| next_place(board, place, forwards))
}

/// The next place in reading order: on an item, past it, into its list, or out of this one.
fn next_place(board: &Board, from: &Place, forwards: bool) -> Option<Place> {
    let list = &from.list;
    let slot = list.slot_for(from.boundary);
    let past = |slot| {
        nesting::entrance(board, list, slot, forwards).unwrap_or_else(|| Place::beside(list, slot, forwards))
    };
    if from.action != Action::Insert {
        return Some(if forwards { past(slot) } else { Place::beside(list, slot, false) });
    }
    // A swap can go back to the dragged item's own place.
    let is_passable =
        |slot: &usize| board.is_neighbour(list, *slot) || (board.swaps_in(list) && list.shows(*slot));
    let passed = if forwards { (slot..list.len).find(is_passable) } else { (0..slot).rfind(is_passable) };
    if let Some(place) = next_group(board, from, passed, forwards).filter(|_| from.inside.is_none()) {
        return Some(place);
    }
    // An item's own row comes before its list.
    let Some(passed) = passed.filter(|_| from.inside.is_none()) else {
        let (outer, slot) = board.parent_of(&list.element)?;
        return Some(
            stop_on(board, &outer, slot)
                .filter(|_| !forwards)
                .unwrap_or_else(|| Place::beside(&outer, slot, forwards)),
        );
    };
    let next = past(passed);
    Some(stop_on(board, list, passed).filter(|_| forwards || Rc::ptr_eq(&next.list, list)).unwrap_or(next))
}

/// The place on the item at `slot`, if items are swapped or combined.
fn stop_on(board: &Board, list: &Rc<List>, slot: usize) -> Option<Place> {
    let action =
        if board.swaps_in(list) { Action::Swap } else { combine::is_on(board).then_some(Action::Combine)? };
    Some(Place::on(list, slot, action))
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
    offer: &dyn Fn(Place) -> Option<Place>,
) -> Option<Place> {
    let list = &from.list;
    let slot = list.slot_for(from.boundary);
    let here = if board.shows_gap(list) && from.action == Action::Insert {
        *landing
    } else {
        board.layout.item(list, from.anchor())
    };
    let near = slot.saturating_sub(LONGEST_LINE)..list.len.min(slot + LONGEST_LINE);
    cheapest_first(near, &|slot| step_cost(&here, &board.layout.item(list, slot), direction))
        .find_map(|slot| offer(Place::instead_of(board, list, slot)))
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
        let (point, start) = (seen(&list.element).clamp(point), Place::start_of(&list));
        aim::place_in(board, &list, &Pointer { point, held_back: None, hand: None })
            .or_else(|| offer(board, start.clone()))
            .or_else(|| places_after(board, &start, true).find_map(|place| offer(board, place)))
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
