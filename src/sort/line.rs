//! Line feedback: one floating element marks the place, and nothing else moves.

use super::{
    board::Board,
    combine::shown_box,
    marker::Marker,
    nesting::{own_row, row_start},
    outline::{inwards, start_of_level},
    place::{Action, Place},
    room::anchor_box,
    swap,
};
use crate::{
    core::{
        cell::OptionCell,
        geometry::{Point, Rect, Span, max, min},
    },
    dom::measure,
};
use std::rc::Rc;

/// It is above the preview, which would otherwise cover it whenever the pointer is near.
const LOOK: &str = "z-index:10000;padding:0;border:0;border-radius:3px;background:none;will-change:transform;\
    box-shadow:inset 0 0 0 2px var(--dragline-accent,#2563eb)";
const THICKNESS: f64 = 2.0;
/// A preview that follows the keys sits this far off the line, so as not to hide it.
const PREVIEW_OFFSET: Point = Point::new(24.0, 6.0);

#[derive(Default)]
pub struct Line(OptionCell<Rc<Marker>>);

impl Line {
    /// Draws the line at `place`, or a frame around the item that it is on or inside. Returns the box for the preview.
    pub fn draw(&self, board: &Board, place: &Place) -> Rect {
        let whole = line_box(board, place);
        let clip = place.inside.as_ref().map_or_else(|| board.layout.clip(&place.list), measure::clip);
        let rect = whole.intersect(&clip.grown(Point::new(THICKNESS, THICKNESS)));
        if rect.exists() {
            self.0
                .get_or_set(|| Rc::new(Marker::new(&board.manager().container, "data-drop-line", LOOK, &[])))
                .cover(rect);
        } else {
            self.clear();
        }
        let size = board.selection.lead().inset.size();
        Rect::new(whole.x.start, whole.y.end, size.x, size.y).moved(PREVIEW_OFFSET)
    }

    pub fn clear(&self) {
        self.0.clear();
    }
}

fn line_box(board: &Board, place: &Place) -> Rect {
    let list = &place.list;
    if let Some(item) = place.inside.as_ref().filter(|_| place.level == 0) {
        return own_row(item, &list.element);
    }
    if place.action != Action::Insert {
        let frame = |frame: Rect, slot| frame.union(&shown_box(board, list, slot));
        return swap::partners(board, place).into_iter().fold(shown_box(board, list, place.anchor()), frame);
    }
    let (flow, anchor) = (board.layout.flow(list), place.shown_anchor());
    let (main, beside) = (flow.main, anchor_box(board, place));
    let Span { start, end } = main.span(&beside);
    let half_gap = if flow.wraps { 3.0 } else { max(board.spacing(list, anchor), 0.0) / 2.0 };
    let at = main.by(if place.follows { end + half_gap } else { start - half_gap });
    let line = Rect::around(
        beside.centre().with(main.axis, at.on(main.axis)),
        beside.size().with(main.axis, THICKNESS),
    );
    let start = match place.level {
        0 if board.is_tree(list) => row_start(board, place),
        0 => None,
        level => Some(start_of_level(list, level)),
    };
    start.map_or(line, |start| {
        let inwards = inwards(list);
        let (start, end) = (inwards.by(start).x, inwards.by(inwards.span(&line).end).x);
        Rect { x: Span { start: min(start, end), end: max(start, end) }, ..line }
    })
}
