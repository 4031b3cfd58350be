//! Hearing of a page that scrolls or changes under a drag.

use super::Drag;
use crate::dom::{
    bindings::Root,
    element::Element,
    listener::{Changes, Listener, Listeners, Phase},
};
use js_sys::Array;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{MutationRecord, NodeList};

pub struct Watcher {
    /// The documents and shadow roots being watched.
    roots: Array<Root>,
    listeners: Listeners,
}

impl Watcher {
    pub(super) fn new() -> Self {
        Self { roots: Array::new_typed(), listeners: Listeners::default() }
    }

    /// Watches every tree around `element`, as neither scroll events nor mutations leave a shadow root.
    pub fn watch_around(&self, drag: &Rc<Drag>, element: &Element) {
        for root in element.lineage().map(|outer| outer.root()) {
            if drag.is_live() && !self.roots.includes(&root, 0) {
                self.roots.push(&root);
                self.listeners.on(drag, &root, Phase::Capture, &[("scroll", |drag, _| drag.look_again())]);
                let observer =
                    Listener::new(drag, |drag, records| on_mutation(drag, records.unchecked_ref()));
                self.listeners.add(observer.on_mutation(&drag.manager.window(), &root, Changes::default()));
            }
        }
    }

    /// Takes in what the host has changed in this very task, which observers have yet to report.
    pub fn catch_up(&self, drag: &Rc<Drag>) {
        on_mutation(drag, &self.listeners.take_records());
    }

    pub fn stop(&self) {
        self.listeners.clear();
    }
}

fn on_mutation(drag: &Rc<Drag>, records: &Array<MutationRecord>) {
    if records.iter().any(|record| has_element(&record.added_nodes()) || has_element(&record.removed_nodes()))
    {
        drag.on_page_change();
    }
}

/// Whether any of `nodes` is an element of the page. The engine's own are inert.
fn has_element(nodes: &NodeList) -> bool {
    Array::from(nodes)
        .iter()
        .any(|node| Element::of(&node).is_some_and(|element| !element.has_attribute("inert")))
}
