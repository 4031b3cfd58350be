//! A place in a list.

use super::{board::Board, list::List};
use crate::{core::sort::tree::Entry, dom::element::Element};
use std::rc::Rc;

#[derive(Clone)]
pub struct Place {
    pub list: Rc<List>,
    /// The index that the items would go in before.
    pub boundary: usize,
    /// Whether the place is next to the item before it rather than the one after. Other children may lie between.
    pub follows: bool,
    /// The tree item whose middle is aimed at.
    pub inside: Option<Element>,
}

impl PartialEq for Place {
    fn eq(&self, other: &Self) -> bool {
        self.list.element == other.list.element
            && (self.boundary, self.follows) == (other.boundary, other.follows)
            && self.inside == other.inside
    }
}

impl Place {
    /// Just before the item at `slot`, or just after it.
    pub fn beside(list: &Rc<List>, slot: usize, follows: bool) -> Self {
        Self {
            list: list.clone(),
            boundary: list.index_at(slot) + usize::from(follows),
            follows,
            inside: None,
        }
    }

    pub fn start_of(list: &Rc<List>) -> Self {
        Self::beside(list, 0, false)
    }

    pub fn end_of(list: &Rc<List>) -> Self {
        Self::beside(list, list.len.saturating_sub(1), list.len > 0)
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
        Self { list: lead.list.clone(), boundary: lead.index, follows: false, inside: None }
    }

    /// The place that puts the dragged item where the item at `slot` is.
    pub fn instead_of(board: &Board, list: &Rc<List>, slot: usize) -> Self {
        Self::beside(list, slot, board.selection.own_index(list).is_some_and(|own| list.index_at(slot) > own))
    }

    /// The slot of the item that the place is next to. The list may have no such item.
    pub fn anchor(&self) -> usize {
        self.list.slot_for(self.boundary).wrapping_sub(usize::from(self.follows))
    }

    /// The same place on a new board: by the same neighbour, if that is still there.
    pub fn renewed(&self, board: &Board) -> Self {
        let Some(list) = board.lists.find_again(&self.list) else {
            return Self::home(board);
        };
        let place = match self.list.item(self.anchor()).and_then(|item| list.slot_of(&item)) {
            Some(slot) if !list.is_windowed => Self::beside(&list, slot, self.follows),
            _ if !list.is_windowed && self.boundary >= list.len => Self::end_of(&list),
            _ => Self { list, ..self.clone() },
        };
        Self { inside: self.inside.clone(), ..place }
    }
}
