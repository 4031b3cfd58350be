//! Nested trees: the places inside an item, and the levels at the end of a subtree.

use super::{
    aim::{Pointer, place_in},
    board::Board,
    list::List,
    outline::inwards,
    place::{Action, Place},
    rules::offer,
};
use crate::{
    core::{
        geometry::{Direction, Point, Rect, max},
        sort::tree::{Children, entry_at, entry_towards},
    },
    dom::{element::Element, measure},
};
use std::{iter::successors, rc::Rc};

/// How far into an item its row's padding is looked for.
const ROW_DEPTH: usize = 3;

/// The place inside a tree item, if that is where the pointer is.
pub fn place_in_item(board: &Board, item: &Element, pointer: &Pointer, outer: &List) -> Option<Place> {
    let (main, lists, point) = (board.layout.flow(outer).main, board.lists_in(item), pointer.point);
    if main.span(&item.rect()).distance(main.of(point)) > 0.0 {
        return None;
    }
    let reached = lists.iter().rfind(|list| is_open(list) && main.span(&list.rect()).start <= main.of(point));
    let is_reached = reached.is_some();
    let inner =
        lists.iter().find(|list| list.rect().contains(point)).or(reached).or_else(|| lists.iter().next());
    let inner = board.lists.get(&inner?)?;
    if is_reached {
        return place_in(board, &inner, &Pointer { held_back: None, ..*pointer });
    }
    let entry = entry_at(main.span(&own_row(item, &inner.element)), main.of(point), children(&inner))?;
    offer(board, Place::entering(item, &inner, entry)).filter(|_| !board.swaps_in(outer))
}

/// The place by which an arrow key enters the item at `slot`, if that has a list.
pub fn entrance(board: &Board, list: &List, slot: usize, forwards: bool) -> Option<Place> {
    let item = list.item(slot)?;
    let inner = board.lists.get(&board.lists_in(&item).iter().next()?)?;
    Some(Place::entering(&item, &inner, entry_towards(forwards, children(&inner))))
}

/// At the end of a subtree, the place at the deepest level whose rows begin before `point`.
pub fn at_level_of(board: &Board, mut place: Place, point: Point) -> Place {
    while let Some(outer) = outdented(board, &place)
        && row_start(board, &place).is_some_and(|start| inwards(&place.list).of(point) < start)
    {
        place = outer;
    }
    place
}

/// The same spot one level out, if `place` is at the end of its list.
pub fn outdented(board: &Board, place: &Place) -> Option<Place> {
    let list = &place.list;
    let (outer, slot) = board.parent_of(&list.element)?;
    let is_last = place.action == Action::Insert
        && (list.slot_for(place.boundary)..list.len).all(|slot| !board.is_neighbour(list, slot));
    (is_last && is_column(board, &outer) && (!is_open(&list.element) || is_column(board, list)))
        .then(|| Place::beside(&outer, slot, true))
}

/// The same spot one level in, if the item before `place` has a list.
pub fn indented(board: &Board, place: &Place) -> Option<Place> {
    let list = &place.list;
    let is_between = place.action == Action::Insert && place.inside.is_none() && is_column(board, list);
    let before =
        (0..list.slot_for(place.boundary)).rfind(|slot| is_between && board.is_neighbour(list, *slot))?;
    entrance(board, list, before, false)
}

fn is_column(board: &Board, list: &List) -> bool {
    let flow = board.layout.flow(list);
    flow.main == Direction::DOWN && !flow.wraps
}

/// Where the rows of a nested list begin, measured inwards. Rows as wide as their parent's are indented by padding.
pub fn row_start(board: &Board, place: &Place) -> Option<f64> {
    let (list, inwards) = (&place.list, inwards(&place.list));
    let (outer, slot) = board.parent_of(&list.element).filter(|_| is_column(board, list))?;
    let item = list.item(place.shown_anchor())?;
    let start = inwards.span(&measure::bounds(&item)).start;
    if start > inwards.span(&board.layout.item(&outer, slot)).start + 1.0 {
        return Some(start);
    }
    let parts =
        successors(Some(item), Element::first_child).take(ROW_DEPTH).filter(|part| part.rect().exists());
    Some(parts.fold(start, |start, part| max(start, inwards.span(&measure::content_box(&part)).start)))
}

/// The level of the items in `list`, counted from one.
pub fn level_of(board: &Board, list: &Rc<List>) -> u32 {
    successors(Some(list.clone()), |list| Some(board.holder_of(&list.element)?.0)).count() as u32
}

/// Whether a nested list is showing, as opposed to collapsed or empty.
pub fn is_open(list: &Element) -> bool {
    let size = list.rect().size();
    size.x * size.y > 0.0 && measure::is_rendered(list)
}

fn children(list: &List) -> Children {
    if list.len > 0 && is_open(&list.element) { Children::Showing } else { Children::Unseen }
}

/// The part of a tree item above its list.
pub fn own_row(item: &Element, list: &Element) -> Rect {
    let mut row = item.rect();
    if is_open(list) && list.rect().y.start > row.y.start {
        row.y.end = list.rect().y.start;
    }
    row
}
