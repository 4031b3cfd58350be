//! The lists that a drag has read, kept until the page changes.

use super::{group::Group, list::List};
use crate::{
    core::cell::VecCell,
    dom::{element::Element, tree},
    drag::manager::Manager,
};
use js_sys::Array;
use std::rc::Rc;

pub struct Lists {
    /// Where the drag began.
    pub manager: Rc<Manager>,
    pub group: Group,
    read: VecCell<Rc<List>>,
    /// The lists with a bad `data-index` or `aria-level`, so that each is reported once.
    unreadable: Array<Element>,
}

impl Lists {
    pub fn new(manager: &Rc<Manager>) -> Self {
        Self {
            manager: manager.clone(),
            group: Group::of(manager),
            read: VecCell::new(),
            unreadable: Array::new_typed(),
        }
    }

    /// The same lists, to be read again.
    pub fn afresh(&self) -> Self {
        Self { unreadable: self.unreadable.clone(), ..Self::new(&self.manager) }
    }

    pub fn get(&self, element: &Element) -> Option<Rc<List>> {
        self.read.find(&|list| list.element == *element).or_else(|| {
            if self.unreadable.includes(element, 0) {
                return None;
            }
            let list = List::read(self.group.owner_of(element)?, element).map(Rc::new);
            match &list {
                Some(list) => self.read.push(list.clone()),
                None => drop(self.unreadable.push(element)),
            }
            list
        })
    }

    /// The same list in a page that has changed. One that was made anew is known by its id, or by an item.
    pub fn find_again(&self, old: &List) -> Option<Rc<List>> {
        self.find_by_id(old)
            .or_else(|| self.of_item(&old.items().next().filter(|_| !old.element.is_connected())?))
    }

    /// The same list, if it is still on the page or has been made anew with the same id.
    pub fn find_by_id(&self, old: &List) -> Option<Rc<List>> {
        if old.element.is_connected() {
            return self.get(&old.element);
        }
        let id = Some(old.element.attribute("data-id")?);
        let is_it = |other: &Element| old.owner.is_target(other) && other.attribute("data-id") == id;
        self.get(&tree::find_all(&old.owner.container, &is_it).iter().next()?)
    }

    pub fn of_item(&self, item: &Element) -> Option<Rc<List>> {
        self.get(&self.group.list_around(item)?)
    }
}
