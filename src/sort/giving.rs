//! A sort's side of a drop that goes elsewhere. The other manager's container stands as a list, so a plan serves as ever.

use super::{
    commit::{dropped::Dropped, reorder::Reorder},
    plan::describe,
    sorting::Sort,
    structure::place::{Place, Plan},
};
use crate::{
    core::sort::position::Index,
    dom::{element::Element, relocate::ScrollOffsets, value::HostValue},
    drag::takers::Takers,
    preview::landing::Landing,
    protocol::{
        edit::Edit,
        manager::Manager,
        receiver::Receiver,
        source::{Cargo, Change, Source},
        trade::{Deal, Destination, Giver, Parcel},
        underway::Grasp,
    },
};
use std::rc::Rc;

impl Sort {
    fn plan_for(&self, to: &Destination) -> Option<Rc<Plan>> {
        let plans = self.plans();
        let list = plans.page.lists.get(&to.list)?;
        plans.find(Place::new(&list, Index(list.len.min(to.index as usize)), false), &|_| true)
    }
}

impl Source for Sort {
    fn cargo(&self) -> Option<Rc<Cargo>> {
        self.cargo.get()
    }

    fn receiver(self: Rc<Self>) -> Rc<dyn Receiver> {
        Takers::new(self.clone(), self)
    }

    fn lift(&self, grasp: &Grasp) {
        self.show_lifted(grasp);
    }

    fn is_outdated(&self) -> bool {
        self.has_news_of_page()
    }

    fn refresh(&self, change: Change, grasp: &Grasp) {
        self.catch_up(change, grasp);
    }

    fn put_back(&self, landing: &Rc<Landing>, grasp: &Grasp) -> Option<Rc<ScrollOffsets>> {
        let page = self.page();
        self.stop();
        self.feedback.go_back(&page, landing);
        (!grasp.input.is_pointer() && !page.selection.picked().is_mounted())
            .then(|| self.scroll_offsets.clone())
    }
}

impl Giver for Sort {
    fn manager(&self) -> Rc<Manager> {
        self.page().manager().clone()
    }

    fn parcel(&self) -> Option<Parcel> {
        let page = self.page();
        let [item] = &page.selection.items[..] else { return None };
        // Only the item's own element could be moved to another kind of container.
        let is_alone = item.list.owner.options().controlled || item.parts() == [item.element.clone()];
        let data = describe::items(&page).get("0").get("data");
        is_alone.then(|| Parcel {
            element: item.element.clone(),
            id: item.identity.id.clone(),
            data: Some(data).filter(|data| !data.is_undefined()),
            cells: None,
            copies: page.selection.copies,
        })
    }

    fn index(&self) -> u32 {
        self.page().selection.picked().index.0 as u32
    }

    fn may_go_to(&self, to: Result<&Destination, &Element>) -> bool {
        let (plans, host) = (self.plans(), &self.manager().host);
        let plan = || to.map_or_else(|_| Some(plans.at_rest()), |to| self.plan_for(to));
        !host.has("canDrop")
            || plan().is_some_and(|plan| {
                host.allows("canDrop", &[&describe::as_move(&plans.page, &plan, to.err())])
            })
    }

    fn show_leaving(&self, to: Option<&Destination>, _: &Grasp) {
        let plan = to.and_then(|to| self.plan_for(to));
        if self.is_leaving.replace(plan.is_some()) || plan.is_some() {
            self.feedback.show(&self.page(), plan.as_deref(), plan.as_deref(), self.duration_ms);
        }
    }

    fn describe_goal(&self, to: &Destination) -> Option<HostValue> {
        Some(describe::destination(&self.page(), &*self.plan_for(to)?))
    }

    fn give(self: Rc<Self>, deal: &Rc<Deal>) -> Option<Rc<dyn Edit>> {
        self.stop();
        let dropped =
            Dropped { page: self.page(), plan: self.plan_for(&deal.to)?, feedback: self.feedback.clone() };
        Some(Reorder::new(dropped, Some(deal)))
    }

    fn let_go(&self) {
        self.release_items();
    }

    fn items(&self) -> HostValue {
        describe::items(&self.page())
    }
}
