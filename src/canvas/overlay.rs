//! The engine's own boxes on a canvas: the marquee, guides, and the placeholder of an item that arrives.

use super::items;
use crate::{
    core::{canvas::pose::Pose, geometry::Rect},
    dom::{
        element::Element,
        layer::set_default_styles,
        marker::{PLACEHOLDER, PLACEHOLDER_LOOK},
        tree,
    },
    protocol::manager::Manager,
};

pub const MARQUEE: &str = "data-marquee";

/// It is positioned as the items are, so it scrolls, scales and turns with them.
pub struct Overlay(pub Element);

impl Overlay {
    /// An unseen one for others to go in, which are then placed in the same pixels as `item`. Moving those has the browser lay
    /// out none of the items.
    pub fn beside(item: &Element) -> Self {
        let overlay = Self::new(&item.parent_element().unwrap_or_else(|| item.clone()), "data-guides", "");
        overlay.0.force_styles("contain:size layout;border:0;overflow:visible", &[]);
        item.attribute("slot").inspect(|slot| overlay.0.set_attribute_text("slot", slot));
        overlay.0.style().set("zoom", &item.css("zoom"));
        if item.css_is("position", "fixed") {
            overlay.0.force_styles("position:fixed", &[]);
        }
        overlay
    }

    /// One that is placed as a new item would be.
    pub fn on(manager: &Manager, attribute: &str) -> Self {
        Self::new(&items::holder(manager), attribute, PLACEHOLDER_LOOK)
    }

    /// A pixel that `stretch` makes a line of.
    pub fn add_line(&self) -> Self {
        let line = Self::new(&self.0, "data-guides", ":host{background:var(--dragline-accent,#2563eb)}");
        line.0.force_styles("width:1px;height:1px;transform-origin:0 0;will-change:transform,opacity", &[]);
        line
    }

    /// Shows a line over `rect`, or hides it. Anything but a transform would have the browser paint all the items again.
    pub fn stretch(&self, rect: Option<Rect>) {
        let Some(Rect { x, y }) = rect else {
            self.0.remove_attribute("data-guide");
            return self.0.force_styles("opacity:0", &[]);
        };
        self.0.set_attribute("data-guide", "");
        self.0
            .force_styles("opacity:;transform:matrix(@,0,0,@,@,@)", &[x.size(), y.size(), x.start, y.start]);
    }

    pub fn placeholder(manager: &Manager, item: &Element) -> Self {
        let overlay = Self::on(manager, PLACEHOLDER);
        overlay.0.style().set("--dragline-radius", &item.css("border-radius"));
        overlay
    }

    fn new(parent: &Element, attribute: &str, look: &str) -> Self {
        let element = parent.create("div");
        element.set_attribute(attribute, "");
        element.set_attribute("aria-hidden", "true");
        // The page's rules for the canvas's children are meant for items.
        element.force_styles(
            "position:absolute;box-sizing:border-box;pointer-events:none;margin:0;padding:0;right:auto;bottom:auto;\
            min-width:0;min-height:0;max-width:none;max-height:none;transform:none;scale:none;transition:none;animation:none",
            &[],
        );
        element.set_styles("z-index:2147483647;translate:none", &[]);
        if !look.is_empty() {
            set_default_styles(&element, look);
        }
        tree::mark_as_own(&element);
        let overlay = Self(element);
        overlay.cover(&Pose::default());
        parent.append(&overlay.0);
        overlay
    }

    pub fn cover(&self, Pose { corner, size, angle }: &Pose) {
        self.0.set_styles(
            "left:@px;top:@px;width:@px;height:@px;rotate:@deg",
            &[corner.x, corner.y, size.x, size.y, *angle],
        );
    }
}

impl Drop for Overlay {
    fn drop(&mut self) {
        self.0.remove();
    }
}
