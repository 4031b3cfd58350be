//! Drops that go back if a host's promise rejects. `core/ledger.rs` says when.

use super::focus;
use crate::{
    core::{cell::VecCell, gather::Gather, ledger::Ledger},
    dom::{event::Event, listener::Listeners, value::HostValue},
    protocol::{
        edit::{Edit, Scope},
        manager::Manager,
    },
};
use std::{cell::RefCell, ptr, rc::Rc};

thread_local! {
    /// One for the page, as the managers of a group wait for each other's saves.
    static LEDGER: RefCell<Ledger<Scope, Rc<Save>>> = RefCell::default();
}

pub struct Save {
    /// Where the drag began.
    manager: Rc<Manager>,
    is_whole: bool,
    undoings: VecCell<Box<dyn Fn()>>,
    listeners: Listeners,
}

impl Save {
    pub fn open(manager: &Rc<Manager>, edits: &[Rc<dyn Edit>]) -> Rc<Self> {
        Self::in_scopes(
            manager,
            edits.iter().flat_map(|edit| edit.scopes()).gather(),
            edits.iter().all(|edit| edit.is_whole()),
        )
    }

    fn in_scopes(manager: &Rc<Manager>, scopes: Vec<Scope>, is_whole: bool) -> Rc<Self> {
        let save = Rc::new(Self {
            manager: manager.clone(),
            is_whole,
            undoings: VecCell::new(),
            listeners: Listeners::default(),
        });
        LEDGER.with_borrow_mut(|ledger| ledger.open(save.clone(), scopes));
        save
    }

    /// With no `promise`, the drop is saved already. The `edits` are in the order in which they would be undone.
    pub fn wait_for(self: &Rc<Self>, promise: Option<&HostValue>, edits: &[Rc<dyn Edit>]) {
        let Some(promise) = promise else { return self.succeed() };
        self.listeners.on_settled(self, promise, |save, _| save.succeed(), Self::fail);
        self.undoings.put(edits.iter().filter_map(|edit| edit.undoing()).gather());
        if self.manager.is_destroyed() {
            forget(&self.manager);
        }
    }

    fn succeed(self: &Rc<Self>) {
        close(&|save| Rc::ptr_eq(save, self), self.is_whole);
    }

    fn fail(self: &Rc<Self>, _: &Event) {
        LEDGER.with_borrow_mut(|ledger| ledger.fail(&|save| Rc::ptr_eq(save, self)));
        undo_due();
    }
}

/// The host has set all that these `scopes` hold. That stands, whatever becomes of earlier saves.
pub fn overwrite(manager: &Rc<Manager>, scopes: Vec<Scope>) {
    Save::in_scopes(manager, scopes, true).succeed();
}

/// A destroyed manager moves no more elements. A host that renders for itself still has its data to take back.
pub(super) fn forget(manager: &Manager) {
    close(&|save| ptr::eq(&*save.manager, manager) && !manager.options().controlled, false);
}

fn close(is_it: &dyn Fn(&Rc<Save>) -> bool, is_whole: bool) {
    drop(LEDGER.with_borrow_mut(|ledger| ledger.close(is_it, is_whole)));
    undo_due();
}

fn undo_due() {
    for save in LEDGER.with_borrow_mut(Ledger::take_due) {
        let undoings = save.undoings.take();
        if !undoings.is_empty() {
            focus::keep_through_render(&save.manager);
        }
        undoings.iter().for_each(|undo| undo());
    }
}
