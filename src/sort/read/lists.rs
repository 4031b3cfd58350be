//! The lists that a drag has read, kept until the page changes.

use super::{group::Group, list::List};
use crate::{
    core::{
        cell::{OptionCell, VecCell},
        sort::position::Slot,
    },
    dom::{element::Element, lookup::Lookup, text::Text, tree},
    protocol::{key::Key, manager::Manager, trade::Giver},
    sort::options::SortOptions,
};
use js_sys::Array;
use std::rc::Rc;
use wasm_bindgen::JsValue;

pub struct Lists {
    /// Where the drag began.
    pub manager: Rc<Manager>,
    pub group: Group,
    /// The source of the drag, if that manager is of another class.
    pub visitor: Option<Rc<dyn Giver>>,
    read: VecCell<Rc<List>>,
    /// The lists with a bad `data-index` or `aria-level`, so that each is reported once.
    unreadable: Array<Element>,
    /// Every item in one container, for finding those that the host has put in another list.
    all_items: OptionCell<(Element, Array<Element>, Lookup)>,
}

impl Lists {
    pub fn new(manager: &Rc<Manager>) -> Self {
        Self {
            manager: manager.clone(),
            group: Group::of(manager),
            visitor: None,
            read: VecCell::new(),
            unreadable: Array::new_typed(),
            all_items: OptionCell::empty(),
        }
    }

    pub fn for_visitor(giver: &Rc<dyn Giver>) -> Self {
        Self { visitor: Some(giver.clone()), ..Self::new(&giver.manager()) }
    }

    /// The same lists, to be read again.
    pub fn afresh(&self) -> Self {
        Self {
            unreadable: self.unreadable.clone(),
            visitor: self.visitor.clone(),
            ..Self::new(&self.manager)
        }
    }

    pub fn get(&self, element: &Element) -> Option<Rc<List>> {
        self.read.find(&|list| list.element == *element).or_else(|| {
            if self.unreadable.includes(element, 0) {
                return None;
            }
            let is_foreign_owner = |other: &Rc<Manager>| {
                other.container == *element
                    && other.is_grouped_with(&self.manager)
                    && !SortOptions::is_sort(other)
            };
            let owner = self.group.owner_of(element).cloned().or_else(|| Manager::find(&is_foreign_owner))?;
            let list = List::read(&owner, element).map(Rc::new);
            match &list {
                Some(list) => self.read.push(list.clone()),
                None => drop(self.unreadable.push(element)),
            }
            list
        })
    }

    /// The same list in a page that has changed. One that was made anew is known by its id, or by an item.
    pub fn find_again(&self, old: &List) -> Option<Rc<List>> {
        self.find_by_id(old).or_else(|| self.of_item(&old.items().next()?))
    }

    /// The same list, if it is still on the page or has been made anew with the same id.
    pub fn find_by_id(&self, old: &List) -> Option<Rc<List>> {
        let has_its_id = |other: &Element| other.attribute("data-id") == old.id;
        if old.element.is_connected() && has_its_id(&old.element) {
            return self.get(&old.element);
        }
        old.id.as_ref()?;
        let is_it = |other: &Element| old.owner.is_list(other) && has_its_id(other);
        self.get(&tree::find_all(&old.owner.container, &is_it).iter().next()?)
    }

    /// The only item of `owner` with the id and the text of `identity`. An id alone may be used again in each list.
    pub fn find_anywhere(&self, owner: &Rc<Manager>, identity: &Key) -> Option<Element> {
        let key = |Key { id, content, .. }: &Key| -> JsValue {
            Text::fill("@ @", &[&id.clone().into(), &content.clone().into()]).into()
        };
        let known = self.all_items.take().filter(|known| known.0 == owner.container);
        let (container, items, lookup) = known.unwrap_or_else(|| {
            let is_in_palette = |item: &Element| self.of_item(item).is_some_and(|list| list.is_palette());
            let items = tree::find_all(&owner.container, &|item| owner.is_item(item) && !is_in_palette(item));
            let lookup =
                Lookup::new(items.length() as usize, &|nth| key(&Key::of(owner, &items.get(nth as u32))));
            (owner.container.clone(), items, lookup)
        });
        let found = lookup.get(&key(identity)).map(|nth| items.get(nth as u32));
        self.all_items.set((container, items, lookup));
        found
    }

    /// The list and the slot of the item that `list` is in.
    pub fn item_around(&self, list: &List) -> Option<(Rc<List>, Slot)> {
        list.cache.parent_item.get_or_set(|| {
            let item = list.element.parent()?.closest(&|outer| self.group.is_item(outer))?;
            let outer = self.of_item(&item)?;
            outer.slot_of(&item).map(|slot| (outer, slot))
        })
    }

    pub fn of_item(&self, item: &Element) -> Option<Rc<List>> {
        let (own, container) = (self.group.list_around(item), &self.manager.container);
        let is_visitors = self.visitor.is_some()
            && item.is_within(container)
            && own.as_ref().is_none_or(|own| container.is_within(own));
        self.get(if is_visitors { container } else { own.as_ref()? })
    }
}
