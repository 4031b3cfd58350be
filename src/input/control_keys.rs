//! The keys that move and drop a drag in which no pointer is held down.

use super::{
    item_part::{is_field, is_other_control},
    key_guard,
};
use crate::{
    dom::{element::Element, event::Event},
    drag::state::Drag,
    protocol::{items::is_handle, receiver::Leap, underway::Input},
};
use std::rc::Rc;

pub fn on_key(drag: &Rc<Drag>, event: &Event) {
    if !drag.input.is_pointer() && drag.manager.options().keyboard && !is_meant_elsewhere(drag, event) {
        on_control_key(drag, event);
    }
}

/// Whether the key belongs to a focused control rather than to the drag. A field keeps its keys in any drag.
/// A button keeps them unless the drag was started by keyboard.
fn is_meant_elsewhere(drag: &Drag, event: &Event) -> bool {
    event.origin().is_some_and(|target| match drag.input {
        Input::Keyboard => is_field(&target) && !event.is_tab(),
        _ => is_other_control(drag, &target),
    })
}

fn on_control_key(drag: &Rc<Drag>, event: &Event) {
    if !drag.manager.container.is_connected() || (drag.input == Input::Keyboard && event.is_tab()) {
        drag.cancel();
    } else if event.is_key(" ") || event.is_key("Enter") {
        if event.keyboard().repeat() {
            event.swallow();
        } else {
            key_guard::consume(event);
            if !chosen_handle(drag, event).is_some_and(|handle| drag.drop_on(&handle)) {
                drag.release();
            }
        }
    } else if (event.is_key("Delete") || event.is_key("Backspace")) && drag.aim_outside() {
        key_guard::consume(event);
        drag.release();
    } else if let Some(direction) = event.arrow() {
        event.swallow();
        drag.step(direction, event.keyboard().shift_key());
    } else if let Some(key) = Some(event.key()).filter(|key| key.is_one_of("Home End PageUp PageDown")) {
        event.swallow();
        drag.leap(Leap { forwards: key.is_one_of("End PageDown"), is_whole: key.is_one_of("Home End") });
    }
}

/// The handle of another item, if a key is pressed there before any arrow has moved the drag. In browse mode a
/// screen reader keeps the arrows and moves the focus by them, and its user chooses a place with Space or Enter.
fn chosen_handle(drag: &Drag, event: &Event) -> Option<Element> {
    let item = drag.element();
    let is_waiting = drag.input == Input::Keyboard && drag.point() == drag.start && item.is_connected();
    event.origin()?.closest(&is_handle).filter(|handle| is_waiting && !handle.is_within(&item))
}
