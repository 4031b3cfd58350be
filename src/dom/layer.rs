//! The engine's own elements that float over the page, such as the preview.

use super::{
    bindings::{Root, WindowExt},
    element::Element,
    frame_space,
    listener::{Listener, Phase},
    top_layer, transforms, tree,
    value::{OrReport, construct, remove_from},
};
use crate::core::{geometry::Point, projection::Projection};
use js_sys::Array;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::CssStyleSheet;

/// Rules that inline styles cannot express. The first stops a page's `::backdrop` rule from dimming the page
/// behind a layer. The second shows the generated `content` in a preview.
const RULES: &str = "[inert][aria-hidden][popover]::backdrop{display:none!important}\
    [data-drag-content]::before{all:unset;content:var(--drag-content)}";

/// A `position: fixed` element that is removed from the page when this is dropped.
pub struct Layer {
    pub element: Element,
    /// The style sheet adopted for this layer, and the `adoptedStyleSheets` array that holds it.
    adopted: Option<AdoptedRules>,
    /// Removes the layer when its source's iframe unloads. The engine may be running in that iframe, and
    /// would get no later chance.
    _unload_listener: Option<(Rc<Element>, Listener)>,
}

impl Layer {
    /// Appends `element` to `parent`, or else to the outermost body, so that it shows above `source`.
    pub fn new(element: Element, parent: Option<Element>, source: &Element) -> Self {
        element.set_attribute("aria-hidden", "true");
        tree::mark_as_own(&element);
        element.set_styles("left:0;top:0;right:auto;bottom:auto;box-sizing:border-box;transition:none", &[]);
        // A clone's duplicate `view-transition-name` would abort the page's view transitions, and its
        // `anchor-name` would capture elements anchored to the original.
        element.force_styles(
            "position:fixed;margin:0;pointer-events:none;view-transition-name:none;anchor-scope:all",
            &[],
        );
        let mut is_raised = false;
        if let Some(parent) = parent.or_else(|| frame_space::outermost(source).body()) {
            parent.append(&element);
            let zoom = transforms::zoom(&parent);
            if zoom != 1.0 || !element.css_is_unset_or("zoom", "1 normal") {
                element.set_styles("zoom:@", &[1.0 / zoom]);
            }
            is_raised = top_layer::raise(&element, &parent, source);
        }
        let unload_listener = frame_space::frame_around(source).map(|_| {
            let owner = Rc::new(element.clone());
            let listener = Listener::new(&owner, |element, _| element.remove());
            (owner, listener.on(&source.window(), "pagehide", Phase::Bubble))
        });
        let mut layer = Self { element, adopted: None, _unload_listener: unload_listener };
        if is_raised {
            layer.adopt_rules();
        }
        layer
    }

    /// From the drag's coordinates to those in which the layer is positioned.
    pub fn projection(&self) -> Projection {
        let mut projection = frame_space::projection(&self.element).inverse();
        // Under pinch zoom, WebKit measures client coordinates from the visual viewport, but places fixed elements
        // in the layout viewport. Only WebKit has this prefixed property.
        if self.element.style().extras().webkit_backdrop_filter().is_some()
            && let Some(view) = self.element.window().unchecked_ref::<WindowExt>().visual_viewport()
        {
            projection.offset = projection.offset + Point::new(view.offset_left(), view.offset_top());
        }
        projection
    }

    /// Adopts `RULES` until the layer is dropped. That restyles the whole page, so only layers that need the
    /// rules call it.
    pub fn adopt_rules(&mut self) {
        if self.adopted.is_none() {
            self.adopted = Some(AdoptedRules::new(&self.element, RULES));
        }
    }
}

impl Drop for Layer {
    fn drop(&mut self) {
        self.element.remove();
    }
}

/// Style rules that apply in the document or shadow root of an element until this is dropped.
pub struct AdoptedRules(Option<(Array<CssStyleSheet>, CssStyleSheet)>);

impl AdoptedRules {
    pub fn new(element: &Element, rules: &str) -> Self {
        Self(adopt_sheet(element, &element.root(), rules))
    }
}

impl Drop for AdoptedRules {
    fn drop(&mut self) {
        if let Some((sheets, sheet)) = &self.0 {
            remove_from(sheets, sheet);
        }
    }
}

/// Copies `--dragline-accent` from `source` to `element`. A layer is elsewhere in the DOM, so it does not
/// inherit the value.
pub fn copy_accent_colour(element: &Element, source: &Element) {
    const ACCENT: &str = "--dragline-accent";
    element.style().set(ACCENT, &source.css(ACCENT));
}

/// Gives `element` default styles as `:host` rules in its own shadow root, so that any rule of the page
/// overrides them.
pub fn set_default_styles(element: &Element, rules: &str) {
    let init = web_sys::ShadowRootInit::new(web_sys::ShadowRootMode::Closed);
    if let Some(root) = element.native().attach_shadow(&init).or_report() {
        adopt_sheet(element, root.unchecked_ref(), rules);
    }
}

fn adopt_sheet(element: &Element, root: &Root, rules: &str) -> Option<(Array<CssStyleSheet>, CssStyleSheet)> {
    // A document with no window, as the warm-up has, can adopt none.
    let sheets = element.document().default_view().and(root.adopted_style_sheets())?;
    let class = element.window().unchecked_ref::<WindowExt>().css_style_sheet();
    let sheet: CssStyleSheet = construct(&class, &[])?;
    sheet.replace_sync(rules).or_report()?;
    sheets.push(&sheet);
    Some((sheets, sheet))
}
