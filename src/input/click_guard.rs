//! Swallows the one click, or the context menu, that a browser sends after a drag.

use super::exclusive::Exclusive;
use crate::{
    core::cell::OptionCell,
    dom::{
        event::Event,
        frame_space,
        listener::{Listener, Listeners, Phase},
    },
    protocol::manager::Manager,
};
use std::{cell::Cell, ptr, rc::Rc};
use web_sys::Window;

/// A mouse's click follows its release in the same task. A finger's may come a little later.
const TAP_CLICK_MS: f64 = 100.0;

thread_local! {
    /// This is not stored in the manager, which a host may destroy between the release and the click.
    static GUARD: OptionCell<Rc<Guard>> = const { OptionCell::empty() };
}

struct Guard {
    /// Identifies the manager. The pointer is only compared, never dereferenced.
    owner: *const Manager,
    window: Window,
    /// Whether a real click is about to arrive.
    is_imminent: Cell<bool>,
    allows_click: Cell<bool>,
    exclusive: OptionCell<Rc<Exclusive>>,
    listeners: Listeners,
}

/// Guards against the click that follows `release`.
pub fn after_release(manager: &Manager, release: &Event) {
    Guard::install(manager, frame_space::listening_window(release)).on_release(release);
}

/// Guards against the click of a pointer that is still down, though its drag has ended.
pub fn until_release(manager: &Manager) {
    let guard = Guard::install(manager, None);
    guard.listeners.on(&guard, &guard.window, Phase::Capture, &[("pointerup", Guard::on_release)]);
}

/// Keeps the page's gestures from hearing the pointer for as long as the present guard lasts.
pub(super) fn keep(exclusive: Option<Rc<Exclusive>>) {
    if let Some(guard) = GUARD.with(OptionCell::get) {
        guard.exclusive.put(exclusive);
    }
}

/// Makes the present guard let the click through.
pub(super) fn allow_click() {
    if let Some(guard) = GUARD.with(OptionCell::get) {
        guard.allows_click.set(true);
    }
}

/// Removes a destroyed manager's guard. If a click is about to arrive, the guard stays, and removes itself
/// afterwards.
pub fn remove(manager: &Manager) {
    GUARD.with(|slot| {
        slot.put(slot.take().filter(|guard| !ptr::eq(guard.owner, manager) || guard.is_imminent.get()))
    });
}

impl Guard {
    /// `window` is where the click will arrive. It defaults to the manager's window.
    fn install(manager: &Manager, window: Option<Window>) -> Rc<Self> {
        let (window, listeners) = (window.unwrap_or_else(|| manager.window()), Listeners::default());
        let guard = Rc::new(Self {
            owner: manager,
            window,
            is_imminent: Cell::default(),
            allows_click: Cell::default(),
            exclusive: OptionCell::empty(),
            listeners,
        });
        guard.listeners.on(
            &guard,
            &guard.window,
            Phase::Capture,
            &[
                ("pointerdown", Self::expire),
                ("pointercancel", Self::expire),
                ("contextmenu", Self::on_context_menu),
            ],
        );
        GUARD.with(|slot| slot.set(guard.clone()));
        guard
    }

    fn on_release(self: &Rc<Self>, release: &Event) {
        self.is_imminent.set(release.is_trusted());
        self.listeners.on(self, &self.window, Phase::Capture, &[("click", Self::on_click)]);
        let wait = if release.pointer_type().is_one_of("touch pen") { TAP_CLICK_MS } else { 0.0 };
        self.listeners.add(Listener::new(self, Self::expire).after(&self.window, wait));
    }

    fn on_click(self: &Rc<Self>, click: &Event) {
        // While a real click is expected, one that the host's script dispatches is let through.
        if !self.allows_click.get() && (click.is_trusted() || !self.is_imminent.get()) {
            click.swallow();
            self.expire(click);
        }
    }

    /// Chromium may put off the menu of a long press until the finger lifts.
    fn on_context_menu(self: &Rc<Self>, event: &Event) {
        if event.pointer_type().is_one_of("touch pen") {
            event.prevent_default();
        }
    }

    fn expire(self: &Rc<Self>, _: &Event) {
        GUARD.with(OptionCell::clear);
    }
}
