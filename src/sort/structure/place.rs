//! Places and plans in the page: making a place from a list's rows, and finding its rows again.

use crate::{
    core::sort::{
        nested_tree::Entry,
        plan,
        position::{self, Index, Slot, Spot},
    },
    dom::{element::Element, relocate::Insertion},
    sort::read::{list::List, page::Page},
};
use std::rc::Rc;

pub type Place = position::Place<Rc<List>, Element>;
pub type Plan = plan::Plan<Page>;

impl Place {
    pub fn new(list: &Rc<List>, boundary: Index, follows: bool) -> Self {
        Self {
            list: list.clone(),
            boundary,
            follows,
            spot: Spot::Between,
            inside: None,
            heading: None,
            level: None,
        }
    }

    /// Just before the item at `slot`, or just after it.
    pub fn beside(list: &Rc<List>, slot: Slot, follows: bool) -> Self {
        let index = list.index_at(slot);
        Self::new(list, if follows { index.next() } else { index }, follows)
    }

    /// On the item at `slot`.
    pub fn on(list: &Rc<List>, slot: Slot) -> Self {
        Self { spot: Spot::OnItem, ..Self::beside(list, slot, false) }
    }

    pub fn start_of(list: &Rc<List>) -> Self {
        Self::beside(list, Slot::FIRST, false)
    }

    pub fn end_of(list: &Rc<List>) -> Self {
        list.last().map_or_else(|| Self::start_of(list), |last| Self::beside(list, last, true))
    }

    /// Under the heading of an empty group, which comes before the item at `slot`.
    pub fn under(list: &Rc<List>, (slot, heading): &(Slot, Element)) -> Self {
        Self { heading: Some(heading.clone()), ..Self::new(list, list.index_at(*slot), true) }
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
    pub fn home(page: &Page) -> Self {
        let picked = page.selection.picked();
        Self::new(&picked.list, picked.index, false)
    }

    pub fn is_between(&self) -> bool {
        self.spot == Spot::Between
    }

    /// The slot of the first row that comes after the boundary.
    pub fn slot(&self) -> Slot {
        self.list.slot_for(self.boundary)
    }

    /// The slot of the item that the place is next to, or on.
    pub fn neighbour(&self) -> Option<Slot> {
        if self.follows {
            self.slot().previous()
        } else {
            Some(self.slot()).filter(|slot| *slot < self.list.end())
        }
    }

    /// The same, or the collapsed row that hides it.
    pub fn shown_neighbour(&self) -> Option<Slot> {
        let (list, neighbour) = (&self.list, self.neighbour()?);
        let may_be_hidden = self.follows && (self.level.is_some() || list.is_unsorted());
        let shown =
            may_be_hidden.then(|| Slot::FIRST.until(neighbour.next()).rfind(|slot| list.shows(*slot)));
        shown.flatten().or(Some(neighbour))
    }

    /// The item that the place is on.
    pub fn item(&self) -> Option<Element> {
        self.list.item(self.slot()).filter(|_| self.spot == Spot::OnItem)
    }

    /// Where in the page the items' elements would go.
    pub fn insertion(&self) -> Insertion {
        let neighbour = self.heading.clone().or_else(|| self.list.edge(self.neighbour()?, self.follows));
        Insertion {
            parent: neighbour
                .as_ref()
                .and_then(Element::parent_node)
                .unwrap_or_else(|| self.list.items_parent()),
            follows: self.follows && neighbour.is_some(),
            neighbour: neighbour.or_else(|| self.list.tail()),
        }
    }
}
