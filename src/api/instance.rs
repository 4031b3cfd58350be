//! Everything behind one JavaScript manager object: the `Manager` and the inputs attached to it.

use super::{
    config::{ManagerKind, check_callbacks, read_options},
    container::find_container,
};
#[cfg(feature = "sort")]
use crate::sort::group;
use crate::{
    core::{COMPLETE, geometry::Point},
    dom::{element::Element, value::HostValue},
    drag::{host::Host, manager::Manager, strategy::Behaviour},
    input::{
        click_guard, focusable::Focusable, key_guard, keyboard::Keyboard, native::NativeDrops,
        pointer::Pointer,
    },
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

/// The inputs besides a pointer that is held down.
struct OtherInputs {
    _keyboard: Rc<Keyboard>,
    focusable: Rc<Focusable>,
    /// A grid takes no drops from outside the page.
    native_drops: Option<Rc<NativeDrops>>,
}

pub struct Instance {
    pub manager: Rc<Manager>,
    kind: ManagerKind,
    pointer: Rc<Pointer>,
    other_inputs: Option<OtherInputs>,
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
        #[cfg(feature = "sort")]
        group::check(&options, None)?;
        let manager = Manager::new(container, options, Host(callbacks), behaviour);
        #[cfg(feature = "sort")]
        group::on_change(&manager);
        let pointer = Pointer::attach(&manager);
        let other_inputs = COMPLETE.then(|| {
            #[cfg(feature = "targets")]
            super::warm_up::attach(&manager, kind);
            OtherInputs {
                _keyboard: Keyboard::attach(&manager),
                native_drops: cfg!(feature = "targets").then(|| NativeDrops::attach(&manager)),
                focusable: Focusable::attach(&manager),
            }
        });
        Ok(Self {
            #[cfg(feature = "development")]
            _warnings: super::warnings::Warnings::attach(&manager, kind),
            manager,
            kind,
            pointer,
            other_inputs,
        })
    }

    fn other_inputs(&self) -> Option<&OtherInputs> {
        self.other_inputs.as_ref().filter(|_| COMPLETE)
    }

    pub fn update(&self, changes: &HostValue) -> Result<(), JsValue> {
        let manager = &self.manager;
        let options = read_options(&manager.options().config, changes, &manager.host.0, self.kind)?;
        #[cfg(feature = "sort")]
        group::check(&options, Some(manager))?;
        manager.update(options);
        self.other_inputs().inspect(|inputs| inputs.focusable.update());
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
        if let Some(inputs) = self.other_inputs() {
            inputs.focusable.update();
            inputs.native_drops.as_ref().inspect(|drops| drops.clear_hover());
        }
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
