//! The lists that a drag has read, kept until the page changes.

use super::list::List;
use crate::{
    core::cell::VecCell,
    dom::{element::Element, tree},
    drag::manager::Manager,
};
use js_sys::Array;
use std::rc::Rc;

/// The list that holds `item`. The container stands in for items that are in no other.
pub fn list_around(manager: &Manager, item: &Element) -> Option<Element> {
    let list = item.parent()?.closest(&|outer| *outer == manager.container || manager.is_target(outer))?;
    list.is_within(&manager.container).then_some(list)
}

pub struct Lists {
    pub manager: Rc<Manager>,
    read: VecCell<Rc<List>>,
    /// The lists with a bad `data-index`, so that each is reported once.
    unreadable: Array<Element>,
}

impl Lists {
    pub fn new(manager: &Rc<Manager>) -> Self {
        Self { manager: manager.clone(), read: VecCell::new(), unreadable: Array::new_typed() }
    }

    /// The same lists, to be read again.
    pub fn afresh(&self) -> Self {
        Self { manager: self.manager.clone(), read: VecCell::new(), unreadable: self.unreadable.clone() }
    }

    pub fn get(&self, element: &Element) -> Option<Rc<List>> {
        self.read.find(&|list| list.element == *element).or_else(|| {
            if self.unreadable.includes(element, 0) {
                return None;
            }
            let list = List::read(&self.manager, element).map(Rc::new);
            match &list {
                Some(list) => self.read.push(list.clone()),
                None => drop(self.unreadable.push(element)),
            }
            list
        })
    }

    /// The same list in a page that has changed. One that was made anew is known by its id, or by an item.
    pub fn find_again(&self, old: &List) -> Option<Rc<List>> {
        if old.element.is_connected() {
            return self.get(&old.element);
        }
        let id = old.element.attribute("data-id");
        let is_it = |other: &Element| {
            id.is_some() && self.manager.is_target(other) && other.attribute("data-id") == id
        };
        match tree::find_all(&self.manager.container, &is_it).iter().next() {
            Some(element) => self.get(&element),
            None => self.of_item(&old.item(0)?),
        }
    }

    pub fn of_item(&self, item: &Element) -> Option<Rc<List>> {
        self.get(&list_around(&self.manager, item)?)
    }
}
