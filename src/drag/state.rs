//! What one drag holds, and what can be read of it.

use super::{
    attributes::DragAttributes,
    autoscroll::Autoscroll,
    driver::Driver,
    expansion::Expansion,
    lift::Lift,
    movement::Movement,
    snapshot::{Snapshot, Snapshots},
    watcher::Watcher,
};
use crate::{
    core::{
        cell::OptionCell,
        geometry::{Point, Rect},
    },
    dom::{
        element::Element, event::Modifiers, frame_space::FrameSpace, listener::Listener, value::HostValue,
    },
    protocol::{
        manager::Manager,
        receiver::{Offer, Receiver},
        source::{Cargo, Item, Source},
        underway::{Grasp, Input, Underway},
    },
    settle::focus::Subject,
};
use std::{
    any::Any,
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
};

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Stage {
    /// `onDragStart` has not been called yet.
    #[default]
    Starting,
    Live,
    Ending,
}

pub struct Drag {
    pub manager: Rc<Manager>,
    pub input: Input,
    /// The press point, or the item's centre when nothing is pressed.
    pub start: Point,
    /// The item's box when the drag began.
    pub(super) home: Rect,
    pub(super) this: Weak<Self>,
    pub(super) underway: Weak<dyn Underway>,
    pub(super) driver: Rc<dyn Driver>,
    pub(super) source: Rc<dyn Source>,
    pub(super) cargo: RefCell<Rc<Cargo>>,
    pub(super) receiver: Rc<dyn Receiver>,
    pub(super) movement: Movement,
    pub(super) autoscroll: Autoscroll,
    pub(super) watcher: Rc<Watcher>,
    pub(super) subject: Subject,
    pub(super) now: Now,
    pub(super) _space: Option<Rc<FrameSpace>>,
}

/// What changes as the drag goes on.
#[derive(Default)]
pub(super) struct Now {
    pub stage: Cell<Stage>,
    pub offer: OptionCell<Offer>,
    pub lift: Lift,
    pub attributes: DragAttributes,
    pub snapshots: Snapshots,
    pub frame: Frame,
    pub keys: Cell<Modifiers>,
    pub expansion: Expansion,
    /// What announcements call the item.
    pub label: OptionCell<HostValue>,
    pub is_cancelled: Cell<bool>,
    /// Set if the drag is cancelled because its item has gone, or cannot be told from the others any more.
    pub has_lost_item: Cell<bool>,
    /// Set during the final hit test, which decides where the drop lands.
    pub is_releasing: Cell<bool>,
    /// Set while the source or a receiver runs, so that a host's callback cannot re-enter it.
    pub is_aiming: Cell<bool>,
    /// Whether the point or the place has changed since the host was last told.
    pub has_news: Cell<bool>,
}

/// What the next frame is to do.
#[derive(Default)]
pub(super) struct Frame {
    pub request: OptionCell<Listener>,
    pub is_due: Cell<bool>,
    pub is_running: Cell<bool>,
    pub has_pointer_moved: Cell<bool>,
    /// Whether what lies under the point may have changed.
    pub is_stale: Cell<bool>,
    /// Whether to scroll the item into view, once the host has had time to move it.
    pub reveals_item: Cell<bool>,
    /// For how many frames measurements have been kept.
    pub layout_age: Cell<u8>,
}

impl Drag {
    pub fn of(manager: &Manager) -> Option<Rc<Self>> {
        (manager.drag()? as Rc<dyn Any>).downcast().ok()
    }

    pub fn is_live(&self) -> bool {
        self.now.stage.get() != Stage::Ending
    }

    pub fn is_cancelled(&self) -> bool {
        self.now.is_cancelled.get()
    }

    pub fn has_lost_item(&self) -> bool {
        self.now.has_lost_item.get()
    }

    pub(super) fn cargo(&self) -> Rc<Cargo> {
        self.cargo.borrow().clone()
    }

    pub fn lead(&self) -> Item {
        self.cargo().lead.clone()
    }

    pub fn element(&self) -> Element {
        self.cargo().lead.element.clone()
    }

    /// The point reported to the host, after constraints.
    pub fn point(&self) -> Point {
        self.movement.point()
    }

    pub fn hovered(&self) -> Option<Element> {
        self.now.offer.get()?.hovered
    }

    /// Whether this is a free drag, which has no drop targets and only moves.
    pub fn is_free(&self) -> bool {
        self.receiver.is_free()
    }

    /// Whether a tap on the dragged item chooses a place, where it would otherwise cancel.
    pub fn aims_within_item(&self) -> bool {
        self.is_free() || self.cargo().reshapes
    }

    pub(super) fn grasp(&self) -> Grasp {
        let options = self.manager.options();
        let is_constrained = options.bounds.is_object() || options.modify.is_function();
        Grasp {
            drag: self.underway.upgrade().expect("a drag is held while its methods run"),
            cargo: self.cargo(),
            input: self.input,
            start: self.start,
            home: self.home,
            pointer: self.movement.wanted(),
            point: self.point(),
            held_back: is_constrained.then(|| self.movement.dragged_box()),
            offset: self.movement.offset(),
            is_release: self.now.is_releasing.get(),
            has_scrolled: self.autoscroll.has_scrolled(),
            is_copying: self.now.lift.is_copying(),
            keys: self.now.keys.get(),
        }
    }

    pub(super) fn describe(&self) -> HostValue {
        let (Item { element, position, data }, offer) =
            (self.lead(), self.now.offer.get().unwrap_or_default());
        self.now.snapshots.of(Snapshot {
            element,
            item: data,
            position,
            input: self.input.name(),
            start: self.start,
            point: self.point(),
            delta: self.point() - self.start,
            hovered: offer.hovered,
            edge: offer.edge.map(|(_, edge)| edge.name()),
            to: self.receiver.destination(),
            offset: self.movement.offset(),
            keys: self.now.keys.get(),
            more: self.receiver.extend_snapshot(),
        })
    }
}
