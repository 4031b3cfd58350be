//! Picking an item up by a key, or by a screen reader's click on its handle.

use super::{item_part::ItemPart, key_guard, screen_reader, tap_or_key};
use crate::{
    core::cell::OptionCell,
    dom::{
        element::Element,
        event::Event,
        listener::{Listener, Phase},
    },
    protocol::{items::is_any_item, manager::Manager, role::Origin, underway::Input},
};
use std::rc::Rc;

pub struct Keyboard {
    manager: Rc<Manager>,
    /// A temporary listener on the root, which runs after those of frameworks that listen there.
    root_listener: OptionCell<Listener>,
}

impl Keyboard {
    pub fn attach(manager: &Rc<Manager>) -> Rc<Self> {
        let keyboard = Rc::new(Self { manager: manager.clone(), root_listener: OptionCell::empty() });
        let (listeners, container) = (&manager.listeners, &manager.container);
        listeners.on(
            &keyboard,
            container,
            Phase::Capture,
            &[("keydown", Self::on_widget_key), ("pointerdown", Self::on_press)],
        );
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
    fn item_for(&self, event: &Event) -> Option<(Element, ItemPart)> {
        let target = event.origin().filter(|_| self.manager.options().keyboard && !event.is_claimed())?;
        let item =
            self.manager.subject_at(&Origin { part: target.clone(), input: Input::Keyboard, point: None })?;
        let item_part = ItemPart::of(&target, &item);
        (item_part.takes_keys(&target, &item) && (target == item || target.closest(&is_any_item)? == item))
            .then_some((item, item_part))
    }

    /// Handles Alt+Enter, which picks up an item whose Space and Enter mean something else. It runs in the
    /// capture phase, before the widget sees the key.
    fn on_widget_key(self: &Rc<Self>, event: &Event) {
        if event.keyboard().alt_key()
            && event.is_key("Enter")
            && let Some((item, item_part)) = self.item_for(event)
            && (item_part != ItemPart::Body || item.has_attribute("role"))
        {
            self.pick_up(&item, event);
        }
    }

    fn on_key(self: &Rc<Self>, event: &Event) {
        match self.item_for(event) {
            // An item with a role may be a widget, so the host gets to handle the key first.
            Some((item, ItemPart::Body)) if item.has_attribute("role") => {
                let listener = Listener::new(self, Self::on_plain_key);
                self.root_listener.set(listener.on(&item.root(), "keydown", Phase::Bubble));
            }
            _ => self.on_plain_key(event),
        }
    }

    fn on_plain_key(self: &Rc<Self>, event: &Event) {
        self.root_listener.clear();
        if !event.keyboard().alt_key()
            && let Some((item, item_part @ (ItemPart::Body | ItemPart::Handle))) = self.item_for(event)
            && (event.is_key(" ") || (item_part == ItemPart::Handle && event.is_key("Enter")))
        {
            self.pick_up(&item, event);
        }
    }

    fn pick_up(&self, item: &Element, event: &Event) {
        let key = event.keyboard();
        // A key repeat is ignored, because something else handled the first press.
        let is_free = !(key.ctrl_key() || key.meta_key() || key.repeat() || event.default_prevented());
        if is_free
            && tap_or_key::pick_up(&self.manager, event.origin().as_ref().unwrap_or(item), Input::Keyboard)
        {
            key_guard::consume(event);
            if self.manager.is_destroyed() {
                key_guard::remove();
            }
        }
    }

    /// The item that a screen reader's click picks up: by its handle, wherever a tap would, or where Space would. In browse
    /// mode, Space is such a click.
    fn item_for_click(&self, event: &Event) -> Option<Element> {
        let (options, target) = (self.manager.options(), event.origin()?);
        if let Some((item, ItemPart::Handle)) = self.item_for(event) {
            return Some(item);
        }
        let item = self
            .manager
            .item_around(&target)
            .filter(|item| target.closest(&is_any_item).as_ref() == Some(item))?;
        let is_wanted = options.tap_to_move || (options.focusable && !item.has_attribute("role"));
        let is_free = options.keyboard && event.is_trusted() && !event.is_claimed();
        (is_wanted && is_free && ItemPart::of(&target, &item).takes_taps(&item)).then_some(item)
    }

    /// Keeps the press before a screen reader's click from being taken for a mouse's.
    fn on_press(self: &Rc<Self>, event: &Event) {
        if screen_reader::is_press(event) && self.item_for_click(event).is_some() {
            event.claim();
        }
    }

    fn on_click(self: &Rc<Self>, event: &Event) {
        if screen_reader::is_click(event)
            && let Some(item) = self.item_for_click(event)
            && tap_or_key::pick_up(&self.manager, &event.origin().unwrap_or(item), Input::Keyboard)
        {
            event.claim();
            event.prevent_default();
        }
    }
}
