//! Handles key presses during a drag.

use super::{control_keys, key_guard};
use crate::{
    dom::{event::Event, listener::Phase, value::own_window},
    drag::Drag,
};
use std::rc::Rc;
use web_sys::Window;

pub fn listen(drag: &Rc<Drag>, inner: &Window) {
    // When the container is in a frame, the keys may still be going to the page around it.
    let outer = own_window();
    #[cfg(feature = "sort")]
    super::copy_key::listen(drag, inner);
    drag.listeners.on(drag, inner, Phase::Capture, &[("keydown", on_key)]);
    if outer != *inner && outer.document().is_some() {
        drag.listeners.on(drag, &outer, Phase::Capture, &[("keydown", on_key)]);
    }
}

fn on_key(drag: &Rc<Drag>, event: &Event) {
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
