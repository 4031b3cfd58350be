//! The edit of a drop that changes a grid's layout.

use super::{
    awaited::has_cells_of, board::Board, change::Change, display, layout::Layout, placeholder::Placeholder,
    places::Places,
};
use crate::{
    core::cell::OptionCell,
    dom::{animation::Animation, element::Element, value::HostValue},
    preview::landing::Landing,
    protocol::{
        edit::{Edit, Rendering, Scope, Unrendered, adapters_undoing},
        key::Key,
        trade::Deal,
    },
};
use js_sys::Array;
use std::{any::Any, cmp::Ordering, rc::Rc};

/// Stops showing the drag, within the slide that the change which it is given makes.
type Finish = Box<dyn Fn(&mut dyn FnMut())>;

pub struct Rearrange {
    board: Rc<Board>,
    before: Rc<Layout>,
    after: Rc<Layout>,
    /// The widget that moves, arrives or leaves.
    element: Option<Element>,
    change: HostValue,
    finish: OptionCell<Finish>,
}

impl Rearrange {
    pub fn new(
        board: &Rc<Board>,
        [before, after]: [Rc<Layout>; 2],
        change: Change,
        deal: Option<Rc<Deal>>,
        finish: Finish,
    ) -> Rc<Self> {
        let description = change.describe();
        deal.inspect(|deal| deal.sign(&description));
        Rc::new(Self {
            board: board.clone(),
            before,
            after,
            element: change.element,
            change: description,
            finish: finish.into(),
        })
    }

    /// Whether the grid gains a widget, or loses one.
    fn growth(&self) -> Ordering {
        self.after.widgets.len().cmp(&self.before.widgets.len())
    }

    fn stop_waiting(&self, is_rejected: bool) {
        if self.board.awaited.has(&self.after) {
            // The page may have the layout without a render, after a drop that takes back the one before.
            let stands = !is_rejected && has_cells_of(&self.board.page().layout, &self.after);
            self.board.awaited.remove(&self.after, stands);
            self.board.reconsider();
        }
    }

    /// Shows the trade of `element` until the host renders it.
    fn stand_in(&self, element: &Element, landing: &Landing) -> Option<Box<dyn Any>> {
        if self.growth() == Ordering::Less {
            return Some(Box::new(Animation::hold(element, "opacity", &"0".into())));
        }
        let area = self.after.widgets.last().filter(|_| self.growth() == Ordering::Greater)?.area;
        let placeholder = Placeholder::new(&self.board.manager.container, element);
        placeholder.cover(area);
        landing.glide_to(placeholder.element.rect());
        Some(Box::new(placeholder))
    }
}

impl Edit for Rearrange {
    fn scopes(&self) -> Vec<Scope> {
        vec![self.board.memory.scope()]
    }

    fn is_whole(&self) -> bool {
        true
    }

    fn apply(&self, landing: &Rc<Landing>) {
        let (board, Some(element), Some(finish)) = (&self.board, &self.element, self.finish.take()) else {
            return;
        };
        let is_controlled = board.manager.options().controlled;
        board.is_arranged.set(true);
        finish(&mut || {
            if is_controlled {
                board.awaited.add(&self.before, &self.after, self.stand_in(element, landing));
                board.refit();
            } else {
                board.commit(&board.page().layout, &self.after);
            }
        });
        if self.growth() == Ordering::Equal || (self.growth() == Ordering::Greater && !is_controlled) {
            Key::land_on(&board.manager, element, landing);
        }
    }

    fn tell(&self, answers: &Array<HostValue>) -> Option<HostValue> {
        answers.push(&self.board.manager.host.call("onLayout", &[&self.after.describe(), &self.change]));
        Some(self.change.clone())
    }

    fn undoing(&self) -> Option<Box<dyn Fn()>> {
        if self.board.manager.options().controlled {
            return adapters_undoing(&self.change);
        }
        let (board, scope, growth) = (Rc::downgrade(&self.board), self.board.memory.scope(), self.growth());
        let (before, after, element) = (self.before.clone(), self.after.clone(), self.element.clone()?);
        Some(Box::new(move || {
            let (Some(board), places) = (board.upgrade(), Places::new(&before)) else { return };
            let now = board.read().layout.clone();
            if growth == Ordering::Greater && now.index_of(&element).is_none() {
                display::unplace(&element);
            }
            // A trade outlasts later saves of this grid, and those must stand.
            if growth != Ordering::Equal
                && !(has_cells_of(&now, &after) && now.widgets.len() == before.widgets.len())
            {
                let stayed = Places::new(&after);
                let returned = (0..now.widgets.len()).find(|nth| {
                    growth == Ordering::Less
                        && stayed.of(&now, *nth).is_none()
                        && places.of(&now, *nth).is_some()
                });
                places.replace_with(&Places::new(
                    &returned.map_or_else(|| now.clone(), |nth| now.without(nth)),
                ));
            }
            board.restore(&places, &scope);
        }))
    }

    fn unrendered(self: Rc<Self>) -> Option<Rc<dyn Unrendered>> {
        self.board.manager.options().controlled.then_some(self)
    }
}

impl Unrendered for Rearrange {
    /// The next layout would lack a widget that has yet to be rendered.
    fn is_exclusive(&self) -> bool {
        self.growth() != Ordering::Equal && self.board.awaited.has(&self.after)
    }

    fn hold(&self) -> Rendering {
        if self.board.awaited.has(&self.after) { Rendering::Awaited } else { Rendering::Done(None) }
    }

    fn give_up(&self) {
        self.stop_waiting(false);
    }

    fn reject(&self) {
        self.stop_waiting(true);
    }
}

/// The wait may be cut short, as when the manager where the drag began is destroyed.
impl Drop for Rearrange {
    fn drop(&mut self) {
        self.give_up();
    }
}
