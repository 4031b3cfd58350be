//! A host's own animation of a move that the gap has already shown.
//!
//! A transition group slides the rows from where they were laid out, which plays the drop again. It may also keep
//! the old element of a card that has changed list, until its exit transition ends.

use super::{
    drop::Dropped,
    list::{Departed, List},
};
use crate::{
    core::cell::{OptionCell, VecCell},
    dom::{
        animation::{self, Animation},
        element::Element,
        listener::Listener,
    },
    drag::manager::Manager,
};
use std::{cell::Cell, rc::Rc};

/// Hosts start their slides as they render, or just after.
const FRAMES_TO_SKIP_SLIDES: u32 = 2;
/// An old element that shows no sign of leaving for this long is there to stay.
const FRAMES_TO_WAIT_FOR_EXIT: u32 = 60;

/// How transition libraries mark an element that is on its way out.
const EXITING: &str = "[inert],[class*=leav],[class*=exit]";

/// The element that an item has left behind. It is not counted, and while it plays its exit it is not seen.
struct Leftover {
    _departed: Departed,
    /// The element with its wrapper.
    unit: Element,
    /// The item's new element. If that goes, the host has taken the move back, and may revive the old one.
    successor: Element,
    hidden: VecCell<Animation>,
}

impl Leftover {
    /// Whether it is still leaving.
    fn update(&self, is_early: bool) -> bool {
        let element = &self.unit;
        let is_exiting =
            element.matches(EXITING) || element.css_pixels("opacity") < 1.0 || animation::is_playing(element);
        let hidden = self.hidden.take();
        if is_exiting && hidden.is_empty() {
            for (property, value) in [("visibility", "hidden"), ("position", "absolute")] {
                self.hidden.push(Animation::hold(element, property, &value.into()));
            }
        } else if is_exiting {
            self.hidden.edit(|kept| *kept = hidden);
        }
        let is_taken_back = !self.successor.is_connected() || self.successor.matches(EXITING);
        element.is_connected() && !is_taken_back && (is_exiting || is_early)
    }
}

pub struct Echo {
    pub manager: Rc<Manager>,
    /// The elements that were shown in their new places.
    shown: Vec<Element>,
    leftovers: VecCell<Leftover>,
    age: Cell<u32>,
    frame: OptionCell<Listener>,
    /// Called when an element may count again, which no observer hears of.
    on_return: fn(),
}

impl Echo {
    /// Starts to damp the echo of a drop that has just been rendered. `arrivals` are the items' elements and units now.
    pub fn damp(dropped: &Dropped, arrivals: &[(Element, Element)], on_return: fn()) -> Rc<Self> {
        let (board, leftovers) = (&dropped.board, VecCell::new());
        let mut shown = board.layout.slides.elements();
        for (moved, (_, arrival)) in board.selection.items.iter().zip(arrivals) {
            shown.push(arrival.clone());
            let is_left_behind = || {
                let list = List::read(&moved.list.owner, &moved.list.element);
                list.is_some_and(|list| list.len >= moved.list.len && list.slot_of(&moved.element).is_some())
            };
            if !board.selection.copies
                && moved.list.element != dropped.place.list.element
                && !moved.list.is_windowed
                && is_left_behind()
            {
                leftovers.push(Leftover {
                    _departed: Departed::new(&moved.element),
                    unit: moved.unit.clone(),
                    successor: arrival.clone(),
                    hidden: VecCell::new(),
                });
            }
        }
        let echo = Rc::new(Self {
            manager: board.manager().clone(),
            shown,
            leftovers,
            age: Cell::default(),
            frame: OptionCell::empty(),
            on_return,
        });
        echo.on_frame();
        echo
    }

    pub fn is_over(&self) -> bool {
        self.age.get() > FRAMES_TO_SKIP_SLIDES && self.leftovers.edit(|leftovers| leftovers.is_empty())
    }

    fn on_frame(self: &Rc<Self>) {
        let age = self.age.replace(self.age.get() + 1);
        let count = || self.leftovers.edit(|leftovers| leftovers.len());
        let before = count();
        self.leftovers.retain(&|leftover| leftover.update(age < FRAMES_TO_WAIT_FOR_EXIT));
        if count() < before && age > 0 {
            (self.on_return)();
            for drag in Manager::all().iter().filter_map(|manager| manager.drag()) {
                drag.on_page_change();
            }
        }
        if age < FRAMES_TO_SKIP_SLIDES {
            self.shown.iter().for_each(animation::skip_new_transforms);
        }
        if !self.is_over() {
            self.frame.set(Listener::new(self, |echo, _| echo.on_frame()).next_frame(&self.manager.window()));
        }
    }
}
