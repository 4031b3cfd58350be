//! `SortableManager`: items are moved within and between lists.
//!
//! ```text
//! page ──read──▶ lists ──aim──▶ Place ──plan──▶ Plan ─┬─ predict, show   the gap or the line
//!                                                     ├─ describe        canDrop, announcements, onReorder
//!                                                     └─ commit          move the elements or wait for the host; undo
//! ```
//!
//! Imports go down this list: `strategy` and `external`, `commit`, `show`, `predict`, `plan`, `aim`, `structure`, `read`.

mod aim;
mod commit;
mod external;
mod plan;
mod predict;
mod read;
mod show;
mod strategy;
mod structure;

pub use read::group;

use crate::{
    core::geometry::Point,
    dom::{element::Element, value::HostValue},
    drag::{
        manager::Manager,
        strategy::{Behaviour, ExternalDrop, Source, Strategy},
    },
};
use commit::pending_drop;
use read::{list, lists::Lists};
use std::rc::Rc;
use strategy::Sort;
use wasm_bindgen::JsCast;

pub struct Sortable;

impl Behaviour for Sortable {
    fn admit(&self, manager: &Rc<Manager>, element: &Element) -> Option<Source> {
        if pending_drop::is_awaited(manager) || !list::is_movable(element) {
            return None;
        }
        // Finding the index walks the list, so a press does it only for a host that will look.
        let host = &manager.host;
        let position = if host.has("canDrag") || host.has("onClick") {
            let list = Lists::new(manager).of_item(element)?;
            list.position(list.index_at(list.slot_of(element)?))
        } else {
            HostValue::default()
        };
        host.allows("canDrag", &[element, &position]).then(|| Source {
            element: element.clone(),
            position,
            item: element.clone().unchecked_into(),
        })
    }

    fn begin(&self, manager: &Rc<Manager>, source: &Source) -> Option<Box<dyn Strategy>> {
        // One drag at a time has the lists of a group.
        for other in Manager::all()
            .iter()
            .filter(|other| !Rc::ptr_eq(other, manager) && other.is_grouped_with(manager))
        {
            other.drag().inspect(|drag| drag.cancel());
        }
        pending_drop::release_holds(manager);
        Some(Box::new(Sort::new(manager, &source.element)?))
    }

    fn external_drop(&self, manager: &Rc<Manager>, _: &Element, point: Point) -> Option<ExternalDrop> {
        external::drop_at(manager, point)
    }

    fn destroy(&self, manager: &Manager) {
        pending_drop::forget(manager);
    }
}
