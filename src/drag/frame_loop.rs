//! The frame loop: however many events arrive, a drag hit-tests, scrolls and reports once a frame.

use super::{autoscroll::Surroundings, state::Drag};
use crate::{
    core::geometry::Point,
    dom::{animation::can_animate, frame_space, listener::Listener, scroller::reveal},
    protocol::source::Change,
};

/// A style change fires no event, so cached measurements expire after this many frames.
const FRAMES_TO_CACHE_LAYOUT: u8 = 20;

impl Drag {
    /// Follows a held pointer to `to`, at the next frame.
    pub fn pointer_moved(&self, to: Point) {
        // This only records where the iframe is now. `to` is already correct, and later movements of the
        // iframe are measured from here.
        frame_space::correct_for_frame_movement(to);
        self.movement.want(to);
        self.now.frame.has_pointer_moved.set(true);
        self.autoscroll.note(to);
        self.request_frame();
    }

    /// Does the work of a frame in which the pointer has moved, without waiting for one.
    pub fn move_at_once(&self) {
        self.now.frame.has_pointer_moved.set(true);
        self.on_frame(None);
    }

    pub(super) fn remeasure_soon(&self) {
        self.now.frame.is_stale.set(true);
        self.forget_layout();
        self.request_frame();
    }

    pub(super) fn forget_layout(&self) {
        self.now.frame.layout_age.set(0);
        self.autoscroll.forget_layout();
        self.movement.footing.as_ref().inspect(|footing| footing.forget_layout());
        self.receiver.forget_layout();
    }

    pub(super) fn request_frame(&self) {
        let frame = &self.now.frame;
        if let Some(this) = self.this.upgrade().filter(|_| self.is_live() && !frame.is_due.replace(true)) {
            let request = Listener::new(&this, |drag, time| drag.on_frame(time.as_f64()))
                .next_frame(&self.manager.window());
            // A test's stub of `requestAnimationFrame` may have run the callback already.
            frame.request.put(Some(request).filter(|_| frame.is_due.get() && self.is_live()));
        }
    }

    fn on_frame(&self, time_ms: Option<f64>) {
        let frame = &self.now.frame;
        frame.is_due.set(false);
        if frame.is_running.replace(true) {
            return;
        }
        self.now.attributes.on_frame();
        if self.input.is_pointer() {
            self.follow_pointer(time_ms);
        } else if frame.is_stale.take() && !self.is_free() {
            self.aiming(|| self.catch_up(Change::Layout));
            self.follow_landing_box();
        }
        self.report();
        if frame.reveals_item.take() {
            reveal::element(&self.element(), &self.manager.options().custom_scroll);
        }
        frame.is_running.set(false);
    }

    fn follow_pointer(&self, time_ms: Option<f64>) {
        let frame = &self.now.frame;
        if frame.layout_age.replace(frame.layout_age.get() + 1) >= FRAMES_TO_CACHE_LAYOUT {
            self.forget_layout();
        }
        let (has_moved, is_stale) = (frame.has_pointer_moved.take(), frame.is_stale.take());
        if has_moved {
            self.note_news(true);
            self.aim_pointer();
        }
        let area = |scroller: &_| match self.movement.footing.as_ref().filter(|_| self.is_free()) {
            Some(footing) => footing.scroll_area(&self.element(), scroller, &self.manager.options()),
            None => self.receiver.scroll_area(scroller),
        };
        let surroundings = Surroundings { is_live: &|| self.is_live(), scroll_area: &area };
        let scrolling =
            self.autoscroll.advance(&self.manager.options(), &surroundings, self.movement.wanted(), time_ms);
        if scrolling.moved {
            self.forget_layout();
        }
        if scrolling.moved || (is_stale && !has_moved) {
            self.aim_pointer();
        }
        // No event tells of a pan or a zoom by transform, so a drag on a surface looks at that in every frame. With
        // no layout (jsdom) nothing moves, and a test's fake timers would never run out.
        let watches_surface = self.movement.offset().is_some()
            && (self.is_free() || self.cargo().rides_surface)
            && can_animate(&self.manager.container);
        if watches_surface && !has_moved && self.apply_constraints() && !self.is_free() {
            self.aim_pointer();
        }
        if scrolling.continues || watches_surface {
            self.request_frame();
        }
    }

    fn aim_pointer(&self) {
        self.movement.want(frame_space::correct_for_frame_movement(self.movement.wanted()));
        if let Some(under) = self.aim()
            && self.autoscroll.move_over(&under, self.hovered(), &self.manager.options())
        {
            self.watcher.watch_around(&under);
        }
    }
}
