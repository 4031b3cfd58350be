//! Hears of whatever may have changed a grid's widgets or its columns.

use crate::{
    core::cell::OptionCell,
    dom::{
        bindings::RecordExt,
        element::{Element, adopt},
        listener::{Changes, Handler, Listener, Listeners, Phase},
        text::Text,
        tree,
    },
};
use js_sys::{Array, Map};
use std::{cell::Cell, iter::once, rc::Rc};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::MutationRecord;

const WATCHED: &str =
    "style class hidden data-kind data-id data-locked data-min-w data-max-w data-min-h data-max-h";

const PLACING: [&str; 4] = ["grid-area", "order", "display", "position"];

#[derive(Default)]
pub struct Watch {
    listeners: Listeners,
    /// It watches the container and its children, and nothing inside those, where a chart may change in every frame.
    mutations: OptionCell<Rc<Listener>>,
    children: OptionCell<Listener>,
    /// How some children were placed when their class or style last changed, for as long as the page is read the same.
    placements: Map,
    /// Whether there may have been a change since the page was last read.
    pub has_news: Cell<bool>,
}

impl Watch {
    pub fn start<T: 'static>(
        &self,
        owner: &Rc<T>,
        container: &Element,
        mutated: Handler<T>,
        resized: Handler<T>,
    ) {
        let (window, changes) = (container.window(), Changes { attributes: Some(WATCHED), text: false });
        let mutations =
            Listener::new(owner, mutated).on_mutation_to_depth(&window, container, changes, false);
        mutations.watch_attributes(&container.children(), WATCHED);
        self.mutations.set(Rc::new(mutations));
        self.listeners.add(Listener::new(owner, resized).on_resize(&window, &mut once(container.clone())));
        self.listeners.on(owner, &window, Phase::Bubble, &[("resize", resized)]);
    }

    /// Call it when the page has changed. No mutation tells of a media query that hides or shows a child.
    pub fn observe_children(&self, container: &Element, listener: Listener) {
        self.placements.clear();
        self.children.set(listener.on_shown_or_hidden(container));
    }

    /// Says whether any of the `records` is news. Unless the widgets `are_held`, their styles tell where the host has them.
    pub fn note(&self, container: &Element, records: &Array<MutationRecord>, are_held: bool) -> bool {
        let (mut is_news, mut has_new_children) = (false, false);
        for record in records.iter() {
            let (Some(target), name) =
                (adopt(record.target()), record.unchecked_ref::<RecordExt>().attribute_name())
            else {
                continue;
            };
            match name {
                None => has_new_children |= tree::is_host_mutation(&record, true),
                Some(_) if target == *container => is_news = true,
                Some(_) if target.parent_node().as_ref() != Some(container) || tree::is_own(&target) => {}
                Some(name) => {
                    is_news =
                        is_news || are_held || !name.is_one_of("class style") || self.is_placed_anew(&target)
                }
            }
        }
        if let Some(mutations) = self.mutations.get().filter(|_| has_new_children) {
            mutations.watch_attributes(&container.children(), WATCHED);
        }
        self.has_news.update(|had| had || is_news || has_new_children);
        is_news || has_new_children
    }

    fn is_placed_anew(&self, child: &Element) -> bool {
        let style = child.computed();
        let placement = Text::join(&Array::of(&PLACING.map(|name| style.get(name))), ";");
        let before = self.placements.get(child);
        self.placements.set(child, &placement);
        before != *placement.unchecked_ref::<JsValue>()
    }

    /// Notes the mutations that the observer has yet to report.
    pub fn flush(&self, container: &Element) {
        self.mutations.get().inspect(|mutations| _ = self.note(container, &mutations.take_records(), true));
    }
}
