//! The hidden element through which screen readers hear about a drag.

use super::{element::Element, text::Text};

/// A live region that leaves the page when dropped.
pub struct LiveRegion(Element);

impl LiveRegion {
    pub fn new(near: &Element) -> Self {
        let region = near.create("div");
        region.set_attribute("role", "status");
        region.set_attribute("aria-live", "assertive");
        region.set_attribute("aria-atomic", "true");
        region.set_styles(
            "position:fixed;top:0;left:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap",
            &[],
        );
        Self(region)
    }

    /// Puts the region where it is heard while `near` is in use: all outside a modal dialog is inert.
    pub fn keep_near(&self, near: &Element) {
        let home =
            near.closest(&|outer| outer.matches("dialog[open],[aria-modal=true]")).or_else(|| near.body());
        if let Some(home) = home.filter(|home| self.0.parent_node().as_ref() != Some(home)) {
            home.append(&self.0);
        }
    }

    pub fn say(&self, message: &Text) {
        self.0.extras().set_text_content(message);
    }
}

impl Drop for LiveRegion {
    fn drop(&mut self) {
        self.0.remove();
    }
}
