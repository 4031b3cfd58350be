//! A deep copy of an element that does nothing: it loads, plays, submits and runs no code.

use crate::dom::{
    node::Node,
    value::{Value, fill_numbers, number, text},
};
use alloc::vec::Vec;
use wasm_bindgen::JsCast;

/// Attributes that would tie a copy to the page, or pass it off as the original.
const DROPPED: &str = "id name for form autofocus is popover data-dragging data-hovered data-drop-edge";
/// Elements that start work as soon as they exist.
const EMBEDDED: &str = "iframe object embed audio video";

/// A copy, and which element each part of it came from.
pub struct Replica {
    pub root: Node,
    /// `(original, copy)`, parents before their children.
    pub pairs: Vec<(Node, Node)>,
}

impl Replica {
    pub fn of(source: &Node) -> Self {
        let mut pairs = Vec::new();
        let copy = copy_tree(source, &mut pairs);
        Self { root: if source.has("ownerSVGElement") { frame_shape(source, &copy) } else { copy }, pairs }
    }

    /// Content that is not a copy of anything.
    pub fn bare(root: Node) -> Self {
        Self { root, pairs: Vec::new() }
    }
}

fn copy_tree(original: &Node, pairs: &mut Vec<(Node, Node)>) -> Node {
    let copy = copy_element(original);
    pairs.push((original.clone(), copy.clone()));
    if !original.is_tag(EMBEDDED) {
        for child in original.drawn_nodes().items() {
            match child.clone().into_element() {
                Some(element) if element.is_tag("script style link") => {}
                Some(element) => copy.append(&copy_tree(&element, pairs)),
                None => copy.append(&child.run("cloneNode")),
            }
        }
    }
    copy_state(original, &copy);
    copy
}

fn copy_element(original: &Node) -> Node {
    // A clone of a custom element would run its code, so a plain one shows what it has drawn.
    let tag = original.get("localName");
    let is_active = original.is_tag(EMBEDDED)
        || original.window().get("customElements").invoke("get", &[&tag]).is_truthy();
    let stands_in = is_active || original.has_attribute("is") || original.shadow_root().is_some();
    let copy: Node = if is_active {
        original.create(if tag.is("video") { "canvas" } else { "div" })
    } else if stands_in {
        original.document().invoke("createElement", &[&tag]).unchecked_into()
    } else {
        original.run("cloneNode").unchecked_into()
    };
    for name in original.run("getAttributeNames").items() {
        if name.is_one_of(DROPPED) || name.invoke("startsWith", &[&text("on")]).is_truthy() {
            copy.invoke("removeAttribute", &[&name]);
        } else if stands_in && !name.is("style") {
            copy.invoke("setAttribute", &[&name, &original.invoke("getAttribute", &[&name])]);
        }
    }
    if original.is_tag(EMBEDDED) {
        copy.set_styles("display:inline-block;background-color:#8883", &[]);
    }
    if original.is_tag("input select textarea button fieldset output") {
        // With no form owner, a copy is not among a form's elements and cannot block a submit.
        copy.set_attribute("form", "");
    }
    copy
}

/// Copies what the user or a script put there, which attributes do not hold.
fn copy_state(original: &Node, copy: &Node) {
    let carry = |property| copy.set(property, &original.get(property));
    if original.is_tag("textarea") {
        carry("value");
    } else if original.is_tag("input") {
        carry("indeterminate");
    } else if original.is_tag("select") {
        for (from, to) in original.get("options").items().zip(copy.get("options").items()) {
            to.set("selected", &from.get("selected"));
        }
    } else if original.is_tag("li") && !original.has_attribute("value") {
        let list = original.get("parentNode");
        if list.has("start") && !list.has("reversed") {
            let before = list.get("children").items().take_while(|item| item != &**original).count();
            copy.set("value", &number(list.number("start") + before as f64));
        }
    } else if original.is_tag("canvas video") && original.rect().exists() {
        if original.is_tag("video") {
            copy.set("width", &original.get("videoWidth"));
            copy.set("height", &original.get("videoHeight"));
        }
        copy.invoke("getContext", &[&text("2d")])
            .invoke("drawImage", &[original, &number(0.0), &number(0.0)]);
    }
}

/// Puts the copy of an SVG shape in an `<svg>` that shows just that shape, as it is on screen.
fn frame_shape(original: &Node, copy: &Node) -> Node {
    let frame: Node = original
        .document()
        .invoke("createElementNS", &[&original.get("namespaceURI"), &text("svg")])
        .unchecked_into();
    let rect = original.rect();
    let view = fill_numbers("@ @ @ @", &[rect.x.start, rect.y.start, rect.x.size(), rect.y.size()]);
    frame.invoke("setAttribute", &[&text("viewBox"), &view]);
    frame.set_styles("overflow:visible", &[]);
    if let Some(matrix) = Value::present(original.run("getScreenCTM")) {
        let entries = ["a", "b", "c", "d", "e", "f"].map(|entry| matrix.number(entry));
        copy.set_styles(
            "transform:matrix(@,@,@,@,@,@);transform-origin:0 0;transform-box:view-box",
            &entries,
        );
    }
    frame.append(copy);
    frame
}
