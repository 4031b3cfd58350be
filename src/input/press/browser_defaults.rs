//! Stops the browser from selecting text, scrolling, opening a menu or sending the pointer's events to an
//! iframe during a press.

use super::{
    device::{is_held, is_ios},
    state::Press,
};
use crate::{
    core::gesture::Stage,
    dom::{effects::StyleOverride, element::Element, event::Event, listener::Phase},
    protocol::underway::Input,
};
use std::rc::Rc;

impl Press {
    pub(super) fn prevent_browser_defaults(self: &Rc<Self>) {
        let window = &self.manager.window();
        self.listeners.on(
            self,
            window,
            Phase::Capture,
            &[
                ("lostpointercapture", |press, _| press.capture()),
                // Browsers would otherwise autoscroll, as they do while text is being selected.
                ("mousemove", Self::prevent_while_dragging),
                ("pointerout", Self::on_pointer_out),
                ("contextmenu", Self::on_context_menu),
                ("selectstart", |_, event| event.prevent_default()),
                ("dragstart", |_, event| event.prevent_default()),
            ],
        );
        self.listeners.on(
            self,
            window,
            Phase::Bubble,
            &[("blur", |press, _| press.cancel()), ("mouseout", Self::on_out)],
        );
        if self.input == Input::Mouse {
            // Firefox autoscrolls for a selection even if the events are prevented. Other browsers ignore
            // this property.
            if let Some(root) = self.root() {
                self.styles.push(StyleOverride::new(&root, "-moz-user-select", "none"));
            }
        } else {
            // Touch events keep going to their first target, even once it has left the page.
            self.listeners.on(self, &self.target, Phase::Capture, &[("touchmove", Self::prevent_panning)]);
            // A second finger would otherwise pinch or pan, and the browser would cancel the first pointer.
            self.listeners.on(
                self,
                window,
                Phase::Capture,
                &[("touchstart", Self::prevent_while_dragging), ("touchmove", Self::prevent_panning)],
            );
            // iOS sends no event that could stop its callout or its selection.
            if is_ios(&self.item) {
                for name in ["-webkit-touch-callout", "-webkit-user-select"] {
                    self.styles.push(StyleOverride::new(&self.item, name, "none"));
                }
                // If the item's text cannot be selected, iOS selects the nearest that can. The press of a nested
                // item may have set this already, and two overrides would restore each other's value.
                if let Some(root) = self.root().filter(|root| !root.css_is("-webkit-user-select", "none")) {
                    self.styles.push(StyleOverride::new(&root, "-webkit-user-select", "none"));
                }
            }
        }
    }

    fn on_pointer_out(self: &Rc<Self>, event: &Event) {
        let next = event.pointer().related_target().and_then(|next| Element::of(&next));
        // On iOS a `pointerout` never has a button or a related target, though the finger is still down.
        if next.is_none_or(|next| next.is_tag("iframe")) && is_held(event) {
            self.capture_now();
            // The `pointermove` that jumps on to an iframe is sent to that iframe, and no other may follow,
            // so this event stands in for it.
            if self.manager.options().crosses_frames && event.is_trusted() {
                self.on_move(event);
            }
        }
    }

    fn on_context_menu(self: &Rc<Self>, event: &Event) {
        if self.input != Input::Mouse || self.is_dragging() {
            event.prevent_default();
        }
    }

    /// Only a hold can still become a scroll. A pen on a handle cannot, whatever the handle's `touch-action`.
    fn prevent_panning(self: &Rc<Self>, event: &Event) {
        if self.stage.get() != Stage::Holding && event.cancelable() {
            event.prevent_default();
        }
    }

    fn prevent_while_dragging(self: &Rc<Self>, event: &Event) {
        if self.is_dragging() && event.cancelable() {
            event.prevent_default();
        }
    }
}
