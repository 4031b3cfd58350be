//! Finding an item again after the host has rendered it anew, and keeping the focus on it.

use super::{
    drag::{Drag, Input},
    grip,
    manager::Manager,
    targets::reveal,
};
use crate::{
    core::spatial::cheapest_first,
    dom::{
        hook::Hook,
        node::Node,
        slot::{Global, Slot},
        value::{Value, or_null},
    },
};
use alloc::rc::Rc;
use core::cell::Cell;

/// Frameworks render a drop within a frame or two.
const FRAMES_TO_FOLLOW: u8 = 3;

/// Not kept in the manager, which the host may destroy as it renders.
static FOLLOWER: Global<Slot<Rc<Follower>>> = Global(Slot::empty());

/// What tells an item from the others when its element no longer does.
#[derive(Clone)]
pub struct Identity {
    /// The `data-id`, or `null`.
    pub id: Value,
    content: Value,
}

impl Identity {
    pub fn of(element: &Node) -> Self {
        Self { id: element.attribute("data-id"), content: content(element) }
    }

    /// Whether `element` is a new rendering of the item.
    pub fn matches(&self, element: &Node) -> bool {
        if self.id.is_nullish() { self.is_shown_by(element) } else { element.attribute("data-id") == self.id }
    }

    /// Whether `element` shows what the item showed.
    pub fn is_shown_by(&self, element: &Node) -> bool {
        content(element) == self.content
    }
}

fn content(element: &Node) -> Value {
    element.get("textContent").run("trim").present().unwrap_or_else(|| or_null(element.label()))
}

/// Moves the focus to wherever a dropped item turns up.
pub struct Follower {
    manager: Rc<Manager>,
    element: Node,
    target: Option<Node>,
    identity: Identity,
    /// Whether to scroll back to the item, which the arrow keys may have left behind.
    reveals: bool,
    /// The element that was last known to have the focus.
    focused: Slot<Node>,
    frames_left: Cell<u8>,
    frame: Slot<Hook>,
}

/// A follower, if the item has the focus or has lost it by being replaced.
pub fn held_by(drag: &Drag) -> Option<Rc<Follower>> {
    let element = drag.element();
    let focused = element.focused()?;
    let was_lost = !drag.input.is_pointer() && focused.is_tag("body");
    (was_lost || focused.is_within(&element)).then(|| {
        let follower = Follower {
            manager: drag.manager.clone(),
            element,
            target: drag.hovered(),
            identity: drag.identity.clone(),
            reveals: drag.input == Input::Keyboard,
            focused: Slot::empty(),
            frames_left: Cell::new(FRAMES_TO_FOLLOW),
            frame: Slot::empty(),
        };
        follower.focused.set(focused);
        Rc::new(follower)
    })
}

pub fn stop_following() {
    FOLLOWER.clear();
}

impl Follower {
    pub fn follow(self: &Rc<Self>) {
        let now = self.element.focused().filter(|now| !now.is_tag("body"));
        let moved_on = now.is_some() && now != self.focused.get();
        if moved_on || self.frames_left.get() == 0 {
            if let Some(focused) = now.filter(|_| self.reveals && !moved_on) {
                reveal(&focused);
            }
            return FOLLOWER.clear();
        }
        if let Some(item) = self.find().filter(|item| !now.is_some_and(|now| now.is_within(item))) {
            let earlier = self.focused.get().filter(|earlier| earlier.is_within(&item));
            [earlier, grip::handle_of(&item), Some(item)].iter().flatten().any(Node::focus);
            self.focused.put(self.element.focused());
        }
        self.frames_left.set(self.frames_left.get().saturating_sub(1));
        FOLLOWER.set(self.clone());
        self.frame.set(Hook::new(self, |follower, _| follower.follow()).next_frame(&self.manager.window));
    }

    fn find(&self) -> Option<Node> {
        let is_connected = self.element.is_connected();
        if is_connected && self.identity.is_shown_by(&self.element) {
            return Some(self.element.clone());
        }
        let cost = |node: &Node| {
            let same_id = !self.identity.id.is_nullish() && self.identity.matches(node);
            // Content outranks `data-id`, which may name a cell rather than the item in it.
            let signs = 8 * u8::from(self.identity.is_shown_by(node))
                + 4 * u8::from(same_id && !is_connected)
                + 2 * u8::from(*node == self.element);
            let in_target = || self.target.as_ref().is_some_and(|target| node.is_within(target));
            (signs > 0).then(|| -f64::from(signs + u8::from(in_target())))
        };
        let items = self.element.document().node("body")?.find_all(&|node| self.manager.is_item(node));
        cheapest_first(items.into_iter().filter_map(|node| Some((cost(&node)?, node))).collect()).next()
    }
}
