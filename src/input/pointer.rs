//! Listens for `pointerdown` from a mouse, finger or pen, and starts a `Press` if it is on an item.

use super::{
    item_part::ItemPart,
    press::{
        device::{input_of, is_ios, is_second_finger},
        state::{Press, PressSlot},
    },
    scrollbar,
};
use crate::{
    core::geometry::Point,
    dom::{
        event::Event,
        listener::{Listener, Phase},
        peer::Peer,
    },
    protocol::{manager::Manager, role::Origin, source::Item},
};
use js_sys::WeakSet;
use std::rc::Rc;
use wasm_bindgen::JsCast;

pub struct Pointer {
    manager: Rc<Manager>,
    press: PressSlot,
    /// The events already handled. An outer manager may forward an event before it arrives here by bubbling.
    handled: WeakSet,
}

impl Pointer {
    pub fn attach(manager: &Rc<Manager>) -> Rc<Self> {
        let pointer =
            Rc::new(Self { manager: manager.clone(), press: PressSlot::default(), handled: WeakSet::new() });
        let container = &manager.container;
        let listener = Listener::new(&pointer, Self::on_press).on(container, "pointerdown", Phase::Bubble);
        manager.peer.set_press(listener.function());
        manager.listeners.add(listener);
        // Some browsers only let a touch be kept from scrolling if a non-passive listener existed before the
        // touch began. iOS needs that listener on `touchmove` itself (WebKit bug 184250). Such a listener
        // makes Chromium repaint every item, so it is added only on devices with a touch screen.
        if manager.window().navigator().max_touch_points() > 0 {
            let blocker = if is_ios(container) { "touchmove" } else { "touchstart" };
            manager.listeners.on(&pointer, container, Phase::Bubble, &[(blocker, |_, _| {})]);
        }
        pointer
    }

    fn on_press(self: &Rc<Self>, event: &Event) {
        if !event.is_main_button() || self.handled.has(event.unchecked_ref()) {
            return;
        }
        self.handled.add(event.unchecked_ref());
        let Some(target) = event.origin().filter(|_| !is_second_finger(event)) else { return };
        let origin = Origin { part: target.clone(), input: input_of(event), point: Some(event.point()) };
        let Some(item) = self.manager.subject_at(&origin) else { return };
        // Listeners run in order of container and then of creation, but the innermost item must get the press
        // first. So the managers of nested items are called now.
        for part in target.self_and_ancestors().take_while(|part| *part != item) {
            for peer in Peer::all_for(&part).iter() {
                peer.press().call(&[event]);
            }
        }
        if event.is_claimed() || self.press.get().is_some() || !self.manager.is_enabled() {
            return;
        }
        let item_part = ItemPart::of(&target, &item);
        if item_part != ItemPart::Field && !scrollbar::is_at(&target, event.point()) {
            Press::begin(&self.manager, &self.press, event, target, item, item_part);
        }
    }

    /// Forgets a press that has not become a drag.
    pub fn cancel(&self) {
        if let Some(press) = self.press.get() {
            press.stop();
        }
    }

    pub fn pointer_id(&self) -> Option<i32> {
        self.press.get()?.pointer_id()
    }

    /// Where the pointer went down and on what, once the host has agreed to it.
    pub fn pressed(&self) -> Option<(Point, Item)> {
        self.press.get()?.admitted()
    }
}
