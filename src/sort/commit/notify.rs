//! Telling the hosts of a drop that has changed the order.

use super::dropped::Dropped;
use crate::{
    dom::{event::dispatch, value::HostValue},
    protocol::manager::Manager,
    sort::options::SortOptions,
};
use js_sys::{Array, Symbol};
use std::{iter::once, rc::Rc};

/// Calls `onReorder` where the drag began, then wherever else items leave, then where they arrive.
pub fn tell_hosts(Dropped { page, plan, .. }: &Dropped, description: &HostValue, answers: &Array<HostValue>) {
    let receiver = &plan.place.list.owner;
    // The warning of a list that is never rendered reads this.
    description.define(&Symbol::for_("dragline.answers"), answers);
    let givers =
        page.selection.items.iter().map(|item| &item.list.owner).filter(|giver| !Rc::ptr_eq(giver, receiver));
    let mut told = Vec::<&Rc<Manager>>::new();
    for manager in once(page.manager()).chain(givers).chain([receiver]) {
        if SortOptions::is_sort(manager) && !told.iter().any(|known| Rc::ptr_eq(known, manager)) {
            told.push(manager);
            answers.push(&manager.host.call("onReorder", &[description]));
        }
    }
    dispatch(&plan.place.list.element, "dragline:reorder", description);
}
