//! From an element to a place, for `dropOn` and a screen reader's click.

use super::planner::Planner;
use crate::{
    dom::element::Element,
    sort::structure::place::{Place, Plan},
};
use std::rc::Rc;

/// The plan that takes the place of an item, goes to the end of a list, or drops on a plain target.
pub fn plan_on(planner: &dyn Planner, element: &Element) -> Option<Rc<Plan>> {
    let page = planner.page();
    let group = &page.lists.group;
    let target = element
        .closest(&|outer| page.is_target(outer) || group.is_item(outer) || group.owner_of(outer).is_some())?;
    if page.is_target(&target) {
        return planner.plan(Place::away(page, Some(target)));
    }
    let place = match page.lists.of_item(&target).filter(|_| group.is_item(&target)) {
        Some(list) => planner.instead_of(&list, list.slot_of(&target)?),
        None => Place::end_of(&page.lists.get(&target)?),
    };
    let list = &place.list.element;
    let is_dragged = list.closest(&|outer| page.selection.contains(outer)).is_some();
    (!is_dragged && page.accepts(list)).then_some(())?;
    planner.plan(place)
}
