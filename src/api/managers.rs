//! The manager classes. Each method does nothing once its manager has been destroyed.

use super::{config::ManagerKind, extras, instance::Instance, reader::mismatch};
use crate::{
    core::cell::Registry,
    dom::value::{HostValue, or_null},
};
use js_sys::Function;
use std::rc::Rc;
use wasm_bindgen::prelude::*;

thread_local! {
    static INSTANCES: Registry<Instance> = const { Registry::empty() };
}

/// A manager's number in the registry.
pub struct Handle(u32);

impl Handle {
    fn new(instance: Instance) -> Self {
        Self(INSTANCES.with(|instances| instances.insert(Rc::new(instance))))
    }

    pub fn get(&self) -> Option<Rc<Instance>> {
        INSTANCES.with(|instances| instances.get(self.0))
    }

    fn destroy(&self) {
        // The instance stays registered while it cancels its drag, so that the host's last callbacks can
        // still call `getState`.
        if let Some(instance) = self.get() {
            instance.destroy();
            INSTANCES.with(|instances| instances.remove(self.0));
        }
    }

    fn subscribe(&self, listener: &HostValue) -> Result<HostValue, JsValue> {
        if !listener.is_function() {
            return Err(mismatch(&"listener".into(), "a function", listener));
        }
        let entry = listener.unchecked_ref::<Function>().bind0(&JsValue::UNDEFINED).unchecked_into();
        if let Some(instance) = self.get() {
            instance.manager.subscribe(&entry);
        }
        Ok(entry)
    }
}

/// Declares a class with the methods that both managers have.
macro_rules! manager_class {
    ($(#[$doc:meta])* $class:ident, $kind:expr, $behaviour:expr) => {
        $(#[$doc])*
        #[wasm_bindgen]
        pub struct $class(pub(super) Handle);

        #[wasm_bindgen]
        impl $class {
            #[wasm_bindgen(constructor)]
            pub fn new(container: HostValue, config: HostValue, callbacks: HostValue) -> Result<Self, JsValue> {
                Instance::new(&container, &config, callbacks, $kind, Box::new($behaviour)).map(Handle::new).map(Self)
            }

            pub fn update(&self, config: HostValue) -> Result<(), JsValue> {
                self.0.get().map_or(Ok(()), |instance| instance.update(&config))
            }

            pub fn cancel(&self) {
                if let Some(instance) = self.0.get() {
                    instance.cancel();
                }
            }

            pub fn destroy(&self) {
                self.0.destroy();
            }

            #[wasm_bindgen(js_name = pickUp)]
            pub fn pick_up(&self, element: HostValue) -> Result<bool, JsValue> {
                extras::pick_up(&self.0, &element)
            }

            #[wasm_bindgen(js_name = dropOn)]
            pub fn drop_on(&self, element: HostValue) -> Result<bool, JsValue> {
                extras::drop_on(&self.0, &element)
            }

            #[wasm_bindgen(js_name = getDrag)]
            pub fn get_drag(&self) -> HostValue {
                or_null(self.0.get().map(|instance| instance.manager.snapshot()))
            }

            /// Returns the entry to give to `unsubscribe`. Subscribing one function twice makes two entries.
            pub fn subscribe(&self, listener: HostValue) -> Result<HostValue, JsValue> {
                self.0.subscribe(&listener)
            }

            pub fn unsubscribe(&self, entry: HostValue) {
                if let Some(instance) = self.0.get() {
                    instance.manager.unsubscribe(&entry);
                }
            }
        }
    };
}

#[cfg(feature = "targets")]
manager_class!(
    /// Drags items on to targets.
    DragDropManager,
    ManagerKind::DragDrop,
    crate::targets::Targets
);

#[cfg(feature = "sort")]
manager_class!(
    /// Moves items within and between lists.
    SortableManager,
    ManagerKind::Sortable,
    crate::sort::Sortable
);

#[cfg(feature = "grid")]
manager_class!(
    /// Moves and resizes widgets on a CSS grid.
    GridManager,
    ManagerKind::Grid,
    crate::grid::Grid::default()
);

#[cfg(feature = "targets")]
#[wasm_bindgen]
impl DragDropManager {
    #[wasm_bindgen(js_name = getState)]
    pub fn get_state(&self) -> HostValue {
        HostValue::plain(&self.0.get().map(|instance| instance.state()).unwrap_or_default())
    }

    /// The state of a manager that has been destroyed.
    #[wasm_bindgen(js_name = restingState)]
    pub fn resting_state() -> HostValue {
        HostValue::plain(&super::instance::State::default())
    }
}
