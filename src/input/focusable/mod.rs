//! The `focusable` option, a roving `tabindex`: each list has one tab stop, which moves with the focus and
//! survives the host's renders.

mod hint;
mod keys;
mod list;
mod stop;

use crate::{
    core::cell::{OptionCell, VecCell},
    dom::{
        effects::TemporaryAttribute,
        element::Element,
        event::Event,
        focus::{focus, focused},
        listener::{Changes, Handler, Listener, Listeners, Phase},
        tab_stop,
    },
    drag::{
        focus::{focusable_manager_of, is_following, make_focusable},
        manager::{Manager, is_any_item},
    },
};
use list::List;
use std::{cell::Cell, rc::Rc};
use stop::Stop;

/// The attributes that affect which item is the tab stop, or what its hint says.
const WATCHED: &str = "data-kind data-id data-index data-locked data-empty hidden";
const WATCHED_BY_SELECTOR: &str = "class data-id data-index data-locked data-empty hidden";

/// The focus while it is in a list. It is remembered for a moment after a render removes the focused element.
#[derive(Clone)]
struct FocusInList {
    /// The focused element: an item, or an element inside one.
    part: Element,
    stop: Rc<Stop>,
}

pub struct Focusable {
    manager: Rc<Manager>,
    stops: VecCell<Rc<Stop>>,
    focus_in_list: OptionCell<FocusInList>,
    /// The end that Home or End is scrolling a virtual list to.
    scrolling_to: Cell<Option<list::End>>,
    /// The `tabindex="-1"` that keeps buttons out of the tab order for one press of Tab.
    skipped: VecCell<TemporaryAttribute>,
    listeners: Listeners,
    root_listener: OptionCell<Listener>,
    frame: OptionCell<Listener>,
}

impl Focusable {
    pub fn attach(manager: &Rc<Manager>) -> Rc<Self> {
        let focusable = Rc::new(Self {
            manager: manager.clone(),
            stops: VecCell::new(),
            focus_in_list: OptionCell::empty(),
            scrolling_to: Cell::default(),
            skipped: VecCell::new(),
            listeners: Listeners::default(),
            root_listener: OptionCell::empty(),
            frame: OptionCell::empty(),
        });
        focusable.update();
        focusable
    }

    /// Applies new options, or cleans up if the manager has been destroyed.
    pub fn update(self: &Rc<Self>) {
        self.listeners.clear();
        if self.manager.is_focusable() {
            self.listen();
        }
        if self.manager.is_focusable() || self.manager.tab_stops.length() > 0 {
            self.refresh_in_full();
        }
    }

    fn listen(self: &Rc<Self>) {
        let (listeners, container, window) =
            (&self.listeners, &self.manager.container, &self.manager.window());
        listeners.on(
            self,
            window,
            Phase::Capture,
            &[
                ("keydown", Self::on_any_key),
                ("pointerdown", Self::forget_focus),
                ("focusin", Self::forget_focus),
            ],
        );
        listeners.on(self, window, Phase::Bubble, &[("blur", Self::forget_focus)]);
        listeners.on(
            self,
            container,
            Phase::Capture,
            &[
                ("keydown", Self::on_key),
                ("pointerdown", Self::on_press),
                ("focusin", |focusable, _| focusable.refresh_in_full()),
            ],
        );
        let changes = Changes {
            attributes: Some(if self.manager.options().items.selector.is_some() {
                WATCHED_BY_SELECTOR
            } else {
                WATCHED
            }),
            text: false,
        };
        listeners.add(
            Listener::new(self, |focusable, _| focusable.refresh()).on_mutation(window, container, changes),
        );
    }

    fn on_next_frame(self: &Rc<Self>, handler: Handler<Self>) {
        self.frame.set(Listener::new(self, handler).next_frame(&self.manager.window()));
    }

    /// The list and the item that `part` is in, if they are this manager's.
    fn locate(&self, part: &Element) -> Option<(List, Element)> {
        let item = part.closest(&is_any_item)?;
        Some((List::new(&self.manager, list::around(&self.manager, &item)?), item))
    }

    /// Makes the pressed item focusable, so that the press focuses it as if every item had a `tabindex`.
    fn on_press(self: &Rc<Self>, event: &Event) {
        self.scrolling_to.take();
        if let Some((_, item)) = event.origin().and_then(|part| self.locate(&part)) {
            self.refresh();
            make_focusable(&item);
        }
    }

    fn forget_focus(self: &Rc<Self>, _: &Event) {
        self.focus_in_list.clear();
    }

    fn refresh_in_full(self: &Rc<Self>) {
        self.skipped.clear();
        self.refresh();
    }

    /// Chooses each list's tab stop again, then updates the focus and the hint to match.
    fn refresh(self: &Rc<Self>) {
        let (earlier, focus_in_list) = (self.stops.take(), self.focus_in_list.take());
        let focused = focused(&self.manager.container);
        let focused_item = focused.as_ref().and_then(|part| part.closest(&is_any_item));
        let mut was_on_target = false;
        for (nth, element) in list::all(&self.manager).iter().enumerate() {
            // A list whose element was replaced is recognised by its position among the lists.
            let before = earlier.iter().find(|stop| stop.list.element == element);
            let before = before.or(earlier.get(nth).filter(|stop| !stop.list.element.is_connected()));
            let list = List::new(&self.manager, element);
            let inside = focused_item.as_ref().filter(|item| list.has(item));
            let lost = focus_in_list.as_ref().filter(|focus_in_list| {
                !focus_in_list.part.is_connected()
                    && before.is_some_and(|before| Rc::ptr_eq(before, &focus_in_list.stop))
            });
            let part = inside.and(focused.as_ref()).or(lost.map(|lost| &lost.part));
            let scrolling_to = part.and(self.scrolling_to.get());
            let Some(stop) = Stop::choose(list, before.map(Rc::as_ref), inside, scrolling_to).map(Rc::new)
            else {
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
        }
    }

    /// Takes former tab stops, and clones of tab stops, out of the tab order.
    fn remove_stale_stops(&self) {
        let manager = &self.manager;
        let noted = manager.tab_stops.splice_many(0, manager.tab_stops.length(), &[]);
        for focus_target in noted.concat(&tab_stop::all_in(&manager.container)).iter() {
            let owner = focus_target.closest(&is_any_item).and_then(|item| focusable_manager_of(&item));
            if self.stops.find(&|stop| stop.focus_target == focus_target).is_some() {
                manager.note_tab_stop(&focus_target);
            } else if owner.is_none_or(|owner| Rc::ptr_eq(&owner, manager)) {
                tab_stop::remove(&focus_target);
            }
        }
    }
}
