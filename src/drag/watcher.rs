//! Watches for scrolling and DOM changes during a drag.

use super::{Drag, frames};
use crate::dom::{
    bindings::Root,
    element::Element,
    listener::{Changes, Listener, Listeners, Phase},
    tree,
};
use js_sys::Array;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::MutationRecord;

pub struct Watcher {
    /// The documents and shadow roots being watched.
    roots: Array<Root>,
    listeners: Listeners,
}

impl Watcher {
    pub(super) fn new() -> Self {
        Self { roots: Array::new_typed(), listeners: Listeners::default() }
    }

    /// Watches every document and shadow root around `element`, because neither scroll events nor mutations
    /// leave a shadow root.
    pub fn watch_around(&self, drag: &Rc<Drag>, element: &Element) {
        for outer in element.self_and_ancestors() {
            let root = outer.root();
            if drag.is_live() && !self.roots.includes(&root, 0) {
                self.roots.push(&root);
                self.listeners.on(
                    drag,
                    &root,
                    Phase::Capture,
                    &[("scroll", |drag, _| drag.request_remeasure())],
                );
                let observer =
                    Listener::new(drag, |drag, records| on_mutation(drag, records.unchecked_ref()));
                self.listeners.add(observer.on_mutation(&drag.manager.window(), &root, Changes::default()));
                frames::listen(drag, &root, &outer);
            }
        }
    }

    /// Handles the changes that the host made in the current task, which the observers have not reported yet.
    pub fn flush(&self, drag: &Rc<Drag>) {
        on_mutation(drag, &self.listeners.take_records());
        if drag.strategy.is_outdated() {
            drag.on_page_change();
        }
    }

    pub fn stop(&self) {
        self.listeners.clear();
    }
}

fn on_mutation(drag: &Rc<Drag>, records: &Array<MutationRecord>) {
    if records.iter().any(|record| tree::is_host_mutation(&record, false)) {
        drag.on_page_change();
    }
}
