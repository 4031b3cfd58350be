//! Line feedback: one floating element marks the place, and nothing else moves.

use crate::{
    core::{
        cell::OptionCell,
        geometry::{Point, Rect, Span, max, min},
    },
    dom::{marker::Marker, measure},
    sort::{
        aim::pointer::shown_box,
        predict::free_space::neighbour_box,
        read::page::Page,
        structure::{indentation, nested_tree::own_row, place::Plan},
    },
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
    /// Draws the line for `plan`, or a frame around the items that the drop is on or inside. Returns the box for the preview.
    pub fn draw(&self, page: &Page, plan: &Plan) -> Rect {
        let (place, whole) = (&plan.place, line_box(page, plan));
        let clip = place.inside.as_ref().map_or_else(|| page.layout.clip(&place.list), measure::clip);
        let rect = whole.intersect(&clip.grown(Point::new(THICKNESS, THICKNESS)));
        if rect.exists() {
            self.0
                .get_or_set(|| Rc::new(Marker::new(&page.manager().container, "data-drop-line", LOOK, &[])))
                .cover(rect);
        } else {
            self.clear();
        }
        let size = page.selection.picked().inset.size();
        // A small chip that stands for a tall branch would otherwise float far from the line.
        let custom_height = || page.manager().drag()?.preview()?.custom_height();
        Rect::new(whole.x.start, whole.y.end, size.x, custom_height().unwrap_or(size.y)).moved(PREVIEW_OFFSET)
    }

    pub fn clear(&self) {
        self.0.clear();
    }
}

fn line_box(page: &Page, plan: &Plan) -> Rect {
    let (place, list) = (&plan.place, &plan.place.list);
    if let Some(item) = place.inside.as_ref().filter(|_| place.level.is_none()) {
        return own_row(item, &list.element);
    }
    if !place.is_between() {
        let replaced = plan.transfers.dragged.iter().filter_map(|transfer| transfer.enters(list));
        let frame = |frame: Rect, index| frame.union(&shown_box(page, list, list.slot_for(index)));
        return replaced.fold(shown_box(page, list, place.slot()), frame);
    }
    let flow = page.layout.flow(list);
    let (main, beside) = (flow.main, neighbour_box(page, place));
    let Span { start, end } = main.span(&beside);
    let half_gap = if flow.wraps { 3.0 } else { max(page.spacing(list, place.shown_neighbour()), 0.0) / 2.0 };
    let at = main.by(if place.follows { end + half_gap } else { start - half_gap });
    let line = Rect::around(
        beside.centre().with(main.axis, at.on(main.axis)),
        beside.size().with(main.axis, THICKNESS),
    );
    indentation(page, place).map_or(line, |start| {
        let inwards = list.inwards();
        let (start, end) = (inwards.by(start).x, inwards.by(inwards.span(&line).end).x);
        Rect { x: Span { start: min(start, end), end: max(start, end) }, ..line }
    })
}
