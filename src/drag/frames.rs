//! Listens to the iframes that a drag can reach.

use super::Drag;
use crate::dom::{bindings::Root, element::Element, event::Event, frame_space, listener::Phase, tree};
use std::rc::Rc;
use wasm_bindgen::JsCast;

/// Watches every iframe in `outer`, because a tap or a key press may happen in any of them. A pointer drag
/// skips this, and watches each iframe as it gets there.
pub(super) fn watch_all(drag: &Rc<Drag>, outer: &Element) {
    if frame_space::is_open() && !drag.input.is_pointer() {
        let frames = tree::find_all(outer, &|element| frame_space::inside(element).is_some());
        frames
            .iter()
            .filter_map(|frame| frame_space::inside(&frame))
            .for_each(|root| drag.watcher.watch_around(drag, &root));
    }
}

/// Listens to a document or shadow root that the drag has reached. `element` is any element in it.
pub(super) fn listen(drag: &Rc<Drag>, root: &Root, element: &Element) {
    if !frame_space::is_open() {
        return;
    }
    drag.listeners.on(drag, root, Phase::Capture, &[("load", on_load)]);
    let window = element.window();
    if element.document() == *root.unchecked_ref() && window != drag.manager.window() {
        drag.driver.clone().attach(drag, &window);
        drag.listeners.on(
            drag,
            &window,
            Phase::Bubble,
            &[("pagehide", on_unload), ("resize", |drag, _| drag.request_remeasure())],
        );
    }
}

fn on_load(drag: &Rc<Drag>, event: &Event) {
    if let Some(root) = event.origin().as_ref().and_then(frame_space::inside) {
        drag.watcher.watch_around(drag, &root);
        watch_all(drag, &root);
        drag.on_page_change();
    }
}

fn on_unload(drag: &Rc<Drag>, event: &Event) {
    if let Some(document) = event.target() {
        frame_space::mark_unloaded(document.unchecked_ref());
        drag.on_page_change();
    }
}
