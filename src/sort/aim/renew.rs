//! From a place in the page as it was to the same place after the host has changed the page.

use super::planner::Planner;
use crate::{
    dom::element::Element,
    sort::{
        read::identity,
        structure::{headings::empty_groups, place::Place},
    },
};

/// The place by the same neighbour, if that is still there. A place that is gone becomes the dragged item's own.
pub fn renew(planner: &dyn Planner, old: &Place) -> Place {
    let page = planner.page();
    if old.is_away() {
        return Place { spot: old.spot.clone(), ..Place::home(page) };
    }
    let Some(list) = page.lists.find_again(&old.list) else { return planner.home() };
    if let Some(group) = empty_groups(&list).iter().find(|group| Some(&group.1) == old.heading.as_ref()) {
        return Place { level: old.level, ..Place::under(&list, group) };
    }
    let neighbour = old.neighbour().and_then(|slot| identity::follow(&old.list, slot, &list));
    let is_unmounted = list.is_virtual && list.slot_at(old.boundary).is_none();
    let place = match neighbour {
        Some(slot) => Place::beside(&list, slot, old.follows),
        None if old.item().is_some() && !is_unmounted => return planner.home(),
        None if !list.is_virtual && old.boundary.0 >= list.len => Place::end_of(&list),
        None => Place { list, ..old.clone() },
    };
    let heading = old.heading.clone().filter(Element::is_connected);
    Place { list: place.list, boundary: place.boundary, follows: place.follows, heading, ..old.clone() }
}
