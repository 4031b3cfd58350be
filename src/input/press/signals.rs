//! Turns pointer events into a press's signals: a move, a release or an interruption.

use super::{
    device::{input_of, is_held},
    state::Press,
};
use crate::{
    core::{geometry::Point, gesture::Signal},
    dom::{event::Event, frame_space, listener::Phase, measure},
    protocol::underway::Input,
};
use std::rc::Rc;

impl Press {
    pub(super) fn listen(self: &Rc<Self>) {
        self.listeners.on(
            self,
            &self.manager.window(),
            Phase::Capture,
            &[
                ("pointermove", Self::on_move),
                ("pointerup", Self::on_release),
                ("pointercancel", Self::on_cancel),
                ("pointerdown", Self::on_other_press),
            ],
        );
    }

    fn owns(&self, event: &Event) -> bool {
        event.pointer_id() == self.pointer_id()
    }

    pub(super) fn on_move(self: &Rc<Self>, event: &Event) {
        if !self.owns(event) {
            return;
        }
        // A real move with the button up means that the `pointerup` was missed.
        if event.is_trusted() && !is_held(event) {
            return self.signal(Signal::Interrupted, event);
        }
        self.latest.set(event.point());
        // A captured pointer sends no `mouseout` as it leaves the window.
        if self.cancels_on_leave()
            && event.is_trusted()
            && self.input != Input::Touch
            && !self.is_in_window(event)
        {
            self.cancel();
        }
        if self.is_current() {
            self.signal(Signal::Moved(self.latest.get() - self.origin), event);
        }
    }

    fn on_release(self: &Rc<Self>, event: &Event) {
        if self.owns(event) {
            self.latest.set(event.point());
            self.signal(Signal::Released(self.latest.get() - self.origin), event);
        }
    }

    fn on_cancel(self: &Rc<Self>, event: &Event) {
        if self.owns(event) && !event.is_claimed() {
            self.signal(Signal::Interrupted, event);
        }
    }

    /// If the same pointer goes down again, its `pointerup` was missed and this press is interrupted. Any
    /// other pointer is claimed, so that no manager starts a drag from it, and a second finger before the drag makes a pinch.
    fn on_other_press(self: &Rc<Self>, event: &Event) {
        let is_first_finger_again =
            event.is_trusted() && event.pointer().is_primary() && input_of(event) == self.input;
        if !self.owns(event) && !is_first_finger_again {
            event.claim();
            if !self.is_dragging() && (self.input, input_of(event)) == (Input::Touch, Input::Touch) {
                self.signal(Signal::Interrupted, event);
            }
        } else if event.is_main_button() {
            self.signal(Signal::Interrupted, event);
        }
    }

    pub(super) fn on_out(self: &Rc<Self>, event: &Event) {
        // Browsers also fire `mouseout` when the element under the pointer is removed.
        let is_inside = || event.is_trusted() && event.point() != Point::ZERO && self.is_in_window(event);
        if self.cancels_on_leave() && event.pointer().related_target().is_none() && !is_inside() {
            self.cancel();
        }
    }

    fn is_in_window(&self, event: &Event) -> bool {
        measure::viewport(&frame_space::outermost(&self.item)).contains(event.point())
    }

    fn cancels_on_leave(&self) -> bool {
        self.is_dragging() && self.manager.options().cancel_on_pointer_leave
    }
}
