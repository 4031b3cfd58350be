//! Where a sorting drag stands, as the page's attributes and announcements have it.

use super::{
    board::Board,
    moves, nesting,
    place::{Action, Place},
};
use crate::drag::{
    Drag,
    hover::Edge,
    strategy::{Outcome, Standing},
};

pub fn at(board: &Board, place: &Place) -> Standing {
    let (list, index) = (&place.list, moves::final_index(board, place));
    let arrives = place.action == Action::Insert && !list.is_palette();
    let arriving = if arrives { board.selection.joining(list) } else { 0 };
    let heading =
        || moves::after(board, place).filter(|after| !board.lists.group.is_item(after) && index > 0);
    let target = place.target().filter(|_| !moves::changes_nothing(board, place));
    let is_nested = board.is_tree(list) && !list.is_flat_tree();
    Standing {
        position: index as u32 + 1,
        count: list.total().map_or(0, |total| total + arriving) as u32,
        list: Some(list.element.clone()),
        level: if is_nested { nesting::level_of(board, list) } else { place.level },
        outcome: target
            .as_ref()
            .map(|_| if place.action == Action::Swap { Outcome::Swap } else { Outcome::Combine }),
        target: target.or_else(|| place.inside.clone()).or_else(heading),
    }
}

/// Marks the list or item that `place` is in or on, and the edge of its neighbour where that is wanted.
pub fn hover(drag: &Drag, board: &Board, place: Option<&Place>) {
    let Some(place) = place else { return drag.hover(None, None) };
    let changes = || !moves::changes_nothing(board, place);
    if let Some(item) = &place.inside.clone().or_else(|| place.target().filter(|_| changes())) {
        return drag.hover(Some(item), (place.action != Action::Swap).then_some((item, Edge::Inside)));
    }
    let marks_edge = !board.shows_gap(&place.list) || drag.manager.options().drop_edge;
    let neighbour = || place.heading.clone().or_else(|| place.list.item(place.shown_anchor()));
    let neighbour = (marks_edge && changes()).then(neighbour).flatten();
    drag.hover(Some(&place.list.element), neighbour.as_ref().map(|item| (item, Edge::beside(place.follows))));
}
