//! The free space in a list, and making more for items that join it.

use super::{board::Board, list::List};
use crate::{
    core::{
        cell::OptionCell,
        geometry::{Direction, Rect},
    },
    dom::{
        animation::{Animation, Composite},
        element::Element,
        measure,
        text::Text,
    },
};

/// The list that the items are joining, and what makes it longer for them.
#[derive(Default)]
pub struct Room(OptionCell<(Element, Option<Animation>)>);

impl Room {
    /// Makes a column as much longer as the items need, and lets any other go back.
    pub fn make_in(&self, board: &Board, list: Option<&List>) {
        let room = self.0.take();
        if room.as_ref().map(|room| &room.0) == list.map(|list| &list.element) {
            return self.0.put(room);
        }
        drop(room);
        board.layout.forget();
        self.0.put(list.map(|list| (list.element.clone(), lengthen(board, list))));
        board.layout.forget();
    }

    pub fn clear(&self) {
        self.0.clear();
    }
}

fn lengthen(board: &Board, list: &List) -> Option<Animation> {
    let (track, last) = (list.track(), list.len.wrapping_sub(1));
    let (scale, spacing) = (measure::scale(&track).y, board.spacing(list, last));
    let height: f64 = board.selection.items.iter().map(|moved| moved.headroom + moved.size.y + spacing).sum();
    let pixels = |length: f64| Text::numbers("@px", &[length / scale]);
    let spacer =
        list.item(last).map(|item| (item, "marginBottom")).or_else(|| Some((list.tail()?, "marginTop")));
    if let Some((child, margin)) = spacer {
        let is_column = board.layout.flow(list).main == Direction::DOWN;
        return is_column.then(|| Animation::new(&child, margin, [&pixels(height); 2], 0.0, Composite::Add));
    }
    let missing = height - empty_start(board, list).y.size();
    let grown = track.css_pixels("height") * scale + missing;
    (missing > 0.0).then(|| Animation::hold(&track, "minHeight", &pixels(grown)))
}

/// The box that a place is measured from: its neighbour's, or the start of a list that has none.
pub fn anchor_box(board: &Board, list: &List, anchor: usize) -> Rect {
    if anchor < list.len { board.layout.item(list, anchor) } else { empty_start(board, list) }
}

/// Where an empty list's first item would start: under whatever it holds but its tail.
fn empty_start(board: &Board, list: &List) -> Rect {
    let track = list.track();
    let mut start = measure::content_box(&track);
    let above = list.tail().map_or_else(|| track.last_child(), |tail| tail.previous_sibling());
    if let Some(last) = above.map(|last| last.rect()).filter(Rect::exists)
        && board.layout.flow(list).main == Direction::DOWN
    {
        start.y.start = last.y.end;
    }
    start
}
