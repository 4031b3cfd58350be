//! A widget's drag as the source and as the receiver of a drop.

use super::{
    aim::{FAR_CORNER, WHOLE},
    edit::{Finish, Rearrange},
    rows::SteadyRows,
    widget_drag::WidgetDrag,
};
use crate::{
    core::{
        cell::OptionCell,
        geometry::{Axis, Point, Rect},
        grid::Area,
    },
    dom::{element::Element, relocate::ScrollOffsets, surface, text::Text, value::HostValue},
    preview::landing::Landing,
    protocol::{
        key::Key,
        receiver::{Aim, Answer, Offer, Outcome, OwnTerms, Receiver, Status},
        source::{Cargo, Change, Source},
        underway::Grasp,
    },
};
use js_sys::Array;
use std::rc::Rc;

impl WidgetDrag {
    /// Stops showing the drag, and slides the widgets to where the `change` leaves them.
    fn finish(&self, landing: &Rc<Landing>, change: &mut dyn FnMut()) {
        self.board.sliding(&mut || {
            self.lift.clear();
            self.rows.clear();
            change();
        });
        if landing.has_preview() {
            let widget = self.held().element();
            landing.glide_to(widget.rect());
            Key::of(&self.board.manager, &widget).guide(landing);
        }
    }
}

impl Source for WidgetDrag {
    fn cargo(&self) -> Option<Rc<Cargo>> {
        self.cargo.get()
    }

    fn receivers(self: Rc<Self>) -> Vec<Rc<dyn Receiver>> {
        vec![self]
    }

    fn lift(&self, _: &Grasp) {
        self.rows.get_or_set(|| {
            let held = self.held();
            let rows = SteadyRows::new(self.container(), held.geometry.on(Axis::Y), self.grip == WHOLE);
            rows.keep(held.layout.rows());
            Rc::new(rows)
        });
    }

    fn is_outdated(&self) -> bool {
        self.board.has_changed() || self.container().offset_size().x != self.width.get()
    }

    fn refresh(&self, change: Change, grasp: &Grasp) {
        if (change == Change::Nodes && self.is_restless.get()) || !self.is_outdated() {
            return;
        }
        // Restarting puts the widgets back for a moment, which must not be seen as a slide.
        self.board.sliding(&mut || {
            if self.restart(grasp).is_none() {
                grasp.drag.cancel();
            }
        });
        self.is_restless.set(grasp.is_live() && self.board.has_changed());
        if self.is_restless.get() {
            grasp.drag.request_remeasure();
        }
        if grasp.is_live() && Self::follows_pointer(grasp) {
            self.board.display.stop_sliding(&self.held().element());
        }
    }

    fn instructions(&self) -> &'static str {
        if self.grip == WHOLE {
            "@ Arrow keys move it, Shift and an arrow key resize it, Space drops it, Escape cancels."
        } else {
            "@ Arrow keys resize it, Space drops it, Escape cancels."
        }
    }

    fn put_back(&self, landing: &Rc<Landing>, _: &Grasp) -> Option<Rc<ScrollOffsets>> {
        self.finish(landing, &mut || _ = self.board.refit());
        None
    }
}

impl Receiver for WidgetDrag {
    fn propose(&self, aim: Aim, grasp: &Grasp) -> Answer {
        let container = || self.container().clone();
        let (is_refused, is_under) = match aim {
            Aim::Home | Aim::Same => (false, false),
            Aim::Point => {
                let is_taken = self.follow(grasp);
                // The host may have changed the widgets in `canDrop`.
                if self.board.has_changed() {
                    grasp.drag.request_remeasure();
                }
                (!is_taken, true)
            }
            Aim::Step(direction, has_shift) => {
                let grip = if has_shift && self.grip == WHOLE { FAR_CORNER } else { self.grip };
                (self.step(grasp, grip, direction), self.has_news.get())
            }
            Aim::Element(element) if self.go_onto(grasp, element) => (false, false),
            _ => return Answer::default(),
        };
        Answer {
            is_new: self.has_news.take(),
            refused: is_refused.then(container),
            under: is_under.then(container),
            ..Offer::default().into()
        }
    }

    fn entrances(&self) -> Array<Element> {
        Array::of(&[self.container().clone()])
    }

    /// One row more than the grid has, so that it can go on growing. A grid that scrolls is larger than its box.
    fn reach_of(&self, container: &Element) -> Rect {
        let held = self.held();
        let rows =
            held.box_of(Area { x: 0, y: 0, w: held.layout.columns, h: self.shown().rows() + 1 }).size();
        let content = surface::transform_in(container).rect(&Rect::new(0.0, 0.0, rows.x, rows.y));
        let margin = held.geometry.on(Axis::Y).pitch();
        content.union(&container.rect()).grown(Point::new(margin, margin))
    }

    fn content_of(&self, container: &Element) -> Option<Rect> {
        Some(self.reach_of(container))
    }

    fn destination(&self) -> Option<HostValue> {
        self.destination.get()
    }

    fn landing_box(&self, _: &Grasp) -> Rect {
        self.lift.get().map(|lift| lift.placeholder.element.rect()).unwrap_or_default()
    }

    fn status(&self) -> Status {
        let area @ Area { x, y, w, h } = self.area();
        let words = Text::numbers(", column @, row @, @ wide, @ high", &[x + 1, y + 1, w, h].map(f64::from));
        Status {
            own_terms: Some(OwnTerms { name: "cells", value: HostValue::plain(&area), words }),
            ..Status::default()
        }
    }

    fn take(self: Rc<Self>, _: &Grasp) -> Outcome {
        let (board, before, after) = (self.board.clone(), self.held().layout.clone(), self.shown());
        if after.areas() == before.areas() {
            return Outcome::Unchanged;
        }
        let (change, finish) = (self.change(&after), OptionCell::<Finish>::empty());
        finish.set(Box::new(move |landing, change| self.finish(landing, change)));
        Outcome::Edits(vec![Rc::new(Rearrange { board, before, after, change, finish })])
    }
}
