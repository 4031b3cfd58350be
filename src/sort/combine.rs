//! `onCombine`: dropping on the middle of another item.
//!
//! This aims at the items as they are shown, not as they are laid out. So an item is passed only at its far quarter,
//! and none slides away from a pointer that is heading for its middle.

use super::{
    board::Board,
    description,
    list::List,
    place::{Action, Place},
};
use crate::core::{
    geometry::{Point, Rect},
    sort::{run::Run, tree::is_on_middle},
};
use std::rc::Rc;

pub fn is_on(board: &Board) -> bool {
    board.manager().host.has("onCombine")
}

/// The middle of an item that has a list for the drag is inside it instead.
pub fn is_possible(board: &Board, place: &Place) -> bool {
    place
        .target()
        .is_some_and(|item| !board.selection.is_any_within(&item) && board.lists_in(&item).length() == 0)
}

/// Where the item at `slot` comes to rest while the gap is where it is.
pub fn shown_box(board: &Board, list: &List, slot: usize) -> Rect {
    let is_gap = |unit: &_| board.selection.contains(unit) && board.shows_gap(list);
    let unit = list.unit(slot).filter(|unit| !is_gap(unit) && board.layout.item(list, slot).exists());
    unit.map(|unit| board.layout.item(list, slot).moved(board.layout.slides.goal_of(&unit)))
        .unwrap_or_default()
}

/// The item shown nearest to `point` and whether that is past its centre, and the place on it if it is on its middle.
pub fn aim(board: &Board, list: &Rc<List>, point: Point) -> ((usize, bool), Option<Place>) {
    let (flow, measure) = (board.layout.flow(list), |slot| shown_box(board, list, slot));
    let (slot, follows) = Run { len: list.len, flow, measure: &measure }.item_at(point);
    let rect = measure(slot);
    let is_on = rect.contains(point) && is_on_middle(flow.main.span(&rect), flow.main.of(point));
    ((slot, follows), is_on.then(|| Place::on(list, slot, Action::Combine)))
}

pub fn tell_host(board: &Board, place: &Place) {
    board.manager().host.call("onCombine", &[&description::items(board), &description::target(place)]);
}
