//! `onExpand`: the host is told when a drag has rested on something that may open.

use crate::{
    core::cell::OptionCell,
    dom::{element::Element, listener::Listener},
    protocol::manager::Manager,
};
use std::rc::Rc;

const REST_MS: f64 = 600.0;

struct Rest(Rc<Manager>, Element);

#[derive(Default)]
pub struct Expansion(OptionCell<(Rc<Rest>, Listener)>);

impl Expansion {
    /// Starts the wait, unless the drag was on the same `element` already.
    pub fn rest_on(&self, manager: &Rc<Manager>, element: Option<Element>) {
        let kept = self.0.take().filter(|(rest, _)| Some(&rest.1) == element.as_ref());
        self.0.put(kept.or_else(|| {
            let rest = Rc::new(Rest(manager.clone(), element?));
            let timer = Listener::new(&rest, |rest, _| {
                let Rest(manager, element) = &**rest;
                manager.host.call("onExpand", &[element]);
                manager.drag().inspect(|drag| drag.request_remeasure());
            });
            Some((rest, timer.after(&manager.window(), REST_MS)))
        }));
    }

    pub fn stop(&self) {
        self.0.clear();
    }
}
