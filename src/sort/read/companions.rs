//! `getCompanions`: the elements that belong to an item, such as a table's detail row.

use crate::{
    core::gather::Gather,
    dom::{
        element::Element,
        relocate::{Insertion, Relocation, precedes},
        value::{HostValue, array_of},
    },
    protocol::manager::Manager,
    sort::options::SortOptions,
};
use js_sys::{Array, Map, Set};
use std::slice;
use wasm_bindgen::JsCast;

/// The companions of each item of one list that has any.
#[derive(Default)]
pub struct Companions {
    by_item: Option<Map>,
    /// Whether any is in another parent than its item is.
    pub has_followers: bool,
}

impl Companions {
    /// Asks the host about the `items`. Returns those of them that are not themselves companions, too.
    pub fn read(manager: &Manager, items: Array<Element>) -> (Self, Array<Element>) {
        let option = &SortOptions::of(manager).get_companions;
        if !option.is_function() && !manager.host.has("getCompanions") {
            return (Self::default(), items);
        }
        let (by_item, taken, own) = (Map::new(), Set::<Element>::new_typed(), Array::new_typed());
        let mut has_followers = false;
        for item in items.iter().filter(|item| !taken.has(item)) {
            let answer = if option.is_function() {
                option.call(&[&item])
            } else {
                manager.host.call("getCompanions", &[&item])
            };
            let given = if answer.is_object() && answer.element().is_none() {
                Array::from(&answer)
            } else {
                array_of(&[&answer])
            };
            let companions = Array::<Element>::new_typed();
            for companion in given
                .iter()
                .filter_map(|each| each.unchecked_ref::<HostValue>().element())
                .filter(|each| *each != item && !taken.has(each))
            {
                has_followers = has_followers || is_follower(&companion, &item);
                taken.add(&companion);
                companions.push(&companion);
            }
            if companions.length() > 0 {
                by_item.set(&item, &companions);
            }
        }
        items.iter().filter(|item| !taken.has(item)).for_each(|item| _ = own.push(&item));
        (Self { by_item: (by_item.size() > 0).then_some(by_item), has_followers }, own)
    }

    pub fn is_empty(&self) -> bool {
        self.by_item.is_none()
    }

    fn of(&self, item: &Element) -> Option<Array<Element>> {
        self.by_item
            .as_ref()
            .map(|by_item| by_item.get(item))
            .filter(|found| found.is_truthy())
            .map(JsCast::unchecked_into)
    }

    pub fn followers_of(&self, item: &Element) -> Vec<Element> {
        let all = self.has_followers.then(|| self.of(item)).flatten();
        all.iter().flat_map(Array::iter).filter(|companion| is_follower(companion, item)).gather()
    }

    /// The `wrapper` of `item`, and the companions that are its siblings, in document order.
    pub fn parts_of(&self, item: &Element, wrapper: Element) -> Vec<Element> {
        let mut parts = vec![wrapper];
        for companion in self.of(item).iter().flat_map(Array::iter) {
            if companion.parent_node() == parts[0].parent_node() && !parts.contains(&companion) {
                parts.insert(parts.partition_point(|part| precedes(part, &companion)), companion);
            }
        }
        parts
    }
}

/// A sibling of the item, or of a wrapper around it, is none.
fn is_follower(companion: &Element, item: &Element) -> bool {
    companion.parent_node().is_some_and(|parent| !item.is_within(&parent)) && !companion.is_within(item)
}

/// An item's wrapper with its companions, taken before a move so that they can be put together again after it.
pub struct Party {
    pub parts: Vec<Element>,
    pub wrapper_nth: usize,
}

impl Party {
    /// `None` if the `wrapper` is the only one of the `parts`.
    pub fn of(wrapper: &Element, parts: Vec<Element>) -> Option<Self> {
        Some(Self {
            wrapper_nth: parts.iter().position(|part| part == wrapper).filter(|_| parts.len() > 1)?,
            parts,
        })
    }

    pub fn wrapper(&self) -> &Element {
        &self.parts[self.wrapper_nth]
    }

    pub fn map(&self, other: &dyn Fn(&Element) -> Element) -> Self {
        Self { parts: self.parts.iter().map(other).gather(), ..*self }
    }

    /// Puts the companions around the wrapper, wherever that is now. If it has been removed, so are they.
    pub fn reunite(&self, relocations: &mut Vec<Relocation>) {
        for nth in (0..self.wrapper_nth).rev().chain(self.wrapper_nth + 1..self.parts.len()) {
            let (companion, follows) = (&self.parts[nth], nth > self.wrapper_nth);
            let neighbour = &self.parts[if follows { nth - 1 } else { nth + 1 }];
            let beside = if follows { neighbour.next_sibling() } else { neighbour.previous_sibling() };
            match neighbour.parent_node() {
                _ if beside.as_ref() == Some(companion) => {}
                Some(parent) => Insertion { parent, neighbour: Some(neighbour.clone()), follows }
                    .insert(slice::from_ref(companion), relocations),
                None => companion.remove(),
            }
        }
    }
}
