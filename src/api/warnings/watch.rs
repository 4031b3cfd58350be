//! When each check runs.

use super::{lists, markup, names, setup, unrendered};
use crate::{
    core::cell::OptionCell,
    dom::{
        event::Event,
        listener::{Listener, Phase},
        text::Text,
        value::HostValue,
    },
    drag::state::Drag,
    protocol::{class::Class, manager::Manager},
};
use js_sys::Array;
use std::{
    cell::Cell,
    rc::{Rc, Weak},
};
use wasm_bindgen::JsCast;

/// Watches one manager's presses and drags.
pub struct Warnings {
    manager: Rc<Manager>,
    class: &'static Class,
    sorts: bool,
    /// The selector that the container was given by, if it was.
    selector: Option<Text>,
    /// The drag under way, once its start has been seen.
    drag: OptionCell<Weak<Drag>>,
    has_dragged: Cell<bool>,
    dragged_kinds: Array<Text>,
    unrendered: Rc<unrendered::Unrendered>,
}

impl Warnings {
    pub fn attach(manager: &Rc<Manager>, class: &'static Class, container: &HostValue) -> Rc<Self> {
        names::check_callbacks(&manager.host.0, class);
        let warnings = Rc::new(Self {
            manager: manager.clone(),
            class,
            selector: container.clone().text(),
            sorts: class.name == "SortableManager",
            drag: OptionCell::empty(),
            has_dragged: Cell::default(),
            dragged_kinds: Array::new_typed(),
            unrendered: unrendered::Unrendered::new(manager),
        });
        manager.listeners.on(
            &warnings,
            &manager.container,
            Phase::Capture,
            &[("pointerdown", Self::on_press)],
        );
        setup::check_group(manager);
        // The host may be about to make managers for the others.
        if warnings
            .selector
            .as_ref()
            .is_some_and(|selector| setup::other_container(manager, selector).is_some())
        {
            let check = Listener::new(&warnings, |this, _| {
                _ = this.selector.as_ref().inspect(|selector| setup::check_container(&this.manager, selector))
            });
            manager.listeners.add(check.after(&manager.window(), 0.0));
        }
        let subscriber = Listener::new(&warnings, Self::on_change);
        manager.subscribe(subscriber.function().unchecked_ref());
        manager.listeners.add(subscriber);
        warnings
    }

    fn on_press(self: &Rc<Self>, event: &Event) {
        if let Some(target) = event.origin() {
            markup::check_case(&self.manager, &target);
            setup::check_item_kinds(&self.manager, &target, self.class.item_options[0]);
        }
    }

    /// Whether a drop would change elements that the page has put in their places.
    fn takes_over(&self, drag: &Drag) -> bool {
        let is_placed_inline =
            || !drag.element().style().get("left").is("") || self.manager.options().group.is_some();
        self.class.welcome.is_some() && (self.class.name != "CanvasManager" || is_placed_inline())
    }

    fn on_change(self: &Rc<Self>, _: &Event) {
        let (drag, known) = (Drag::of(&self.manager), self.drag.get().and_then(|known| known.upgrade()));
        self.drag.put(drag.as_ref().map(Rc::downgrade));
        match (drag, known) {
            (Some(drag), Some(known)) if Rc::ptr_eq(&drag, &known) => {}
            (Some(drag), _) => self.on_start(&drag),
            (None, Some(ended)) if self.class.welcome.is_some() => lists::check_release(&ended),
            (None, _) => {}
        }
    }

    fn on_start(&self, drag: &Drag) {
        setup::check_group(&self.manager);
        if !self.has_dragged.replace(true) {
            setup::check_list_kinds(&self.manager, &drag.element());
            if self.takes_over(drag) {
                setup::check_ownership(&self.manager, &drag.element());
            }
        }
        // The keyboard check may search every item, so it runs once for each kind.
        let kind = drag.element().kind();
        if drag.input.is_pointer() && !self.dragged_kinds.includes(&kind, 0) {
            self.dragged_kinds.push(&kind);
            markup::check_keyboard_access(drag);
        }
        if self.class.welcome.is_some() {
            lists::check_ids(drag);
        }
        if self.sorts {
            self.unrendered.watch();
        }
    }
}
