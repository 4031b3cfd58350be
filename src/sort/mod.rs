//! `SortableManager`: items are moved within and between lists.
//!
//! A move is measured into a [`Board`](board::Board), aimed to a [`Place`](place::Place) that the list's [`rules`] allow, and shown by the
//! [`Feedback`](feedback::Feedback). A drag counts the items of each list that it enters, once. Beyond that it
//! measures and moves only those near the view.

mod aim;
mod board;
mod combine;
mod copy;
pub mod description;
mod drop;
mod echo;
mod feedback;
mod forecast;
pub mod group;
mod headings;
mod layout;
mod line;
mod list;
mod lists;
mod marker;
mod moves;
mod nesting;
mod notice;
mod outline;
mod outside;
mod overlay;
mod place;
mod placeholder;
mod rearrange;
mod rendering;
mod room;
mod rules;
mod selection;
mod settlement;
mod slides;
mod spacing;
mod standing;
mod steps;
mod strategy;
mod swap;
mod wrappers;

use crate::{
    dom::{element::Element, value::HostValue},
    drag::{
        manager::Manager,
        strategy::{Behaviour, Source, Strategy},
    },
};
use lists::Lists;
use std::rc::Rc;
use strategy::Sort;
use wasm_bindgen::JsCast;

/// The attributes that say which item a row is, and where it stands. A host that reuses its rows changes only these.
const ROW_ATTRIBUTES: &str = "data-index data-id data-locked aria-level";

pub struct Sortable;

impl Behaviour for Sortable {
    fn admit(&self, manager: &Rc<Manager>, element: &Element) -> Option<Source> {
        if settlement::is_awaited(manager) || element.has_attribute("data-empty") || list::is_locked(element)
        {
            return None;
        }
        // Finding the index walks the list, so a press does it only for a host that will look.
        let host = &manager.host;
        let position = if host.has("canDrag") || host.has("onClick") {
            let list = Lists::new(manager).of_item(element)?;
            description::position(&list.element, list.index_of(element)?)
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
        settlement::release_holds(manager);
        Some(Box::new(Sort::new(manager, &source.element)?))
    }

    fn destroy(&self, manager: &Manager) {
        settlement::forget(manager);
    }
}
