//! What JavaScript holds of a manager, of any class. Each method does nothing once the manager has been destroyed.

use super::{extras, instance::Instance};
use crate::{
    core::cell::Registry,
    dom::value::{HostValue, or_null},
    protocol::{class::Class, reader::mismatch},
};
use js_sys::Function;
use std::rc::Rc;
use wasm_bindgen::prelude::*;

thread_local! {
    static INSTANCES: Registry<Instance> = const { Registry::empty() };
}

/// A manager's number in the registry.
#[wasm_bindgen]
pub struct ManagerHandle(u32);

impl ManagerHandle {
    pub(super) fn new(
        class: &'static Class,
        container: &HostValue,
        config: &HostValue,
        callbacks: HostValue,
    ) -> Result<Self, JsValue> {
        let instance = Rc::new(Instance::new(container, config, callbacks, class)?);
        Ok(Self(INSTANCES.with(|instances| instances.insert(instance))))
    }

    pub(super) fn get(&self) -> Option<Rc<Instance>> {
        INSTANCES.with(|instances| instances.get(self.0))
    }
}

#[wasm_bindgen]
impl ManagerHandle {
    pub fn update(&self, config: HostValue) -> Result<(), JsValue> {
        self.get().map_or(Ok(()), |instance| instance.update(&config))
    }

    pub fn cancel(&self) {
        self.get().inspect(|instance| instance.cancel());
    }

    pub fn destroy(&self) {
        // The instance stays registered while it cancels its drag, so that the host's last callbacks can still call `getState`.
        if let Some(instance) = self.get() {
            instance.destroy();
            INSTANCES.with(|instances| instances.remove(self.0));
        }
    }

    #[wasm_bindgen(js_name = pickUp)]
    pub fn pick_up(&self, element: HostValue) -> Result<bool, JsValue> {
        self.get().map_or(Ok(false), |instance| extras::pick_up(&instance.manager, &element))
    }

    #[wasm_bindgen(js_name = dropOn)]
    pub fn drop_on(&self, element: HostValue) -> Result<bool, JsValue> {
        self.get().map_or(Ok(false), |instance| extras::drop_on(&instance.manager, &element))
    }

    #[wasm_bindgen(js_name = getDrag)]
    pub fn get_drag(&self) -> HostValue {
        or_null(self.get().map(|instance| instance.manager.snapshot()))
    }

    /// Returns the entry to give to `unsubscribe`. Subscribing one function twice makes two entries.
    pub fn subscribe(&self, listener: HostValue) -> Result<HostValue, JsValue> {
        if !listener.is_function() {
            return Err(mismatch(&"listener".into(), &"a function".into(), &listener));
        }
        let entry = listener.unchecked_ref::<Function>().bind0(&JsValue::UNDEFINED).unchecked_into();
        self.get().inspect(|instance| instance.manager.subscribe(&entry));
        Ok(entry)
    }

    pub fn unsubscribe(&self, entry: HostValue) {
        self.get().inspect(|instance| instance.manager.unsubscribe(&entry));
    }
}
