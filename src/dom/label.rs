//! The name by which screen readers are told of an element.

use super::{bindings::ElementExt, element::Element, peer::Peer, text::Text, tree};
use js_sys::Array;
use wasm_bindgen::JsCast;
use web_sys::Node;

/// Labels are cut to this length, because longer text is a card's body rather than its name.
const LONGEST_LABEL: u32 = 80;
/// Text is gathered until there are this many pieces, which is enough to fill a label.
const MOST_PARTS: u32 = 40;
/// Handles and nested lists are not part of an item's name, and nor are the items inside it.
const NOT_IN_LABEL: &str = "[aria-hidden=true],[hidden],button[data-drag-handle]:not([data-drag-handle=false]),style,script,select,ul,ol";

/// Dialogs and menus, which a component may render inside an item though they are no part of it.
pub const OVERLAYS: &str = "dialog,[popover],[role=dialog],[role=alertdialog],[role=menu]";

/// The name given by `aria-labelledby`, `aria-label` or `alt`.
pub fn given_name(element: &Element) -> Option<Text> {
    let names = Array::new_typed();
    for id in element.attribute("aria-labelledby").unwrap_or_default().split(" ").iter() {
        // This throws for a detached element, whose root has no `getElementById`.
        if let Ok(Some(named)) = element.root().get_element_by_id(&id) {
            names.push(&named.text());
        }
    }
    tidy(&Text::join(&names, " "))
        .or_else(|| non_empty_attribute(element, "aria-label"))
        .or_else(|| non_empty_attribute(element, "alt"))
}

/// The element's ARIA or `alt` name, or else its rendered text, or else the name of an image or control
/// inside it.
pub fn label(element: &Element) -> Option<Text> {
    given_name(element)
        .or_else(|| {
            let parts = Array::new_typed();
            gather_text(element, &parts);
            tidy(&Text::join(&parts, ""))
        })
        .or_else(|| tree::find_all(element, &|_| true).iter().find_map(|inner| given_name(&inner)))
        .or_else(|| non_empty_attribute(element, "title"))
        .or_else(|| tidy(&element.extras().inner_text()?))
}

fn non_empty_attribute(element: &Element, attribute: &str) -> Option<Text> {
    element.attribute(attribute)?.non_empty()
}

fn is_part_of_name(inner: &Element) -> bool {
    !inner.matches(NOT_IN_LABEL) && !inner.matches(OVERLAYS) && Peer::all_for(inner).length() == 0
}

fn gather_text(element: &Element, parts: &Array<Text>) {
    for node in tree::rendered_nodes(element).iter().take_while(|_| parts.length() < MOST_PARTS) {
        match Element::of(&node) {
            Some(inner) if is_part_of_name(&inner) => {
                parts.push(&" ".into());
                gather_text(&inner, parts);
                parts.push(&" ".into());
            }
            None if node.node_type() == Node::TEXT_NODE => {
                parts.push(&node.unchecked_ref::<ElementExt>().text_content());
            }
            _ => {}
        }
    }
}

fn tidy(text: &Text) -> Option<Text> {
    text.collapse_whitespace().truncate(LONGEST_LABEL).non_empty()
}
