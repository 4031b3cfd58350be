//! From a point, or an element, to a place.

use super::{board::Board, headings, list::List, moves::is_allowed, place::Place};
use crate::{
    core::{
        geometry::{Point, Rect},
        sort::{
            reach::{self, Nearest},
            run::Own,
            tree::{Children, entry_at},
        },
    },
    dom::{element::Element, measure, tree},
    drag::autoscroll::OVERSHOOT,
};
use std::rc::Rc;

/// How far outside a list a drop still counts.
const REACH: f64 = 40.0;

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

/// The place at `point` that the host allows, in `list` or in a list inside it.
/// `held_back` is the dragged box, if it may not follow the pointer all the way.
pub fn place_in(board: &Board, list: &Rc<List>, point: Point, held_back: Option<Rect>) -> Option<Place> {
    let (shows_gap, flow) = (board.shows_gap(list), board.layout.flow(list));
    let held_back = held_back.map(|rect| flow.main.span(&rect));
    let size = if shows_gap { board.selection.lead().size.on(flow.main.axis) } else { 2.0 };
    // A newcomer pushes items ahead of it, as if it came from the end. It passes them a little early, so
    // that the end of the list can be reached from its last item.
    let newcomer = shows_gap.then_some(Own { slot: list.len, size: size / 2.0, held_back });
    let own = board
        .selection
        .own_index(list)
        .map(|index| Own { slot: list.slot_for(index), size, held_back })
        .or(newcomer);
    let (nearest, follows) = board.layout.search(list, |run| run.place_at(point, own));
    let in_tree = list
        .item(nearest)
        .filter(|_| board.is_tree(list))
        .and_then(|item| place_in_item(board, &item, point, list));
    let beside = Place::beside(list, nearest, follows);
    let place = || empty_group_at(board, &beside, point).unwrap_or(beside);
    in_tree.or_else(|| Some(place()).filter(|place| is_allowed(board, place)))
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

/// The place inside a tree item, if that is where `point` is.
fn place_in_item(board: &Board, item: &Element, point: Point, outer: &List) -> Option<Place> {
    let (main, lists) = (board.layout.flow(outer).main, board.lists_in(item));
    if main.span(&item.rect()).distance(main.of(point)) > 0.0 {
        return None;
    }
    let reached = lists.iter().rfind(|list| is_open(list) && main.span(&list.rect()).start <= main.of(point));
    let is_reached = reached.is_some();
    let inner =
        lists.iter().find(|list| list.rect().contains(point)).or(reached).or_else(|| lists.iter().next());
    let inner = board.lists.get(&inner?)?;
    if is_reached {
        return place_in(board, &inner, point, None);
    }
    let entry = entry_at(main.span(&own_row(item, &inner.element)), main.of(point), children(&inner))?;
    Some(Place::entering(item, &inner, entry)).filter(|place| is_allowed(board, place))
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
    (is_outside && board.accepts(list) && is_allowed(board, &place)).then_some(place)
}

/// Whether a nested list is showing, as opposed to collapsed or empty.
pub fn is_open(list: &Element) -> bool {
    let size = list.rect().size();
    size.x * size.y > 0.0 && measure::is_rendered(list)
}

pub fn children(list: &List) -> Children {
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
