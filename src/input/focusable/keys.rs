//! Handles keys while nothing is dragged: arrows, Home and End inside a list, and Tab into and out of it.

use super::{Focusable, list::List};
use crate::{
    dom::{
        effects::Mark,
        element::Element,
        event::Event,
        focus::{focus, focused},
        listener::{Listener, Phase},
        order::Way,
        scroller::{Scroller, overflows, reveal},
    },
    drag::focus::{grip_of, offer},
    input::grip::Grip,
};
use std::{iter::successors, rc::Rc};

/// Scrolling this many times the span of the mounted rows reaches the end of any list that a browser can lay
/// out.
const WINDOWS_TO_ANY_END: f64 = 1e5;

impl Focusable {
    /// Runs for every key in the window, before the page's listeners.
    pub(super) fn on_any_key(self: &Rc<Self>, event: &Event) {
        self.bound_for.take();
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
        if grip_of(item).matches("button,a") {
            let step = |from: &Element| list.next(from, Way::Forwards);
            for grip in successors(step(&list.element), step).map(|other| grip_of(&other)) {
                if !grip.has_attribute("tabindex") {
                    self.skipped.push(Mark::new(&grip, "tabindex", "-1"));
                }
            }
            self.soon(|focusable, _| focusable.refresh_in_full());
        }
    }

    /// Defers the key to a listener on the root, so that the host can handle it first even if its framework
    /// listens there.
    pub(super) fn on_key(self: &Rc<Self>, _: &Event) {
        let listener = Listener::new(self, Self::on_unused_key);
        self.last_in_line.set(listener.on(&self.manager.container.root(), "keydown", Phase::Bubble));
    }

    fn on_unused_key(self: &Rc<Self>, event: &Event) {
        self.last_in_line.clear();
        let key = event.keyboard();
        let is_modified = key.alt_key() || key.ctrl_key() || key.meta_key() || key.shift_key();
        if !is_modified
            && !event.default_prevented()
            && let Some(part) = focused(&self.manager.container)
            && let Some((list, item)) = self.locate(&part)
            && Grip::of(&part, &item).is_aimed(&part, &item)
            && let Some(next) = self.destination(event, &list, &item)
        {
            let grip = offer(&next);
            if focus(&grip) {
                event.prevent_default();
                reveal(&grip);
                self.scroll_to_bound(&list, &next);
            }
        }
    }

    /// Scrolls a virtual list past `edge`, its first or last mounted row, so that the host mounts the true
    /// first or last row.
    fn scroll_to_bound(&self, list: &List, edge: &Element) {
        let opposite = self.bound_for.get().and_then(|index| list.nearest(usize::MAX - index));
        if let Some(opposite) = opposite {
            let is_in_use = |scroller: &&Scroller| scroller.is_window || overflows(&scroller.element);
            let by = (edge.rect().centre() - opposite.rect().centre()) * WINDOWS_TO_ANY_END;
            Scroller::around(edge).iter().find(is_in_use).map(|scroller| scroller.scroll_by(by));
        }
    }

    fn destination(&self, event: &Event, list: &List, item: &Element) -> Option<Element> {
        if let Some(direction) = event.arrow() {
            return list.towards(item, direction);
        }
        let (way, index) = match event.key() {
            key if key.is("Home") => (Way::Forwards, 0),
            key if key.is("End") => (Way::Backwards, usize::MAX),
            _ => return None,
        };
        if list.index_of(item).is_none() {
            return list.next(&list.element, way);
        }
        self.bound_for.set(Some(index));
        list.nearest(index)
    }
}
