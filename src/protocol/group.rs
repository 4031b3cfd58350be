//! Managers with the same `group`, which trade items.

use super::{host::Host, manager::Manager, options::Options, reader::Reader};
use crate::dom::text::Text;
use std::rc::Rc;
use wasm_bindgen::JsValue;

/// Reads the options of a class whose managers trade.
pub fn read(read: &Reader, options: &mut Options, host: &Host) {
    let group = read.checked("group", "a string", |value| value.is_string());
    options.group = group.text().and_then(Text::non_empty);
    options.crosses_frames = options.group.is_some();
    options.copy_key = read.choice("copyKey", "Alt Control Meta Shift", &[]);
    options.controlled = read.flag("controlled", false);
    read.forbid("onDropOutside and collision: 'nearest'", options.nearest && host.has("onDropOutside"));
}

/// Refuses options that would have one member of a group move nodes that another's host owns.
pub fn check(options: &Options, own: Option<&Rc<Manager>>) -> Result<(), JsValue> {
    let Some(group) = &options.group else { return Ok(()) };
    let disagrees = |other: &Rc<Manager>| {
        let theirs = other.options();
        Some(Rc::as_ptr(other)) != own.map(Rc::as_ptr)
            && !other.is_destroyed()
            && theirs.group == options.group
            && theirs.controlled != options.controlled
    };
    let message = "Dragline: the members of group \"@\" must agree on controlled";
    Manager::find(&disagrees).map_or(Ok(()), |_| Err(Text::fill(message, &[&group.excerpt()]).into_error()))
}

/// Tells the drags of other managers that this manager may have joined or left their group.
pub fn on_change(manager: &Rc<Manager>) {
    for other in
        Manager::all().iter().filter(|other| !Rc::ptr_eq(other, manager) && other.options().group.is_some())
    {
        if let Some(drag) = other.drag() {
            drag.on_page_change();
        }
    }
}
