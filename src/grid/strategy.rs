//! What a grid does at each step of a drag, whatever the input.

use super::{
    aim::{FAR_CORNER, WHOLE},
    rows::SteadyRows,
    saving::Saving,
    widget_drag::GridDrag,
};
use crate::{
    core::{
        geometry::{Axis, Direction, Point, Rect},
        grid::{
            Area,
            arrange::{Passing, Wish},
        },
    },
    dom::{element::Element, surface, text::Text, value::HostValue},
    drag::{
        Drag,
        landing::Landing,
        strategy::{Status, Strategy},
    },
};
use std::rc::Rc;

impl Strategy for GridDrag {
    fn is_outdated(&self) -> bool {
        self.board.has_changed() || self.board.manager.container.offset_size().x != self.width.get()
    }

    fn start(&self, drag: &Rc<Drag>) {
        let held = self.held();
        self.grip.set(drag.origin().map_or(WHOLE, |part| held.grip_at(&part)));
        let (container, resizes) = (&drag.manager.container, self.grip.get() != WHOLE);
        // A copy that follows the pointer would show a move.
        if resizes {
            drag.preview.clear();
        }
        let rows = SteadyRows::new(container, held.geometry.on(Axis::Y), !resizes);
        rows.keep(held.layout.rows());
        self.rows.set(Rc::new(rows));
    }

    fn aim_at(&self, drag: &Rc<Drag>, _: Point) -> Option<Element> {
        self.refresh(drag, false);
        self.follow(drag)?;
        // The host may have changed the widgets in `canDrop`.
        if self.board.has_changed() {
            drag.request_remeasure();
        }
        Some(drag.manager.container.clone())
    }

    fn aim_on(&self, drag: &Rc<Drag>, element: &Element) -> bool {
        let (held, shown) = (self.held(), self.shown());
        let other = element.self_and_ancestors().find_map(|outer| shown.index_of(&outer));
        other.is_some_and(|other| {
            let Area { x, y, .. } = held.layout.widgets[other].area;
            self.go_to(drag, Wish { area: Area { x, y, ..self.area() }, passing: Passing::AtMiddle })
        })
    }

    fn aims_within_item(&self, _: &Drag) -> bool {
        self.grip.get() != WHOLE
    }

    fn step(&self, drag: &Rc<Drag>, direction: Direction) {
        self.step_by(drag, self.grip.get(), direction);
    }

    fn step_with_shift(&self, drag: &Rc<Drag>, direction: Direction) {
        self.step_by(
            drag,
            Some(self.grip.get()).filter(|grip| *grip != WHOLE).unwrap_or(FAR_CORNER),
            direction,
        );
    }

    fn refresh(&self, drag: &Rc<Drag>, nodes_changed: bool) {
        if (nodes_changed && self.is_restless.get()) || !self.is_outdated() {
            return;
        }
        // Restarting puts the widgets back for a moment, which must not be seen as a slide.
        self.board.sliding(&mut || {
            if self.restart(drag).is_none() {
                drag.cancel();
            }
        });
        self.is_restless.set(drag.is_live() && self.board.has_changed());
        if self.is_restless.get() {
            drag.request_remeasure();
        }
        if drag.is_live() && self.follows_pointer(drag) {
            self.board.display.stop_sliding(&self.held().element());
        }
    }

    fn scroll_area(&self, _: &Element) -> Option<Rect> {
        // One row more than the grid has, so that it can go on growing. A grid that scrolls is larger than its box.
        let (held, container) = (self.held(), &self.board.manager.container);
        let last_row = self.shown().rows();
        let rows = held.box_of(Area { x: 0, y: 0, w: held.layout.columns, h: last_row + 1 }).size();
        let content = surface::transform_in(container).rect(&Rect::new(0.0, 0.0, rows.x, rows.y));
        let margin = held.geometry.on(Axis::Y).pitch();
        Some(content.union(&container.rect()).grown(Point::new(margin, margin)))
    }

    fn destination(&self) -> Option<HostValue> {
        self.destination.get()
    }

    fn landing_box(&self, _: &Drag) -> Rect {
        self.lift.get().map(|lift| lift.placeholder.element.rect()).unwrap_or_default()
    }

    fn instructions(&self, _: &Drag) -> &'static str {
        if self.grip.get() == WHOLE {
            "@ Arrow keys move it, Shift and an arrow key resize it, Space drops it, Escape cancels."
        } else {
            "@ Arrow keys resize it, Space drops it, Escape cancels."
        }
    }

    fn status(&self, _: &Drag) -> Status {
        let area @ Area { x, y, w, h } = self.area();
        let words = Text::numbers(", column @, row @, @ wide, @ high", &[x + 1, y + 1, w, h].map(f64::from));
        Status { cells: Some((HostValue::plain(&area), words)), ..Status::default() }
    }

    fn finish(&self, drag: &Drag, dropped: bool) -> Option<HostValue> {
        let (board, before, after) = (&self.board, self.held().layout.clone(), self.shown());
        let change =
            (dropped && !drag.is_cancelled() && after.areas() != before.areas()).then(|| self.change(&after));
        let mut tell_host = None;
        board.sliding(&mut || {
            self.lift.clear();
            self.rows.clear();
            match change {
                Some(_) => tell_host = Some(Saving::begin(board, &before, &after)),
                None => _ = board.refit(),
            }
        });
        if drag.preview.get().is_some() {
            let landing = Landing::begin(drag);
            landing.glide_to(drag.element().rect());
            landing.follow(&drag.element());
        }
        drag.remove_attributes();
        tell_host?(change.as_ref()?);
        change
    }
}
