//! How a drag ends: by a drop or a cancellation, and only once.

use super::{Drag, Stage, announce, focus, moment::Moment};
use crate::{core::geometry::Point, dom::element::Element};
use std::rc::Rc;

impl Drag {
    /// Drops at `to`, after measuring again what is there.
    pub fn release_at(self: &Rc<Self>, to: Point) {
        self.watcher.flush(self);
        self.frame_loop.forget_layout(self);
        self.movement.want(to);
        self.is_releasing.set(true);
        self.aim();
        // A free drag has no `onDrop`, so the host needs the final point from `onDragMove`.
        if self.is_free() {
            self.report();
        }
        self.release();
    }

    /// Drops on `element`, if it is suitable.
    pub fn drop_on(self: &Rc<Self>, element: &Element) -> bool {
        self.watcher.flush(self);
        let is_suitable =
            element.is_connected() && self.aiming(|| self.strategy.aim_on(self, element)) && self.is_live();
        if is_suitable {
            self.release();
        }
        is_suitable
    }

    /// Drops where the drag is.
    pub fn release(self: &Rc<Self>) {
        // The host may have changed the page while it was asked about the drop.
        self.watcher.flush(self);
        self.end(true);
    }

    pub fn cancel(&self) {
        self.is_cancelled.set(true);
        self.end(false);
    }

    /// Whether the host has cancelled. It can still do that from a callback while the drop is being resolved.
    pub fn is_cancelled(&self) -> bool {
        self.is_cancelled.get()
    }

    /// Takes the drag's attributes off the page.
    pub fn remove_attributes(&self) {
        self.attributes.clear();
    }

    /// Ends the drag. Later and re-entrant calls do nothing.
    fn end(&self, dropped: bool) {
        let stage = self.stage.replace(Stage::Ending);
        if stage == Stage::Ending {
            return;
        }
        let (manager, dropped) = (&self.manager, dropped && stage == Stage::Live);
        self.listeners.clear();
        self.watcher.stop();
        self.frame_loop.stop();
        let status = announce::is_wanted(self).then(|| self.strategy.status(self));
        self.follower.put(focus::follower_for(self));
        let is_free = self.is_free();
        let result = self.strategy.finish(self, dropped);

        self.preview.clear();
        #[cfg(feature = "sort")]
        self.copy_cursor.clear();
        self.remove_attributes();
        self.driver.on_end();
        manager.drag.clear();
        if stage == Stage::Starting {
            return;
        }
        manager.closing(&|| {
            if let Some(status) = &status {
                let has_landed = dropped
                    && (result.is_some()
                        || is_free
                        || status.position.is_some()
                        || status.action.is_some()
                        || status.cells.is_some());
                announce::say_at(self, if has_landed { Moment::Drop } else { Moment::Cancel }, status);
            }
            if !dropped {
                manager.host.call("onDragCancel", &[&self.element(), &self.source().position]);
            }
        });
        manager.report_end(result);
        if let Some(follower) = self.follower.take() {
            follower.follow();
        }
    }
}
