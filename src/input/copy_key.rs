//! `copyKey`: the modifier that makes a drop copy for as long as it is held.

use crate::{
    dom::{event::Event, listener::Phase, value::HostValue},
    drag::Drag,
};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::Window;

pub fn listen(drag: &Rc<Drag>, window: &Window) {
    if drag.manager.options().copy_key.is_some() {
        drag.listeners.on(
            drag,
            window,
            Phase::Capture,
            &[("keydown", on_key), ("keyup", on_key), ("pointermove", read)],
        );
        // The key may be down already, which only the event that is starting the drag can tell.
        if let Some(event) = window.event().unchecked_into::<HostValue>().truthy() {
            read(drag, event.unchecked_ref());
        }
    }
}

fn on_key(drag: &Rc<Drag>, event: &Event) {
    // Alt would otherwise open the browser's menu, which takes the focus and so ends the drag.
    if drag.manager.options().copy_key == Some(event.key()) {
        event.prevent_default();
    }
    read(drag, event);
}

fn read(drag: &Rc<Drag>, event: &Event) {
    let (key, event) =
        (drag.manager.options().copy_key.clone().unwrap_or_default(), event.unchecked_ref::<HostValue>());
    drag.set_copying(event.get("getModifierState").call_on(event, &[&key]).is_truthy());
}
