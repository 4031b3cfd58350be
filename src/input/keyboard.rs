//! Picking an item up by a key, or by a screen reader's click on its handle.

use super::{grip::Grip, key_guard, unheld};
use crate::{
    core::cell::OptionCell,
    dom::{
        element::Element,
        event::Event,
        listener::{Listener, Phase},
    },
    drag::{
        driver::Input,
        manager::{Manager, is_any_item},
    },
};
use std::rc::Rc;

pub struct Keyboard {
    manager: Rc<Manager>,
    /// A temporary listener on the root, which runs after those of frameworks that listen there.
    last_in_line: OptionCell<Listener>,
}

impl Keyboard {
    pub fn attach(manager: &Rc<Manager>) -> Rc<Self> {
        let keyboard = Rc::new(Self { manager: manager.clone(), last_in_line: OptionCell::empty() });
        let (listeners, container) = (&manager.listeners, &manager.container);
        listeners.on(&keyboard, container, Phase::Capture, &[("keydown", Self::on_widget_key)]);
        listeners.on(
            &keyboard,
            container,
            Phase::Bubble,
            &[("keydown", Self::on_key), ("click", Self::on_click)],
        );
        keyboard
    }

    /// The item that a key or click is meant for, directly or through its handle, if the keyboard may pick it
    /// up.
    fn aimed_at(&self, event: &Event) -> Option<(Element, Grip)> {
        let target = event.origin().filter(|_| self.manager.options().keyboard && !event.is_claimed())?;
        let item = self.manager.item_around(&target)?;
        let grip = Grip::of(&target, &item);
        (grip.is_aimed(&target, &item) && target.closest(&is_any_item)? == item).then_some((item, grip))
    }

    /// Handles Alt+Enter, which picks up an item whose Space and Enter mean something else. It runs in the
    /// capture phase, before the widget sees the key.
    fn on_widget_key(self: &Rc<Self>, event: &Event) {
        if event.keyboard().alt_key()
            && event.is_key("Enter")
            && let Some((item, grip)) = self.aimed_at(event)
            && (grip != Grip::Body || item.has_attribute("role"))
        {
            self.pick_up(&item, event);
        }
    }

    fn on_key(self: &Rc<Self>, event: &Event) {
        match self.aimed_at(event) {
            // An item with a role may be a widget, so the host gets to handle the key first.
            Some((item, Grip::Body)) if item.has_attribute("role") => {
                let listener = Listener::new(self, Self::on_plain_key);
                self.last_in_line.set(listener.on(&item.root(), "keydown", Phase::Bubble));
            }
            _ => self.on_plain_key(event),
        }
    }

    fn on_plain_key(self: &Rc<Self>, event: &Event) {
        self.last_in_line.clear();
        if !event.keyboard().alt_key()
            && let Some((item, grip @ (Grip::Body | Grip::Handle))) = self.aimed_at(event)
            && (event.is_key(" ") || (grip == Grip::Handle && event.is_key("Enter")))
        {
            self.pick_up(&item, event);
        }
    }

    fn pick_up(&self, item: &Element, event: &Event) {
        let key = event.keyboard();
        // A key repeat is ignored, because something else handled the first press.
        let is_free = !(key.ctrl_key() || key.meta_key() || key.repeat() || event.default_prevented());
        if is_free && unheld::pick_up(&self.manager, item, Input::Keyboard) {
            key_guard::spend(event);
            if self.manager.is_destroyed() {
                key_guard::remove();
            }
        }
    }

    fn on_click(self: &Rc<Self>, event: &Event) {
        if event.is_pointerless_click()
            && let Some((item, Grip::Handle)) = self.aimed_at(event)
            && unheld::pick_up(&self.manager, &item, Input::Keyboard)
        {
            event.claim();
            event.prevent_default();
        }
    }
}
