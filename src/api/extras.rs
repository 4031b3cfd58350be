//! What a manager has besides dragging by a held pointer: keys, taps, drags by code and drops from outside the page.

use super::{config::ManagerKind, managers::Handle};
use crate::{
    dom::value::HostValue,
    drag::{driver::Input, manager::Manager},
    input::{focusable::Focusable, keyboard::Keyboard, native::NativeDrops, tap_or_key},
};
use std::rc::Rc;
use wasm_bindgen::JsValue;

pub struct Extras {
    _keyboard: Rc<Keyboard>,
    focusable: Rc<Focusable>,
    /// A grid takes no drops from outside the page.
    native_drops: Option<Rc<NativeDrops>>,
}

impl Extras {
    #[cfg_attr(not(feature = "targets"), expect(unused_variables))]
    pub fn attach(manager: &Rc<Manager>, kind: ManagerKind) -> Self {
        #[cfg(feature = "targets")]
        super::warm_up::attach(manager, kind);
        Self {
            _keyboard: Keyboard::attach(manager),
            native_drops: cfg!(feature = "targets").then(|| NativeDrops::attach(manager)),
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
        self.native_drops.as_ref().inspect(|drops| drops.clear_hover());
    }
}

/// Fails if the host asks for an option or a callback that this engine lacks, which only `dragline/pointer` does.
pub fn check(_config: &HostValue, _callbacks: &HostValue) -> Result<(), JsValue> {
    Ok(())
}

pub fn pick_up(handle: &Handle, element: &HostValue) -> Result<bool, JsValue> {
    let pick_up = || Some(tap_or_key::pick_up(&handle.get()?.manager, &element.element()?, Input::Code));
    Ok(pick_up().unwrap_or(false))
}

pub fn drop_on(handle: &Handle, element: &HostValue) -> Result<bool, JsValue> {
    let drop_on = || Some(handle.get()?.manager.drag()?.drop_on(&element.element()?));
    Ok(drop_on().unwrap_or(false))
}
