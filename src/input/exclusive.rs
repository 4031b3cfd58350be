//! `exclusive`: keeps a dragging pointer from the page's other gestures, such as that of a bottom sheet.
//!
//! Events are stopped as they leave the window, so capturing listeners there, the engine's included, still hear
//! them. A gesture that heard the press is given an end that it cannot take for a swipe.

use crate::{
    core::cell::OptionCell,
    dom::{
        element::Element,
        event::Event,
        listener::{Listeners, Phase},
        value::{HostValue, OrReport, array_of, construct},
    },
    protocol::underway::Input,
};
use serde::Serialize;
use std::{cell::Cell, rc::Rc};
use wasm_bindgen::{JsCast, JsValue};

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Stage {
    /// The page hears everything, as the press may still be a swipe.
    Shared,
    /// The page hears no moves. The press may still be a tap, so the release is left alone.
    Muted,
    /// The page has been told that the pointer is cancelled.
    Taken,
    /// `pointerup` has been stopped, and a finger's `touchend` comes next.
    Lifted,
}

pub struct Exclusive {
    down: Event,
    target: Element,
    /// A copy of the finger's `Touch` at the press. Safari updates the original as the finger moves.
    first_touch: OptionCell<HostValue>,
    stage: Cell<Stage>,
    listeners: Listeners,
}

impl Exclusive {
    /// Claims the pointer that went `down` on `target`, if the option or else the default for the `input` says so.
    pub fn claim(down: &Event, target: &Element, input: Input, option: Option<bool>) -> Option<Rc<Self>> {
        option.unwrap_or(input != Input::Mouse).then(|| Self::new(down, target))
    }

    fn new(down: &Event, target: &Element) -> Rc<Self> {
        let exclusive = Rc::new(Self {
            down: down.clone(),
            target: target.clone(),
            first_touch: OptionCell::empty(),
            stage: Cell::new(Stage::Shared),
            listeners: Listeners::default(),
        });
        exclusive.listeners.on(
            &exclusive,
            &target.window(),
            Phase::Capture,
            &[
                ("touchstart", Self::on_touch_start),
                ("pointermove", Self::on_move),
                ("mousemove", Self::on_move),
                ("touchmove", Self::on_move),
                ("pointerup", Self::on_release),
                ("touchend", Self::on_touch_end),
            ],
        );
        // A touch's events keep going to its target once a virtual list has unmounted that, and then pass no window.
        exclusive.listeners.on(
            &exclusive,
            target,
            Phase::Capture,
            &[("touchmove", Self::on_move), ("touchend", Self::on_touch_end)],
        );
        exclusive
    }

    /// Keeps the pointer's moves from the page.
    pub fn mute(&self) {
        if self.stage.get() == Stage::Shared {
            self.stage.set(Stage::Muted);
        }
    }

    /// Ends the page's gestures with the events that a browser sends when it takes a pointer for scrolling.
    pub fn take_over(&self) {
        if self.stage.get() < Stage::Taken {
            self.stage.set(Stage::Taken);
            for name in ["pointercancel", "pointerout"] {
                self.send(&self.down, name, &self.down);
            }
        }
    }

    fn on_touch_start(self: &Rc<Self>, event: &Event) {
        let touch = event.unchecked_ref::<HostValue>().get("changedTouches").get("0");
        if self.first_touch.get().is_none() && touch.is_object() {
            self.first_touch.put(construct(touch.get("constructor").unchecked_ref(), &[&touch]));
        }
    }

    fn on_move(self: &Rc<Self>, event: &Event) {
        if matches!(self.stage.get(), Stage::Muted | Stage::Taken) {
            event.stop_propagation();
            // Even after a cancelled drag, a finger that scrolled would be handed back to the page halfway.
            if self.stage.get() == Stage::Taken && event.cancelable() {
                event.prevent_default();
            }
        }
    }

    fn on_release(self: &Rc<Self>, event: &Event) {
        if self.stage.get() == Stage::Taken && event.pointer_id() == self.down.pointer_id() {
            self.stage.set(Stage::Lifted);
            event.stop_propagation();
        }
    }

    /// Many gestures ignore `touchcancel`, and many measure a swipe at `touchend`. So they get a `touchend` at the
    /// point where the touch began.
    fn on_touch_end(self: &Rc<Self>, event: &Event) {
        #[derive(Serialize)]
        #[serde(rename_all = "camelCase")]
        struct Init {
            bubbles: bool,
            composed: bool,
            changed_touches: HostValue,
        }
        if self.stage.get() == Stage::Lifted
            && let Some(touch) = self.first_touch.take()
        {
            event.stop_propagation();
            let changed_touches = array_of(&[&touch]).unchecked_into();
            self.send(
                event,
                "touchend",
                &HostValue::plain(&Init { bubbles: true, composed: true, changed_touches }),
            );
        }
    }

    /// Sends the pressed element an event of the same class as `model`. It is claimed, so that managers ignore it.
    fn send(&self, model: &Event, name: &str, init: &JsValue) {
        let class = model.unchecked_ref::<HostValue>().get("constructor");
        if let Some(event) = construct::<Event>(class.unchecked_ref(), &[&name.into(), init]) {
            event.claim();
            self.target.native().dispatch_event(&event).or_report();
        }
    }
}
