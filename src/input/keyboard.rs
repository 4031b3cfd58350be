//! Picking an item up by a key, or by a screen reader's click on its handle.

use super::{grip::Grip, unheld};
use crate::{
    dom::{element::Element, event::Event, listener::Phase},
    drag::{driver::Input, manager::Manager},
};
use std::rc::Rc;

pub fn attach(manager: &Rc<Manager>) {
    manager.listeners.on(
        manager,
        &manager.container,
        Phase::Bubble,
        &[("keydown", on_key), ("keyup", on_key_up), ("click", on_click)],
    );
}

/// The item and the part of it that an event is aimed at, if the keyboard may pick it up.
fn aimed_at(manager: &Manager, event: &Event) -> Option<(Element, Grip)> {
    let target = event.origin().filter(|_| manager.options().keyboard && !event.is_claimed())?;
    let item = manager.item_around(&target)?;
    let grip = Grip::of(&target, &item);
    (grip == Grip::Handle || (grip == Grip::Body && target == item)).then_some((item, grip))
}

fn on_key(manager: &Rc<Manager>, event: &Event) {
    let key = event.keyboard();
    let is_plain = !(key.ctrl_key() || key.meta_key() || key.alt_key() || event.default_prevented());
    if let Some((item, grip)) = aimed_at(manager, event).filter(|_| is_plain)
        && (event.is_key(" ") || (grip == Grip::Handle && event.is_key("Enter")))
        // A key still held from a drop must not scroll the page, or click the handle and so pick up again.
        && (key.repeat() || unheld::pick_up(manager, &item, Input::Keyboard))
    {
        event.claim();
        event.prevent_default();
    }
}

/// Firefox clicks a button when Space comes up, even if its going down was prevented.
fn on_key_up(manager: &Rc<Manager>, event: &Event) {
    if event.is_key(" ") && aimed_at(manager, event).is_some() {
        event.prevent_default();
    }
}

fn on_click(manager: &Rc<Manager>, event: &Event) {
    if let Some((item, Grip::Handle)) = aimed_at(manager, event).filter(|_| event.is_pointerless_click())
        && unheld::pick_up(manager, &item, Input::Keyboard)
    {
        event.claim();
        event.prevent_default();
    }
}
