//! Line feedback: one floating element marks the place, and nothing else moves.

use super::{aim::own_row, board::Board, place::Place, room::anchor_box};
use crate::{
    core::{
        cell::OptionCell,
        geometry::{Point, Rect, Span, max},
    },
    dom::{
        element::Element,
        layer::{Layer, take_accent},
        measure, space,
    },
};
use std::rc::Rc;

const THICKNESS: f64 = 2.0;
/// A preview that follows the keys sits this far off the line, so as not to hide it.
const PREVIEW_OFFSET: Point = Point::new(24.0, 6.0);

#[derive(Default)]
pub struct Line(OptionCell<Rc<Layer>>);

impl Line {
    /// Draws the line at `place`, or a frame around the tree item that it is inside. Returns the box for the preview.
    pub fn draw(&self, board: &Board, place: &Place) -> Rect {
        let whole = line_box(board, place);
        let clip = place.inside.as_ref().map_or_else(|| board.layout.clip(&place.list), measure::clip);
        let rect = whole.intersect(&clip.grown(Point::new(THICKNESS, THICKNESS)));
        if rect.exists() {
            let line = self.0.get_or_set(|| Rc::new(new_line(&board.manager().container)));
            let rect = space::projection(&line.element).inverse().rect(rect);
            line.element.set_styles(
                "width:@px;height:@px;transform:translate(@px,@px)",
                &[rect.x.size(), rect.y.size(), rect.x.start, rect.y.start],
            );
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

fn new_line(container: &Element) -> Layer {
    let element = container.create("div");
    element.set_attribute("data-drop-line", "");
    // It is above the preview, which would otherwise cover it whenever the pointer is near.
    element.set_styles(
        "z-index:10000;padding:0;border:0;border-radius:3px;background:none;will-change:transform;\
         box-shadow:inset 0 0 0 2px var(--dragline-accent,#2563eb)",
        &[],
    );
    take_accent(&element, container);
    Layer::new(element, None, container)
}

fn line_box(board: &Board, place: &Place) -> Rect {
    let list = &place.list;
    if let Some(item) = &place.inside {
        return own_row(item, &list.element);
    }
    let (flow, anchor) = (board.layout.flow(list), place.anchor());
    let (main, beside) = (flow.main, anchor_box(board, place));
    let Span { start, end } = main.span(&beside);
    let half_gap = if flow.wraps { 3.0 } else { max(board.spacing(list, anchor), 0.0) / 2.0 };
    let at = main.by(if place.follows { end + half_gap } else { start - half_gap });
    Rect::around(beside.centre().with(main.axis, at.on(main.axis)), beside.size().with(main.axis, THICKNESS))
}
