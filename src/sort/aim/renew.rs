//! From a place in the page as it was to the same place after the host has changed the page.

use super::planner::Planner;
use crate::{
    core::sort::position::Slot,
    dom::element::Element,
    sort::{
        read::{identity, list::List},
        structure::{headings::empty_groups, place::Place},
    },
};
use std::rc::Rc;

/// The place by the same neighbour, if that is still there. A place that is gone becomes the dragged item's own.
pub fn renew(planner: &dyn Planner, old: &Place) -> Place {
    let page = planner.page();
    // The host may have put the list inside a dragged item.
    let is_free = |list: &Rc<List>| list.element.closest(&|outer| page.selection.contains(outer)).is_none();
    let Some(list) = page.lists.find_again(&old.list).filter(is_free) else { return planner.home() };
    if let Some(group) = empty_groups(&list).iter().find(|group| Some(&group.1) == old.heading.as_ref()) {
        return Place { level: old.level, ..Place::under(&list, group) };
    }
    let neighbour = old.neighbour().and_then(|slot| identity::follow(&old.list, slot, &list));
    let is_unmounted = list.is_virtual && list.slot_at(old.boundary).is_none();
    let place = match neighbour {
        // A drop inside a tree item goes last, whatever children the item has gained.
        _ if old.inside.is_some() && !list.is_flat_tree() => Place::end_of(&list),
        Some(slot) if old.inside.is_some() => {
            let is_inside = |next: &Slot| old.level.is_some_and(|level| list.level(*next) >= level);
            Place::beside(
                &list,
                slot.next().until(list.end()).take_while(is_inside).last().unwrap_or(slot),
                true,
            )
        }
        Some(slot) => Place::beside(&list, slot, old.follows),
        None if old.item().is_some() && !is_unmounted => return planner.home(),
        // The levels that a place allows cannot be known without the rows around it.
        None if is_unmounted && list.is_flat_tree() => return planner.home(),
        None if !list.is_virtual && old.boundary.0 >= list.len => Place::end_of(&list),
        None => Place { list, ..old.clone() },
    };
    let heading = old.heading.clone().filter(Element::is_connected);
    let around = |_| page.lists.item_around(&place.list).and_then(|(outer, slot)| outer.item(slot));
    Place {
        spot: old.spot,
        inside: old.inside.as_ref().and_then(around),
        heading,
        level: old.level,
        ..place.clone()
    }
}
