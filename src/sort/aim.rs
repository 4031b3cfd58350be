//! From a point, or an element, to a place.

use super::{
    board::Board,
    combine, headings,
    list::List,
    nesting, outline,
    place::{Action, Place},
    rules::offer,
};
use crate::{
    core::{
        geometry::{Point, Rect},
        sort::{
            reach::{self, Nearest},
            run::Own,
        },
    },
    dom::{element::Element, measure, tree},
    drag::autoscroll::OVERSHOOT,
};
use std::rc::Rc;

/// How far outside a list a drop still counts.
const REACH: f64 = 40.0;

/// What a place is chosen by.
#[derive(Clone, Copy)]
pub struct Pointer {
    pub point: Point,
    /// The dragged box, if it may not follow the pointer all the way.
    pub held_back: Option<Rect>,
    /// `None` for an arrow key that enters a list, which keeps its level and combines with nothing.
    pub hand: Option<Hand>,
}

/// A real pointer, before any bounds.
#[derive(Clone, Copy)]
pub struct Hand {
    pub point: Point,
    /// How far it was from the start of its list at the press.
    pub grab: f64,
}

/// The outermost list at `point`, or near it.
///
/// Geometry decides where it can, because a hit test costs the browser time for every row of a long list.
pub fn list_at(
    board: &Board,
    point: Point,
    has_scrolled: bool,
    is_hidden: &dyn Fn(&List) -> bool,
) -> Option<Rc<List>> {
    let (manager, roots) = (board.manager(), board.roots());
    let reach = match has_scrolled {
        _ if manager.options().nearest => f64::INFINITY,
        true => OVERSHOOT,
        false => REACH,
    };
    let root = |nth: usize| roots.get(nth as u32);
    let seen = |nth| {
        let list = root(nth);
        let is_near = board.layout.region(nth, &list).distance_squared(point) <= reach * reach;
        if is_near { board.layout.seen_region(nth, &list) } else { Rect::default() }
    };
    let nearest = reach::nearest(roots.length() as usize, point, reach, &seen, &|nth| {
        reach::is_flat(&measure::bounds(&root(nth)))
    });
    let shown = |list: &Element| board.lists.get(list).filter(|list| !is_hidden(list));
    if let Some(Nearest { list, is_sure: true }) = nearest
        && let Some(list) = shown(&root(list))
    {
        return Some(list);
    }
    // Lists overlap here, or there is none: what is on top decides. A column counts for its one list.
    let (group, hit) = (&board.lists.group, tree::hit(&manager.container, point));
    // A container is the whole board, unless it is one of several.
    let is_column =
        |outer: &Element| group.holds(outer) && (group.members().len() > 1 || *outer != manager.container);
    for around in hit.iter().flat_map(Element::lineage).take_while(is_column) {
        let mut held = roots
            .iter()
            .filter(|list| list.is_within(&around) && list.rect().exists() && measure::is_reachable(list));
        match (held.next(), held.next()) {
            (Some(list), None)
                if roots.length() > 1 || around == list || list.parent().as_ref() == Some(&around) =>
            {
                return shown(&list);
            }
            (None, _) if group.owner_of(&around).is_some() && reach.is_finite() => return None,
            (None, _) => {}
            _ => break,
        }
    }
    nearest.filter(|nearest| !nearest.is_sure).and_then(|nearest| shown(&root(nearest.list)))
}

/// The allowed place at the pointer, in `list` or in a list inside it.
pub fn place_in(board: &Board, list: &Rc<List>, pointer: &Pointer) -> Option<Place> {
    let (point, swaps) = (pointer.point, board.swaps_in(list));
    let combines = pointer.hand.is_some() && !swaps && combine::is_on(board);
    let ((nearest, follows), on_item) = match combines {
        true => combine::aim(board, list, point),
        false if swaps => (board.layout.search(list, |run| run.item_at(point)), None),
        false => (board.layout.search(list, |run| run.place_at(point, own_in(board, list, pointer))), None),
    };
    let between = || {
        let beside = Place::beside(list, nearest, follows);
        let place = empty_group_at(board, &beside, point).unwrap_or(beside);
        match pointer.hand {
            Some(hand) if list.is_flat_tree() => {
                Place { level: outline::level_at(board, list, hand.point, hand.grab), ..place }
            }
            Some(hand) if board.is_tree(list) => nesting::at_level_of(board, place, hand.point),
            _ => place,
        }
    };
    let item = board
        .is_tree(list)
        .then(|| list.item(board.layout.search(list, |run| run.item_at(point)).0))
        .flatten();
    item.and_then(|item| nesting::place_in_item(board, &item, pointer, list))
        .or_else(|| offer(board, on_item?))
        .or_else(|| offer(board, if swaps { Place::on(list, nearest, Action::Swap) } else { between() }))
}

/// The dragged item, as a search of `list` must allow for it.
fn own_in(board: &Board, list: &List, pointer: &Pointer) -> Option<Own> {
    let (shows_gap, flow) = (board.shows_gap(list), board.layout.flow(list));
    let held_back = pointer.held_back.map(|rect| flow.main.span(&rect));
    let size = if shows_gap { board.selection.lead().size_in(list).on(flow.main.axis) } else { 2.0 };
    // A newcomer pushes items ahead of it, as if it came from the end. It passes them a little early, so
    // that the end of the list can be reached from its last item.
    let newcomer = shows_gap.then_some(Own { slot: list.len, size: size / 2.0, held_back });
    board
        .selection
        .own_index(list)
        .map(|index| Own { slot: list.slot_for(index), size, held_back })
        .or(newcomer)
}

/// The place under the heading of an empty group, if `point` is between that and whatever comes next.
fn empty_group_at(board: &Board, near: &Place, point: Point) -> Option<Place> {
    let (list, flow) = (&near.list, board.layout.flow(&near.list));
    let along = if flow.wraps { flow.cross } else { flow.main };
    let is_reached = |element: &Element| along.span(&board.layout.box_of(element)).start <= along.of(point);
    let groups = list.empty_groups();
    let group = groups.iter().rfind(|group| is_reached(&group.1))?;
    let next_group =
        (group.0 < list.len).then(|| headings::after(board, &Place::beside(list, group.0, false))).flatten();
    (!next_group.is_some_and(|heading| is_reached(&heading))).then(|| Place::under(list, group))
}

/// The place for `dropOn`: that of an item, or the end of a list.
pub fn place_on(board: &Board, element: &Element) -> Option<Place> {
    let group = &board.lists.group;
    let target = element.closest(&|outer| group.is_item(outer) || group.owner_of(outer).is_some())?;
    let place = match board.lists.of_item(&target).filter(|_| group.is_item(&target)) {
        Some(list) => Place::instead_of(board, &list, list.slot_of(&target)?),
        None => Place::end_of(&board.lists.get(&target)?),
    };
    let list = &place.list.element;
    let is_outside = list.closest(&|outer| board.selection.contains(outer)).is_none();
    (is_outside && board.accepts(list)).then(|| offer(board, place.clone())).flatten()
}
