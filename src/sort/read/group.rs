//! The managers whose lists one drag may use: its own, and the others of its group.

use crate::{
    dom::{element::Element, frame_space, relocate::precedes},
    protocol::manager::Manager,
    sort::options::SortOptions,
};
use std::rc::Rc;

/// In document order. Without a `group`, the one manager. Those of other classes are left out.
pub struct Group(Vec<Rc<Manager>>);

impl Group {
    pub fn of(manager: &Rc<Manager>) -> Self {
        let mut members = Vec::from_iter(SortOptions::is_sort(manager).then(|| manager.clone()));
        for other in Manager::all() {
            if !Rc::ptr_eq(&other, manager)
                && other.is_grouped_with(manager)
                && other.is_enabled()
                && SortOptions::is_sort(&other)
                && !frame_space::is_unloaded(&other.container)
            {
                let follows = |member: &Rc<Manager>| precedes(&other.container, &member.container);
                members.insert(members.iter().position(follows).unwrap_or(members.len()), other);
            }
        }
        Self(members)
    }

    pub fn members(&self) -> &[Rc<Manager>] {
        &self.0
    }

    /// The containers that are inside no other.
    pub fn containers(&self) -> impl Iterator<Item = &Element> {
        let is_inside = |container: &Element| {
            self.0.len() > 1 && container.parent().is_some_and(|parent| self.holds(&parent))
        };
        self.0.iter().map(|member| &member.container).filter(move |container| !is_inside(container))
    }

    /// Whether `element` is a member's container, or inside one.
    pub fn holds(&self, element: &Element) -> bool {
        element.closest(&|outer| self.0.iter().any(|member| member.container == *outer)).is_some()
    }

    pub fn is_item(&self, element: &Element) -> bool {
        self.0.iter().any(|member| member.is_item(element))
    }

    /// The innermost member to which `element` is a list. A container stands in for items that are in no other.
    pub fn owner_of(&self, element: &Element) -> Option<&Rc<Manager>> {
        let takes = |member: &&Rc<Manager>| member.container == *element || member.is_list(element);
        self.0.iter().find(takes)?;
        element
            .self_and_ancestors()
            .find_map(|outer| self.0.iter().filter(|member| member.container == outer).find(takes))
    }

    /// The list that holds `item`.
    pub fn list_around(&self, item: &Element) -> Option<Element> {
        item.parent()?.closest(&|outer| self.owner_of(outer).is_some())
    }
}
