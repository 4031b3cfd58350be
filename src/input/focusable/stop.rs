//! A list's tab stop, with what is needed to find its item again after the host renders.

use super::list::{End, List};
use crate::{
    dom::{element::Element, reading_order::Way},
    protocol::key::Key,
    settle::focus::make_focusable,
};

pub struct Stop {
    pub list: List,
    pub item: Element,
    /// What takes the focus: the item or its handle.
    pub focus_target: Element,
    identity: Key,
    /// The neighbour that becomes the tab stop if the item is removed.
    neighbour: Option<Key>,
    index: Option<usize>,
}

impl Stop {
    /// Chooses the tab stop of `list`. It prefers the end that is being scrolled to, then a newly `focused`
    /// item, then the stop from `before`, then the first item.
    pub fn choose(
        list: List,
        before: Option<&Self>,
        focused: Option<&Element>,
        scrolling_to: Option<End>,
    ) -> Option<Self> {
        let newly_focused = focused.filter(|item| before.is_none_or(|before| before.item != **item));
        let item = scrolling_to
            .and_then(|end| list.mounted_end(end))
            .or_else(|| newly_focused.cloned())
            .or_else(|| before?.find_in(&list))
            .or_else(|| list.next(&list.element, Way::Forwards))?;
        Some(Self::new(list, item))
    }

    fn new(list: List, item: Element) -> Self {
        let neighbour = list.next(&item, Way::Forwards).or_else(|| list.next(&item, Way::Backwards));
        Self {
            focus_target: make_focusable(&item),
            identity: Key::of(&list.manager, &item),
            neighbour: neighbour.as_ref().map(|neighbour| Key::of(&list.manager, neighbour)),
            index: list.index_of(&item),
            list,
            item,
        }
    }

    /// The item that should have this tab stop in the current state of `list`.
    fn find_in(&self, list: &List) -> Option<Element> {
        let rendering =
            |identity: &Key| list.find(&list.element, Way::Forwards, &|item| identity.matches(item));
        let kept = list.can_focus(&self.item).then(|| self.item.clone());
        if kept.is_some() && self.identity.matches(&self.item) {
            return kept;
        }
        rendering(&self.identity)
            .or_else(|| list.nearest(self.index?))
            .or(kept)
            .or_else(|| rendering(self.neighbour.as_ref()?))
    }
}
