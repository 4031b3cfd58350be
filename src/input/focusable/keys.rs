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
        scroller::reveal,
    },
    input::item_part::ItemPart,
    settle::focus::{focus_target_of, make_focusable},
};
use std::{iter::successors, rc::Rc};

impl Focusable {
    /// Runs for every key in the window, before the page's listeners.
    pub(super) fn on_any_key(self: &Rc<Self>, event: &Event) {
        self.scrolling_to.take();
        self.tabbed_from.put(event.is_tab().then(|| focused(&self.manager.container)).flatten());
        if event.is_tab() {
            // The tab stops may be stale: no observer reports a style sheet that hides one, or a change
            // inside a shadow root.
            self.refresh();
            if let Some((list, item)) = focused(&self.manager.container).and_then(|part| self.locate(&part)) {
                self.skip_buttons(&list, &item);
            }
        }
    }

    /// Tab enters a list on its tab stop, though a button in another item may come first in the page.
    pub(super) fn on_focus(self: &Rc<Self>, event: &Event) {
        let entry = || {
            let (from, part) = (self.tabbed_from.take()?, event.origin()?);
            let (list, item) = self.locate(&part)?;
            let is_stray = !from.is_within(&list.element) && part != focus_target_of(&item) && part != item;
            self.stops.find(&|stop| stop.list.element == list.element).filter(|_| is_stray)
        };
        if !entry().is_some_and(|stop| focus(&stop.focus_target)) {
            self.refresh_in_full();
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
            reveal::end_beyond(edge, &opposite, &self.manager.options().custom_scroll);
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
