//! From an element to a place, for `dropOn` and a screen reader's click.

use super::planner::Planner;
use crate::{
    dom::element::Element,
    sort::structure::place::{Place, Plan},
};
use std::rc::Rc;

/// The plan that takes the place of an item, or goes to the end of a list.
pub fn plan_on(planner: &dyn Planner, element: &Element) -> Option<Rc<Plan>> {
    let page = planner.page();
    let group = &page.lists.group;
    let target = element.closest(&|outer| group.is_item(outer) || group.owner_of(outer).is_some())?;
    let place = match page.lists.of_item(&target).filter(|_| group.is_item(&target)) {
        Some(list) => planner.instead_of(&list, list.slot_of(&target)?),
        None => Place::end_of(&page.lists.get(&target)?),
    };
    let list = &place.list.element;
    let is_dragged = list.closest(&|outer| page.selection.contains(outer)).is_some();
    (!is_dragged && page.accepts(list)).then_some(())?;
    planner.plan(place)
}
