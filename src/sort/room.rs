//! The free space in a list, and making more for items that join it.

use super::{board::Board, list::List, place::Place};
use crate::{
    core::{
        cell::{OptionCell, VecCell},
        geometry::{Direction, Rect, max},
    },
    dom::{
        animation::{Animation, Composite},
        element::Element,
        measure,
        text::Text,
    },
};

/// How much taller a list gets, in its own pixels.
#[derive(Clone, Copy, Default)]
pub struct Growth {
    pub outer: f64,
    /// Its content, which gets taller than its box if it scrolls.
    pub inner: f64,
}

impl Growth {
    /// For a list that has no stand-in to show it.
    pub fn estimate(board: &Board, list: &List) -> Self {
        let (scale, spacing) =
            (measure::scale(&list.track()).y, board.spacing(list, list.len.wrapping_sub(1)));
        let height: f64 =
            board.selection.items.iter().map(|moved| moved.headroom + moved.size_in(list).y + spacing).sum();
        let missing = if list.len == 0 { max(height - empty_start(board, list).y.size(), 0.0) } else { 0.0 };
        let is_column = board.layout.flow(list).main == Direction::DOWN;
        Self { outer: missing / scale, inner: if is_column { height / scale } else { 0.0 } }
    }
}

/// The list that the items are joining, and what makes it longer for them.
#[derive(Default)]
pub struct Room {
    list: OptionCell<Element>,
    spacers: VecCell<Animation>,
}

impl Room {
    /// Makes `list` as much longer as the items need, and lets any other go back.
    pub fn make_in(&self, board: &Board, list: Option<&List>, growth: &dyn Fn() -> Growth) {
        if self.list.get().as_ref() == list.map(|list| &list.element) {
            return;
        }
        self.clear();
        board.layout.forget();
        let Some(list) = list else { return };
        self.list.set(list.element.clone());
        let Growth { outer, inner } = growth();
        let (track, last) = (list.track(), list.unit(list.len.wrapping_sub(1)));
        let last = last.filter(|_| !board.layout.flow(list).wraps);
        let ends = || {
            [0, list.len.wrapping_sub(1)].map(|slot| list.unit(slot).map(|unit| board.layout.box_of(&unit)))
        };
        for (element, property, length) in
            [(Some(track), "paddingBottom", outer), (last, "marginBottom", inner - outer)]
        {
            if let Some(element) = element.filter(|_| length >= 1.0) {
                let length = Text::numbers("@px", &[length]);
                let before = ends();
                let spacer = Animation::new(&element, property, [&length; 2], 0.0, Composite::Add);
                // Room that pushed the items about would change the place that is being aimed at.
                if ends() == before {
                    self.spacers.push(spacer);
                }
            }
        }
        board.layout.forget();
    }

    pub fn clear(&self) {
        self.list.clear();
        self.spacers.clear();
    }
}

/// The box that a place is measured from: its neighbour's, or the start of a list that has none.
pub fn anchor_box(board: &Board, place: &Place) -> Rect {
    match &place.heading {
        Some(heading) => board.layout.box_of(heading),
        None if place.anchor() < place.list.len => board.layout.item(&place.list, place.shown_anchor()),
        None => empty_start(board, &place.list),
    }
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
