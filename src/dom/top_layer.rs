//! The browser's top layer, which is above dialogs, and out of reach of ancestors' transforms and clips.

use super::{bindings::Root, element::Element, frame_space, text::words};
use wasm_bindgen::JsCast;

/// Shows `element` in the top layer, if it might not be seen above `source` from inside `parent`. Says whether it did.
pub fn raise(element: &Element, parent: &Element, source: &Element) -> bool {
    let is_needed = element.extras().show_popover().is_some()
        && (may_be_covered(source) || parent.closest(&traps_fixed_children).is_some());
    if !is_needed {
        return false;
    }
    element.set_attribute("popover", "manual");
    // This throws if the parent is detached, where the element could not be seen anyway.
    element.native().show_popover().is_ok()
}

/// Whether a dialog, a popover or a fullscreen element may be showing in the top layer.
fn may_be_covered(source: &Element) -> bool {
    let document = frame_space::outermost(source).document();
    document.fullscreen_element().is_some()
        || matches!(
            document.unchecked_ref::<Root>().query_selector(&"dialog[open],[popover]".into()),
            Ok(Some(_))
        )
        || source.closest(&|outer| outer.matches("dialog,[popover]")).is_some()
}

/// Whether a fixed element inside `element` may be displaced, clipped or covered.
fn traps_fixed_children(element: &Element) -> bool {
    const TRAPS: &str = "transform translate rotate scale perspective filter backdrop-filter contain will-change \
        clip-path mask-image z-index container-type transform-style";
    let style = element.computed();
    words(TRAPS).iter().any(|name| !style.get_named(&name).is_empty_or("none auto normal flat"))
        || style.is("content-visibility", "auto")
}
