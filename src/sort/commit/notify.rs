//! Telling the hosts of a drop that has changed the order.

use super::dropped::Dropped;
use crate::{
    dom::{event::dispatch, value::HostValue},
    drag::manager::Manager,
};
use js_sys::{Array, Promise, Symbol};
use std::{iter::once, rc::Rc};
use wasm_bindgen::JsCast;

/// Calls `onReorder` where the drag began, then wherever else items leave, then where they arrive. Returns
/// something with a `then` if any of them did.
pub fn tell_hosts(Dropped { page, plan, .. }: &Dropped, description: &HostValue) -> HostValue {
    let (answers, receiver) = (Array::<HostValue>::new_typed(), &plan.place.list.owner);
    // The framework adapters read this, as each must take its half back if the other side fails.
    description.define(&Symbol::for_("dragline.answers"), &answers);
    let givers =
        page.selection.items.iter().map(|item| &item.list.owner).filter(|giver| !Rc::ptr_eq(giver, receiver));
    let mut told = Vec::<&Rc<Manager>>::new();
    for manager in once(page.manager()).chain(givers).chain([receiver]) {
        if !told.iter().any(|known| Rc::ptr_eq(known, manager)) {
            told.push(manager);
            answers.push(&manager.host.call("onReorder", &[description]));
        }
    }
    dispatch(&plan.place.list.element, "dragline:reorder", description);
    if answers.iter().any(|answer| answer.get("then").is_function()) {
        Promise::all(&answers).unchecked_into()
    } else {
        HostValue::default()
    }
}
