//! From the place that is aimed at to the one that its list allows: past locks, at a level, or at its end.

use super::{
    board::Board,
    combine, moves, outline,
    place::{Action, Place},
    swap,
};
use std::rc::Rc;

/// What the list makes of `asked`, if the hosts allow that too.
pub fn offer(board: &Board, asked: Place) -> Option<Place> {
    resolve(board, asked, &|place| moves::is_allowed(board, place))
}

/// The same place on a new board. The hosts have been asked about it, so it keeps the level that they allowed.
pub fn renew(board: &Board, place: &Place) -> Option<Place> {
    let asked = place.asked().renewed(board);
    let renewed = resolve(board, Place { level: place.level, ..asked.clone() }, &|_| true)?;
    Some(Place { asked: Some(Rc::new(asked)), ..renewed })
}

/// The best that the list makes of `asked`, among the places that pass `test`.
pub fn resolve(board: &Board, asked: Place, test: &dyn Fn(&Place) -> bool) -> Option<Place> {
    let list = &asked.list;
    let mut place = match asked.action {
        Action::Combine => combine::is_possible(board, &asked).then(|| asked.clone())?,
        Action::Swap => swap::is_possible(board, &asked).then(|| asked.clone())?,
        Action::Insert if board.swaps_in(list) => return None,
        Action::Insert if list.is_unsorted() => past_locks(board, at_end(board, &asked)),
        Action::Insert => past_locks(board, asked.clone()),
    };
    let has_levels = list.is_flat_tree() && asked.action == Action::Insert;
    place.asked = Some(Rc::new(asked));
    // Rows that flowed around a lock in a flat tree would be parted from their parents.
    let passes = |place: &Place| {
        let mut lists = board.changed_lists(&place.list).into_iter();
        let breaks_tree = place.action == Action::Insert
            && lists.any(|list| list.is_flat_tree() && moves::reorder(board, list, place).displaces_any());
        !breaks_tree && test(place)
    };
    if has_levels {
        outline::at_each_level(board, place).find(passes)
    } else {
        Some(Place { level: 0, ..place }).filter(passes)
    }
}

/// An unsorted list leaves its own items where they are, and has newcomers last.
fn at_end(board: &Board, asked: &Place) -> Place {
    let list = &asked.list;
    let place = if board.selection.joining(list) == 0 {
        Place::home(board)
    } else {
        let end = Place::end_of(list);
        Place { boundary: list.total().unwrap_or(end.boundary), ..end }
    };
    Place { inside: asked.inside.clone(), ..place }
}

fn past_locks(board: &Board, place: Place) -> Place {
    let boundary = moves::reorder(board, &place.list, &place).true_boundary();
    if boundary == place.boundary {
        return place;
    }
    Place { boundary, follows: boundary > place.boundary, heading: None, ..place }
}
