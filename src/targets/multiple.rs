//! `multiple`: the selected items travel with the one that is picked up.

use crate::{
    dom::{element::Element, value::HostValue},
    protocol::{
        manager::Manager,
        selection,
        source::{Cargo, Item},
    },
};
use js_sys::Array;

/// The cargo, and the host's data for each of its items, in document order.
pub fn load(
    manager: &Manager,
    lead: &Item,
    admit: &dyn Fn(&Element) -> Option<Item>,
) -> (Cargo, Option<Array<HostValue>>) {
    let (data, mut others) = (Array::new_typed(), Vec::new());
    let selected = selection::is_selected(&lead.element)
        .then(|| selection::within(&manager.container, &lead.element, &|inner| manager.is_item(inner)));
    for element in selected.unwrap_or_else(|| vec![lead.element.clone()]) {
        if element == lead.element {
            data.push(&lead.data);
        } else if let Some(item) = selection::is_within_reach(&element).then(|| admit(&element)).flatten() {
            data.push(&item.data);
            others.push(element);
        }
    }
    (Cargo { chosen: others.len() + 1, others, ..Cargo::of(lead.clone()) }, Some(data))
}
