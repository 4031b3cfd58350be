//! Drops that are shown until a host that renders for itself has rendered them.

use super::focus::FocusFollower;
use crate::{
    core::{cell::VecCell, gather::Gather},
    dom::{
        event::Event,
        listener::{Changes, Listener, Listeners},
        tree,
        value::HostValue,
    },
    protocol::{
        edit::{Rendering, Unrendered},
        manager::Manager,
    },
};
use js_sys::Array;
use std::{cell::Cell, ptr, rc::Rc};
use wasm_bindgen::JsCast;
use web_sys::MutationRecord;

/// How long a change waits to be rendered before it is taken as declined.
const RENDER_MS: f64 = 250.0;

/// The attributes that say which item an element shows, and where that stands. A host that reuses elements changes only these.
pub const ITEM_ATTRIBUTES: &str = "data-kind data-index data-id data-locked aria-level aria-setsize";

thread_local! {
    /// Not kept in a manager, as the others of its group wait too.
    static WAITS: VecCell<Rc<Wait>> = const { VecCell::new() };
}

struct Wait {
    /// Where the drag began.
    manager: Rc<Manager>,
    change: Rc<dyn Unrendered>,
    /// Takes the focus to the item however late the host renders it.
    focus: Option<Rc<FocusFollower>>,
    is_promised: Cell<bool>,
    listeners: Listeners,
}

/// Shows the `change` until it is rendered, or until `RENDER_MS` after the host's `promise` has been kept.
pub fn wait(
    manager: &Rc<Manager>,
    change: Rc<dyn Unrendered>,
    promise: Option<&HostValue>,
    focus: Option<&Rc<FocusFollower>>,
) {
    let (is_promised, listeners) = (Cell::new(true), Listeners::default());
    let wait =
        Rc::new(Wait { manager: manager.clone(), change, focus: focus.cloned(), is_promised, listeners });
    if !wait.hold() || manager.is_destroyed() {
        return;
    }
    WAITS.with(|waits| waits.push(wait.clone()));
    for element in wait.change.watched() {
        let changes = Changes { attributes: wait.change.rendered_by().or(Some(ITEM_ATTRIBUTES)), text: true };
        wait.listeners.add(Listener::new(&wait, Wait::on_mutation).on_mutation(
            &element.window(),
            &element.root(),
            changes,
        ));
    }
    match promise {
        Some(promise) => wait.listeners.on_settled(&wait, promise, |wait, _| wait.count_down(), Wait::reject),
        None => wait.count_down(),
    }
}

/// Whether the manager's group shows an order that its data does not have yet, so that no drag can start.
pub fn blocks(manager: &Manager) -> bool {
    WAITS.with(|waits| waits.find(&|wait| wait.excludes(manager) && wait.is_promised.get())).is_some()
}

/// Stops showing the changes that a new drag cannot start from.
pub fn make_way(manager: &Manager) {
    keep(&|wait| !wait.excludes(manager));
}

/// For a change to the page that no observer hears of.
pub fn hold_again() {
    WAITS.with(|waits| waits.edit(|waits| waits.clone())).iter().for_each(|wait| _ = wait.hold());
}

pub(super) fn forget(manager: &Manager) {
    keep(&|wait| !ptr::eq(&*wait.manager, manager));
}

fn keep(test: &dyn Fn(&Rc<Wait>) -> bool) {
    // Dropping a wait may run the host's code.
    let ended: Vec<_> =
        WAITS.with(|waits| waits.edit(|waits| waits.extract_if(.., |wait| !test(wait)).gather()));
    drop(ended);
}

impl Wait {
    fn excludes(&self, manager: &Manager) -> bool {
        self.change.is_exclusive() && self.manager.is_grouped_with(manager)
    }

    fn on_mutation(self: &Rc<Self>, records: &Event) {
        let records: &Array<MutationRecord> = records.unchecked_ref();
        if records.iter().any(|record| tree::is_host_mutation(&record, true)) {
            self.hold();
        }
    }

    /// Returns whether the wait goes on.
    fn hold(&self) -> bool {
        let Rendering::Done(item) = self.change.hold() else { return true };
        self.end();
        if let Some(focus) = &self.focus {
            item.inspect(|item| focus.prefer(item));
            // While the drag is still ending, it has yet to follow by itself.
            if self.manager.drag().is_none() {
                focus.follow();
            }
        }
        false
    }

    fn count_down(self: &Rc<Self>) {
        self.is_promised.set(false);
        self.listeners.add(Listener::new(self, Self::give_up).after(&self.manager.window(), RENDER_MS));
    }

    fn give_up(self: &Rc<Self>, _: &Event) {
        self.change.give_up();
        self.end();
    }

    fn reject(self: &Rc<Self>, _: &Event) {
        self.change.reject();
        self.end();
    }

    fn end(&self) {
        keep(&|other| !ptr::eq(&**other, self));
    }
}
