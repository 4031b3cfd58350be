//! The keyboard focus.

use super::{
    element::{Element, adopt},
    event::Event,
    frame_space,
    value::OrReport,
};
use web_sys::FocusOptions;

/// The focused element, looking inside open shadow roots. It searches the document of `near`, or every
/// document while a `FrameSpace` is open.
pub fn focused(near: &Element) -> Option<Element> {
    let active = |near: &Element| adopt(near.document().active_element());
    let inner = |outer: &Element| match outer.shadow_root() {
        Some(root) => adopt(root.active_element()),
        None => active(&frame_space::inside(outer)?),
    };
    std::iter::successors(active(&frame_space::outermost(near)), inner).last()
}

/// The focused element, if it is `element` or inside it.
pub fn focused_in(element: &Element) -> Option<Element> {
    focused(element).filter(|focused| focused.is_within(element))
}

/// Focuses `element` without scrolling, and says whether it took the focus.
pub fn focus(element: &Element) -> bool {
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    // An element in an unknown namespace has no `focus` method, so the call may throw.
    element.native().focus_with_options(&options).is_ok() && focused(element).as_ref() == Some(element)
}

/// Takes the focus from `element`, or from inside it.
pub fn blur_within(element: &Element) {
    if let Some(focused) = focused_in(element) {
        focused.native().blur().or_report();
    }
}

/// Moves the focus as a `press` on `target` would: to the nearest element with a `tabindex`, and without a
/// focus ring. Returns whether there is such an element.
pub fn focus_as_pressed(target: &Element, press: &Event) -> bool {
    // The focus may be in another frame, so the window is focused first. Untrusted presses skip this, because
    // jsdom logs the call as not implemented.
    if press.is_trusted() {
        target.window().focus().or_report();
    }
    let focusable = target.closest(&|outer| outer.has_attribute("tabindex"));
    if let Some(focusable) = &focusable {
        let options = FocusOptions::new();
        options.set_prevent_scroll(true);
        options.set_focus_visible(false);
        focusable.native().focus_with_options(&options).or_report();
    }
    focusable.is_some()
}
