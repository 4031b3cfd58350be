//! Shared state that host code cannot catch half-borrowed.
//!
//! Any callback, and any DOM call that fires an event, may come back into the engine. These cells lend
//! nothing out, so there is no borrow to hold across such a call.

use alloc::{rc::Rc, vec::Vec};
use core::{cell::Cell, ops::Deref};

/// An optional value, read by cloning.
pub struct Slot<T>(Cell<Option<T>>);

impl<T> Default for Slot<T> {
    fn default() -> Self {
        Self::empty()
    }
}

impl<T> Slot<T> {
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
        let value = self.take();
        self.put(value.clone());
        value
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

/// A growing collection of guards, all dropped together.
pub struct Bag<T>(Cell<Vec<T>>);

impl<T> Default for Bag<T> {
    fn default() -> Self {
        Self(Cell::default())
    }
}

impl<T> Bag<T> {
    pub fn add(&self, value: T) {
        let mut values = self.take();
        values.push(value);
        self.0.set(values);
    }

    pub fn take(&self) -> Vec<T> {
        self.0.take()
    }

    pub fn put(&self, values: Vec<T>) {
        self.0.set(values);
    }

    pub fn clear(&self) {
        self.take();
    }

    /// The first value that passes `test`, which must not use this bag.
    pub fn find(&self, test: &dyn Fn(&T) -> bool) -> Option<T>
    where
        T: Clone,
    {
        let values = self.take();
        let found = values.iter().find(|value| test(value)).cloned();
        self.0.set(values);
        found
    }

    /// Drops the values that fail `test`.
    pub fn retain(&self, test: &dyn Fn(&T) -> bool) {
        self.take().into_iter().filter(test).for_each(|value| self.add(value));
    }
}

/// Objects that JavaScript refers to by number. Numbers are not reused, so a stale one finds nothing.
pub struct Registry<T: ?Sized> {
    entries: Cell<Vec<(u32, Rc<T>)>>,
    last_id: Cell<u32>,
}

impl<T: ?Sized> Registry<T> {
    pub const fn new() -> Self {
        Self { entries: Cell::new(Vec::new()), last_id: Cell::new(0) }
    }

    /// Keeps `value` alive until it is removed. The number is never zero.
    pub fn insert(&self, value: Rc<T>) -> u32 {
        let id = self.last_id.get() + 1;
        self.last_id.set(id);
        self.edit(|entries| entries.push((id, value)));
        id
    }

    pub fn get(&self, id: u32) -> Option<Rc<T>> {
        self.edit(|entries| entries.iter().rfind(|entry| entry.0 == id).map(|entry| entry.1.clone()))
    }

    pub fn remove(&self, id: u32) -> Option<Rc<T>> {
        self.edit(|entries| Some(entries.swap_remove(entries.iter().rposition(|entry| entry.0 == id)?).1))
    }

    /// Whether any object passes `test`, which must not run host code.
    pub fn any(&self, test: impl Fn(&T) -> bool) -> bool {
        self.edit(|entries| entries.iter().any(|entry| test(&entry.1)))
    }

    fn edit<R>(&self, change: impl FnOnce(&mut Vec<(u32, Rc<T>)>) -> R) -> R {
        let mut entries = self.entries.take();
        let result = change(&mut entries);
        self.entries.set(entries);
        result
    }
}

/// A `static` for the one thread that the module runs on.
pub struct Global<T>(pub T);

// SAFETY: the module is built without atomics, so no second thread can reach its statics.
#[cfg(not(target_feature = "atomics"))]
unsafe impl<T> Sync for Global<T> {}

impl<T> Deref for Global<T> {
    type Target = T;
    fn deref(&self) -> &T {
        &self.0
    }
}
