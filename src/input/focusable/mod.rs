//! The `focusable` option, a roving `tabindex`: each list has one tab stop, which moves with the focus and
//! survives the host's renders.

mod hint;
mod keys;
mod list;
mod stop;

use crate::{
    core::cell::{OptionCell, VecCell},
    dom::{
        effects::Mark,
        element::Element,
        event::Event,
        focus::{focus, focused},
        listener::{Changes, Handler, Listener, Listeners, Phase},
        tab_stop,
    },
    drag::{
        focus::{is_following, keeper_of, offer},
        manager::{Manager, is_any_item},
    },
};
use list::List;
use std::{cell::Cell, rc::Rc};
use stop::Stop;

/// The attributes that affect which item is the tab stop, or what its hint says.
const WATCHED: &str = "data-kind data-id data-index data-locked data-empty hidden";

/// The focus while it is in a list. It is remembered for a moment after a render removes the focused element.
#[derive(Clone)]
struct Held {
    /// The focused element: an item, or an element inside one.
    part: Element,
    stop: Rc<Stop>,
}

pub struct Focusable {
    manager: Rc<Manager>,
    stops: VecCell<Rc<Stop>>,
    held: OptionCell<Held>,
    /// The end that Home or End is scrolling a virtual list to.
    bound_for: Cell<Option<usize>>,
    /// The `tabindex="-1"` that keeps buttons out of the tab order for one press of Tab.
    skipped: VecCell<Mark>,
    listeners: Listeners,
    last_in_line: OptionCell<Listener>,
    frame: OptionCell<Listener>,
}

impl Focusable {
    pub fn attach(manager: &Rc<Manager>) -> Rc<Self> {
        let focusable = Rc::new(Self {
            manager: manager.clone(),
            stops: VecCell::new(),
            held: OptionCell::empty(),
            bound_for: Cell::default(),
            skipped: VecCell::new(),
            listeners: Listeners::default(),
            last_in_line: OptionCell::empty(),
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
                ("pointerdown", Self::on_moving_on),
                ("focusin", Self::on_moving_on),
            ],
        );
        listeners.on(self, window, Phase::Bubble, &[("blur", Self::on_moving_on)]);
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
        let changes = Changes { attributes: Some(WATCHED), text: false };
        listeners.add(
            Listener::new(self, |focusable, _| focusable.refresh()).on_mutation(window, container, changes),
        );
    }

    fn soon(self: &Rc<Self>, handler: Handler<Self>) {
        self.frame.set(Listener::new(self, handler).next_frame(&self.manager.window()));
    }

    /// The list and the item that `part` is in, if they are this manager's.
    fn locate(&self, part: &Element) -> Option<(List, Element)> {
        let item = part.closest(&is_any_item)?;
        Some((List::new(&self.manager, list::around(&self.manager, &item)?), item))
    }

    /// Makes the pressed item focusable, so that the press focuses it as if every item had a `tabindex`.
    fn on_press(self: &Rc<Self>, event: &Event) {
        self.bound_for.take();
        if let Some((_, item)) = event.origin().and_then(|part| self.locate(&part)) {
            self.refresh();
            offer(&item);
        }
    }

    fn on_moving_on(self: &Rc<Self>, _: &Event) {
        self.held.clear();
    }

    fn refresh_in_full(self: &Rc<Self>) {
        self.skipped.clear();
        self.refresh();
    }

    /// Chooses each list's tab stop again, then updates the focus and the hint to match.
    fn refresh(self: &Rc<Self>) {
        let (earlier, held) = (self.stops.take(), self.held.take());
        let focused = focused(&self.manager.container);
        let focused_item = focused.as_ref().and_then(|part| part.closest(&is_any_item));
        let mut was_on_grip = false;
        for (nth, element) in list::all(&self.manager).iter().enumerate() {
            // A list whose element was replaced is recognised by its position among the lists.
            let before = earlier.iter().find(|stop| stop.list.element == element);
            let before = before.or(earlier.get(nth).filter(|stop| !stop.list.element.is_connected()));
            let list = List::new(&self.manager, element);
            let inside = focused_item.as_ref().filter(|item| list.has(item));
            let lost = held.as_ref().filter(|held| {
                !held.part.is_connected() && before.is_some_and(|before| Rc::ptr_eq(before, &held.stop))
            });
            let part = inside.and(focused.as_ref()).or(lost.map(|lost| &lost.part));
            let bound_for = part.and(self.bound_for.get());
            let Some(stop) = Stop::choose(list, before.map(Rc::as_ref), inside, bound_for).map(Rc::new)
            else {
                continue;
            };
            if let Some(part) = part {
                was_on_grip = before.is_some_and(|before| before.grip == *part);
                self.held.set(Held { part: part.clone(), stop: stop.clone() });
            }
            self.stops.push(stop);
        }
        self.tend_focus(was_on_grip);
        self.sweep();
    }

    fn tend_focus(self: &Rc<Self>, was_on_grip: bool) {
        let Some(Held { part, stop }) = self.held.get() else { return };
        if !part.is_connected() {
            self.soon(Self::restore_focus);
        } else if part == stop.grip {
            tab_stop::describe(&part, hint::words(&self.manager, &stop.item, &part));
        } else if was_on_grip && self.manager.drag().is_none() && !is_following() {
            // The focused element now shows another item, or is hidden, so the focus moves to the stop.
            // During a drag or just after it, the drag handles the focus instead.
            focus(&stop.grip);
        }
    }

    /// Focuses the tab stop after a render removed the focused element. The host, and the follower of a
    /// dropped item, get to place the focus first.
    fn restore_focus(self: &Rc<Self>, _: &Event) {
        self.skipped.clear();
        if is_following() {
            return self.soon(Self::restore_focus);
        }
        let is_lost = focused(&self.manager.container).is_some_and(|now| now.is_tag("body"));
        if let Some(Held { stop, .. }) = self.held.take().filter(|_| is_lost && self.manager.drag().is_none())
        {
            focus(&stop.grip);
        }
    }

    /// Takes former tab stops, and clones of tab stops, out of the tab order.
    fn sweep(&self) {
        let manager = &self.manager;
        let offered = manager.tab_stops.splice_many(0, manager.tab_stops.length(), &[]);
        for grip in offered.concat(&tab_stop::all_in(&manager.container)).iter() {
            let keeper = grip.closest(&is_any_item).and_then(|item| keeper_of(&item));
            if self.stops.find(&|stop| stop.grip == grip).is_some() {
                manager.note_tab_stop(&grip);
            } else if keeper.is_none_or(|keeper| Rc::ptr_eq(&keeper, manager)) {
                tab_stop::remove(&grip);
            }
        }
    }
}
