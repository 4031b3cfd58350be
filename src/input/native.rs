//! Files, text and links dragged in from outside the page.

use super::payload;
use crate::{
    core::cell::OptionCell,
    dom::{
        bindings::TransferExt,
        effects::TemporaryAttribute,
        element::Element,
        event::Event,
        listener::{Listeners, Phase},
    },
    protocol::{manager::Manager, role::ExternalDrop},
};
use js_sys::Array;
use std::{any::Any, cell::Cell, rc::Rc};
use wasm_bindgen::JsCast;
use web_sys::{DataTransfer, DragEvent};

/// A data type added to native drags that begin in a container, so that they are not taken for external ones.
/// Unlike a flag, it cannot go stale when a `dragend` is lost.
const OWN_DRAG: &str = "application/x-dragline";

pub struct NativeDrops {
    manager: Rc<Manager>,
    hover: OptionCell<TemporaryAttribute>,
    feedback: OptionCell<Box<dyn Any>>,
    /// What hears that the drag has gone, while a place is shown.
    exits: Listeners,
    /// Whether the event's default was already prevented in the capture phase. The bubble-phase handler takes
    /// this value.
    was_prevented_in_capture: Cell<Option<bool>>,
}

impl NativeDrops {
    pub fn attach(manager: &Rc<Manager>) -> Rc<Self> {
        let drops = Rc::new(Self {
            manager: manager.clone(),
            hover: OptionCell::empty(),
            feedback: OptionCell::empty(),
            exits: Listeners::default(),
            was_prevented_in_capture: Cell::default(),
        });
        // These listen in the capture phase, because a drop zone inside the container may stop the events
        // from bubbling.
        manager.listeners.on(
            &drops,
            &manager.container,
            Phase::Capture,
            &[
                ("dragenter", Self::on_capture),
                ("dragover", Self::on_capture),
                ("dragleave", Self::on_leave),
                ("drop", |drops, event| {
                    drops.clear_hover();
                    drops.on_capture(event);
                }),
            ],
        );
        manager.listeners.on(
            &drops,
            &manager.container,
            Phase::Bubble,
            &[
                ("dragstart", |_, event| mark_as_own(event)),
                ("dragenter", Self::on_over),
                ("dragover", Self::on_over),
                ("drop", Self::on_drop),
            ],
        );
        drops
    }

    pub fn clear_hover(&self) {
        self.hover.clear();
        self.feedback.clear();
        self.exits.clear();
    }

    /// Where the drop would go, if this manager takes it.
    fn target_of(&self, event: &Event) -> Option<ExternalDrop> {
        let manager = &self.manager;
        // An inner drop zone accepts a drop by preventing its default. A page that prevents every drop in the
        // capture phase is not accepting it.
        let is_taken = self.was_prevented_in_capture.take() == Some(false) && event.default_prevented();
        if !manager.is_enabled()
            || !manager.host.has("onExternalDrop")
            || carries(event, OWN_DRAG)
            || event.is_claimed()
            || is_taken
        {
            return None;
        }
        // Fields and file inputs keep the drops that they handle natively.
        let field = if carries(event, "Files") { "input[type=file]" } else { ":read-write" };
        let origin = event.origin().filter(|origin| !origin.matches(field))?;
        let found = manager.role.get()?.external_drop(&origin, event.point());
        found.filter(|_| !manager.is_destroyed()).inspect(|_| {
            event.claim();
            event.prevent_default();
            ask_for_copy(event);
        })
    }

    fn on_capture(self: &Rc<Self>, event: &Event) {
        let was_last_stopped =
            self.was_prevented_in_capture.replace(Some(event.default_prevented())).is_some();
        if was_last_stopped {
            self.clear_hover();
        }
    }

    fn on_over(self: &Rc<Self>, event: &Event) {
        let (target, feedback) = self.target_of(event).map(|found| (found.hovered, found.feedback)).unzip();
        self.feedback.put(feedback.flatten());
        self.exits.clear();
        if let Some(origin) = event.origin().filter(|_| target.is_some()) {
            // If the host removes the element under the drag, its `dragleave` never reaches the container.
            self.exits.on(self, &origin, Phase::Bubble, &[("dragleave", Self::on_leave)]);
            let on_enter = |drops: &Rc<Self>, event: &Event| drops.clear_unless_inside(event.origin());
            self.exits.on(
                self,
                &origin.window(),
                Phase::Capture,
                &[("dragenter", on_enter), ("pointermove", |drops, _| drops.clear_hover())],
            );
        }
        let kept = self.hover.take().filter(|hover| Some(&hover.element) == target.as_ref());
        self.hover.put(kept.or_else(|| Some(TemporaryAttribute::new(&target?, "data-hovered", "true"))));
    }

    fn on_leave(self: &Rc<Self>, event: &Event) {
        // `dragenter` on the next element fires first, and has already set the hover. Safari gives no
        // `relatedTarget`, so there the hover is cleared until the next `dragover`.
        self.clear_unless_inside(event.pointer().related_target().and_then(|next| Element::of(&next)));
    }

    fn clear_unless_inside(&self, next: Option<Element>) {
        if !next.is_some_and(|next| next.is_within(&self.manager.container)) {
            self.clear_hover();
        }
    }

    fn on_drop(self: &Rc<Self>, event: &Event) {
        if let Some(ExternalDrop { position, .. }) = self.target_of(event)
            && let Some(transfer) = transfer_of(event)
        {
            payload::deliver(&self.manager, position, &transfer);
        }
    }
}

fn transfer_of(event: &Event) -> Option<DataTransfer> {
    event.unchecked_ref::<DragEvent>().data_transfer()
}

fn carries(event: &Event, format: &str) -> bool {
    let types = transfer_of(event).map(|transfer| transfer.types());
    types.is_some_and(|types| Array::is_array(&types) && types.includes(&format.into(), 0))
}

/// Sets `dropEffect` to `copy`, because after a `move` the source deletes its original. It is left alone if
/// the source forbids copying, as the drop would then be refused.
fn ask_for_copy(event: &Event) {
    let allows_copy = |transfer: &DataTransfer| {
        transfer
            .unchecked_ref::<TransferExt>()
            .effect_allowed()
            .is_one_of("copyLink copyMove all uninitialized copy")
    };
    if let Some(transfer) = transfer_of(event).filter(allows_copy) {
        transfer.set_drop_effect("copy");
    }
}

fn mark_as_own(event: &Event) {
    // A mock `DataTransfer` may have no `setData`.
    let _ = transfer_of(event).map(|transfer| transfer.set_data(OWN_DRAG, "1"));
}
