//! Plain lists, in which a place is next to an item or under the heading of an empty group.

use super::{headings, place::Place};
use crate::{
    core::{
        geometry::Point,
        sort::position::{Index, Slot},
    },
    dom::element::Element,
    sort::read::page::Page,
};

/// The one place that an unsorted list has. It leaves its own items where they are, and takes newcomers last.
pub fn only_place(page: &Page, asked: &Place) -> Place {
    let list = &asked.list;
    let end = Place::end_of(list);
    let end = Place { boundary: list.total().map_or(end.boundary, Index), ..end };
    Place { inside: asked.inside.clone(), ..if page.selection.joins(list) { end } else { Place::home(page) } }
}

/// The place under the heading of an empty group, if `point` is between that heading and whatever comes next.
pub fn empty_group_at(page: &Page, near: &Place, point: Point) -> Option<Place> {
    let (list, flow) = (&near.list, page.layout.flow(&near.list));
    let along = if flow.wraps { flow.cross } else { flow.main };
    let is_reached = |element: &Element| along.span(&page.layout.box_of(element)).start <= along.of(point);
    let groups = headings::empty_groups(list);
    let group = groups.iter().rfind(|group| is_reached(&group.1))?;
    let next_group =
        (group.0 < list.end()).then(|| headings::after(page, &Place::beside(list, group.0, false)));
    (!next_group.flatten().is_some_and(|heading| is_reached(&heading))).then(|| Place::under(list, group))
}

/// The order of the places that lie between the same two items.
#[derive(PartialEq, PartialOrd)]
enum Stop {
    AfterItem,
    UnderHeading(usize),
    BeforeItem,
}

/// The next place short of the item at `passed`: under the heading of an empty group, or on that item's near side.
pub fn next_group(page: &Page, from: &Place, passed: Option<Slot>, forwards: bool) -> Option<Place> {
    let (list, groups) = (&from.list, headings::empty_groups(&from.list));
    let rank = |place: &Place| {
        let nth = groups.iter().position(|group| Some(&group.1) == place.heading.as_ref());
        let beside = if place.follows { Stop::AfterItem } else { Stop::BeforeItem };
        (place.boundary, nth.map_or(beside, Stop::UnderHeading))
    };
    let is_ahead =
        |place: &Place, of: &Place| rank(place) != rank(of) && (rank(place) > rank(of)) == forwards;
    let mut next = passed.map(|slot| Place::beside(list, slot, !forwards));
    for place in groups.iter().map(|group| Place::under(list, group)) {
        if is_ahead(&place, from) && next.as_ref().is_none_or(|next| is_ahead(next, &place)) {
            next = Some(place);
        }
    }
    let is_under_heading =
        |place: &Place| headings::after(page, place).is_some_and(|after| !page.lists.group.is_item(&after));
    next.filter(|next| is_ahead(next, from) && is_under_heading(if forwards { next } else { from }))
}
