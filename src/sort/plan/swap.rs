//! `swap`: each dragged item changes places with another.

use super::kind::ItemDrop;
use crate::{
    core::{
        action::Action,
        sort::{position::Position, swap},
    },
    protocol::items::takes_kind,
    sort::{
        aim::planner::Zones,
        options::SortOptions,
        read::{
            list::{List, is_locked},
            page::Page,
        },
        structure::{
            headings,
            place::{Place, Plan},
        },
    },
};

pub const KIND: ItemDrop = ItemDrop { applies, zones: Zones::WholeItems, plan };
const ACTION: Action = Action { name: "swap", wording: "@, swapping with @" };

fn applies(page: &Page, list: &List) -> bool {
    SortOptions::of(&list.owner).swap
        && list.len > 0
        && !list.is_unsorted()
        && !page.selection.copies
        && !page.selection.picked().list.is_flat_tree()
}

/// Each item needs a partner that its own list would take. Staying at home is always possible.
fn plan(page: &Page, plan: &mut Plan) -> Option<()> {
    let (list, selection) = (&plan.place.list, &page.selection);
    let is_free = |slot| {
        let item = list.item(slot).filter(|_| list.shows(slot));
        item.is_some_and(|item| !is_locked(&item) && !selection.is_any_within(&item))
    };
    let partners = swap::partners(plan.place.slot(), selection.items.len(), list.end(), &is_free);
    let Some(&first) = partners.first() else {
        let is_home = selection.items.iter().any(|item| selection.origin(item, list) == Some(plan.index));
        return is_home.then_some(());
    };
    let pairs = selection.items.iter().zip(partners.iter().copied());
    pairs
        .clone()
        .all(|(item, slot)| list.item(slot).is_some_and(|other| takes_kind(&item.list.element, &other)))
        .then_some(())?;

    let index = list.index_at(first);
    // If a dragged item stood just before the first partner, its own partner will stand there.
    let stands_before =
        pairs.clone().find(|(item, _)| selection.origin(item, list).is_some_and(|own| own.next() == index));
    let position = |slot| Position { list: list.clone(), index: list.index_at(slot), level: None };
    plan.after = stands_before
        .map_or_else(|| headings::after(page, &Place::new(list, index, false)), |(_, slot)| list.item(slot));
    plan.transfers = swap::exchange(pairs.map(|(item, slot)| [item.position(), position(slot)]));
    (plan.index, plan.onto, plan.action) = (index, plan.place.item(), Some(ACTION));
    Some(())
}
