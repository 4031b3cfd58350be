//! What a press does at each signal: it starts a drag, follows the pointer, drops or clicks.

use super::state::Press;
use crate::{
    core::gesture::{Action, Signal, Stage},
    dom::{element::Element, event::Event, focus::blur_within, listener::Listeners},
    drag::{driver::Driver, state::Drag},
    input::{
        click_guard, drag_keys,
        item_part::{ItemPart, is_plain},
        tap_or_key,
    },
    protocol::role::Origin,
};
use std::rc::Rc;
use web_sys::Window;

impl Press {
    pub(super) fn signal(self: &Rc<Self>, signal: Signal, event: &Event) {
        let manager = &self.manager;
        let (stage, action) = self.stage.get().next(signal, &manager.options().thresholds);
        self.stage.set(stage);
        match (action, Drag::of(manager)) {
            (Action::Start, _) => self.start(),
            (Action::Move, Some(drag)) => {
                drag.note_keys(event);
                self.follow(&drag);
            }
            (Action::Drop | Action::PutBack, Some(drag)) => {
                self.release(&drag, action == Action::Drop, event)
            }
            (Action::Cancel, Some(drag)) => drag.cancel(),
            _ if stage == Stage::Over => {
                self.stop();
                if let Some(body) = self.item.body().filter(|_| self.blurs_on_release.get()) {
                    blur_within(&body);
                }
                if action == Action::Click && !event.is_claimed() {
                    self.click(event);
                }
            }
            _ => {}
        }
    }

    fn start(self: &Rc<Self>) {
        // The press may have opened a menu, which the pointer is now heading into.
        if self.item_part != ItemPart::Handle && ItemPart::of(&self.target, &self.item) == ItemPart::Field {
            return self.stop();
        }
        // A real drag takes over from one that a tap began.
        if let Some(earlier) = self.manager.drag() {
            earlier.cancel();
        }
        let source = self.admit().filter(|_| self.is_current());
        match source.and_then(|source| Drag::start(&self.manager, &source, self.clone(), Some(self.origin))) {
            Some(drag) if drag.is_live() => self.follow(&drag),
            _ => self.stop(),
        }
    }

    fn follow(&self, drag: &Rc<Drag>) {
        let has_moved = self.stage.get() == Stage::Dragging;
        if let Some(exclusive) = self.exclusive.get() {
            if has_moved { exclusive.take_over() } else { exclusive.mute() }
        }
        if has_moved && !self.has_captured.replace(true) {
            self.capture();
        }
        // Browsers give a touch to a control nearby, so a resting finger may be over another item.
        if has_moved || drag.is_free() {
            drag.pointer_moved(self.latest.get());
        }
    }

    fn release(&self, drag: &Rc<Drag>, has_moved: bool, event: &Event) {
        let exclusive = self.exclusive.get();
        if has_moved || drag.is_free() {
            drag.release_at(self.latest.get());
        } else {
            drag.cancel();
        }
        click_guard::after_release(&self.manager, event);
        click_guard::keep(exclusive);
        // A hold that never moved is still a control's tap. A link is not followed, as whoever lifts a card and
        // thinks better of it would lose the page.
        let is_link = |part: &Element| part.matches("a[href]");
        if !has_moved && !is_plain(&self.target, &self.item) && self.target.closest(&is_link).is_none() {
            click_guard::allow_click();
        }
    }

    fn click(&self, release: &Event) {
        let manager = &self.manager;
        let Some(source) = self.admit() else { return };
        if tap_or_key::on_tap(manager, &source, self.origin(), self.item_part) {
            click_guard::after_release(manager, release);
        } else if !manager.is_destroyed() && source.element != manager.container {
            manager.host.call("onClick", &[&source.element, &source.position]);
        }
    }
}

impl Driver for Press {
    fn attach(self: Rc<Self>, listeners: &Listeners, window: &Window) {
        drag_keys::listen(&self.manager, listeners, window);
    }

    fn origin(&self) -> Origin {
        Origin { part: self.target.clone(), input: self.input, point: Some(self.origin) }
    }

    fn on_page_change(&self) {
        if self.is_current() {
            self.capture();
        }
    }

    fn on_end(&self) {
        let is_still_down = self.is_current() && self.is_dragging();
        let exclusive = self.exclusive.get();
        self.stop();
        if is_still_down {
            click_guard::until_release(&self.manager);
            click_guard::keep(exclusive);
        }
    }
}
