//! Cells for shared state that are safe when host code re-enters the engine.
//!
//! Any callback, and any DOM call that fires an event, may call back into the engine. A `RefCell` borrowed at
//! that moment would panic, so these cells hand out clones instead of references.

use std::{cell::Cell, mem, rc::Rc};

/// Lends a cell's value to `visit`, which must not run host code. Meanwhile the cell is empty.
fn lend<T: Default, R>(cell: &Cell<T>, is_empty: fn(&T) -> bool, visit: impl FnOnce(&mut T) -> R) -> R {
    let mut value = cell.take();
    let result = visit(&mut value);
    let meanwhile = cell.replace(value);
    debug_assert!(is_empty(&meanwhile), "a cell was written to while its value was lent");
    // It is empty, so nothing leaks. Forgetting it saves the code that would drop it.
    mem::forget(meanwhile);
    result
}

/// An optional value, read by cloning.
pub struct OptionCell<T>(Cell<Option<T>>);

impl<T> Default for OptionCell<T> {
    fn default() -> Self {
        Self::empty()
    }
}

impl<T> From<T> for OptionCell<T> {
    fn from(value: T) -> Self {
        Self(Cell::new(Some(value)))
    }
}

impl<T> OptionCell<T> {
    pub const fn empty() -> Self {
        Self(Cell::new(None))
    }

    /// Stores `value`, and only then drops the old one.
    pub fn put(&self, value: Option<T>) {
        self.0.set(value);
    }

    pub fn set(&self, value: T) {
        self.put(Some(value));
    }

    pub fn take(&self) -> Option<T> {
        self.0.take()
    }

    pub fn clear(&self) {
        self.put(None);
    }

    pub fn get(&self) -> Option<T>
    where
        T: Clone,
    {
        lend(&self.0, Option::is_none, |value| value.clone())
    }

    /// The value, from `make` if there is none yet.
    pub fn get_or_set(&self, make: impl FnOnce() -> T) -> T
    where
        T: Clone,
    {
        self.get().unwrap_or_else(|| {
            let value = make();
            self.set(value.clone());
            value
        })
    }
}

/// A shared `Vec`. It mostly holds guards that are dropped together.
pub struct VecCell<T>(Cell<Vec<T>>);

impl<T> Default for VecCell<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T> VecCell<T> {
    pub const fn new() -> Self {
        Self(Cell::new(Vec::new()))
    }

    pub fn push(&self, value: T) {
        self.edit(|values| values.push(value));
    }

    /// Stores `values`, and only then drops the old ones.
    pub fn put(&self, values: Vec<T>) {
        self.0.set(values);
    }

    pub fn take(&self) -> Vec<T> {
        self.0.take()
    }

    pub fn clear(&self) {
        self.take();
    }

    /// Moves every value to the end of `other`.
    pub fn move_to(&self, other: &Self) {
        self.take().into_iter().for_each(|value| other.push(value));
    }

    /// The first value that passes `test`, which must not use this list.
    pub fn find(&self, test: &dyn Fn(&T) -> bool) -> Option<T>
    where
        T: Clone,
    {
        self.edit(|values| values.iter().find(|value| test(value)).cloned())
    }

    /// Drops the values that fail `test`.
    pub fn retain(&self, test: &dyn Fn(&T) -> bool) {
        self.take().into_iter().filter(test).for_each(|value| self.push(value));
    }

    /// Lends the list to `change`, which must not run host code.
    pub fn edit<R>(&self, change: impl FnOnce(&mut Vec<T>) -> R) -> R {
        lend(&self.0, Vec::is_empty, change)
    }
}

/// Objects that JavaScript refers to by number. Numbers are not reused, so a stale one finds nothing.
pub struct Registry<T: ?Sized> {
    entries: VecCell<(u32, Rc<T>)>,
    last_id: Cell<u32>,
}

impl<T: ?Sized> Registry<T> {
    pub const fn empty() -> Self {
        Self { entries: VecCell::new(), last_id: Cell::new(0) }
    }

    /// Keeps `value` alive until it is removed. The number is never zero.
    pub fn insert(&self, value: Rc<T>) -> u32 {
        let id = self.last_id.get() + 1;
        self.last_id.set(id);
        self.entries.push((id, value));
        id
    }

    pub fn get(&self, id: u32) -> Option<Rc<T>> {
        self.entries.edit(|entries| entries.iter().rfind(|entry| entry.0 == id).map(|entry| entry.1.clone()))
    }

    pub fn remove(&self, id: u32) -> Option<Rc<T>> {
        self.entries
            .edit(|entries| Some(entries.swap_remove(entries.iter().rposition(|entry| entry.0 == id)?).1))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A stand-in for a guard whose `drop` runs host code that reads the cell again.
    struct Reentrant(Rc<OptionCell<Reentrant>>, Rc<Cell<bool>>);

    impl Drop for Reentrant {
        fn drop(&mut self) {
            self.1.set(self.0.take().is_none());
        }
    }

    #[test]
    fn a_value_that_is_being_dropped_finds_its_cell_already_empty() {
        let (cell, found_empty) = (Rc::new(OptionCell::empty()), Rc::new(Cell::new(false)));
        cell.set(Reentrant(cell.clone(), found_empty.clone()));
        cell.clear();
        assert!(found_empty.get());
    }

    #[test]
    #[should_panic(expected = "written to while its value was lent")]
    fn a_write_that_would_be_lost_is_a_failure() {
        let cell = VecCell::new();
        cell.edit(|_| cell.push(1));
    }

    #[test]
    fn a_stale_number_finds_nothing() {
        let registry = Registry::empty();
        let first = registry.insert(Rc::new('a'));
        registry.remove(first);
        let second = registry.insert(Rc::new('b'));
        assert_eq!((registry.get(first), registry.get(second)), (None, Some(Rc::new('b'))));
    }
}
