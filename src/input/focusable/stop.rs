//! A list's tab stop, and what finds its place again once the host has rendered.

use super::list::List;
use crate::{
    dom::{element::Element, order::Way},
    drag::{focus::grip_of, identity::Identity},
};

pub struct Stop {
    pub list: List,
    pub item: Element,
    /// What takes the focus: the item or its handle.
    pub grip: Element,
    identity: Identity,
    /// The neighbour that takes over if the item goes.
    heir: Option<Identity>,
    index: Option<usize>,
}

impl Stop {
    pub fn new(list: List, item: Element) -> Self {
        let heir = list.next(&item, Way::Forwards).or_else(|| list.next(&item, Way::Backwards));
        Self {
            grip: grip_of(&item),
            identity: Identity::of(&item),
            heir: heir.as_ref().map(Identity::of),
            index: list.index_of(&item),
            list,
            item,
        }
    }

    /// The item that stands for this stop in `list` as it is now.
    pub fn find_in(&self, list: &List) -> Option<Element> {
        let rendering =
            |identity: &Identity| list.find(&list.element, Way::Forwards, &|item| identity.matches(item));
        let kept = list.offers(&self.item).then(|| self.item.clone());
        if kept.is_some() && self.identity.matches(&self.item) {
            return kept;
        }
        rendering(&self.identity)
            .or_else(|| list.nearest(self.index?))
            .or(kept)
            .or_else(|| rendering(self.heir.as_ref()?))
    }
}
