//! One drag among targets.

use super::{
    feedback, keys,
    search::{Search, drop_arguments},
    spatial,
    target_cache::TargetCache,
};
use crate::{
    core::{cell::OptionCell, geometry::Rect},
    dom::{element::Element, relocate::ScrollOffsets, tree, value::HostValue},
    preview::landing::Landing,
    protocol::{
        manager::Manager,
        receiver::{Aim, Answer, Offer, Outcome, Receiver, Status},
        source::{Cargo, Change, Source},
        underway::Grasp,
    },
};
use js_sys::Array;
use serde::Serialize;
use std::rc::Rc;

/// What `onDragEnd` is given after a drop.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct DropResult<'a> {
    source_position: &'a HostValue,
    target_position: &'a HostValue,
    source_item: &'a HostValue,
}

pub struct TargetDrag {
    manager: Rc<Manager>,
    cargo: Rc<Cargo>,
    /// With `multiple`, the data of all the items.
    items: Option<Array<HostValue>>,
    offer: OptionCell<Offer>,
    cache: TargetCache,
}

impl TargetDrag {
    pub fn new(manager: &Rc<Manager>, cargo: Cargo, items: Option<Array<HostValue>>) -> Self {
        Self {
            manager: manager.clone(),
            cargo: Rc::new(cargo),
            items,
            offer: OptionCell::empty(),
            cache: TargetCache::default(),
        }
    }

    fn hovered(&self) -> Option<Element> {
        self.offer.get()?.hovered
    }

    fn aim_at(&self, search: &Search) -> Answer {
        let (manager, point) = (&self.manager, search.grasp.point);
        let under = tree::hit(&manager.container, point);
        let target = under.as_ref().and_then(|under| search.around(under));
        let target = target
            .or_else(|| manager.options().nearest.then(|| spatial::nearest(search, &self.cache, point))?);
        let innermost = under.as_ref().and_then(|under| under.closest(&|outer| manager.is_target(outer)));
        Answer {
            refused: innermost.filter(|innermost| Some(innermost) != target.as_ref()),
            offer: target.map(|target| feedback::offer(manager, target, point)),
            under,
            ..Answer::default()
        }
    }
}

impl Source for TargetDrag {
    fn cargo(&self) -> Option<Rc<Cargo>> {
        Some(self.cargo.clone())
    }

    fn receiver(self: Rc<Self>) -> Rc<dyn Receiver> {
        self
    }

    fn refresh(&self, change: Change, _: &Grasp) {
        if change == Change::Nodes {
            self.cache.forget();
        }
    }

    fn put_back(&self, landing: &Rc<Landing>, _: &Grasp) -> Option<Rc<ScrollOffsets>> {
        feedback::put_back(&self.manager, &self.cargo.lead.element, landing);
        None
    }
}

impl Receiver for TargetDrag {
    fn propose(&self, aim: Aim, grasp: &Grasp) -> Answer {
        let search = Search::new(&self.manager, &self.cargo.lead, self.items.as_ref(), grasp);
        // If the hovered target was removed or re-rendered, whatever is now in its place is hovered.
        let is_gone =
            || !grasp.input.is_pointer() && self.hovered().is_some_and(|hovered| !hovered.is_connected());
        let answer = match aim {
            Aim::Same if !is_gone() => return Answer { offer: self.offer.get(), ..Answer::default() },
            Aim::Point | Aim::Same => self.aim_at(&search),
            _ => keys::propose(&search, &self.cache, self.hovered(), aim),
        };
        if answer.offer.is_some() || matches!(aim, Aim::Point | Aim::Same) {
            self.offer.put(answer.offer.clone());
        }
        answer
    }

    fn landing_box(&self, _: &Grasp) -> Rect {
        keys::step_origin(&self.cargo.lead.element, self.hovered()).rect()
    }

    fn status(&self) -> Status {
        keys::status(&self.manager, &self.cargo.lead.element, self.hovered())
    }

    fn is_free(&self) -> bool {
        self.manager.options().targets.is_empty()
    }

    fn take(self: Rc<Self>, grasp: &Grasp) -> Outcome {
        let (host, item) = (&self.manager.host, &self.cargo.lead);
        let target = self.hovered().filter(|target| target.is_connected() || grasp.input.is_pointer());
        // The host may cancel the drag or destroy the manager in `getItemPosition`.
        let position = target
            .as_ref()
            .and_then(|target| host.position_of(target))
            .filter(|_| !grasp.drag.is_cancelled());
        let Some((target, position)) = target.zip(position) else {
            return if self.is_free() {
                Outcome::Reported { result: None, goal: Rect::default() }
            } else {
                Outcome::Declined
            };
        };
        let target_box = target.rect();
        host.call("onDrop", &drop_arguments(item, &position, self.items.as_ref()));
        let result = DropResult {
            source_position: &item.position,
            target_position: &position,
            source_item: &item.data,
        };
        Outcome::Reported {
            result: Some(HostValue::plain(&result)),
            goal: feedback::goal(&item.element, target_box, grasp),
        }
    }
}
