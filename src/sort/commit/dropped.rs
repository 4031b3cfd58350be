//! A drop that changes the order.

use crate::sort::{read::page::Page, show::feedback::Feedback, structure::place::Plan};
use std::rc::Rc;

#[derive(Clone)]
pub struct Dropped {
    pub page: Rc<Page>,
    pub plan: Rc<Plan>,
    pub feedback: Rc<Feedback>,
}

impl Dropped {
    /// Whether a host's callback has taken away a dragged row, or the row that the place is next to.
    pub fn lacks_rows(&self) -> bool {
        let (items, place) = (&self.page.selection.items, &self.plan.place);
        items.iter().any(|item| item.list.slot_at(item.index).is_some_and(|slot| item.list.has_lost(slot)))
            || place.neighbour().is_some_and(|slot| place.list.has_lost(slot))
    }
}
