//! Flat trees: the rows that go with a dragged one, and the levels that a place allows.

use super::{board::Board, list::List, place::Place, selection::Moved};
use crate::{
    core::{
        geometry::{Direction, Point},
        sort::outline::{Outline, Presence, level_after, nearest_first},
    },
    dom::{element::Element, measure},
};

/// `head` and its descendants. Those that a windowed tree has unmounted are known from the `earlier` branch.
pub fn branch(head: Moved, earlier: &[Moved]) -> Vec<Moved> {
    let (list, start, level) = (head.list.clone(), head.index, head.level);
    let mut rows = vec![head];
    if !list.is_flat_tree() {
        return rows;
    }
    let (mut slot, mut end) = (list.slot_for(start + 1), start + 1);
    loop {
        let known = earlier.get(rows.len());
        let index =
            known.filter(|_| list.is_windowed).map_or(end, |row| start + row.index - earlier[0].index);
        // Indexes skip the rows under a collapsed one, if the host's data has them.
        let follows_on = list.index_at(slot) <= index
            || list
                .item(slot.wrapping_sub(1))
                .is_some_and(|last| last == rows[rows.len() - 1].element && is_collapsed(&last));
        let row = if slot < list.len && follows_on {
            let Some(mut row) = (list.level(slot) > level).then(|| rows[0].descendant(slot)).flatten() else {
                break;
            };
            slot += 1;
            let same = known.filter(|known| known.element == row.element || list.is_windowed);
            row.data = same.and_then(|known| known.data.clone());
            row
        } else {
            let Some(known) = known.filter(|_| list.is_windowed) else { break };
            known.unmounted(list.clone(), index)
        };
        end = row.index + 1;
        rows.push(row);
    }
    let outside = (slot..list.len).find(|slot| list.level(*slot) <= level).map(|slot| list.index_at(slot));
    let limit = outside.or(list.total()).map_or(usize::MAX, |index| index.saturating_sub(start));
    rows[0].span = rows[0].span.min(limit).max(end - start);
    rows
}

fn is_collapsed(row: &Element) -> bool {
    row.matches("[aria-expanded=false]")
}

/// The dragged row that the one at `index` may be a descendant of.
fn head_over<'a>(board: &'a Board, list: &List, index: usize) -> Option<&'a Moved> {
    board.selection.items.iter().filter(|moved| moved.depth == 0).find(|head| {
        board.selection.origin(head, list).is_some_and(|start| start < index && index - start < head.span)
    })
}

fn with_outline<R>(board: &Board, list: &List, read: impl FnOnce(&Outline) -> R) -> R {
    let presence = |slot| {
        let is_dragged = list.item(slot).is_some_and(|item| board.selection.contains(&item))
            || (list.is_windowed && head_over(board, list, list.index_at(slot)).is_some());
        match is_dragged {
            true => Presence::Dragged,
            false if list.shows(slot) => Presence::Showing,
            false => Presence::Hidden,
        }
    };
    read(&Outline { len: list.len, level: &|slot| list.level(slot), presence: &presence })
}

/// `place` at each level that the tree allows there, from the nearest to the one that is asked for.
pub fn at_each_level(board: &Board, mut place: Place) -> impl Iterator<Item = Place> {
    let list = place.list.clone();
    if let Some(head) = head_over(board, &list, place.boundary) {
        (place.boundary, place.follows) = (head.index, false);
    }
    let (slot, levels) = with_outline(board, &list, |outline| outline.opening(list.slot_for(place.boundary)));
    let boundary = if slot < list.len { list.index_at(slot) } else { Place::end_of(&list).boundary };
    if boundary > place.boundary && slot > 0 {
        (place.boundary, place.follows) = (boundary, true);
    }
    let wanted = if place.level > 0 { place.level } else { board.selection.lead().level };
    nearest_first(levels, wanted).map(move |level| {
        let place = Place { level, ..place.clone() };
        Place { inside: parent(board, &place).filter(is_collapsed), ..place }
    })
}

/// The row that the items would be children of, if there is one and it is mounted.
pub fn parent(board: &Board, place: &Place) -> Option<Element> {
    let list = &place.list;
    list.item(with_outline(board, list, |outline| {
        outline.parent(list.slot_for(place.boundary), place.level)
    })?)
}

/// The way in which rows are indented.
pub fn inwards(list: &List) -> Direction {
    if list.element.css_is("direction", "rtl") { Direction::LEFT } else { Direction::RIGHT }
}

/// How far `point` is, inwards, from where the list's first level begins.
pub fn offset_in(list: &List, point: Point) -> f64 {
    inwards(list).of(point) - start_of_level(list, 1)
}

/// Where rows of `level` begin, measured inwards.
pub fn start_of_level(list: &List, level: u32) -> f64 {
    inwards(list).span(&measure::content_box(&list.track())).start + f64::from(level - 1) * drawn_indent(list)
}

fn drawn_indent(list: &List) -> f64 {
    list.indent * measure::scale(&list.track()).x
}

/// The level that is asked for by a pointer at `point`, whose offset in its own list was `grab` at the press.
pub fn level_at(board: &Board, list: &List, point: Point, grab: f64) -> u32 {
    level_after(board.selection.lead().level, offset_in(list, point) - grab, drawn_indent(list))
}

/// The dragged row's indentation. Undoing it by a handle that is not indented takes the pointer out of the list.
pub fn own_indentation(board: &Board) -> Option<Point> {
    let Moved { list, level, .. } = board.selection.lead();
    (*level > 1).then(|| inwards(list).by(f64::from(level - 1) * drawn_indent(list)))
}
