//! What aiming needs to know about drops, without knowing what each kind does.

use crate::{
    core::sort::position::{Slot, Spot},
    sort::{
        read::{list::List, page::Page},
        structure::place::{Place, Plan},
    },
};
use std::rc::Rc;

/// The parts of a list's items that take a drop on the item. The other parts lead to the space beside it.
#[derive(Clone, Copy, PartialEq)]
pub enum Zones {
    None,
    Middles,
    WholeItems,
}

pub trait Planner {
    fn page(&self) -> &Page;

    fn zones(&self, list: &List) -> Zones;

    /// The best plan for a drop at `asked` that passes `test`, among those that the list and the hosts allow.
    fn plan_where(&self, asked: Place, test: &dyn Fn(&Plan) -> bool) -> Option<Rc<Plan>>;

    fn plan(&self, asked: Place) -> Option<Rc<Plan>> {
        self.plan_where(asked, &|_| true)
    }

    /// The place at which nothing changes.
    fn home(&self) -> Place {
        let home = Place::home(self.page());
        if self.zones(&home.list) == Zones::WholeItems { Place { spot: Spot::OnItem, ..home } } else { home }
    }

    /// The place that puts the dragged item where the item at `slot` is.
    fn instead_of(&self, list: &Rc<List>, slot: Slot) -> Place {
        if self.zones(list) == Zones::WholeItems {
            return Place::on(list, slot);
        }
        let comes_from_above =
            self.page().selection.own_index(list).is_some_and(|own| own < list.index_at(slot));
        Place::beside(list, slot, comes_from_above)
    }
}
