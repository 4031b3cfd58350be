//! `move.ids`: a plan as plain data, ready for a server, and the ids by which `applyMove` finds entries.

use crate::{
    core::sort::{
        position::{Index, Slot},
        transfer::Route,
    },
    dom::{
        text::Text,
        value::{HostValue, or_null},
    },
    sort::{
        read::{page::Page, position::id_at},
        structure::place::Plan,
    },
};
use js_sys::{Array, Symbol};
use serde::Serialize;
use wasm_bindgen::JsCast;

/// Hosts store this, so its fields must keep their names and meanings.
#[derive(Serialize)]
struct Ids {
    items: HostValue,
    from: Option<Text>,
    list: Option<Text>,
    after: Option<Text>,
    before: Option<Text>,
    parent: Option<Text>,
}

#[derive(Serialize)]
struct Neighbour {
    index: u32,
    id: Option<Text>,
}

#[derive(Serialize)]
struct Neighbours {
    after: Option<Neighbour>,
    before: Option<Neighbour>,
}

/// The nearest row on one side of the place that the drop leaves alone.
fn staying_row(page: &Page, plan: &Plan, forwards: bool) -> Option<Index> {
    let (place, list) = (&plan.place, &plan.place.list);
    let last = plan.transfers.dragged.last().and_then(|transfer| transfer.enters(list)).unwrap_or(plan.index);
    let mut index = match (place.is_between(), forwards) {
        (true, _) => place.boundary,
        (false, true) => last.next(),
        (false, false) => plan.index,
    };
    let is_dragged = |slot: Slot| list.item(slot).is_some_and(|item| page.selection.takes_away(&item));
    loop {
        let slot = if forwards { list.slot_for(index) } else { list.slot_for(index).previous()? };
        let found = list.index_at(slot);
        // Unmounted rows may lie between two of a virtual list. A tree's indexes also skip those that are collapsed.
        let is_adjacent = list.is_flat_tree() || index == if forwards { found } else { found.next() };
        (slot < list.end() && is_adjacent).then_some(())?;
        if !is_dragged(slot) {
            return Some(found);
        }
        index = if forwards { found.next() } else { found };
    }
}

/// Adds the ids to a move and to its `to`.
pub fn add(page: &Page, plan: &Plan, description: &HostValue) {
    let (list, items) = (&plan.place.list, Array::new());
    for item in &page.selection.items {
        items.push(&or_null(item.identity.id.clone()));
    }
    let neighbour = |forwards| {
        staying_row(page, plan, forwards)
            .map(|index| Neighbour { index: index.0 as u32, id: id_at(list, index) })
    };
    let (after, before) = (neighbour(false), neighbour(true));
    // A lock or a replaced item may end up next to the dragged ones, in place of the row that stays.
    let id_beside = |index: Option<Index>, staying: &Option<Neighbour>| {
        let displaced = plan
            .transfers
            .displaced
            .iter()
            .find(|transfer| index.is_some() && transfer.enters(list) == index);
        match displaced
            .filter(|transfer| transfer.route != Route::Stay)
            .and_then(|transfer| transfer.from.as_ref())
        {
            Some(from) => id_at(&from.list, from.index),
            None => index.and(staying.as_ref())?.id.clone(),
        }
    };
    let next = plan.transfers.dragged.last().and_then(|transfer| transfer.enters(list)).map(Index::next);
    let ids = Ids {
        items: items.unchecked_into(),
        from: page.selection.picked().list.element.attribute("data-id"),
        list: list.element.attribute("data-id"),
        after: id_beside(plan.index.previous(), &after),
        before: id_beside(next, &before),
        parent: plan.parent.as_ref().and_then(|parent| list.owner.id_of(parent)),
    };
    description.define(&"ids".into(), &HostValue::plain(&ids));
    description
        .get("to")
        .define(&Symbol::for_("dragline.neighbours"), &HostValue::plain(&Neighbours { after, before }));
}
