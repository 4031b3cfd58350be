//! The hidden element through which screen readers hear about a drag.

use super::{element::Element, listener::Listener, measure, text::Text};
use crate::core::cell::OptionCell;
use js_sys::Date;
use std::{cell::Cell, rc::Rc};

/// How long Firefox is given to tell screen readers of a new region.
const INTRODUCTION_MS: f64 = 200.0;

/// A live region that leaves the page when dropped.
pub struct LiveRegion {
    element: Element,
    inserted_at: Cell<f64>,
    unveiling: OptionCell<Listener>,
}

impl LiveRegion {
    pub fn new(near: &Element) -> Self {
        let region = near.create("div");
        region.set_attribute("role", "status");
        region.set_attribute("aria-live", "assertive");
        region.set_attribute("aria-atomic", "true");
        // While a React Aria modal is open, it hides everything outside it that lacks this attribute, even
        // elements added later.
        region.set_attribute("data-live-announcer", "true");
        region.set_styles(
            "position:fixed;top:0;left:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap",
            &[],
        );
        Self { element: region, inserted_at: Cell::default(), unveiling: OptionCell::empty() }
    }

    /// Moves the region to where screen readers will read it while `near` is in use, such as into an open
    /// dialog.
    pub fn keep_near(&self, near: &Element) {
        let region = &self.element;
        // Libraries' modals set these attributes on the other children of the body.
        region.remove_attribute("aria-hidden");
        region.remove_attribute("inert");
        // Going through the child's parent node puts the region in the boundary's shadow root, if it has one.
        let branch = near.closest(&|inner| inner.parent().is_some_and(|outer| is_boundary(&outer)));
        let home = branch.and_then(|branch| branch.parent_node());
        // `near` may itself be the boundary, because a dialog with no controls takes the focus.
        let home = Some(near.clone()).filter(is_boundary).or(home).or_else(|| near.body());
        if let Some(home) = home.filter(|home| region.parent_node().as_ref() != Some(home)) {
            home.insert_before_last(region);
            self.inserted_at.set(Date::now());
        }
    }

    pub fn say(self: &Rc<Self>, message: &Text) {
        let region = &self.element;
        // Firefox does not report text that arrives together with its region, so that text is hidden at first.
        let is_new = Date::now() - self.inserted_at.get() < INTRODUCTION_MS;
        if is_new && region.css("-moz-user-select").is_truthy() {
            region.set_styles("content-visibility:hidden", &[]);
            let unveil =
                Listener::new(self, |this, _| this.element.set_styles("content-visibility:visible", &[]));
            self.unveiling.set(unveil.after(&region.window(), INTRODUCTION_MS));
        }
        // Browsers report only text that has changed, so a repeat gets a no-break space.
        let wording = if region.text() == *message { "@\u{a0}" } else { "@" };
        region.extras().set_text_content(&Text::fill(wording, &[message]));
    }
}

/// Whether screen readers may ignore everything outside `element`, as they do for a modal dialog.
fn is_boundary(element: &Element) -> bool {
    let is_fullscreen = element.document().fullscreen_element().is_some() && element.matches(":fullscreen");
    (is_fullscreen || element.matches("body,dialog[open],[aria-modal=true]")) && measure::is_rendered(element)
}

impl Drop for LiveRegion {
    fn drop(&mut self) {
        self.element.remove();
    }
}
