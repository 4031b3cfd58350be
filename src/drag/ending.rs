//! How a drag ends: by a drop or a cancellation, and only once.

use super::{
    announce,
    moment::Moment,
    state::{Drag, Stage},
};
use crate::{protocol::receiver::Outcome, settle::conclusion::conclude};

impl Drag {
    pub fn cancel(&self) {
        self.now.is_cancelled.set(true);
        self.end(false);
    }

    /// Later and re-entrant calls do nothing.
    pub(super) fn end(&self, is_released: bool) {
        let stage = self.now.stage.replace(Stage::Ending);
        if stage == Stage::Ending {
            return;
        }
        let (manager, grasp, is_released) =
            (&self.manager, self.grasp(), is_released && stage == Stage::Live);
        self.watcher.stop();
        self.now.frame.request.clear();
        self.autoscroll.stop();
        self.now.expansion.stop();
        let status = announce::is_wanted(self).then(|| self.receiver.status());
        let focus = self.subject.follower(&self.element(), self.hovered(), self.input);
        let is_offered = is_released && (self.now.offer.get().is_some() || self.is_free());
        let outcome = if is_offered { self.receiver.clone().take(&grasp) } else { Outcome::Declined };
        if !is_offered {
            self.receiver.withdraw(&grasp);
        }
        let moment = if matches!(outcome, Outcome::Declined) { Moment::Cancel } else { Moment::Drop };

        self.now.attributes.clear();
        let result =
            conclude(manager, &*self.source, outcome, &grasp, self.now.lift.land(manager), focus.as_ref());
        self.driver.on_end();
        manager.set_drag(None);
        if stage == Stage::Starting {
            return;
        }
        manager.closing(&|| {
            status.as_ref().inspect(|status| announce::say_at(self, moment, status));
            if !is_released {
                manager.host.call("onDragCancel", &[&self.element(), &self.lead().position]);
            }
        });
        manager.report_end(result);
        focus.inspect(|focus| focus.follow());
    }
}
