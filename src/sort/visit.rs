//! The lists of a group as the receiver of an item from a grid or a canvas. A line shows the place, since the item's size in a
//! list cannot be known.

use super::{
    commit::{dropped::Dropped, reorder::Reorder},
    options::SortOptions,
    plan::destination_of,
    read::{lists::Lists, page::Page},
    sorting::Sort,
};
use crate::{
    core::{cell::OptionCell, geometry::Rect},
    dom::{element::Element, value::HostValue},
    protocol::{
        manager::Manager,
        receiver::{Aim, Answer, Outcome, Receiver, Status},
        source::{Cargo, Change},
        trade::{Destination, Giver, Taker},
        underway::Grasp,
    },
    settle::{renders, trade},
};
use js_sys::Array;
use std::rc::Rc;

pub struct Visit {
    giver: Rc<dyn Giver>,
    /// The cargo that the page was read for, and the sort of it if the lists can take it.
    read: OptionCell<(Rc<Cargo>, Option<Rc<Sort>>)>,
    /// The same sort, while its offer stands.
    holder: OptionCell<Rc<Sort>>,
}

impl Visit {
    pub fn new(giver: &Rc<dyn Giver>) -> Self {
        Self { giver: giver.clone(), read: OptionCell::empty(), holder: OptionCell::empty() }
    }

    fn sort(&self) -> Option<Rc<Sort>> {
        let (cargo, manager) = (self.giver.cargo()?, self.giver.manager());
        let known = self.read.get().filter(|(known, _)| Rc::ptr_eq(known, &cargo)).map(|(_, sort)| sort);
        let sort = self.holder.get().or_else(|| {
            known.unwrap_or_else(|| {
                (cargo.others.is_empty() && !renders::blocks(&manager))
                    .then(|| renders::make_way(&manager))?;
                let lists = Lists::for_visitor(&self.giver);
                let mut page = Page::new(lists, &cargo.lead.element)?;
                page.selection.copies = cargo.copies;
                Some(Rc::new(Sort::new(page, &cargo.lead)))
            })
        });
        self.read.set((cargo, sort.clone()));
        sort
    }
}

impl Receiver for Visit {
    fn propose(&self, aim: Aim, grasp: &Grasp) -> Answer {
        let Some(sort) = self.sort() else { return Answer::default() };
        // Only the receiver that has the drag hears of changes.
        let is_stale = self.holder.get().is_none() || matches!(aim, Aim::Same);
        sort.catch_up(if is_stale { Change::Nodes } else { Change::Pointer }, grasp);
        let answer = if sort.cargo.get().is_some() { sort.propose(aim, grasp) } else { Answer::default() };
        if answer.offer.is_some() && sort.plan.get().is_some_and(|plan| !plan.place.list.is_foreign) {
            self.holder.set(sort);
            return answer;
        } else if aim.withdraws() {
            self.withdraw(grasp);
        }
        Answer { offer: None, is_outside: false, ..answer }
    }

    fn withdraw(&self, grasp: &Grasp) {
        if let Some(sort) = self.holder.take() {
            sort.withdraw(grasp);
            sort.stop();
        }
    }

    fn forget_layout(&self) {
        self.holder.get().inspect(|sort| sort.forget_layout());
    }

    fn destination(&self) -> Option<HostValue> {
        self.holder.get()?.destination()
    }

    fn landing_box(&self, grasp: &Grasp) -> Rect {
        self.holder.get().map(|sort| sort.landing_box(grasp)).unwrap_or_default()
    }

    fn status(&self) -> Status {
        self.holder.get().map(|sort| sort.status()).unwrap_or_default()
    }

    fn take(self: Rc<Self>, _: &Grasp) -> Outcome {
        let (Some(sort), Some(to)) = (self.holder.get(), self.goal()) else { return Outcome::Declined };
        sort.stop();
        let Some(plan) = sort.plan.get().filter(|_| to.manager.is_enabled()) else {
            return Outcome::Declined;
        };
        let dropped = Dropped { page: sort.page(), plan, feedback: sort.feedback.clone() };
        trade::make(&self.giver, to, &|_| false, &|deal| Reorder::new(dropped.clone(), Some(deal)))
    }
}

impl Taker for Visit {
    fn speaks_for(&self, manager: &Manager) -> bool {
        SortOptions::is_sort(manager)
    }

    fn goal(&self) -> Option<Destination> {
        Some(destination_of(&*self.holder.get()?.plan.get()?))
    }

    fn entrances(&self) -> Array<Element> {
        self.sort().map_or_else(Array::new_typed, |sort| sort.entrances())
    }
}
