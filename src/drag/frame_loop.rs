//! The frame loop: however many events arrive, a drag hit-tests, scrolls and reports once a frame.

use super::{Drag, autoscroll::Autoscroll};
use crate::{
    core::{cell::OptionCell, geometry::Point},
    dom::{animation::can_animate, frame_space, listener::Listener, scroller::reveal},
};
use std::{cell::Cell, rc::Rc};

/// A style change fires no event, so cached measurements expire after this many frames.
const FRAMES_TO_CACHE_LAYOUT: u8 = 20;

pub struct FrameLoop {
    pub autoscroll: Autoscroll,
    has_pointer_moved: Cell<bool>,
    /// Whether what lies under the point may have changed.
    is_stale: Cell<bool>,
    /// Whether to scroll the item into view, once the host has had time to move it.
    reveals_item: Cell<bool>,
    layout_age: Cell<u8>,
    frame: OptionCell<Listener>,
    is_frame_due: Cell<bool>,
    is_in_frame: Cell<bool>,
}

impl FrameLoop {
    pub fn new(start: Point) -> Self {
        Self {
            autoscroll: Autoscroll::new(start),
            has_pointer_moved: Cell::default(),
            is_stale: Cell::default(),
            reveals_item: Cell::default(),
            layout_age: Cell::default(),
            frame: OptionCell::empty(),
            is_frame_due: Cell::default(),
            is_in_frame: Cell::default(),
        }
    }

    pub fn pointer_moved(&self, drag: &Rc<Drag>, to: Point) {
        self.has_pointer_moved.set(true);
        self.autoscroll.note(to);
        self.request_frame(drag);
    }

    /// Does the work of a frame in which the pointer has moved, without waiting for one.
    pub fn move_at_once(&self, drag: &Rc<Drag>) {
        self.has_pointer_moved.set(true);
        self.on_frame(drag, None);
    }

    pub fn request_remeasure(&self, drag: &Rc<Drag>) {
        self.is_stale.set(true);
        self.forget_layout(drag);
        self.request_frame(drag);
    }

    pub fn request_reveal(&self, drag: &Rc<Drag>) {
        self.reveals_item.set(true);
        self.request_frame(drag);
    }

    pub fn forget_layout(&self, drag: &Drag) {
        self.layout_age.set(0);
        self.autoscroll.forget_layout();
        drag.strategy.forget_layout();
    }

    pub fn stop(&self) {
        self.frame.clear();
        self.autoscroll.stop();
    }

    fn request_frame(&self, drag: &Rc<Drag>) {
        if drag.is_live() && !self.is_frame_due.replace(true) {
            let frame = Listener::new(drag, |drag, time| drag.frame_loop.on_frame(drag, time.as_f64()));
            let frame = frame.next_frame(&drag.manager.window());
            // A test's stub of `requestAnimationFrame` may have run the callback already.
            self.frame.put(Some(frame).filter(|_| self.is_frame_due.get() && drag.is_live()));
        }
    }

    fn on_frame(&self, drag: &Rc<Drag>, time_ms: Option<f64>) {
        self.is_frame_due.set(false);
        if self.is_in_frame.replace(true) {
            return;
        }
        drag.attributes.on_frame();
        if drag.input.is_pointer() {
            self.follow_pointer(drag, time_ms);
        } else if self.is_stale.take() && !drag.is_free() {
            drag.refresh(false);
            drag.follow_landing_box();
        }
        drag.report();
        if self.reveals_item.take() {
            reveal::element(&drag.element(), &drag.manager.options().custom_scroll);
        }
        self.is_in_frame.set(false);
    }

    fn follow_pointer(&self, drag: &Rc<Drag>, time_ms: Option<f64>) {
        if self.layout_age.replace(self.layout_age.get() + 1) >= FRAMES_TO_CACHE_LAYOUT {
            self.forget_layout(drag);
        }
        let (has_moved, is_stale) = (self.has_pointer_moved.take(), self.is_stale.take());
        if has_moved {
            drag.note_change();
            self.aim(drag);
        }
        let scrolling = self.autoscroll.advance(drag, drag.movement.wanted(), time_ms);
        if scrolling.moved {
            self.forget_layout(drag);
        }
        if scrolling.moved || (is_stale && !has_moved) {
            self.aim(drag);
        }
        // No event tells of a pan or a zoom by transform, so a free drag looks at its surface in every frame. With
        // no layout (jsdom) nothing moves, and a test's fake timers would never run out.
        let watches_surface =
            drag.movement.offset().is_some() && drag.is_free() && can_animate(&drag.manager.container);
        if watches_surface && !has_moved {
            drag.apply_constraints();
        }
        if scrolling.continues || watches_surface {
            self.request_frame(drag);
        }
    }

    fn aim(&self, drag: &Rc<Drag>) {
        drag.movement.want(frame_space::correct_for_frame_movement(drag.movement.wanted()));
        if let Some(under) = drag.aim() {
            self.autoscroll.set_element_under_pointer(drag, &under);
        }
    }
}
