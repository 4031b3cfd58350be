//! What inputs and observers do to a drag: step it, drop it, and tell it of changes.

use super::{
    announce,
    moment::Moment,
    state::{Drag, Stage},
};
use crate::{
    core::geometry::{Direction, Point},
    dom::{element::Element, event::Event, measure, scroller::reveal, value::HostValue},
    preview::picture::Preview,
    protocol::{
        receiver::{Aim, Leap},
        source::Change,
        underway::Underway,
    },
};
use std::rc::Rc;

impl Drag {
    /// One press of an arrow key.
    pub fn step(&self, direction: Direction, has_shift: bool) {
        let options = self.manager.options();
        if options.axis != Some(direction.axis.cross()) {
            self.press(Aim::Step(direction, has_shift), &|| self.movement.nudge(direction, &options));
        }
    }

    pub fn leap(&self, leap: Leap) {
        self.press(Aim::Leap(leap), &|| {
            let view = measure::clip(&self.element().parent().unwrap_or_else(|| self.element()));
            let (options, wanted) = (self.manager.options(), self.movement.wanted() + leap.by(view.size()));
            // With no bounds, the first and the last place are the corners of what is in view.
            let is_endless = leap.is_whole && !options.bounds.is_object();
            self.movement.key_to(
                if is_endless { view.grown(self.home.size() * -1.0).clamp(wanted) } else { wanted },
                &options,
            );
        });
    }

    /// Follows a key, which aims among places or else `moves` a free drag.
    fn press(&self, aim: Aim, moves: &dyn Fn()) {
        self.forget_layout();
        let mut refused = None;
        if self.is_free() {
            moves();
            self.now.frame.reveals_item.set(true);
            self.request_frame();
            self.apply_constraints();
        } else {
            refused = self.aiming(|| self.aim_by_key(aim));
            self.follow_landing_box();
        }
        let has_moved = self.now.has_news.get();
        // A place that the drag is in has not been passed over, though it may have refused some of its positions.
        let is_elsewhere =
            |place: &Element| !self.hovered().unwrap_or_else(|| self.element()).is_within(place);
        let passed = refused.clone().filter(is_elsewhere);
        self.mark_refused(passed.as_ref());
        self.report();
        if self.is_live() && (has_moved || refused.is_some()) {
            announce::say_after_key(
                self,
                if has_moved { Moment::Move } else { Moment::Refused },
                passed.filter(|_| has_moved),
            );
        }
    }

    /// Returns a place that has refused the item on the way.
    fn aim_by_key(&self, aim: Aim) -> Option<Element> {
        self.catch_up(Change::Layout);
        let answer = self.ask(aim);
        if let Some(under) = answer.under.filter(|_| self.is_live()) {
            let custom = &self.manager.options().custom_scroll;
            reveal::rect(&under, self.receiver.landing_box(&self.grasp()), custom);
            self.catch_up(Change::Layout);
            // A host that scrolls by its own state sends no scroll event.
            if custom.scroll_by.is_function() {
                self.remeasure_soon();
            }
        }
        answer.refused
    }

    /// Drops at `to`, after measuring again what is there.
    pub fn release_at(&self, to: Point) {
        self.flush();
        self.forget_layout();
        self.movement.want(to);
        self.now.is_releasing.set(true);
        self.aim();
        // A free drag has no `onDrop`, so the host needs the final point from `onDragMove`.
        if self.is_free() {
            self.report();
        }
        self.release();
    }

    /// Drops on `element`, if it is suitable.
    pub fn drop_on(&self, element: &Element) -> bool {
        self.flush();
        let is_suitable = element.is_connected() && self.is_offered(Aim::Element(element));
        if is_suitable {
            self.release();
        }
        is_suitable
    }

    /// Aims outside every receiver, if the host handles such a drop.
    pub fn aim_outside(&self) -> bool {
        self.is_offered(Aim::Outside)
    }

    /// Drops where the drag is.
    pub fn release(&self) {
        // The host may have changed the page while it was asked about the drop.
        self.flush();
        self.end(true);
    }

    /// Catches up with the changes that the host made in the current task.
    fn flush(&self) {
        // A callback of the aim has called back in. The changes stay with the observers, as they cannot be followed yet.
        if self.now.is_aiming.get() {
            return;
        }
        self.watcher.flush();
        if self.is_live() && self.source.is_outdated() {
            self.follow_page();
        }
    }

    fn follow_page(&self) {
        self.now.attributes.on_page_change();
        // This runs before the next paint, so new nodes are never seen out of place.
        self.aiming(|| self.catch_up(Change::Nodes));
        self.driver.on_page_change();
        self.remeasure_soon();
    }

    /// Notes which modifiers an `event` says are held.
    pub fn note_keys(&self, event: &Event) {
        let keys = event.modifiers();
        if self.now.keys.replace(keys) == keys {
            return;
        }
        self.follow_copy_key();
        if self.input.is_pointer() {
            self.now.frame.has_pointer_moved.set(true);
            self.request_frame();
        } else if self.is_live() {
            self.manager.notify();
        }
    }

    /// Follows a change of the manager's options.
    pub fn update(&self) {
        self.follow_copy_key();
        self.remeasure_soon();
    }

    pub(super) fn follow_copy_key(&self) {
        let is_copying =
            self.manager.options().copy_key.as_ref().is_some_and(|key| self.now.keys.get().has(key));
        if self.is_live() && self.now.lift.set_copying(is_copying, &self.element()) {
            self.note_news(true);
            self.follow_page();
            if self.now.stage.get() == Stage::Live {
                announce::say(self, Moment::Move);
            }
        }
    }
}

impl Underway for Drag {
    fn is_live(&self) -> bool {
        self.is_live()
    }

    fn is_cancelled(&self) -> bool {
        self.is_cancelled()
    }

    fn cancel(&self) {
        self.cancel();
    }

    fn on_page_change(&self) {
        self.follow_page();
    }

    fn request_remeasure(&self) {
        self.remeasure_soon();
    }

    fn watch_around(&self, element: &Element) {
        self.watcher.watch_around(element);
    }

    fn preview(&self) -> Option<Rc<Preview>> {
        self.now.lift.preview()
    }

    fn show_preview(&self, is_shown: bool) {
        if !is_shown {
            return self.now.lift.hide();
        }
        self.now.lift.show(&self.manager, &self.cargo(), self.start, self.home);
        self.now.lift.preview().inspect(|preview| preview.move_to(self.point()));
    }

    fn snapshot(&self) -> HostValue {
        self.describe()
    }
}
