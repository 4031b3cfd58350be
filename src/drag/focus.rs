//! Keeping the focus on a dropped item while the host renders it anew.

use super::{
    Drag,
    driver::Input,
    identity::Identity,
    manager::{Manager, handle_of},
};
use crate::{
    core::{cell::OptionCell, spatial::cheapest_first},
    dom::{
        element::Element,
        focus::{focus, focused},
        listener::Listener,
        scroller::reveal,
        tree,
    },
};
use std::{cell::Cell, rc::Rc};

/// Frameworks render a drop within a frame or two.
const FRAMES_TO_FOLLOW: u8 = 3;

thread_local! {
    /// Not kept in the manager, which the host may destroy as it renders.
    static FOLLOWER: OptionCell<Rc<Follower>> = const { OptionCell::empty() };
}

/// Moves the focus to wherever a dropped item turns up.
pub struct Follower {
    manager: Rc<Manager>,
    element: Element,
    target: Option<Element>,
    identity: Identity,
    /// Whether to scroll back to the item, which the arrow keys may have left behind.
    reveals: bool,
    /// The element that was last known to have the focus.
    focused: OptionCell<Element>,
    frames_left: Cell<u8>,
    frame: OptionCell<Listener>,
}

/// A follower, if the item has the focus or has lost it by being replaced.
pub fn held_by(drag: &Drag) -> Option<Rc<Follower>> {
    let element = drag.element();
    let focused = focused(&element)?;
    let was_lost = !drag.input.is_pointer() && focused.is_tag("body");
    (was_lost || focused.is_within(&element)).then(|| {
        Rc::new(Follower {
            manager: drag.manager.clone(),
            element,
            target: drag.hovered(),
            identity: drag.identity.clone(),
            reveals: drag.input == Input::Keyboard,
            focused: focused.into(),
            frames_left: Cell::new(FRAMES_TO_FOLLOW),
            frame: OptionCell::empty(),
        })
    })
}

pub fn stop_following() {
    FOLLOWER.with(OptionCell::clear);
}

impl Follower {
    pub fn follow(self: &Rc<Self>) {
        let now = focused(&self.element).filter(|now| !now.is_tag("body"));
        let has_moved_on = now.is_some() && now != self.focused.get();
        if has_moved_on || self.frames_left.get() == 0 {
            if let Some(focused) = now.filter(|_| self.reveals && !has_moved_on) {
                reveal(&focused);
            }
            return stop_following();
        }
        if let Some(item) = self.find().filter(|item| !now.is_some_and(|now| now.is_within(item))) {
            let earlier = self.focused.get().filter(|earlier| earlier.is_within(&item));
            [earlier, handle_of(&item), Some(item)].iter().flatten().any(focus);
            self.focused.put(focused(&self.element));
        }
        self.frames_left.set(self.frames_left.get().saturating_sub(1));
        FOLLOWER.with(|follower| follower.set(self.clone()));
        self.frame
            .set(Listener::new(self, |follower, _| follower.follow()).next_frame(&self.manager.window()));
    }

    fn find(&self) -> Option<Element> {
        let is_connected = self.element.is_connected();
        if is_connected && self.identity.is_shown_by(&self.element) {
            return Some(self.element.clone());
        }
        let cost = |item: &Element| {
            let has_same_id = self.identity.id.is_some() && self.identity.matches(item);
            // Content outranks `data-id`, which may name a cell rather than the item in it.
            let signs = 8 * u8::from(self.identity.is_shown_by(item))
                + 4 * u8::from(has_same_id && !is_connected)
                + 2 * u8::from(*item == self.element);
            let is_in_target = || self.target.as_ref().is_some_and(|target| item.is_within(target));
            (signs > 0).then(|| -f64::from(signs + u8::from(is_in_target())))
        };
        let items = tree::find_all(&self.element.body()?, &|element| self.manager.is_item(element));
        let best = cheapest_first(0..items.length() as usize, &|nth| cost(&items.get(nth as u32))).next()?;
        Some(items.get(best as u32))
    }
}
