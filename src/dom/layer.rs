//! Elements of the engine's own that float over the page.

use super::{
    node::Node,
    value::{parse_float, text},
};

/// A fixed element, placed in client coordinates, that leaves the page when dropped.
pub struct Layer(pub Node);

impl Layer {
    /// Adds `element` to `parent`, or to the body, where it can be seen above `source`.
    pub fn new(element: Node, parent: Option<Node>, source: &Node) -> Self {
        element.set_attribute("aria-hidden", "true");
        element.set_attribute("inert", "");
        element.set_styles("position:fixed;left:0;top:0;right:auto;bottom:auto;margin:0;box-sizing:border-box;pointer-events:none;transition:none", &[]);
        let document = source.document();
        if let Some(parent) = parent.or_else(|| document.node("body")) {
            parent.append(&element);
            let zoom: f64 = parent
                .lineage()
                .map(|node| parse_float(&node.css("zoom")))
                .filter(|zoom| *zoom > 0.0)
                .product();
            if zoom != 1.0 {
                element.set_styles("zoom:@", &[1.0 / zoom]);
            }
            let covered = document.has("fullscreenElement")
                || document.invoke("querySelector", &[&text("dialog[open],[popover]")]).is_truthy()
                || source.closest(&|node| node.matches("dialog,[popover]")).is_some();
            if element.has("showPopover") && (covered || parent.closest(&traps_fixed_children).is_some()) {
                // The top layer is above dialogs, and out of reach of ancestors' transforms and clips.
                element.set_attribute("popover", "manual");
                element.run("showPopover");
            }
        }
        Self(element)
    }
}

/// Whether a fixed element inside `node` may be displaced, clipped or covered.
fn traps_fixed_children(node: &Node) -> bool {
    const TRAPS: &str = "transform translate rotate scale perspective filter backdrop-filter contain will-change clip-path mask-image z-index container-type";
    let style = node.computed();
    text(TRAPS).split(" ").items().any(|name| !style.read_named(&name).is_one_of(" none auto normal"))
}

impl Drop for Layer {
    fn drop(&mut self) {
        self.0.run("remove");
    }
}
