//! The two ways to count a list's items, and a place between them.

/// A position in the host's data. A virtual list has many more of these than it has rows on the page.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Index(pub usize);

/// A position among the rows that are on the page.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Slot(pub usize);

impl Index {
    pub fn next(self) -> Self {
        Self(self.0 + 1)
    }

    pub fn previous(self) -> Option<Self> {
        self.0.checked_sub(1).map(Self)
    }
}

impl Slot {
    pub const FIRST: Self = Self(0);

    pub fn next(self) -> Self {
        Self(self.0 + 1)
    }

    pub fn previous(self) -> Option<Self> {
        self.0.checked_sub(1).map(Self)
    }

    /// This slot and the following ones, stopping before `end`.
    pub fn until(self, end: Self) -> impl DoubleEndedIterator<Item = Self> + Clone {
        (self.0..end.0).map(Self)
    }
}

/// Where an entry stands in a list of type `L`.
#[derive(Clone, Debug, PartialEq)]
pub struct Position<L> {
    pub list: L,
    pub index: Index,
    /// Counted from one. Only the rows of a flat tree have a level.
    pub level: Option<u32>,
}

/// What a drag is over.
#[derive(Clone, Copy, PartialEq)]
pub enum Spot {
    /// The space before the item at the boundary.
    Between,
    /// The item at the boundary.
    OnItem,
}

/// Somewhere to drop.
#[derive(Clone, PartialEq)]
pub struct Place<L, E> {
    pub list: L,
    /// The index that the items would go in before.
    pub boundary: Index,
    /// Whether the place is next to the item before it, rather than the one after. A heading may lie between them.
    pub follows: bool,
    pub spot: Spot,
    /// The tree item whose own row is marked, because the drop goes among children that cannot be seen.
    pub inside: Option<E>,
    /// The heading of an empty group, which the items would follow.
    pub heading: Option<E>,
    /// The level in a flat tree. With none, the items keep their own if they can.
    pub level: Option<u32>,
}
