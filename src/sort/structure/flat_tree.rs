//! Flat trees: the levels that a place allows, and how they are drawn.

use super::place::Place;
use crate::{
    core::{
        geometry::Point,
        sort::{
            flat_tree::{FlatTree, Presence, level_after, nearest_first},
            position::{Index, Slot},
        },
    },
    dom::{element::Element, measure},
    sort::read::{descendants::is_collapsed, dragged_item::DraggedItem, list::List, page::Page},
};

/// The dragged row that the row at `index` may be a descendant of.
fn dragged_ancestor<'a>(page: &'a Page, list: &List, index: Index) -> Option<&'a DraggedItem> {
    page.selection.items.iter().filter(|item| item.depth == 0).find(|head| {
        let covers = |start: Index| start < index && head.span.is_none_or(|span| index.0 - start.0 < span);
        page.selection.origin(head, list).is_some_and(covers)
    })
}

fn with_tree<R>(page: &Page, list: &List, read: impl FnOnce(&FlatTree) -> R) -> R {
    let presence = |slot| {
        let is_dragged = list.item(slot).is_some_and(|item| page.selection.takes_away(&item))
            || (list.is_virtual && dragged_ancestor(page, list, list.index_at(slot)).is_some());
        match is_dragged {
            true => Presence::Dragged,
            false if list.shows(slot) => Presence::Showing,
            false => Presence::Hidden,
        }
    };
    // The first mounted row tells how deep the rows above it are. A dragged one's ancestor leaves with it.
    let level = |slot| {
        let head = (slot == Slot::FIRST).then(|| dragged_ancestor(page, list, list.index_at(slot)));
        head.flatten().map_or(list.level(slot), |head| head.level)
    };
    read(&FlatTree { end: list.end(), level: &level, presence: &presence })
}

/// `place` at each level that the tree allows there, from the nearest to the one that is asked for.
pub fn at_each_level(page: &Page, mut place: Place) -> impl Iterator<Item = Place> {
    let list = place.list.clone();
    if let Some(head) = dragged_ancestor(page, &list, place.boundary) {
        (place.boundary, place.follows) = (head.index, false);
    }
    let is_beyond_rows = list.is_virtual
        && (place.boundary < list.index_at(Slot::FIRST) || place.boundary > Place::end_of(&list).boundary);
    let (slot, levels) = with_tree(page, &list, |tree| tree.opening(place.slot()));
    let boundary = if slot < list.end() { list.index_at(slot) } else { Place::end_of(&list).boundary };
    if boundary > place.boundary && slot.previous().is_some() {
        (place.boundary, place.follows) = (boundary, true);
    }
    // The mounted rows say nothing of the levels at a place beyond them. Only that of a dragged row there is known.
    let is_there = |item: &&DraggedItem| page.selection.origin(item, &list) == Some(place.boundary);
    let own = is_beyond_rows.then(|| page.selection.items.iter().find(is_there)).flatten();
    let levels = own.map_or(levels, |item| item.level..=item.level);
    nearest_first(levels, place.level.unwrap_or(page.selection.picked().level)).map(move |level| {
        let place = Place { level: Some(level), ..place.clone() };
        Place { inside: parent(page, &place).filter(is_collapsed), ..place }
    })
}

/// The row that the items would be children of, if there is one and it is mounted.
pub fn parent(page: &Page, place: &Place) -> Option<Element> {
    place.list.item(with_tree(page, &place.list, |tree| tree.parent(place.slot(), place.level?))?)
}

/// How far `point` is, inwards, from where the list's first level begins.
pub fn offset_in(list: &List, point: Point) -> f64 {
    list.inwards().of(point) - start_of_level(list, 1)
}

/// Where rows of `level` begin, measured inwards.
pub fn start_of_level(list: &List, level: u32) -> f64 {
    list.inwards().span(&measure::content_box(&list.layout_parent())).start
        + f64::from(level - 1) * drawn_indent(list)
}

fn drawn_indent(list: &List) -> f64 {
    list.indent.map_or(0.0, |indent| indent * measure::scale(&list.layout_parent()).x)
}

/// The level that is asked for by a pointer at `point`, whose offset in its own list was `grab` at the press.
pub fn level_at(page: &Page, list: &List, point: Point, grab: f64) -> u32 {
    level_after(page.selection.picked().level, offset_in(list, point) - grab, drawn_indent(list))
}

/// The dragged row's indentation. A handle that is not indented must leave the list by this much to undo it.
pub fn own_indentation(page: &Page) -> Option<Point> {
    let DraggedItem { list, level, .. } = page.selection.picked();
    (*level > 1).then(|| list.inwards().by(f64::from(level - 1) * drawn_indent(list)))
}
