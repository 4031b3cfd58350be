//! A change to some lists, as the entries that leave a position and arrive at another.

use super::position::{Index, Position};
use crate::core::gather::Gather;

/// How an entry gets to its new position. Data needs only the index, but a page has headings between its rows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Route {
    /// It goes in at the place of the drop.
    Insert,
    /// It takes the spot of the entry that is there now.
    Replace,
    /// It is locked, and goes back to its index after the others have pushed it off.
    Return,
    /// It is locked, and nothing has pushed it.
    Stay,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Transfer<L> {
    /// `None` for a new entry, such as a palette's copy.
    pub from: Option<Position<L>>,
    /// `None` for an entry that is thrown away, as a copy is when it is undone.
    pub to: Option<Position<L>>,
    pub route: Route,
}

impl<L: PartialEq> Transfer<L> {
    /// The index that the entry leaves, if that is in `list`.
    pub fn leaves(&self, list: &L) -> Option<Index> {
        self.from.as_ref().filter(|from| from.list == *list).map(|from| from.index)
    }

    /// The index that the entry ends at, if that is in `list`.
    pub fn enters(&self, list: &L) -> Option<Index> {
        self.to.as_ref().filter(|to| to.list == *list).map(|to| to.index)
    }
}

/// Every entry that a drop takes out is put back at its new index. All the others keep their order.
#[derive(Clone, Debug, PartialEq)]
pub struct Transfers<L> {
    /// One for each dragged item, in order.
    pub dragged: Vec<Transfer<L>>,
    /// The other entries that the drop has a say in.
    pub displaced: Vec<Transfer<L>>,
}

impl<L> Default for Transfers<L> {
    fn default() -> Self {
        Self { dragged: Vec::new(), displaced: Vec::new() }
    }
}

impl<L: Clone + PartialEq> Transfers<L> {
    pub fn is_empty(&self) -> bool {
        self.dragged.is_empty()
    }

    pub fn all(&self) -> impl Iterator<Item = &Transfer<L>> {
        self.dragged.iter().chain(&self.displaced)
    }

    /// The displaced entries that go by `route`.
    pub fn displaced_by(&self, route: Route) -> impl Iterator<Item = &Transfer<L>> {
        self.displaced.iter().filter(move |transfer| transfer.route == route)
    }

    /// Whether the others flow around a lock in `list`.
    pub fn pushes_lock_in(&self, list: &L) -> bool {
        self.displaced_by(Route::Return).any(|lock| lock.leaves(list).is_some())
    }

    /// How many more entries `list` has afterwards.
    pub fn growth(&self, list: &L) -> isize {
        let change = |each: &Transfer<L>| {
            isize::from(each.enters(list).is_some()) - isize::from(each.leaves(list).is_some())
        };
        self.all().map(change).sum()
    }

    /// The transfers that take these back.
    pub fn inverse(&self) -> Self {
        let reversed = |transfers: &[Transfer<L>]| {
            let back =
                |each: &Transfer<L>| Transfer { from: each.to.clone(), to: each.from.clone(), ..*each };
            transfers.iter().map(back).gather()
        };
        Self { dragged: reversed(&self.dragged), displaced: reversed(&self.displaced) }
    }

    /// The order of `list` afterwards. It is now `rows`, of which the first is at `start`. `travellers` has the
    /// entry of each transfer.
    pub fn order_in<T: Clone>(&self, list: &L, start: Index, rows: Vec<T>, travellers: &[T]) -> Vec<T> {
        let mut staying = rows.into_iter().map(Some).gather();
        let mut order = vec![None; staying.len().saturating_add_signed(self.growth(list))];
        for (transfer, traveller) in self.all().zip(travellers) {
            for (index, entries, entry) in [
                (transfer.leaves(list), &mut staying, None),
                (transfer.enters(list), &mut order, Some(traveller)),
            ] {
                if let Some(cell) = index.and_then(|index| entries.get_mut(index.0.checked_sub(start.0)?)) {
                    *cell = entry.cloned();
                }
            }
        }
        let mut staying = staying.into_iter().flatten();
        order.into_iter().filter_map(|arrival| arrival.or_else(|| staying.next())).gather()
    }
}
