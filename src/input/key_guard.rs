//! Swallows the repeats and the `keyup` of a key whose first `keydown` a drag has used.

use crate::{
    core::cell::OptionCell,
    dom::{
        event::Event,
        listener::{Listeners, Phase},
        text::Text,
        value::remove_from,
    },
};
use js_sys::Array;
use std::rc::Rc;

thread_local! {
    /// This is not stored in the manager, which the host may destroy while the key is down.
    static GUARD: OptionCell<Rc<Guard>> = const { OptionCell::empty() };
}

struct Guard {
    keys: Array<Text>,
    /// Whether a `keyup` is sure to follow. Scripts often dispatch only a `keydown`.
    is_trusted: bool,
    listeners: Listeners,
}

/// Hides `press`, its repeats and its `keyup` from the page. The `keyup` of Space would otherwise click a
/// button.
pub fn consume(press: &Event) {
    press.swallow();
    let Some(target) = press.origin() else { return };
    let keys = GUARD.with(OptionCell::take).map_or_else(Array::new_typed, |guard| guard.keys.clone());
    if !keys.includes(&press.key(), 0) {
        keys.push(&press.key());
    }
    let guard = Rc::new(Guard { keys, is_trusted: press.is_trusted(), listeners: Listeners::default() });
    guard.listeners.on(
        &guard,
        &target.window(),
        Phase::Capture,
        &[("keydown", Guard::on_down), ("keyup", Guard::on_up)],
    );
    GUARD.with(|slot| slot.set(guard));
}

/// Stops waiting for the `keyup` of a scripted key press, which may never come.
pub fn remove() {
    GUARD.with(|slot| slot.put(slot.take().filter(|guard| guard.is_trusted)));
}

impl Guard {
    fn on_down(self: &Rc<Self>, event: &Event) {
        if event.keyboard().repeat() {
            self.swallow(event);
        } else {
            // A fresh press of the same key means that its `keyup` went to another window.
            self.forget(event);
        }
    }

    fn on_up(self: &Rc<Self>, event: &Event) {
        self.swallow(event);
        self.forget(event);
    }

    fn swallow(&self, event: &Event) {
        if self.keys.includes(&event.key(), 0) {
            event.swallow();
        }
    }

    fn forget(&self, event: &Event) {
        remove_from(&self.keys, &event.key());
        if self.keys.length() == 0 {
            GUARD.with(OptionCell::clear);
        }
    }
}
