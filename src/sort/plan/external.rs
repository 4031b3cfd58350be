//! `onExternalDrop`: something from outside the page goes in between two items.

use super::describe;
use crate::sort::{
    aim::planner::{Planner, Zones},
    read::{list::List, page::Page},
    structure::place::{Place, Plan},
};
use std::rc::Rc;

/// Tries the plans that a list makes of a place, best first, until one passes the test.
type Find<'a> = &'a dyn Fn(Place, &dyn Fn(&Plan) -> bool) -> Option<Rc<Plan>>;

pub struct External<'a> {
    pub page: &'a Page,
    pub find: Find<'a>,
}

impl Planner for External<'_> {
    fn page(&self) -> &Page {
        self.page
    }

    fn zones(&self, _: &List) -> Zones {
        Zones::None
    }

    fn plan_where(&self, asked: Place, test: &dyn Fn(&Plan) -> bool) -> Option<Rc<Plan>> {
        let page = self.page();
        (self.find)(asked, &|plan| {
            test(plan) && page.manager().host.allows_external(&[&describe::as_external(page, plan)])
        })
    }
}
