//! Putting the dragged entries together in one list. Locked entries keep their indexes, and the others flow around them.

use super::{
    position::{Index, Position},
    transfer::{Route, Transfer, Transfers},
};

/// A dragged entry.
pub struct Dragged<L> {
    /// `None` if it is a copy.
    pub from: Option<Position<L>>,
    /// In a flat tree, how many levels it is below the row that takes it along.
    pub depth: u32,
}

/// A list that gives or takes entries.
pub struct Involved<L> {
    list: L,
    /// A virtual list may not know its length.
    len: Option<usize>,
    /// Both are in rising order.
    locks: Vec<Index>,
    departures: Vec<Index>,
}

fn count_before(rising: &[Index], index: Index) -> usize {
    rising.partition_point(|each| *each < index)
}

impl<L: Clone + PartialEq> Involved<L> {
    /// `locks` are in rising order. One that is dragged along with its parent does not count as locked.
    pub fn new(list: L, len: Option<usize>, mut locks: Vec<Index>, dragged: &[Dragged<L>]) -> Self {
        let mut departures = Vec::new();
        for from in dragged.iter().filter_map(|each| each.from.as_ref()).filter(|from| from.list == list) {
            departures.insert(count_before(&departures, from.index), from.index);
        }
        locks.retain(|lock| departures.get(count_before(&departures, *lock)) != Some(lock));
        Self { list, len, locks, departures }
    }

    /// How many entries before `boundary` are neither dragged nor locked.
    fn rank(&self, boundary: Index) -> usize {
        boundary
            .0
            .saturating_sub(count_before(&self.departures, boundary) + count_before(&self.locks, boundary))
    }

    /// The first index from `index` on that no lock holds.
    fn next_free(&self, index: Index) -> Index {
        let later = &self.locks[count_before(&self.locks, index)..];
        Index(index.0 + later.iter().zip(index.0..).take_while(|(lock, index)| lock.0 == *index).count())
    }

    /// The index of the first entry that goes in before `boundary`.
    fn landing(&self, boundary: Index) -> Index {
        Index(self.locks.iter().fold(self.rank(boundary), |index, lock| index + usize::from(lock.0 <= index)))
    }

    /// The boundary with the same outcome that is on the same side of the nearby locks as the entries will be.
    pub fn past_locks(&self, boundary: Index) -> Index {
        let (rank, landing) = (self.rank(boundary), self.landing(boundary));
        self.locks.iter().filter(|lock| self.rank(**lock) == rank).fold(boundary, |boundary, lock| {
            if *lock < landing { boundary.max(lock.next()) } else { boundary.min(*lock) }
        })
    }

    /// Adds a transfer for each lock, given that `count` entries go in before `boundary`, if that is in this list.
    fn keep_locks(&self, boundary: Option<Index>, count: usize, transfers: &mut Vec<Transfer<L>>) {
        let arriving = boundary.map_or(0, |_| count);
        let len = self.len.map(|len| (len + arriving).saturating_sub(self.departures.len()));
        for (nth, &lock) in self.locks.iter().enumerate() {
            let pushes = if boundary.is_some_and(|boundary| boundary <= lock) { count } else { 0 };
            let route =
                if pushes == count_before(&self.departures, lock) { Route::Stay } else { Route::Return };
            // A list that has shrunk may no longer reach the lock's index.
            let last = len.map_or(lock, |len| Index(len.saturating_sub(self.locks.len() - nth)));
            let at = |index| Some(Position { list: self.list.clone(), index, level: None });
            transfers.push(Transfer { from: at(lock), to: at(lock.min(last)), route });
        }
    }
}

/// Puts the `dragged` entries before `boundary` in the first of `lists`. The other lists only give entries.
pub fn insert<L: Clone + PartialEq>(
    dragged: &[Dragged<L>],
    lists: &[Involved<L>],
    boundary: Index,
    level: Option<u32>,
) -> Transfers<L> {
    let (mut transfers, target) = (Transfers::default(), &lists[0]);
    let mut index = target.landing(boundary);
    for Dragged { from, depth } in dragged {
        let to = Position { list: target.list.clone(), index, level: level.map(|level| level + depth) };
        transfers.dragged.push(Transfer { from: from.clone(), to: Some(to), route: Route::Insert });
        index = target.next_free(index.next());
    }
    for (nth, list) in lists.iter().enumerate() {
        list.keep_locks((nth == 0).then_some(boundary), dragged.len(), &mut transfers.displaced);
    }
    transfers
}
