//! Asking the receiver what it would do, and marking its answer on the page.

use super::{attributes::Group, state::Drag};
use crate::{
    core::gather::Gather,
    dom::{element::Element, tree, value::HostValue, value::or_null},
    protocol::{
        receiver::{Aim, Answer, Offer},
        source::Change,
    },
};
use std::rc::Rc;

impl Drag {
    /// Runs `aim`, unless the drag is over or this is a re-entrant call from a host's callback.
    pub(super) fn aiming<R: Default>(&self, aim: impl FnOnce() -> R) -> R {
        if !self.is_live() || self.now.is_aiming.replace(true) {
            return R::default();
        }
        let result = aim();
        self.now.is_aiming.set(false);
        result
    }

    pub(super) fn ask(&self, aim: Aim) -> Answer {
        let answer =
            if self.is_live() { self.receiver.propose(aim, &self.grasp()) } else { Answer::default() };
        if answer.offer.is_some() || aim.withdraws() {
            self.mark(answer.offer.clone());
        }
        self.note_news(answer.is_new);
        if self.is_live() && !matches!(aim, Aim::Same) && self.manager.host.has("onExpand") {
            self.now.expansion.rest_on(&self.manager, self.target_under(aim));
        }
        answer
    }

    /// The plain target that the drag is on, whether or not that takes the drop.
    fn target_under(&self, aim: Aim) -> Option<Element> {
        let (manager, cargo) = (&self.manager, self.cargo());
        let is_at_point = matches!(aim, Aim::Point) && !manager.options().targets.is_empty();
        let under = if is_at_point { tree::hit(&manager.container, self.point()) } else { self.hovered() };
        let target = under?.closest(&|outer| manager.is_target(outer))?;
        (!cargo.reshapes && !matches!(aim, Aim::Home) && !target.is_within(&cargo.lead.element))
            .then_some(target)
    }

    /// Whether the receiver makes an offer.
    pub(super) fn is_offered(&self, aim: Aim) -> bool {
        self.aiming(|| self.ask(aim).offer.is_some()) && self.is_live()
    }

    /// Finds what is at the drag's point. Returns the element there, around which autoscroll looks for scrollers.
    pub(super) fn aim(&self) -> Option<Element> {
        self.apply_constraints();
        self.aiming(|| {
            // Measuring has the browser work out styles, which it then need not do again for the preview.
            self.move_preview();
            self.catch_up(Change::Pointer);
            let answer = self.ask(Aim::Point);
            self.mark_refused(answer.refused.as_ref());
            answer.under
        })
    }

    /// Has the source look at the page again, and the receiver show the same place in it.
    pub(super) fn catch_up(&self, change: Change) {
        self.source.refresh(change, &self.grasp());
        let Some(cargo) = self.source.cargo() else {
            self.now.has_lost_item.set(true);
            return self.cancel();
        };
        let before = self.cargo.replace(cargo.clone());
        let is_new = !Rc::ptr_eq(&before, &cargo) && self.is_live();
        if is_new {
            if let Some(size) =
                cargo.size.filter(|size| before.size.is_none_or(|old| !(*size - old).shorter_than(0.5)))
            {
                self.movement.resize(size);
                self.now.lift.resize(size, self.point());
            }
            self.mark_cargo();
            self.source.lift(&self.grasp());
        }
        if is_new || change != Change::Pointer {
            self.ask(Aim::Same);
        }
    }

    pub(super) fn mark_refused(&self, place: Option<&Element>) {
        if self.is_live() {
            self.now
                .attributes
                .set(Group::Refused, place.map(|place| (place, "data-refused", "true")).as_slice());
        }
    }

    pub(super) fn mark_cargo(&self) {
        let cargo = self.cargo();
        self.now
            .attributes
            .set(Group::Dragged, &cargo.elements().map(|item| (item, "data-dragging", "true")).gather());
    }

    fn mark(&self, offer: Option<Offer>) {
        let before = self.now.offer.get();
        if before == offer || !self.is_live() {
            return;
        }
        self.now.offer.put(offer.clone());
        let (before, Offer { hovered, edge }) = (before.unwrap_or_default(), &offer.unwrap_or_default());
        self.note_news((&before.hovered, &before.edge) != (hovered, edge));
        let hovered = hovered.iter().map(|element| (element, "data-hovered", "true"));
        let edge = edge.iter().map(|(element, side)| (element, "data-drop-edge", side.name()));
        self.now.attributes.set(Group::Hovered, &hovered.chain(edge).gather());
    }

    pub(super) fn note_news(&self, is_news: bool) {
        self.now.has_news.update(|had| had || is_news);
    }

    /// Says whether anything has moved.
    pub(super) fn apply_constraints(&self) -> bool {
        let has_moved = self.movement.update(&self.manager.options());
        self.note_news(has_moved);
        has_moved
    }

    pub(super) fn follow_landing_box(&self) {
        let rect = self.receiver.landing_box(&self.grasp());
        self.note_news(rect.exists() && self.movement.move_to(rect.centre()));
    }

    fn move_preview(&self) {
        if let Some(preview) = self.now.lift.preview().filter(|_| self.movement.take_movement()) {
            preview.move_to(self.point());
        }
    }

    /// Moves the preview and tells the host, if there is anything to tell.
    pub(super) fn report(&self) {
        if !self.now.has_news.take() || !self.is_live() {
            return;
        }
        self.move_preview();
        let host = &self.manager.host;
        if host.has("onDragMove") {
            host.call("onDragMove", &[&HostValue::plain(&self.point()), &or_null(self.hovered())]);
        }
        if self.is_live() {
            self.manager.notify();
        }
    }
}
