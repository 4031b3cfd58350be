//! `SortableManager`.

use super::{
    commit::host_animation,
    external,
    options::SortOptions,
    read::{list, lists::Lists, page::Page},
    sorting::Sort,
    visit::Visit,
};
use crate::{
    core::geometry::Point,
    dom::{element::Element, value::HostValue},
    protocol::{
        class::Class,
        manager::Manager,
        role::{ExternalDrop, Origin, Role},
        source::{Item, Source},
    },
    settle::renders,
};
use std::rc::Rc;
use wasm_bindgen::JsCast;

pub static SORTABLE: Class = Class {
    name: "SortableManager",
    item_options: ["itemKind", "itemSelector"],
    required_callback: "",
    has_preview: true,
    paces_scroll: true,
    read_options: SortOptions::read,
    check: |_| Ok(()),
    role: |manager| Rc::new(Sortable(manager.clone())),
    welcome: Some(|_, giver| Some(Rc::new(Visit::new(giver)))),
    warm_up: r#""itemKind":"a","listKind":"b""#,
};

struct Sortable(Rc<Manager>);

impl Role for Sortable {
    fn admit(&self, element: &Element) -> Option<Item> {
        let (manager, host) = (&self.0, &self.0.host);
        if renders::blocks(manager) || !list::is_movable(element) {
            return None;
        }
        // Finding the index walks the list, so a press does it only for a host that will look.
        let position = if host.has("canDrag") || host.has("onClick") {
            let list = Lists::new(manager).of_item(element)?;
            list.position(list.index_at(list.slot_of(element)?))
        } else {
            HostValue::default()
        };
        let is_allowed = host.allows("canDrag", &[element, &position]);
        is_allowed.then(|| Item {
            element: element.clone(),
            position,
            data: element.clone().unchecked_into(),
        })
    }

    fn pick_up(self: Rc<Self>, item: &Item, _: &Origin) -> Option<Rc<dyn Source>> {
        renders::make_way(&self.0);
        Some(Rc::new(Sort::new(Page::new(Lists::new(&self.0), &item.element)?, item)))
    }

    fn external_drop(&self, _: &Element, point: Point) -> Option<ExternalDrop> {
        external::drop_at(&self.0, point)
    }
}

impl Drop for Sortable {
    fn drop(&mut self) {
        host_animation::forget(&self.0);
    }
}
