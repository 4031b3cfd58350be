//! Hears of whatever may have changed a grid's widgets or its columns.

use crate::{
    core::cell::OptionCell,
    dom::{
        bindings::RecordExt,
        element::{Element, adopt},
        listener::{Changes, Handler, Listener, Listeners, Phase},
        tree,
    },
};
use js_sys::Array;
use std::{cell::Cell, iter::once, rc::Rc};
use wasm_bindgen::JsCast;
use web_sys::MutationRecord;

const WATCHED: &str =
    "style class hidden data-kind data-id data-locked data-min-w data-max-w data-min-h data-max-h";

#[derive(Default)]
pub struct Watch {
    listeners: Listeners,
    children: OptionCell<Listener>,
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
        self.listeners.add(Listener::new(owner, mutated).on_mutation(&window, container, changes));
        self.listeners.add(Listener::new(owner, resized).on_resize(&window, &mut once(container.clone())));
        self.listeners.on(owner, &window, Phase::Bubble, &[("resize", resized)]);
    }

    /// No mutation tells of a media query that hides or shows a child.
    pub fn observe_children(&self, container: &Element, listener: Listener) {
        self.children.set(listener.on_shown_or_hidden(container));
    }

    /// Says whether any of the `records` is news.
    pub fn note(&self, container: &Element, records: &Array<MutationRecord>) -> bool {
        let is_news = records.iter().any(|record| {
            let target: Option<Element> = adopt(record.target());
            if record.unchecked_ref::<RecordExt>().attribute_name().is_none() {
                return target.as_ref() == Some(container) && tree::is_host_mutation(&record, true);
            }
            target.is_some_and(|target| {
                target == *container
                    || (target.parent_node().as_ref() == Some(container) && !tree::is_own(&target))
            })
        });
        self.has_news.set(self.has_news.get() || is_news);
        is_news
    }

    /// Notes the mutations that the observer has yet to report.
    pub fn flush(&self, container: &Element) {
        self.note(container, &self.listeners.take_records());
    }
}
