//! Files, text and links dragged in from outside the page.

use crate::{
    core::cell::OptionCell,
    dom::{
        bindings::TransferExt, effects::Mark, element::Element, event::Event, listener::Phase, text::Text,
        value::HostValue,
    },
    drag::manager::Manager,
};
use js_sys::Array;
use serde::Serialize;
use std::rc::Rc;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{DataTransfer, DragEvent};

/// Added to native drags that begin in a container. The drag carries it, so no lost `dragend` can strand it.
const OWN_DRAG: &str = "application/x-dragline";

/// What `onExternalDrop` is given.
#[derive(Serialize)]
struct Payload {
    #[serde(with = "serde_wasm_bindgen::preserve")]
    files: Array,
    text: Text,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    urls: Array<Text>,
}

impl Payload {
    fn read(transfer: &DataTransfer) -> Self {
        // The transfers that hosts' tests make up may have only files, or only text.
        let data = |format| {
            transfer.unchecked_ref::<TransferExt>().get_data(format).ok().flatten().unwrap_or_default()
        };
        let urls = Array::new_typed();
        for line in data("text/uri-list").split("\n").iter().filter_map(|line| line.trim().non_empty()) {
            if !line.starts_with("#") {
                urls.push(&line);
            }
        }
        let files = transfer.files().map_or_else(Array::new, |files| Array::from(&files));
        Self { files, text: data("text/plain"), urls }
    }
}

pub struct NativeDrops {
    manager: Rc<Manager>,
    hover: OptionCell<Mark>,
}

impl NativeDrops {
    pub fn attach(manager: &Rc<Manager>) -> Rc<Self> {
        let drops = Rc::new(Self { manager: manager.clone(), hover: OptionCell::empty() });
        manager.listeners.on(
            &drops,
            &manager.container,
            Phase::Bubble,
            &[
                ("dragstart", |_, event| mark_as_own(event)),
                ("dragenter", Self::on_over),
                ("dragover", Self::on_over),
                ("dragleave", Self::on_leave),
                ("drop", Self::on_drop),
            ],
        );
        drops
    }

    pub fn clear_hover(&self) {
        self.hover.clear();
    }

    /// The nearest target under the event that takes the drop, and its position.
    fn target_of(&self, event: &Event) -> Option<(Element, HostValue)> {
        let manager = &self.manager;
        if !manager.host.has("onExternalDrop") || carries(event, OWN_DRAG) || event.is_claimed() {
            return None;
        }
        // A field keeps the drops that it takes by itself.
        let field = if carries(event, "Files") { "input[type=file]" } else { ":read-write" };
        let origin = event.origin().filter(|origin| !origin.matches(field))?;
        let found = origin.lineage().filter(|outer| manager.is_target(outer)).find_map(|target| {
            let position = manager.host.position_of(&target).filter(|position| self.accepts(position))?;
            Some((target, position))
        });
        found.filter(|_| !manager.is_destroyed()).inspect(|_| {
            event.claim();
            event.prevent_default();
        })
    }

    /// There is no source, so `canDrop` gets nulls. One written only for items throws on those, which is no refusal.
    fn accepts(&self, position: &HostValue) -> bool {
        let callbacks = &self.manager.host.0;
        let answer =
            callbacks.get("canDrop").try_call(callbacks, &[&JsValue::NULL, position, &JsValue::NULL]);
        answer.map_or(true, |answer| answer.is_truthy())
    }

    fn on_over(self: &Rc<Self>, event: &Event) {
        let target = self.target_of(event).map(|found| found.0);
        let kept = self.hover.take().filter(|hover| Some(&hover.element) == target.as_ref());
        self.hover.put(kept.or_else(|| Some(Mark::new(&target?, "data-hovered", "true"))));
    }

    fn on_leave(self: &Rc<Self>, event: &Event) {
        // Entering the next element comes first and has set the hover. Safari names no next element, so there
        // the hover is cleared until the next `dragover`.
        let next = event.pointer().related_target().and_then(|next| Element::of(&next));
        if !next.is_some_and(|next| next.is_within(&self.manager.container)) {
            self.clear_hover();
        }
    }

    fn on_drop(self: &Rc<Self>, event: &Event) {
        self.clear_hover();
        if let Some(((_, position), transfer)) = self.target_of(event).zip(transfer_of(event)) {
            self.manager
                .host
                .call("onExternalDrop", &[&position, &HostValue::plain(&Payload::read(&transfer))]);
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

fn mark_as_own(event: &Event) {
    // A transfer that a test made up may have no `setData`.
    let _ = transfer_of(event).map(|transfer| transfer.set_data(OWN_DRAG, "1"));
}
