//! What a press holds.

use crate::{
    core::{
        cell::{OptionCell, VecCell},
        geometry::Point,
        gesture::Stage,
    },
    dom::{
        effects::StyleOverride,
        element::{Element, adopt},
        event::Event,
        listener::Listeners,
    },
    input::{exclusive::Exclusive, item_part::ItemPart},
    protocol::{manager::Manager, source::Item, underway::Input},
};
use std::{cell::Cell, ptr, rc::Rc};

/// Holds a manager's press for as long as it lasts.
pub type PressSlot = Rc<OptionCell<Rc<Press>>>;

pub struct Press {
    pub(super) manager: Rc<Manager>,
    pub(super) slot: PressSlot,
    pub(super) down: Event,
    pub(super) target: Element,
    pub(super) item: Element,
    pub(super) item_part: ItemPart,
    pub(super) input: Input,
    pub(super) origin: Point,
    pub(super) latest: Cell<Point>,
    pub(super) stage: Cell<Stage>,
    /// Empty until the host has been asked about the item. That is put off while a touch may still turn out
    /// to be a scroll.
    pub(super) source: OptionCell<Item>,
    /// Whether to blur the focused element if this press ends without a drag, as the browser would have. A
    /// drag leaves the focus alone.
    pub(super) blurs_on_release: Cell<bool>,
    pub(super) has_captured: Cell<bool>,
    pub(super) exclusive: OptionCell<Rc<Exclusive>>,
    pub(super) listeners: Listeners,
    pub(super) styles: VecCell<StyleOverride>,
}

impl Press {
    /// Stops following the pointer.
    pub fn stop(&self) {
        self.listeners.clear();
        self.styles.clear();
        self.exclusive.clear();
        if self.is_current() {
            self.slot.clear();
        }
    }

    pub(super) fn is_current(&self) -> bool {
        self.slot.get().is_some_and(|press| ptr::eq(&*press, self))
    }

    pub(super) fn cancel(&self) {
        match self.manager.drag() {
            Some(drag) => drag.cancel(),
            None => self.stop(),
        }
    }

    pub fn pointer_id(&self) -> Option<i32> {
        self.down.pointer_id()
    }

    pub fn admitted(&self) -> Option<(Point, Item)> {
        Some((self.origin, self.source.get()?))
    }

    /// Whether the pointer is still down in a drag.
    pub(super) fn is_dragging(&self) -> bool {
        matches!(self.stage.get(), Stage::Resting | Stage::Dragging)
    }

    /// Asks the host, once, whether the item may be dragged, unless the manager of a nested item has claimed
    /// this press.
    pub(super) fn admit(&self) -> Option<Item> {
        self.source.get().or_else(|| {
            let is_free = !self.down.is_claimed() && self.item.is_connected();
            let source = is_free.then(|| self.manager.admit(&self.item))??;
            self.down.claim();
            self.source.set(source.clone());
            Some(source)
        })
    }

    pub(super) fn root(&self) -> Option<Element> {
        adopt(self.item.document().document_element())
    }

    /// Captures the pointer during a drag, so that an iframe under it does not get its events. Capturing
    /// before the pointer has moved would retarget a click.
    pub(super) fn capture(&self) {
        if self.stage.get() == Stage::Dragging {
            self.capture_now();
        }
    }

    pub(super) fn capture_now(&self) {
        let holder = if self.item.is_connected() { Some(self.item.clone()) } else { self.root() };
        if let Some(holder) = holder
            && let Some(id) = self.pointer_id()
        {
            // This throws for the synthetic pointers of tests, and jsdom lacks the method.
            let _ = holder.native().set_pointer_capture(id);
        }
    }
}
