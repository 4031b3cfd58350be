//! A plan as the page's attributes and the announcements give it.

use crate::{
    drag::{Drag, hover::Edge, strategy::Status},
    sort::{
        read::page::Page,
        structure::{place::Plan, shows_gap},
    },
};

pub fn of(page: &Page, plan: &Plan) -> Status {
    let (place, list) = (&plan.place, &plan.place.list);
    let away = Status { action: plan.action, target: plan.onto.clone(), ..Status::default() };
    if place.is_away() {
        return away;
    }
    let heading = || plan.after.clone().filter(|after| !page.lists.group.is_item(after) && plan.index.0 > 0);
    Status {
        position: Some(plan.index.0 as u32 + 1),
        count: list.total().map(|total| total.saturating_add_signed(plan.transfers.growth(list)) as u32),
        list: Some(list.element.clone()),
        level: plan.level,
        target: away.target.or_else(|| place.inside.clone()).or_else(heading),
        ..away
    }
}

/// Marks the list or the item that the drop is in or on, and the edge of its neighbour where that is wanted.
pub fn mark(drag: &Drag, page: &Page, plan: Option<&Plan>) {
    let Some(plan @ Plan { place, .. }) = plan else { return drag.hover(None, None) };
    if let Some(item) = place.inside.as_ref().or(plan.onto.as_ref()) {
        let goes_inside = place.inside.is_some() || plan.hand_off.is_some();
        return drag.hover(Some(item), goes_inside.then_some((item, Edge::Inside)));
    }
    let marks_edge = plan.has_effect() && (!shows_gap(page, &place.list) || drag.manager.options().drop_edge);
    let neighbour =
        marks_edge.then(|| place.heading.clone().or_else(|| place.list.item(place.shown_neighbour()?)));
    let edge = neighbour.as_ref().and_then(Option::as_ref).map(|item| (item, Edge::beside(place.follows)));
    if place.is_away() { drag.hover(None, None) } else { drag.hover(Some(&place.list.element), edge) }
}
