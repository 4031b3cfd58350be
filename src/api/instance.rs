//! Everything behind one JavaScript manager object: the `Manager` and the inputs attached to it.

use super::{
    config::{check_callbacks, read_options},
    container::find_container,
    extras::{self, Extras},
    warnings::Warnings,
};
use crate::{
    dom::value::HostValue,
    drag::{announce, state::Drag},
    input::{click_guard, key_guard, pointer::Pointer},
    protocol::{class::Class, group, host::Host, manager::Manager},
    settle::conclusion,
};
use std::rc::Rc;
use wasm_bindgen::JsValue;

pub struct Instance {
    pub manager: Rc<Manager>,
    pub pointer: Rc<Pointer>,
    class: &'static Class,
    extras: Extras,
    _warnings: Rc<Warnings>,
}

impl Instance {
    /// Checks the arguments, and starts listening.
    pub fn new(
        given: &HostValue,
        config: &HostValue,
        callbacks: HostValue,
        class: &'static Class,
    ) -> Result<Self, JsValue> {
        let (container, host) = (find_container(given)?, Host(callbacks));
        extras::check(config, &host.0)?;
        let options = read_options(&HostValue::default(), config, &host, class)?;
        check_callbacks(&host.0, class)?;
        (class.check)(&container)?;
        group::check(&options, None)?;
        let manager = Manager::new(container, options, host);
        announce::attach(&manager);
        manager.role.set((class.role)(&manager));
        group::on_change(&manager, class);
        let (pointer, extras) = (Pointer::attach(&manager), Extras::attach(&manager, class));
        Ok(Self { _warnings: Warnings::attach(&manager, class, given), manager, class, pointer, extras })
    }

    pub fn update(&self, changes: &HostValue) -> Result<(), JsValue> {
        let manager = &self.manager;
        extras::check(changes, &manager.host.0)?;
        let options = read_options(&manager.options().config, changes, &manager.host, self.class)?;
        group::check(&options, Some(manager))?;
        manager.update(options);
        Drag::of(manager).inspect(|drag| if manager.is_enabled() { drag.update() } else { drag.cancel() });
        self.extras.update();
        if !manager.is_enabled() {
            self.pointer.cancel();
        }
        group::on_change(manager, self.class);
        Ok(())
    }

    /// Ends the drag, or whatever would have become one.
    pub fn cancel(&self) {
        self.manager.is_called_off.set(true);
        match self.manager.drag() {
            Some(drag) => drag.cancel(),
            None => self.pointer.cancel(),
        }
    }

    pub fn destroy(&self) {
        self.manager.destroy();
        conclusion::forget(&self.manager);
        self.pointer.cancel();
        self.extras.destroy();
        click_guard::remove(&self.manager);
        key_guard::remove();
        group::on_change(&self.manager, self.class);
    }
}
