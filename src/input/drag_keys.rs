//! Handles key presses during a drag.

use super::{control_keys, key_guard};
use crate::{
    dom::{
        event::Event,
        listener::{Listeners, Phase},
        value::own_window,
    },
    drag::state::Drag,
    protocol::manager::Manager,
};
use std::rc::Rc;
use web_sys::Window;

pub fn listen(manager: &Rc<Manager>, listeners: &Listeners, inner: &Window) {
    listeners.on(manager, inner, Phase::Capture, &[("keydown", on_key), ("keyup", on_modifier)]);
    // When the container is in a frame, the keys may still be going to the page around it.
    let outer = own_window();
    if outer != *inner && outer.document().is_some() {
        listeners.on(manager, &outer, Phase::Capture, &[("keydown", on_key), ("keyup", on_modifier)]);
    }
}

fn on_modifier(manager: &Rc<Manager>, event: &Event) {
    // Alt would otherwise open the browser's menu, which takes the focus and so ends the drag.
    if manager.options().copy_key == Some(event.key()) {
        event.prevent_default();
    }
    Drag::of(manager).inspect(|drag| drag.note_keys(event));
}

fn on_key(manager: &Rc<Manager>, event: &Event) {
    on_modifier(manager, event);
    let Some(drag) = &Drag::of(manager) else { return };
    if event.is_key("Escape") {
        if (drag.manager.options().cancel_on_escape || !drag.input.is_pointer()) && !event.keyboard().repeat()
        {
            // The page never sees this Escape, so a dialog around the drag stays open.
            key_guard::consume(event);
            drag.cancel();
        }
    } else {
        control_keys::on_key(drag, event);
    }
}
