//! Console warnings, in the development build only, for mistakes that would otherwise fail silently.
//!
//! They observe a manager from outside, as a host could, so the engine runs the same code in both builds.

#[cfg(feature = "sort")]
mod lists;
mod markup;
pub mod names;
#[cfg(feature = "sort")]
mod unrendered;

use super::config::ManagerKind;
use crate::{
    core::cell::OptionCell,
    dom::{
        element::Element,
        event::Event,
        listener::{Listener, Phase},
        text::Text,
        value::HostValue,
    },
    drag::{Drag, manager::Manager},
};
use js_sys::Array;
use std::rc::{Rc, Weak};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = console, js_name = warn, variadic)]
    fn console_warn(arguments: &Array);
}

thread_local! {
    /// The warnings already logged. They are shared by all managers, because a page may create a manager for
    /// each list or for each render.
    static LOGGED: Array<Text> = Array::new_typed();
}

/// Logs `template`, filled with `values`, once. The console shows `culprit` as a link to the element.
fn warn(template: &str, values: &[&JsValue], culprit: Option<&Element>) {
    let message = Text::fill("Dragline: @", &[&Text::fill(template, values)]);
    if !LOGGED.with(|logged| logged.includes(&message, 0)) {
        LOGGED.with(|logged| logged.push(&message));
        let arguments = Array::of1(&message);
        culprit.inspect(|culprit| _ = arguments.push(culprit));
        console_warn(&arguments);
    }
}

/// The name of a value's class; empty if it has none.
fn class_of(value: &HostValue) -> Text {
    value.get("constructor").get("name").text().unwrap_or_default()
}

/// Watches one manager's presses and drags.
pub struct Warnings {
    manager: Rc<Manager>,
    /// The drag under way, once its start has been seen.
    drag: OptionCell<Weak<Drag>>,
    dragged_kinds: Array<Text>,
    #[cfg(feature = "sort")]
    unrendered: Rc<unrendered::Unrendered>,
}

impl Warnings {
    pub fn attach(manager: &Rc<Manager>, kind: ManagerKind) -> Rc<Self> {
        names::check_callbacks(&manager.host.0, kind);
        let warnings = Rc::new(Self {
            manager: manager.clone(),
            drag: OptionCell::empty(),
            dragged_kinds: Array::new_typed(),
            #[cfg(feature = "sort")]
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
        let (drag, known) = (self.manager.drag(), self.drag.get().and_then(|known| known.upgrade()));
        self.drag.put(drag.as_ref().map(Rc::downgrade));
        match (drag, known) {
            (Some(drag), Some(known)) if Rc::ptr_eq(&drag, &known) => {}
            (Some(drag), _) => self.on_start(&drag),
            #[cfg(feature = "sort")]
            (None, Some(ended)) if self.manager.options().sorts => lists::check_release(&ended),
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
        #[cfg(feature = "sort")]
        if self.manager.options().sorts {
            lists::check_ids(drag);
            self.unrendered.watch();
        }
    }
}
