//! What a manager has besides dragging by a held pointer: keys, taps, drags by code and drops from outside the page.

use super::warm_up;
use crate::{
    dom::value::HostValue,
    drag::state::Drag,
    input::{focusable::Focusable, keyboard::Keyboard, native::NativeDrops, tap_or_key},
    protocol::{class::Class, manager::Manager, underway::Input},
};
use std::rc::Rc;
use wasm_bindgen::JsValue;

pub struct Extras {
    _warm_up: Rc<warm_up::WarmUp>,
    _keyboard: Rc<Keyboard>,
    focusable: Rc<Focusable>,
    native_drops: Rc<NativeDrops>,
}

impl Extras {
    pub fn attach(manager: &Rc<Manager>, class: &'static Class) -> Self {
        Self {
            _warm_up: warm_up::WarmUp::attach(manager, class),
            _keyboard: Keyboard::attach(manager),
            native_drops: NativeDrops::attach(manager),
            focusable: Focusable::attach(manager),
        }
    }

    /// Follows a change of the manager's options.
    pub fn update(&self) {
        self.focusable.update();
    }

    /// Takes off the page what the inputs of a destroyed manager had put there.
    pub fn destroy(&self) {
        self.focusable.update();
        self.native_drops.clear_hover();
    }
}

/// Fails if the host asks for an option or a callback that this engine lacks, which only `dragline/pointer` does.
pub fn check(_config: &HostValue, _callbacks: &HostValue) -> Result<(), JsValue> {
    Ok(())
}

pub fn pick_up(manager: &Rc<Manager>, element: &HostValue) -> Result<bool, JsValue> {
    Ok(element.element().is_some_and(|element| tap_or_key::pick_up(manager, &element, Input::Code)))
}

pub fn drop_on(manager: &Manager, element: &HostValue) -> Result<bool, JsValue> {
    Ok(Drag::of(manager).zip(element.element()).is_some_and(|(drag, element)| drag.drop_on(&element)))
}
