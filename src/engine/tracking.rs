//! Keeping a drag up to date as the pointer moves and the page scrolls or changes, once a frame.

use super::{
    announce::{self, Moment},
    autoscroll::Autoscroll,
    drag::Drag,
    host,
};
use crate::{
    core::{
        constraint::Constraint,
        geometry::{Direction, Point, max},
    },
    dom::{
        hook::{Hook, Listen},
        node::Node,
        slot::{Bag, Slot},
        value::{Value, array, object, or_null, point},
    },
};
use alloc::rc::Weak;
use core::cell::Cell;

/// A change of style sends no event, so measurements are not trusted for more frames than this.
const FRAMES_TO_TRUST_LAYOUT: u8 = 20;

pub struct Tracking {
    drag: Weak<Drag>,
    /// Where the pointer is, or where the keys have taken a free drag, before constraints.
    wanted: Cell<Point>,
    pointer_moved: Cell<bool>,
    preview_lags: Cell<bool>,
    /// Whether what lies under the point may have changed.
    stale: Cell<bool>,
    layout_age: Cell<u8>,
    frame: Slot<Hook>,
    frame_due: Cell<bool>,
    in_frame: Cell<bool>,
    autoscroll: Autoscroll,
    /// The documents and shadow roots being watched.
    roots: Value,
    observers: Bag<Hook>,
}

impl Tracking {
    pub fn new(drag: Weak<Drag>, start: Point) -> Self {
        Self {
            drag,
            wanted: Cell::new(start),
            pointer_moved: Cell::default(),
            preview_lags: Cell::default(),
            stale: Cell::default(),
            layout_age: Cell::default(),
            frame: Slot::empty(),
            frame_due: Cell::default(),
            in_frame: Cell::default(),
            autoscroll: Autoscroll::new(start),
            roots: array(),
            observers: Bag::default(),
        }
    }

    pub fn stop(&self) {
        self.frame.clear();
        self.observers.clear();
        self.autoscroll.stop();
    }
}

impl Drag {
    /// Watches every tree around `node`, as neither scroll events nor mutations leave a shadow root.
    pub fn watch_around(&self, node: &Node) {
        let Some(this) = self.tracking.drag.upgrade().filter(|_| self.is_live()) else { return };
        for root in node.lineage().map(|node| node.run("getRootNode")) {
            if !self.tracking.roots.includes(&root) {
                self.tracking.roots.push(&root);
                self.hooks.listen(&this, &root, Listen::Capture, &[("scroll", |drag, _| drag.look_again())]);
                let observer = Hook::new(&this, |drag, records| drag.on_mutation(records));
                self.tracking.observers.add(observer.on_mutation(&self.manager.window, &root, object()));
            }
        }
    }

    /// Takes in what the host has changed in this very task, which observers have yet to report.
    pub fn catch_up(&self) {
        let records = array();
        for observer in self.tracking.observers.take() {
            records.push(&observer.pending_mutations());
            self.tracking.observers.add(observer);
        }
        self.on_mutation(&records.run("flat"));
    }

    fn on_mutation(&self, records: &Value) {
        let has_element = |nodes: Value| {
            nodes.items().any(|node| node.into_element().is_some_and(|node| !node.has_attribute("inert")))
        };
        let nodes_changed = records
            .items()
            .any(|record| has_element(record.get("addedNodes")) || has_element(record.get("removedNodes")));
        if nodes_changed {
            // This runs before the next paint, so new nodes are never seen out of place.
            self.aiming(|| self.strategy.refresh(self, true));
            if let Some(press) = self.manager.press.get().filter(|_| self.input.is_pointer()) {
                press.capture();
            }
            self.look_again();
        }
    }

    /// Asks for a fresh look at what the drag is over.
    pub fn look_again(&self) {
        self.tracking.stale.set(true);
        self.forget_layout();
        self.request_frame();
    }

    fn forget_layout(&self) {
        self.tracking.layout_age.set(0);
        self.tracking.autoscroll.forget_layout();
        self.strategy.forget_layout();
    }

    pub fn pointer_moved(&self, to: Point) {
        self.tracking.wanted.set(to);
        self.tracking.pointer_moved.set(true);
        self.tracking.autoscroll.note(to);
        self.request_frame();
    }

    /// Drops at `to`, looking afresh at what is there.
    pub fn release_at(&self, to: Point) {
        self.catch_up();
        self.forget_layout();
        self.tracking.wanted.set(to);
        self.steer();
        self.aiming(|| self.strategy.aim_at(self, self.point.get()));
        // A free drag has no drop, so its last point is its outcome.
        if self.strategy.is_free(self) {
            self.report();
        }
        self.end(true);
    }

    /// One press of an arrow key.
    pub fn step(&self, direction: Direction) {
        let options = self.manager.options();
        if options.axis == Some(direction.axis.cross()) {
            return;
        }
        self.forget_layout();
        if self.strategy.is_free(self) {
            let wanted = self.tracking.wanted.get() + direction.by(max(options.keyboard_step, options.grid));
            // Kept constrained, so that pushing against a bound stores nothing up.
            self.tracking.wanted.set(self.start + self.constrain(wanted));
            self.steer();
        } else {
            self.aiming(|| self.strategy.step(self, direction));
            self.follow_landing_box();
        }
        if self.changed.get() && self.is_live() {
            announce::say(self, Moment::Move);
        }
        self.report();
    }

    fn request_frame(&self) {
        let tracking = &self.tracking;
        if let Some(this) =
            tracking.drag.upgrade().filter(|_| self.is_live() && !tracking.frame_due.replace(true))
        {
            let frame = Hook::new(&this, |drag, time| drag.on_frame(time.to_number()))
                .next_frame(&self.manager.window);
            // A test's stub may have run the frame already.
            tracking.frame.put(Some(frame).filter(|_| tracking.frame_due.get() && self.is_live()));
        }
    }

    fn on_frame(&self, time_ms: f64) {
        let tracking = &self.tracking;
        tracking.frame_due.set(false);
        if tracking.in_frame.replace(true) {
            return;
        }
        if self.input.is_pointer() {
            self.follow_pointer(time_ms);
        } else if tracking.stale.take() && !self.strategy.is_free(self) {
            self.aiming(|| self.strategy.refresh(self, false));
            self.follow_landing_box();
        }
        self.report();
        tracking.in_frame.set(false);
    }

    fn follow_pointer(&self, time_ms: f64) {
        let tracking = &self.tracking;
        if tracking.layout_age.replace(tracking.layout_age.get() + 1) >= FRAMES_TO_TRUST_LAYOUT {
            self.forget_layout();
        }
        let (moved, stale) = (tracking.pointer_moved.take(), tracking.stale.take());
        if moved {
            self.touch();
            self.aim();
        }
        let scrolling = tracking.autoscroll.advance(self, tracking.wanted.get(), time_ms);
        if scrolling.moved {
            self.forget_layout();
        }
        if scrolling.moved || (stale && !moved) {
            self.aim();
        }
        if scrolling.continues {
            self.request_frame();
        }
    }

    fn aim(&self) {
        self.steer();
        if let Some(under) = self.aiming(|| self.strategy.aim_at(self, self.point.get())) {
            self.tracking.autoscroll.pass_over(self, &under);
        }
    }

    /// Whether this drag has scrolled anything.
    pub fn has_scrolled(&self) -> bool {
        self.tracking.autoscroll.has_scrolled()
    }

    fn constrain(&self, wanted: Point) -> Point {
        let options = self.manager.options();
        let bounds = options.bounds.clone().present().and_then(|bounds| bounds.to_rect());
        Constraint { axis: options.axis, grid: options.grid, bounds }.apply(wanted - self.start, &self.home)
    }

    /// Works out the reported point from the wanted one.
    fn steer(&self) {
        let delta = self.constrain(self.tracking.wanted.get());
        let modify = self.manager.options().modify.clone().present();
        let modified = modify.and_then(|modify| host::call(&modify, &[&point(delta)]).to_point());
        self.move_to(self.start + modified.unwrap_or(delta));
    }

    fn follow_landing_box(&self) {
        if let Some(rect) = self.strategy.landing_box(self) {
            self.move_to(rect.centre());
        }
    }

    fn move_to(&self, to: Point) {
        if self.point.replace(to) != to {
            self.tracking.preview_lags.set(true);
            self.touch();
        }
    }

    /// Brings the preview to the reported point.
    pub fn move_preview(&self) {
        if let Some(preview) = self.preview.get().filter(|_| self.tracking.preview_lags.take()) {
            preview.move_to(self.point.get());
        }
    }

    /// Moves the preview and tells the host, if there is anything to tell.
    fn report(&self) {
        if !self.changed.take() || !self.is_live() {
            return;
        }
        self.move_preview();
        self.manager.host.call("onDragMove", &[&point(self.point.get()), &or_null(self.hovered())]);
        if self.is_live() {
            self.manager.notify();
        }
    }
}
