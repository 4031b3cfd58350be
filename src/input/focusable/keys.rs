//! Handles keys while nothing is dragged: arrows, Home and End inside a list, and Tab into and out of it.

use super::{
    list::{End, List},
    stops::Focusable,
};
use crate::{
    dom::{
        effects::TemporaryAttribute,
        element::Element,
        event::Event,
        focus::{focus, focused},
        listener::{Listener, Phase},
        reading_order::Way,
        scroller::{Scroller, overflows, reveal},
    },
    input::item_part::ItemPart,
    settle::focus::{focus_target_of, make_focusable},
};
use std::{iter::successors, rc::Rc};

/// Scrolling this many times the span of the mounted rows reaches the end of any list that a browser can lay
/// out.
const SPANS_TO_ANY_END: f64 = 1e5;

impl Focusable {
    /// Runs for every key in the window, before the page's listeners.
    pub(super) fn on_any_key(self: &Rc<Self>, event: &Event) {
        self.scrolling_to.take();
        if event.is_tab() {
            // The tab stops may be stale: no observer reports a style sheet that hides one, or a change
            // inside a shadow root.
            self.refresh();
            if let Some((list, item)) = focused(&self.manager.container).and_then(|part| self.locate(&part)) {
                self.skip_buttons(&list, &item);
            }
        }
    }

    /// Items and handles that are buttons or links are in the tab order natively. This takes the list's other
    /// ones out of it for one press of Tab, so that Tab leaves the list.
    fn skip_buttons(self: &Rc<Self>, list: &List, item: &Element) {
        if focus_target_of(item).matches("button,a") {
            let step = |from: &Element| list.next(from, Way::Forwards);
            for focus_target in successors(step(&list.element), step).map(|other| focus_target_of(&other)) {
                if !focus_target.has_attribute("tabindex") {
                    self.skipped.push(TemporaryAttribute::new(&focus_target, "tabindex", "-1"));
                }
            }
            self.on_next_frame(|focusable, _| focusable.refresh_in_full());
        }
    }

    /// Defers the key to a listener on the root, so that the host can handle it first even if its framework
    /// listens there.
    pub(super) fn on_key(self: &Rc<Self>, _: &Event) {
        let listener = Listener::new(self, Self::on_unused_key);
        self.root_listener.set(listener.on(&self.manager.container.root(), "keydown", Phase::Bubble));
    }

    fn on_unused_key(self: &Rc<Self>, event: &Event) {
        self.root_listener.clear();
        let key = event.keyboard();
        let is_modified = key.alt_key() || key.ctrl_key() || key.meta_key() || key.shift_key();
        if !is_modified
            && !event.default_prevented()
            && let Some(part) = focused(&self.manager.container)
            && let Some((list, item)) = self.locate(&part)
            && ItemPart::of(&part, &item).takes_keys(&part, &item)
            && let Some(next) = self.destination(event, &list, &item)
        {
            let focus_target = make_focusable(&next);
            if focus(&focus_target) {
                event.prevent_default();
                reveal::element(&focus_target, &self.manager.options().custom_scroll);
                self.scroll_to_end(&list, &next);
            }
        }
    }

    /// Scrolls a virtual list past `edge`, its first or last mounted row, so that the host mounts the true
    /// first or last row.
    fn scroll_to_end(&self, list: &List, edge: &Element) {
        let opposite = self.scrolling_to.get().and_then(|end| list.mounted_end(end.opposite()));
        if let Some(opposite) = opposite {
            let is_in_use = |scroller: &&Scroller| scroller.is_window || overflows(&scroller.element);
            let by = (edge.rect().centre() - opposite.rect().centre()) * SPANS_TO_ANY_END;
            Scroller::around(edge, &self.manager.options().custom_scroll)
                .iter()
                .find(is_in_use)
                .map(|scroller| scroller.scroll_by(by));
        }
    }

    fn destination(&self, event: &Event, list: &List, item: &Element) -> Option<Element> {
        if let Some(direction) = event.arrow() {
            return list.towards(item, direction);
        }
        let (way, end) = match event.key() {
            key if key.is("Home") => (Way::Forwards, End::First),
            key if key.is("End") => (Way::Backwards, End::Last),
            _ => return None,
        };
        if list.index_of(item).is_none() {
            return list.next(&list.element, way);
        }
        self.scrolling_to.set(Some(end));
        list.mounted_end(end)
    }
}
