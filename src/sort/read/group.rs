//! The managers whose lists one drag may use: its own, and the others of its group.

use crate::{
    dom::{element::Element, frame_space, relocate::precedes},
    protocol::{
        group::{self, Member},
        manager::Manager,
    },
    sort::options::SortOptions,
};
use js_sys::Map;
use std::rc::Rc;

pub struct Group {
    /// In document order. Without a `group`, the one manager. Those of other classes are left out.
    members: Vec<Rc<Manager>>,
    /// From a container to the index of the first member on it. The others on it follow that.
    firsts: Map,
}

impl Group {
    pub fn of(manager: &Rc<Manager>) -> Self {
        let mut members = Vec::from_iter(SortOptions::is_sort(manager).then(|| manager.clone()));
        for Member { manager: other, .. } in group::members(&manager.options()) {
            if !Rc::ptr_eq(&other, manager)
                && other.is_enabled()
                && SortOptions::is_sort(&other)
                && !frame_space::is_unloaded(&other.container)
            {
                let stays_ahead = |member: &Rc<Manager>| !precedes(&other.container, &member.container);
                // Managers are mostly made in the page's order, and then only the drag's own can follow.
                let ahead = members.len().saturating_sub(2);
                let start = if members.get(ahead).is_some_and(stays_ahead) { ahead } else { 0 };
                members.insert(start + members[start..].partition_point(stays_ahead), other);
            }
        }
        let firsts = Map::new();
        members
            .iter()
            .enumerate()
            .rev()
            .for_each(|(nth, member)| _ = firsts.set(&member.container, &(nth as u32).into()));
        Self { members, firsts }
    }

    /// The members whose containers are around `element`, or are that itself, innermost first.
    fn around(&self, element: &Element) -> impl Iterator<Item = &Rc<Manager>> {
        element.self_and_ancestors().flat_map(|outer| {
            let first = self.firsts.get(&outer).as_f64().map_or(self.members.len(), |nth| nth as usize);
            self.members[first..].iter().take_while(move |member| member.container == outer)
        })
    }

    /// Whether any member passes a `test` of `element`. A few are quicker to ask than its ancestors are.
    fn has_any(&self, element: &Element, test: &dyn Fn(&Rc<Manager>) -> bool) -> bool {
        const FEW: usize = 8;
        if self.members.len() <= FEW { self.members.iter().any(test) } else { self.around(element).any(test) }
    }

    pub fn members(&self) -> &[Rc<Manager>] {
        &self.members
    }

    /// The containers that are inside no other.
    pub fn containers(&self) -> impl Iterator<Item = &Element> {
        let is_inside = |container: &Element| {
            self.members.len() > 1 && container.parent().is_some_and(|parent| self.holds(&parent))
        };
        self.members.iter().map(|member| &member.container).filter(move |container| !is_inside(container))
    }

    /// Whether `element` is a member's container, or inside one.
    pub fn holds(&self, element: &Element) -> bool {
        self.around(element).next().is_some()
    }

    pub fn is_item(&self, element: &Element) -> bool {
        self.has_any(element, &|member| member.is_item(element))
    }

    /// The innermost member to which `element` is a list. A container stands in for items that are in no other.
    pub fn owner_of(&self, element: &Element) -> Option<&Rc<Manager>> {
        let takes = |member: &Rc<Manager>| member.container == *element || member.is_list(element);
        self.has_any(element, &takes).then(|| self.around(element).find(|member| takes(member)))?
    }

    /// The list that holds `item`.
    pub fn list_around(&self, item: &Element) -> Option<Element> {
        item.parent()?.closest(&|outer| self.owner_of(outer).is_some())
    }
}
