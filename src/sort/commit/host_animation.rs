//! A host's own animation of a move that the gap has already shown.
//!
//! A transition group slides the rows from where they were laid out, which plays the drop again. It may also keep
//! the old element of a card that has changed list, until its exit transition ends.

use super::dropped::Dropped;
use crate::{
    core::cell::{OptionCell, VecCell},
    dom::{
        animation::{self, Animation},
        element::Element,
        listener::Listener,
    },
    protocol::manager::Manager,
    settle::renders,
    sort::read::list::{List, Uncounted},
};
use js_sys::Set;
use std::{cell::Cell, rc::Rc};
use wasm_bindgen::JsCast;

/// Hosts start their slides as they render, or just after.
const FRAMES_TO_SKIP_SLIDES: u32 = 2;
/// An old element that shows no sign of leaving for this long is there to stay.
const FRAMES_TO_WAIT_FOR_EXIT: u32 = 60;

/// How transition libraries mark an element that is on its way out.
const EXITING: &str = "[inert],[class*=leav],[class*=exit]";

thread_local! {
    static ALL: VecCell<Rc<HostAnimation>> = const { VecCell::new() };
}

pub fn forget(manager: &Rc<Manager>) {
    ALL.with(|all| all.retain(&|suppressed| !Rc::ptr_eq(&suppressed.manager, manager)));
}

/// The element that an item has left behind. It is not counted, and while it plays its exit it is not seen.
struct Leftover {
    _uncounted: Uncounted,
    /// The element with its wrapper.
    wrapper: Element,
    /// The item's new element. If that goes, the host has taken the move back, and may revive the old one.
    successor: Element,
    hidden: VecCell<Animation>,
}

impl Leftover {
    /// Whether it is still leaving.
    fn update(&self, is_early: bool) -> bool {
        let element = &self.wrapper;
        let is_exiting =
            element.matches(EXITING) || element.css_pixels("opacity") < 1.0 || animation::is_playing(element);
        let hidden = self.hidden.take();
        if is_exiting && hidden.is_empty() {
            for (property, value) in [("visibility", "hidden"), ("position", "absolute")] {
                self.hidden.push(Animation::hold(element, property, &value.into()));
            }
        } else if is_exiting {
            self.hidden.put(hidden);
        }
        let is_taken_back = !self.successor.is_connected() || self.successor.matches(EXITING);
        element.is_connected() && !is_taken_back && (is_exiting || is_early)
    }
}

pub struct HostAnimation {
    manager: Rc<Manager>,
    /// The elements that were shown in their new places.
    shown: Set<Element>,
    /// The documents and shadow roots that those are in.
    roots: Vec<Element>,
    leftovers: VecCell<Leftover>,
    age: Cell<u32>,
    frame: OptionCell<Listener>,
}

impl HostAnimation {
    /// Suppresses it, for a drop that has just been rendered. `arrivals` are the items' elements and wrappers now.
    pub fn suppress(dropped: &Dropped, arrivals: &[(Element, Element)]) {
        let (page, leftovers) = (&dropped.page, VecCell::new());
        let (shown, mut roots, lists) = (Set::new_typed(), Vec::new(), page.lists.afresh());
        for element in page.layout.slides.elements().iter().chain(arrivals.iter().map(|(_, wrapper)| wrapper))
        {
            shown.add(element);
            let root = element.root().unchecked_into();
            if !roots.contains(&root) {
                roots.push(root);
            }
        }
        let mut surplus = None::<(&Rc<List>, bool)>;
        for (item, (_, arrival)) in page.selection.items.iter().zip(arrivals) {
            let now = lists.get(&item.list.element);
            let has_surplus = surplus.filter(|(list, _)| **list == item.list).map_or_else(
                || {
                    now.as_ref().is_some_and(|now| {
                        now.len
                            > item.list.len.saturating_add_signed(dropped.plan.transfers.growth(&item.list))
                    })
                },
                |(_, has_surplus)| has_surplus,
            );
            surplus = Some((&item.list, has_surplus));
            // A host that keys rows by index has given the element to another item.
            let is_left_behind = || {
                has_surplus
                    && !item.is_outdated()
                    && now.is_some_and(|now| now.slot_of(&item.element).is_some())
            };
            if !page.selection.copies
                && item.list.element != dropped.plan.place.list.element
                && !item.list.is_virtual
                && is_left_behind()
            {
                leftovers.push(Leftover {
                    _uncounted: Uncounted::new(&item.element),
                    wrapper: item.wrapper.clone(),
                    successor: arrival.clone(),
                    hidden: VecCell::new(),
                });
            }
        }
        let suppressed = Rc::new(Self {
            manager: page.manager().clone(),
            shown,
            roots,
            leftovers,
            age: Cell::default(),
            frame: OptionCell::empty(),
        });
        suppressed.on_frame();
        if !suppressed.manager.is_destroyed() {
            ALL.with(|all| {
                all.retain(&|other| !other.is_over());
                all.push(suppressed);
            });
        }
    }

    fn is_over(&self) -> bool {
        self.age.get() > FRAMES_TO_SKIP_SLIDES && self.leftovers.edit(|leftovers| leftovers.is_empty())
    }

    fn on_frame(self: &Rc<Self>) {
        let age = self.age.replace(self.age.get() + 1);
        let count = || self.leftovers.edit(|leftovers| leftovers.len());
        let before = count();
        self.leftovers.retain(&|leftover| leftover.update(age < FRAMES_TO_WAIT_FOR_EXIT));
        if count() < before && age > 0 {
            // An element may count again, which no observer hears of.
            renders::hold_again();
            for drag in Manager::all().iter().filter_map(|manager| manager.drag()) {
                drag.on_page_change();
            }
        }
        if age < FRAMES_TO_SKIP_SLIDES {
            self.roots.iter().for_each(|root| animation::skip_new(root, &self.shown, "transform"));
        }
        if !self.is_over() {
            self.frame.set(
                Listener::new(self, |suppressed, _| suppressed.on_frame()).next_frame(&self.manager.window()),
            );
        }
    }
}
