//! The methods of the manager classes. Each does nothing for a manager that has been destroyed.

use super::{
    config::{check_callbacks, read_options},
    reader::mismatch,
};
use crate::{
    dom::{
        node::Node,
        value::{Value, error, fill, global, null, text, undefined},
    },
    engine::{
        drag::Input,
        host::Host,
        manager::{self, MANAGERS, Manager},
        sort, targets,
    },
};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn create(container: Value, config: Value, callbacks: Value, sorts: bool) -> Result<u32, Value> {
    let container = find_container(&container)?;
    let options = read_options(&undefined(), &config, &callbacks, sorts)?;
    check_callbacks(&callbacks, (!sorts).then_some("getItemPosition"))?;
    let behaviour = if sorts { &sort::BEHAVIOUR } else { &targets::BEHAVIOUR };
    Ok(Manager::create(container, options, Host(callbacks), behaviour))
}

fn find_container(container: &Value) -> Result<Node, Value> {
    if container.is_string() {
        let found = global().get("document").invoke("querySelector", &[container]).into_element();
        return found.ok_or_else(|| {
            error(&fill("Dragline: Could not find element \"@\" for the container", &[container]))
        });
    }
    let current = container.get("current");
    let is_ref = container.invoke("hasOwnProperty", &[&text("current")]).is_truthy() || current.is_null();
    match container.clone().into_element().or_else(|| current.clone().into_element()) {
        Some(element) => Ok(element),
        None if is_ref && current.is_nullish() => Err(error(&text(
            "Dragline: Ref.current is null. Create the manager once the container is mounted",
        ))),
        None => Err(mismatch(&text("container"), "an element, a selector or a ref to an element", container)),
    }
}

#[wasm_bindgen]
pub fn update(id: u32, config: Value) -> Result<(), Value> {
    if let Some(manager) = MANAGERS.get(id) {
        let sorts = core::ptr::eq(manager.behaviour, &sort::BEHAVIOUR);
        manager.update(read_options(&manager.options().config, &config, &manager.host.0, sorts)?);
    }
    Ok(())
}

#[wasm_bindgen]
pub fn destroy(id: u32) {
    // It stays registered while it cancels, so that the host's last callbacks can still ask for its state.
    if let Some(manager) = MANAGERS.get(id) {
        manager.destroy();
        MANAGERS.remove(id);
    }
}

#[wasm_bindgen]
pub fn cancel(id: u32) {
    if let Some(manager) = MANAGERS.get(id) {
        manager.cancel();
    }
}

#[wasm_bindgen(js_name = pickUp)]
pub fn pick_up(id: u32, element: Value) -> bool {
    MANAGERS
        .get(id)
        .zip(element.into_element())
        .is_some_and(|(manager, element)| manager.pick_up(&element, Input::Code))
}

#[wasm_bindgen(js_name = dropOn)]
pub fn drop_on(id: u32, element: Value) -> bool {
    MANAGERS.get(id).zip(element.into_element()).is_some_and(|(manager, element)| manager.drop_on(&element))
}

#[wasm_bindgen(js_name = getDrag)]
pub fn get_drag(id: u32) -> Value {
    MANAGERS.get(id).map_or_else(null, |manager| manager.snapshot())
}

#[wasm_bindgen(js_name = getState)]
pub fn get_state(id: u32) -> Value {
    manager::state(MANAGERS.get(id).as_deref())
}

/// Returns the entry to give to `unsubscribe`. Subscribing one function twice makes two entries.
#[wasm_bindgen]
pub fn subscribe(id: u32, listener: Value) -> Result<Value, Value> {
    if !listener.is_function() {
        return Err(mismatch(&text("listener"), "a function", &listener));
    }
    let entry = listener.run("bind");
    if let Some(manager) = MANAGERS.get(id) {
        manager.subscribe(&entry);
    }
    Ok(entry)
}

#[wasm_bindgen]
pub fn unsubscribe(id: u32, entry: Value) {
    if let Some(manager) = MANAGERS.get(id) {
        manager.unsubscribe(&entry);
    }
}
