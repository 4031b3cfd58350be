//! Elements of the engine's own that float over the page.

use super::{
    node::Node,
    value::{construct, object, parse_float, text},
};
use crate::core::geometry::Rect;

/// The property under which a layer's element remembers the style sheet added for it.
const ADOPTED: &str = "draglineAdopted";

/// A fixed element, placed in client coordinates, that leaves the page when dropped.
pub struct Layer(pub Node);

impl Layer {
    /// Adds `element` to `parent`, or to the body, where it can be seen above `source`.
    pub fn new(element: Node, parent: Option<Node>, source: &Node) -> Self {
        element.set_attribute("aria-hidden", "true");
        element.set_attribute("inert", "");
        element.set_styles("left:0;top:0;right:auto;bottom:auto;box-sizing:border-box;transition:none", &[]);
        element.force_styles("position:fixed;margin:0;pointer-events:none", &[]);
        let document = source.document();
        if let Some(parent) = parent.or_else(|| document.node("body")) {
            parent.append(&element);
            let zoom = parent.zoom();
            if zoom != 1.0 || !element.css("zoom").is_one_of(" 1 normal") {
                element.set_styles("zoom:@", &[1.0 / zoom]);
            }
            let covered = document.has("fullscreenElement")
                || document.invoke("querySelector", &[&text("dialog[open],[popover]")]).is_truthy()
                || source.closest(&|node| node.matches("dialog,[popover]")).is_some();
            if element.has("showPopover") && (covered || parent.closest(&traps_fixed_children).is_some()) {
                // The top layer is above dialogs, and out of reach of ancestors' transforms and clips.
                element.set_attribute("popover", "manual");
                element.run("showPopover");
                hide_backdrop(&element);
            }
        }
        Self(element)
    }
}

impl Node {
    /// Takes the accent colour of `source`, which a layer stands too far away to inherit.
    pub fn take_accent(&self, source: &Node) {
        const ACCENT: &str = "--dragline-accent";
        self.set_style(&text(ACCENT), &source.css(ACCENT));
    }

    /// The CSS `zoom` of this element and all around it.
    fn zoom(&self) -> f64 {
        self.lineage().map(|node| parse_float(&node.css("zoom"))).filter(|zoom| *zoom > 0.0).product()
    }

    /// What turns this element's `rect` into client coordinates. WebKit divides rectangles by the zoom.
    pub fn missing_zoom(&self) -> f64 {
        if self.has("currentCSSZoom") { 1.0 } else { self.zoom() }
    }
}

pub fn zoomed(rect: &Rect, by: f64) -> Rect {
    Rect::new(rect.x.start * by, rect.y.start * by, rect.x.size() * by, rect.y.size() * by)
}

/// A page's rule for every `::backdrop` would dim it behind `element`, and no inline style reaches that.
fn hide_backdrop(element: &Node) {
    let sheet = construct(&element.window().get("CSSStyleSheet"), &[]);
    sheet.invoke("replaceSync", &[&text("[inert][aria-hidden][popover]::backdrop{display:none!important}")]);
    let sheets = element.run("getRootNode").get("adoptedStyleSheets");
    sheets.invoke("push", &[&sheet]);
    element.set(ADOPTED, &object().with("sheet", &sheet).with("sheets", &sheets));
}

/// Whether a fixed element inside `node` may be displaced, clipped or covered.
fn traps_fixed_children(node: &Node) -> bool {
    const TRAPS: &str = "transform translate rotate scale perspective filter backdrop-filter contain will-change clip-path mask-image z-index container-type transform-style";
    let style = node.computed();
    text(TRAPS).split(" ").items().any(|name| !style.read_named(&name).is_one_of(" none auto normal flat"))
        || style.read("content-visibility").is("auto")
}

impl Drop for Layer {
    fn drop(&mut self) {
        self.0.run("remove");
        let adopted = self.0.get(ADOPTED);
        adopted.get("sheets").remove_item(&adopted.get("sheet"));
    }
}
