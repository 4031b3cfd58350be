//! When each check runs.

use super::{lists, markup, names, unrendered};
use crate::{
    core::cell::OptionCell,
    dom::{
        event::Event,
        listener::{Listener, Phase},
        text::Text,
    },
    drag::state::Drag,
    protocol::{class::Class, manager::Manager},
};
use js_sys::Array;
use std::rc::{Rc, Weak};
use wasm_bindgen::JsCast;

/// Watches one manager's presses and drags.
pub struct Warnings {
    manager: Rc<Manager>,
    sorts: bool,
    /// The drag under way, once its start has been seen.
    drag: OptionCell<Weak<Drag>>,
    dragged_kinds: Array<Text>,
    unrendered: Rc<unrendered::Unrendered>,
}

impl Warnings {
    pub fn attach(manager: &Rc<Manager>, class: &Class) -> Rc<Self> {
        names::check_callbacks(&manager.host.0, class);
        let warnings = Rc::new(Self {
            manager: manager.clone(),
            sorts: class.name == "SortableManager",
            drag: OptionCell::empty(),
            dragged_kinds: Array::new_typed(),
            unrendered: unrendered::Unrendered::new(manager),
        });
        let on_press = |manager: &Rc<Manager>, event: &Event| {
            event.origin().inspect(|target| markup::check_case(manager, target));
        };
        manager.listeners.on(manager, &manager.container, Phase::Capture, &[("pointerdown", on_press)]);
        let subscriber = Listener::new(&warnings, Self::on_change);
        manager.subscribe(subscriber.function().unchecked_ref());
        manager.listeners.add(subscriber);
        warnings
    }

    fn on_change(self: &Rc<Self>, _: &Event) {
        let (drag, known) = (Drag::of(&self.manager), self.drag.get().and_then(|known| known.upgrade()));
        self.drag.put(drag.as_ref().map(Rc::downgrade));
        match (drag, known) {
            (Some(drag), Some(known)) if Rc::ptr_eq(&drag, &known) => {}
            (Some(drag), _) => self.on_start(&drag),
            (None, Some(ended)) if self.sorts => lists::check_release(&ended),
            (None, _) => {}
        }
    }

    fn on_start(&self, drag: &Drag) {
        // The keyboard check may search every item, so it runs once for each kind.
        let kind = drag.element().kind();
        if drag.input.is_pointer() && !self.dragged_kinds.includes(&kind, 0) {
            self.dragged_kinds.push(&kind);
            markup::check_keyboard_access(drag);
        }
        if self.sorts {
            lists::check_ids(drag);
            self.unrendered.watch();
        }
    }
}
