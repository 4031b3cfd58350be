//! A place in a list.

use super::{board::Board, list::List};
use crate::{
    core::sort::tree::Entry,
    dom::{element::Element, relocate::Insertion},
    drag::identity::Identity,
};
use std::rc::Rc;

/// What a drop does at a place.
#[derive(Clone, Copy, PartialEq)]
pub enum Action {
    Insert,
    /// Changes places with the item at the boundary.
    Swap,
    /// Drops on the item at the boundary, and moves nothing.
    Combine,
}

#[derive(Clone)]
pub struct Place {
    pub list: Rc<List>,
    /// The index that the items would go in before.
    pub boundary: usize,
    /// Whether the place is next to the item before it rather than the one after. Other children may lie between.
    pub follows: bool,
    /// The tree item whose middle is aimed at.
    pub inside: Option<Element>,
    /// The heading of an empty group, which the items would follow.
    pub heading: Option<Element>,
    pub action: Action,
    /// The level in a flat tree. It is zero elsewhere, and where the items' own is asked for.
    pub level: u32,
    /// What was aimed at, before the list's rules made this of it. The arrow keys go on from there.
    pub asked: Option<Rc<Self>>,
}

impl PartialEq for Place {
    fn eq(&self, other: &Self) -> bool {
        self.list.element == other.list.element
            && (self.boundary, self.follows) == (other.boundary, other.follows)
            && (self.action, self.level) == (other.action, other.level)
            && (&self.inside, &self.heading) == (&other.inside, &other.heading)
    }
}

impl Place {
    pub fn new(list: &Rc<List>, boundary: usize, follows: bool) -> Self {
        Self {
            list: list.clone(),
            boundary,
            follows,
            inside: None,
            heading: None,
            action: Action::Insert,
            level: 0,
            asked: None,
        }
    }

    /// Just before the item at `slot`, or just after it.
    pub fn beside(list: &Rc<List>, slot: usize, follows: bool) -> Self {
        Self::new(list, list.index_at(slot) + usize::from(follows), follows)
    }

    /// On the item at `slot`.
    pub fn on(list: &Rc<List>, slot: usize, action: Action) -> Self {
        Self { action, ..Self::beside(list, slot, false) }
    }

    pub fn start_of(list: &Rc<List>) -> Self {
        Self::beside(list, 0, false)
    }

    pub fn end_of(list: &Rc<List>) -> Self {
        Self::beside(list, list.len.saturating_sub(1), list.len > 0)
    }

    /// Under the heading of an empty group, which `boundary` items come before.
    pub fn under(list: &Rc<List>, (boundary, heading): &(usize, Element)) -> Self {
        Self { heading: Some(heading.clone()), ..Self::new(list, *boundary, true) }
    }

    /// The place in `list` by which a tree `item` that holds it is entered.
    pub fn entering(item: &Element, list: &Rc<List>, entry: Entry) -> Self {
        match entry {
            Entry::Inside => Self { inside: Some(item.clone()), ..Self::end_of(list) },
            Entry::First => Self::start_of(list),
            Entry::Last => Self::end_of(list),
        }
    }

    /// Where the item that was picked up stands.
    pub fn home(board: &Board) -> Self {
        let lead = board.selection.lead();
        let action = if board.swaps_in(&lead.list) { Action::Swap } else { Action::Insert };
        Self { action, ..Self::new(&lead.list, lead.index, false) }
    }

    /// The place that puts the dragged item where the item at `slot` is.
    pub fn instead_of(board: &Board, list: &Rc<List>, slot: usize) -> Self {
        if board.swaps_in(list) {
            return Self::on(list, slot, Action::Swap);
        }
        Self::beside(list, slot, board.selection.own_index(list).is_some_and(|own| list.index_at(slot) > own))
    }

    pub fn asked(&self) -> &Self {
        self.asked.as_deref().unwrap_or(self)
    }

    /// The item that is swapped or combined with.
    pub fn target(&self) -> Option<Element> {
        self.list.item(self.anchor()).filter(|_| self.action != Action::Insert)
    }

    /// The anchor, or the collapsed row that hides it.
    pub fn shown_anchor(&self) -> usize {
        let (list, anchor) = (&self.list, self.anchor());
        let may_be_hidden = self.follows && anchor < list.len;
        may_be_hidden.then(|| (0..anchor + 1).rfind(|slot| list.shows(*slot))).flatten().unwrap_or(anchor)
    }

    /// The slot of the item that the place is next to. The list may have no such item.
    pub fn anchor(&self) -> usize {
        self.list.slot_for(self.boundary).wrapping_sub(usize::from(self.follows))
    }

    /// Where in the page the items' elements would go.
    pub fn insertion(&self) -> Insertion {
        let neighbour = self.heading.clone().or_else(|| self.list.unit(self.anchor()));
        Insertion {
            parent: neighbour.as_ref().and_then(Element::parent_node).unwrap_or_else(|| self.list.holder()),
            follows: self.follows && neighbour.is_some(),
            neighbour: neighbour.or_else(|| self.list.tail()),
        }
    }

    /// Whether the item that was to be swapped or combined with is gone from `list`, rather than rendered anew.
    fn has_lost_target(&self, list: &List) -> bool {
        let is_it = |target: &Element| {
            list.item(self.boundary).is_some_and(|item| Identity::of(target).matches(&item))
        };
        self.target().is_some_and(|target| !is_it(&target))
    }

    /// The same place on a new board: by the same neighbour, if that is still there.
    pub fn renewed(&self, board: &Board) -> Self {
        let Some(list) = board.lists.find_again(&self.list) else {
            return Self::home(board);
        };
        if let Some(group) = list.empty_groups().iter().find(|group| Some(&group.1) == self.heading.as_ref())
        {
            return Self::under(&list, group);
        }
        let place = match self.list.item(self.anchor()).and_then(|item| list.slot_of(&item)) {
            Some(slot) if !list.is_windowed => Self::beside(&list, slot, self.follows),
            None if !list.is_windowed && self.has_lost_target(&list) => return Self::home(board),
            _ if !list.is_windowed && self.boundary >= list.len => Self::end_of(&list),
            _ => Self { list, ..self.clone() },
        };
        Self {
            inside: self.inside.clone(),
            heading: self.heading.clone().filter(Element::is_connected),
            action: self.action,
            level: self.level,
            ..place
        }
    }
}
