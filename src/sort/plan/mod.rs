//! A place becomes a plan. Each kind of drop has a file here, and nothing outside asks which kind made a plan.

mod combine;
pub mod describe;
pub mod external;
mod ids;
mod insert;
mod kind;
mod swap;

use super::{
    aim::{
        planner::{Planner, Zones},
        renew::renew,
    },
    read::{list::List, page::Page},
    structure::place::{Place, Plan},
};
use crate::{
    core::{cell::OptionCell, sort::position::Spot},
    dom::element::Element,
    protocol::{manager::Manager, trade::Destination},
};
use kind::{Fill, ItemDrop};
use std::{cell::Cell, rc::Rc};

/// The kinds of drop on an item. A list has the first that applies to it.
const ON_ITEM: [ItemDrop; 2] = [swap::KIND, combine::KIND];

/// Makes plans in one reading of the page.
pub struct Plans {
    pub page: Rc<Page>,
    /// The latest plan, which serves again while the pointer stays at its place.
    latest: OptionCell<Rc<Plan>>,
    /// The last list that had a place which was wanted, and turned it down.
    pub refused: OptionCell<Element>,
}

impl Plans {
    pub fn new(page: Page) -> Self {
        Self { page: Rc::new(page), latest: OptionCell::empty(), refused: OptionCell::empty() }
    }

    /// The page may have changed in a way that sends no event.
    pub fn forget_layout(&self) {
        self.page.layout.forget();
        self.latest.clear();
    }

    /// The plan for the place where the drag began.
    pub fn at_home(&self) -> Option<Rc<Plan>> {
        self.find(self.home(), &|_| true)
    }

    /// Where the arrow keys start from while the drag is over nothing.
    pub fn at_rest(&self) -> Rc<Plan> {
        Rc::new(kind::blank(&self.page, self.home(), self.home()))
    }

    /// The same plan, for a page that has changed. The hosts are not asked again, so it keeps the level they allowed.
    pub fn renew(&self, old: &Plan) -> Option<Rc<Plan>> {
        // The last place inside a folded row is asked for just under that row, which is its first once it has opened.
        let is_folded = old.place.inside.is_some() && old.place.list.is_flat_tree();
        let mut asked = renew(self, if is_folded { &old.place } else { &old.asked });
        if asked.spot == Spot::OnItem && self.zones(&asked.list) == Zones::None {
            asked.spot = Spot::Between;
        }
        self.find_from(&asked, Place { level: old.place.level, ..asked.clone() }, &|_| true)
    }

    fn kind_for(&self, list: &List) -> Option<&ItemDrop> {
        let is_trade = list.is_foreign || self.page.lists.visitor.is_some();
        ON_ITEM.iter().find(|kind| !is_trade && (kind.applies)(&self.page, list))
    }

    /// The best plan for `asked` that passes `test`. The hosts are not asked.
    pub fn find(&self, asked: Place, test: &dyn Fn(&Plan) -> bool) -> Option<Rc<Plan>> {
        self.find_from(&asked, asked.clone(), test)
    }

    /// The best plan that the list makes of `place`, among those that pass `test`.
    fn find_from(&self, asked: &Place, place: Place, test: &dyn Fn(&Plan) -> bool) -> Option<Rc<Plan>> {
        let page = &*self.page;
        let attempt = |place: Place, fill: Fill| {
            let known = self.latest.get().filter(|latest| latest.place == place && latest.asked == *asked);
            let plan = known.or_else(|| {
                let mut plan = kind::blank(page, asked.clone(), place);
                fill(page, &mut plan)?;
                Some(Rc::new(plan))
            })?;
            self.latest.set(plan.clone());
            test(&plan).then_some(plan)
        };
        match place.spot {
            Spot::Between if self.zones(&place.list) == Zones::WholeItems => None,
            Spot::Between => insert::find_place(page, place, &|place| attempt(place, insert::plan)),
            Spot::OnItem => {
                let kind = self.kind_for(&place.list)?;
                attempt(Place { level: None, ..place }, kind.plan)
            }
        }
    }

    /// Asks `canDrop` of the manager where the drag began, and of the one that the items would join.
    fn is_allowed(&self, plan: &Plan) -> bool {
        let (giver, receiver) = (self.page.manager(), &plan.place.list.owner);
        let allows = |manager: &Rc<Manager>| {
            !manager.host.has("canDrop")
                || !plan.has_effect()
                || (giver.drag().is_some()
                    && manager.is_enabled()
                    && manager.host.allows("canDrop", &[&describe::as_move(&self.page, plan, None)]))
        };
        let visitor = self.page.lists.visitor.as_ref();
        visitor.map_or_else(|| allows(giver), |visitor| visitor.may_go_to(Ok(&destination_of(plan))))
            && (Rc::ptr_eq(giver, receiver) || (allows(receiver) && receiver.is_enabled()))
    }
}

pub fn destination_of(Plan { place, index, .. }: &Plan) -> Destination {
    Destination { manager: place.list.owner.clone(), list: place.list.element.clone(), index: index.0 as u32 }
}

impl Planner for Plans {
    fn page(&self) -> &Page {
        &self.page
    }

    fn zones(&self, list: &List) -> Zones {
        self.kind_for(list).map_or(Zones::None, |kind| kind.zones)
    }

    fn plan_where(&self, asked: Place, test: &dyn Fn(&Plan) -> bool) -> Option<Rc<Plan>> {
        // A plan that fails the caller's test was not wanted, and a list that swaps has no places between items.
        let is_wanted = Cell::new(!asked.is_between() || self.zones(&asked.list) != Zones::WholeItems);
        let is_suitable = |plan: &Plan| {
            is_wanted.set(test(plan));
            is_wanted.get() && self.is_allowed(plan)
        };
        let list = asked.list.element.clone();
        let plan = self.find(asked, &is_suitable);
        if plan.is_none() && is_wanted.get() {
            self.refused.set(list);
        }
        plan
    }
}
