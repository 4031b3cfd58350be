//! The hidden element through which screen readers hear about a drag.

use super::{node::Node, value::Value};

/// A live region that leaves the page when dropped.
pub struct LiveRegion(Node);

impl LiveRegion {
    pub fn new(near: &Node) -> Self {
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
    pub fn keep_near(&self, near: &Node) {
        let dialog = near.closest(&|node| node.matches("dialog[open],[aria-modal=true]"));
        if let Some(home) = dialog.or_else(|| near.document().node("body"))
            && self.0.get("parentNode") != *home
        {
            home.append(&self.0);
        }
    }

    pub fn say(&self, message: &Value) {
        self.0.set("textContent", message);
    }
}

impl Drop for LiveRegion {
    fn drop(&mut self) {
        self.0.run("remove");
    }
}
