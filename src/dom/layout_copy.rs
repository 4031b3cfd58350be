//! Copies of elements that take up the same space, and load and run nothing.

use super::{
    element::Element,
    text::{Text, words},
};
use js_sys::Array;
use wasm_bindgen::JsCast;

/// Elements that act on the page as soon as they are on it, and draw nothing.
const UNSEEN: &str = "script style link meta base noscript";
/// Elements whose size comes from something that a copy would have to load or draw.
const REPLACED: &str = "img video audio iframe object embed canvas svg";
/// Finds, among names, an attribute that runs code or takes the focus.
const ACTIVE_ATTRIBUTES: &str = "(^| )(on|autofocus( |$))";
const BOX: &str = "display box-sizing width height padding border-width border-style margin position inset float \
    order align-self justify-self grid-area vertical-align break-inside";

/// Whether a copy of the element would run its code, or lack its content.
fn is_opaque(element: &Element) -> bool {
    let tag = element.tag();
    tag.is_one_of(REPLACED)
        || (tag.contains("-") && element.matches(":defined"))
        || element.matches("[is],input[type=image]")
        || element.shadow_root().is_some()
}

/// A copy with no children, which the page's rules style as they do the element.
pub fn shell(element: &Element) -> Element {
    if is_opaque(element) {
        return fixed(element);
    }
    let names = element.attribute_names();
    let is_active = |name: &Text| name.matches(ACTIVE_ATTRIBUTES);
    // Removing handlers from a clone would be too late: those of a `body` replace the window's as it is cloned.
    let copy = if is_active(&Text::join(&names, " ")) {
        let copy = element.create_named(&element.tag());
        for name in names.iter().filter(|name| !is_active(name) && !name.is("style")) {
            // The HTML parser accepts names on which `setAttribute` throws, such as `[value]`.
            let _ = copy
                .extras()
                .set_attribute(&name, &element.extras().get_attribute(&name).unwrap_or_default());
        }
        // A Content Security Policy may forbid setting the attribute.
        copy.style().extras().set_css_text(&element.style().extras().css_text());
        copy
    } else {
        element.shallow_copy()
    };
    // A radio button or a `details` would close the rest of its group.
    copy.remove_attribute("name");
    copy
}

/// An empty box of the element's present size.
pub fn fixed(element: &Element) -> Element {
    let copy = if is_opaque(element) { element.create("div") } else { shell(element) };
    copy.set_attribute_text("class", &element.attribute("class").unwrap_or_default());
    let (from, to) = (element.computed(), copy.style());
    for name in words(BOX).iter() {
        to.set_named(&name, &from.get_named(&name));
    }
    copy.set_styles(
        if from.is("display", "inline") { "flex:none;display:inline-block" } else { "flex:none" },
        &[],
    );
    copy
}

/// A copy with all that is in it, so that its text wraps and its box stretches as the element's would.
pub fn whole(element: &Element) -> Element {
    if is_opaque(element) { fixed(element) } else { filled(element, &mut whole) }
}

/// A shell with the element's text, and with a copy of each child.
pub fn filled(element: &Element, copy_child: &mut dyn FnMut(&Element) -> Element) -> Element {
    let copy = shell(element);
    for node in Array::from(&element.native().child_nodes()).iter() {
        let child = match Element::of(&node) {
            // Something stands in its place, for the rules that count children.
            Some(child) if child.is_tag(UNSEEN) || child.matches("[inert][aria-hidden][style*=fixed]") => {
                element.create("template")
            }
            Some(child) => copy_child(&child),
            None => node.unchecked_ref::<Element>().shallow_copy(),
        };
        copy.append(&child);
    }
    copy
}
