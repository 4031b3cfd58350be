//! Swallows the one click that a browser sends after a drag.

use super::manager::Manager;
use crate::dom::{
    event::Event,
    hook::{Hook, Listen},
    slot::{Bag, Global, Slot},
    value::Value,
};
use alloc::rc::Rc;
use core::cell::Cell;

/// A mouse's click follows its release in the same task. A finger's may come a little later.
const TAP_CLICK_MS: f64 = 100.0;

/// Not kept in the manager, as hosts destroy that between the release and the click.
static GUARD: Global<Slot<Rc<Guard>>> = Global(Slot::empty());

struct Guard {
    /// Only compared, never read through.
    owner: *const Manager,
    window: Value,
    /// Whether a real click is about to arrive.
    imminent: Cell<bool>,
    hooks: Bag<Hook>,
}

/// Guards against the click that follows `release`.
pub fn after_release(manager: &Manager, release: &Event) {
    Guard::install(manager).on_release(release);
}

/// Guards against the click of a pointer that is still down, though its drag has ended.
pub fn until_release(manager: &Manager) {
    let guard = Guard::install(manager);
    guard.hooks.listen(&guard, &guard.window, Listen::Capture, &[("pointerup", Guard::on_release)]);
}

/// Removes a destroyed manager's guard, unless it is about to be needed and will then remove itself.
pub fn release(manager: &Manager) {
    GUARD.put(GUARD.take().filter(|guard| !core::ptr::eq(guard.owner, manager) || guard.imminent.get()));
}

impl Guard {
    fn install(manager: &Manager) -> Rc<Self> {
        let window = manager.window.clone();
        let guard =
            Rc::new(Self { owner: manager, window, imminent: Cell::default(), hooks: Bag::default() });
        guard.hooks.listen(
            &guard,
            &guard.window,
            Listen::Capture,
            &[("pointerdown", Self::expire), ("pointercancel", Self::expire)],
        );
        GUARD.set(guard.clone());
        guard
    }

    fn on_release(self: &Rc<Self>, release: &Event) {
        self.imminent.set(release.is_trusted());
        self.hooks.listen(
            self,
            &self.window,
            Listen::Capture,
            &[("click", |guard, click| {
                // A click that the host makes in the meantime is not the one that a real release sends.
                if click.is_trusted() || !guard.imminent.get() {
                    click.swallow();
                    guard.expire(click);
                }
            })],
        );
        let wait = if release.get("pointerType").is_one_of("touch pen") { TAP_CLICK_MS } else { 0.0 };
        self.hooks.add(Hook::new(self, Self::expire).after(&self.window, wait));
    }

    fn expire(self: &Rc<Self>, _: &Event) {
        GUARD.clear();
    }
}
