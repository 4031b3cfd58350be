//! A plan as the page's attributes and the announcements give it.

use crate::{
    protocol::receiver::{Edge, Offer, Status},
    sort::{
        read::page::Page,
        structure::{place::Plan, shows_gap},
    },
};

pub fn of(page: &Page, plan: &Plan) -> Status {
    let (place, list) = (&plan.place, &plan.place.list);
    let heading = || plan.after.clone().filter(|after| !page.lists.group.is_item(after) && plan.index.0 > 0);
    Status {
        passed: None,
        position: Some(plan.index.0 as u32 + 1),
        count: list.total().map(|total| total.saturating_add_signed(plan.transfers.growth(list)) as u32),
        list: Some(list.element.clone()),
        level: plan.level,
        target: plan.onto.clone().or_else(|| place.inside.clone()).or_else(heading),
        action: plan.action,
        own_terms: None,
    }
}

/// Marks the list or the item that the drop is in or on, and the edge of its neighbour where that is wanted.
pub fn offer(page: &Page, plan @ Plan { place, .. }: &Plan) -> Offer {
    if let Some(item) = place.inside.as_ref().or(plan.onto.as_ref()) {
        let goes_inside = place.inside.is_some() || plan.hand_off.is_some();
        return Offer {
            hovered: Some(item.clone()),
            edge: goes_inside.then(|| (item.clone(), Edge::Inside)),
        };
    }
    let marks_edge =
        plan.has_effect() && (!shows_gap(page, &place.list) || page.manager().options().drop_edge);
    let neighbour =
        marks_edge.then(|| place.heading.clone().or_else(|| place.list.item(place.shown_neighbour()?)));
    Offer {
        hovered: Some(place.list.element.clone()),
        edge: neighbour.flatten().map(|item| (item, Edge::beside(place.follows))),
    }
}
