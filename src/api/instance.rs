//! Everything behind one JavaScript manager object: the `Manager` and the inputs attached to it.

use super::{
    config::{ManagerKind, check_callbacks, read_options},
    container::find_container,
    extras::Extras,
};
#[cfg(feature = "sort")]
use crate::sort::group;
use crate::{
    core::geometry::Point,
    dom::{element::Element, value::HostValue},
    drag::{host::Host, manager::Manager, strategy::Behaviour},
    input::{click_guard, key_guard, pointer::Pointer},
};
use serde::Serialize;
use std::rc::Rc;
use wasm_bindgen::JsValue;

/// What `getState` returns. The fields have dnd-manager's names.
#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct State {
    start_position: Option<Point>,
    source_element: Option<Element>,
    source_position: Option<HostValue>,
    source_item: Option<HostValue>,
    active_pointer_id: Option<i32>,
    is_dragging: bool,
    last_hovered_element: Option<Element>,
    last_drop_result: Option<HostValue>,
}

pub struct Instance {
    pub manager: Rc<Manager>,
    kind: ManagerKind,
    pointer: Rc<Pointer>,
    extras: Extras,
    #[cfg(feature = "development")]
    _warnings: Rc<super::warnings::Warnings>,
}

impl Instance {
    /// Checks the arguments, and starts listening.
    pub fn new(
        container: &HostValue,
        config: &HostValue,
        callbacks: HostValue,
        kind: ManagerKind,
        behaviour: Box<dyn Behaviour>,
    ) -> Result<Self, JsValue> {
        let container = find_container(container)?;
        let options = read_options(&HostValue::default(), config, &callbacks, kind)?;
        check_callbacks(&callbacks, kind)?;
        behaviour.check(&container)?;
        #[cfg(feature = "sort")]
        group::check(&options, None)?;
        let manager = Manager::new(container, options, Host(callbacks), behaviour);
        #[cfg(feature = "sort")]
        group::on_change(&manager);
        let pointer = Pointer::attach(&manager);
        let extras = Extras::attach(&manager, kind);
        Ok(Self {
            #[cfg(feature = "development")]
            _warnings: super::warnings::Warnings::attach(&manager, kind),
            manager,
            kind,
            pointer,
            extras,
        })
    }

    pub fn update(&self, changes: &HostValue) -> Result<(), JsValue> {
        let manager = &self.manager;
        let options = read_options(&manager.options().config, changes, &manager.host.0, self.kind)?;
        #[cfg(feature = "sort")]
        group::check(&options, Some(manager))?;
        manager.update(options);
        self.extras.update();
        if !manager.is_enabled() {
            self.pointer.cancel();
        }
        #[cfg(feature = "sort")]
        group::on_change(manager);
        Ok(())
    }

    /// Ends the drag, or the press that would have become one.
    pub fn cancel(&self) {
        match self.manager.drag() {
            Some(drag) => drag.cancel(),
            None => self.pointer.cancel(),
        }
    }

    pub fn destroy(&self) {
        self.manager.destroy();
        self.pointer.cancel();
        self.extras.destroy();
        click_guard::remove(&self.manager);
        key_guard::remove();
        #[cfg(feature = "sort")]
        group::on_change(&self.manager);
    }

    pub fn state(&self) -> State {
        let drag = self.manager.drag();
        let began = drag.as_ref().map(|drag| (drag.start, drag.source())).or_else(|| self.pointer.pressed());
        let mut state = State {
            active_pointer_id: self.pointer.pointer_id(),
            is_dragging: drag.is_some(),
            last_hovered_element: drag.and_then(|drag| drag.hovered()),
            last_drop_result: self.manager.last_result(),
            ..State::default()
        };
        if let Some((start, source)) = began {
            state.start_position = Some(start);
            state.source_element = Some(source.element);
            state.source_position = Some(source.position);
            state.source_item = Some(source.item);
        }
        state
    }
}
