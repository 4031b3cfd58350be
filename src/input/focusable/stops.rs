//! Keeps each list's tab stop, and the focus, on the right item.

use super::{
    hint,
    list::{self, List},
    stop::Stop,
};
use crate::{
    core::cell::{OptionCell, VecCell},
    dom::{
        bindings::RecordExt,
        effects::TemporaryAttribute,
        element::Element,
        event::Event,
        focus::{focus, focused},
        listener::{Handler, Listener, Listeners},
        peer::Peer,
        tab_stop, tree,
    },
    protocol::{items::is_any_item, manager::Manager},
    settle::focus::{focus_in_passing, is_following, make_focusable},
};
use js_sys::Array;
use std::{cell::Cell, rc::Rc};
use wasm_bindgen::JsCast;
use web_sys::MutationRecord;

/// The focus while it is in a list. It is remembered for a moment after a render removes the focused element.
#[derive(Clone)]
pub(super) struct FocusInList {
    /// The focused element: an item, or an element inside one.
    part: Element,
    stop: Rc<Stop>,
}

pub struct Focusable {
    pub(super) manager: Rc<Manager>,
    pub(super) stops: VecCell<Rc<Stop>>,
    pub(super) focus_in_list: OptionCell<FocusInList>,
    /// The end that Home or End is scrolling a virtual list to.
    pub(super) scrolling_to: Cell<Option<list::End>>,
    /// What had the focus, while Tab is moving it.
    pub(super) tabbed_from: OptionCell<Element>,
    /// The `tabindex="-1"` that keeps buttons out of the tab order for one press of Tab.
    pub(super) skipped: VecCell<TemporaryAttribute>,
    pub(super) emptied: OptionCell<Element>,
    pub(super) listeners: Listeners,
    pub(super) root_listener: OptionCell<Listener>,
    pub(super) frame: OptionCell<Listener>,
}

impl Focusable {
    pub(super) fn on_next_frame(self: &Rc<Self>, handler: Handler<Self>) {
        self.frame.set(Listener::new(self, handler).next_frame(&self.manager.window()));
    }

    /// The list and the item that `part` is in, if they are this manager's.
    pub(super) fn locate(&self, part: &Element) -> Option<(List, Element)> {
        let item = part.closest(&is_any_item)?;
        Some((List::new(&self.manager, list::around(&self.manager, &item)?), item))
    }

    /// Makes the pressed item focusable, so that the press focuses it as if every item had a `tabindex`.
    pub(super) fn on_press(self: &Rc<Self>, event: &Event) {
        self.scrolling_to.take();
        if let Some((_, item)) = event.origin().and_then(|part| self.locate(&part)) {
            self.refresh();
            make_focusable(&item);
        }
    }

    pub(super) fn forget_focus(self: &Rc<Self>, _: &Event) {
        self.focus_in_list.clear();
    }

    /// A clock or a chart inside an item may change in every frame, and has no bearing on the tab stops.
    pub(super) fn on_mutation(self: &Rc<Self>, records: &Event) {
        let is_quiet = |record: MutationRecord| {
            let (target, name) = (
                record.target().map(JsCast::unchecked_into::<Element>),
                record.unchecked_ref::<RecordExt>().attribute_name(),
            );
            let Some(item) =
                target.as_ref().and_then(|target| target.closest(&|outer| self.manager.is_item(outer)))
            else {
                return false;
            };
            let is_text = name.is_none()
                && !tree::is_host_mutation(&record, false)
                && self.focus_in_list.get().is_none();
            let is_beside = |stop: &Rc<Stop>| {
                item.is_within(&stop.list.element)
                    && stop.item.is_connected()
                    && (is_text || !stop.item.is_within(&item))
            };
            name.is_none_or(|name| name.is("class")) && self.stops.find(&is_beside).is_some()
        };
        if !records.unchecked_ref::<Array<MutationRecord>>().iter().all(is_quiet) {
            self.refresh();
        }
    }

    pub(super) fn refresh_in_full(self: &Rc<Self>) {
        self.skipped.clear();
        self.refresh();
    }

    /// Chooses each list's tab stop again, then updates the focus and the hint to match.
    pub(super) fn refresh(self: &Rc<Self>) {
        let (earlier, focus_in_list) = (self.stops.take(), self.focus_in_list.take());
        let focused = focused(&self.manager.container);
        let focused_item = focused.as_ref().and_then(|part| part.closest(&is_any_item));
        let mut was_on_target = false;
        for (nth, element) in list::all(&self.manager).iter().enumerate() {
            // A list whose element was replaced is recognised by its position among the lists.
            let before = earlier.iter().find(|stop| stop.list.element == element);
            let before = before.or(earlier.get(nth).filter(|stop| !stop.list.element.is_connected()));
            let (list_element, list) = (element.clone(), List::new(&self.manager, element));
            let inside = focused_item.as_ref().filter(|item| list.has(item));
            let lost = focus_in_list.as_ref().filter(|focus_in_list| {
                !focus_in_list.part.is_connected()
                    && before.is_some_and(|before| Rc::ptr_eq(before, &focus_in_list.stop))
            });
            let part = inside.and(focused.as_ref()).or(lost.map(|lost| &lost.part));
            let scrolling_to = part.and(self.scrolling_to.get());
            let Some(stop) = Stop::choose(list, before.map(Rc::as_ref), inside, scrolling_to).map(Rc::new)
            else {
                if lost.is_some() {
                    self.on_emptied(list_element);
                }
                continue;
            };
            if let Some(part) = part {
                was_on_target = before.is_some_and(|before| before.focus_target == *part);
                self.focus_in_list.set(FocusInList { part: part.clone(), stop: stop.clone() });
            }
            self.stops.push(stop);
        }
        self.update_focus(was_on_target);
        self.remove_stale_stops();
    }

    /// The focused item has left its list, and was the last.
    fn on_emptied(self: &Rc<Self>, list: Element) {
        self.emptied.set(list);
        self.on_next_frame(Self::restore_focus);
    }

    fn update_focus(self: &Rc<Self>, was_on_target: bool) {
        let Some(FocusInList { part, stop }) = self.focus_in_list.get() else { return };
        if !part.is_connected() {
            self.on_next_frame(Self::restore_focus);
        } else if part == stop.focus_target {
            tab_stop::describe(&part, hint::words(&self.manager, &stop.item, &part));
        } else if was_on_target && self.manager.drag().is_none() && !is_following() {
            // The focused element now shows another item, or is hidden, so the focus moves to the stop.
            // During a drag or just after it, the drag handles the focus instead.
            focus(&stop.focus_target);
        }
    }

    /// Focuses the tab stop after a render removed the focused element. The host, and the follower of a
    /// dropped item, get to place the focus first.
    fn restore_focus(self: &Rc<Self>, _: &Event) {
        self.skipped.clear();
        if is_following() {
            return self.on_next_frame(Self::restore_focus);
        }
        let is_lost = focused(&self.manager.container).is_some_and(|now| now.is_tag("body"));
        if let Some(FocusInList { stop, .. }) =
            self.focus_in_list.take().filter(|_| is_lost && self.manager.drag().is_none())
        {
            focus(&stop.focus_target);
        } else if let Some(list) = self.emptied.take().filter(|_| is_lost) {
            focus_in_passing(&self.manager, &list);
        }
    }

    /// Takes former tab stops, and clones of tab stops, out of the tab order.
    fn remove_stale_stops(&self) {
        let manager = &self.manager;
        let noted = manager.tab_stops.splice_many(0, manager.tab_stops.length(), &[]);
        for focus_target in noted.concat(&tab_stop::all_in(&manager.container)).iter() {
            let owner = focus_target.closest(&is_any_item).and_then(|item| Peer::focusing(&item));
            if self.stops.find(&|stop| stop.focus_target == focus_target).is_some() {
                manager.note_tab_stop(&focus_target);
            } else if owner.is_none_or(|owner| owner == manager.peer) {
                tab_stop::remove(&focus_target);
            }
        }
    }
}
