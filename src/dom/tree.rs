//! Searches the rendered tree, which goes through slots and open shadow roots.

use super::{
    bindings::{Root, take_siblings},
    element::{Element, adopt},
    frame_space,
    matcher::Matcher,
    text::Text,
    value::OrReport,
};
use crate::core::geometry::Point;
use js_sys::{Array, WeakSet};
use wasm_bindgen::prelude::*;
use web_sys::{AssignedNodesOptions, HtmlSlotElement, MutationRecord, Node};

/// The attribute of a preview, which searches leave out.
pub const PREVIEW: &str = "data-drag-preview";

thread_local! {
    static OWN: WeakSet = WeakSet::new();
}

/// Makes an element of the engine's own inert, and has observers ignore it as it comes and goes.
pub fn mark_as_own(element: &Element) {
    element.set_attribute("inert", "");
    OWN.with(|own| own.add(element.unchecked_ref()));
}

pub fn is_own(element: &Element) -> bool {
    OWN.with(|own| own.has(element.unchecked_ref()))
}

pub fn is_preview(element: &Element) -> bool {
    element.has_attribute(PREVIEW)
}

/// The element itself, or the shadow root that is drawn in place of its children.
pub fn content_root(element: &Element) -> Element {
    adopt(element.shadow_root()).unwrap_or_else(|| element.clone())
}

pub(super) fn is_slot(element: &Element) -> bool {
    element.is_tag("slot") && element.is_html()
}

/// The nodes drawn directly inside `element`, text included.
pub fn rendered_nodes(element: &Element) -> Array<Node> {
    if is_slot(element) {
        let options = AssignedNodesOptions::new();
        options.set_flatten(true);
        let assigned = element.unchecked_ref::<HtmlSlotElement>().assigned_nodes_with_options(&options);
        if assigned.length() > 0 {
            return assigned.unchecked_into();
        }
    }
    Array::from(&content_root(element).native().child_nodes()).unchecked_into()
}

/// Visits the elements inside `root` in order, entering those for which `visit` returns true.
pub fn walk(root: &Element, visit: &mut dyn FnMut(&Element) -> bool) {
    walk_past(root, &Some, visit);
}

/// The outermost elements inside `root` that `matcher` has, entering any other that passes `enters`.
pub fn find_matches(root: &Element, matcher: &Matcher, enters: &dyn Fn(&Element) -> bool) -> Array<Element> {
    let found = Array::new_typed();
    walk_past(root, &|child| take_siblings(&child, "data-kind", &matcher.kinds, &found), &mut |element| {
        // Slotted elements are checked here one at a time, because their DOM siblings may be in other slots.
        let is_found = matcher.has(element);
        if is_found {
            found.push(element);
        }
        !is_found && enters(element)
    });
    found
}

/// The children of `parent` in the document that are of one `kind`.
pub fn children_of_kind(parent: &Element, kind: &Text) -> Array<Element> {
    let (found, kinds) = (Array::new_typed(), Array::new_typed());
    kinds.push(kind);
    let mut next = parent.first_child();
    while let Some(other) = next.and_then(|child| take_siblings(&child, "data-kind", &kinds, &found)) {
        next = other.next_sibling();
    }
    found
}

/// Like `walk`, but `skip` may jump from each child to a later sibling, or end the level by returning `None`.
fn walk_past(
    root: &Element,
    skip: &dyn Fn(Element) -> Option<Element>,
    visit: &mut dyn FnMut(&Element) -> bool,
) {
    let mut enter = |child: &Element| {
        if visit(child) {
            walk_past(child, skip, visit);
        }
    };
    if is_slot(root) {
        return rendered_nodes(root)
            .iter()
            .filter_map(|node| Element::of(&node))
            .for_each(|child| enter(&child));
    }
    let mut next = content_root(root).first_child();
    while let Some(child) = next.and_then(skip) {
        enter(&child);
        next = child.next_sibling();
    }
}

/// Every element inside `root` that passes `test`, except in previews. While a `FrameSpace` is open, it searches
/// iframes too.
pub fn find_all(root: &Element, test: &dyn Fn(&Element) -> bool) -> Array<Element> {
    let found = Array::new_typed();
    find_into(&found, root, test);
    found
}

fn find_into(found: &Array<Element>, root: &Element, test: &dyn Fn(&Element) -> bool) {
    walk(root, &mut |element| {
        let is_page = !is_preview(element);
        if is_page && test(element) {
            found.push(element);
        }
        if let Some(inner) = frame_space::inside(element) {
            find_into(found, &inner, test);
        }
        is_page
    });
}

/// The topmost element at `point`, in the document of `near` or, while a `FrameSpace` is open, in any document.
pub fn hit(near: &Element, point: Point) -> Option<Element> {
    let in_frame = |frame: &Element| hit_in_document(&frame_space::inside(frame)?, point);
    std::iter::successors(hit_in_document(&frame_space::outermost(near), point), in_frame).last()
}

fn hit_in_document(near: &Element, point: Point) -> Option<Element> {
    let Point { x, y } = frame_space::projection(near).inverse().point(point);
    // jsdom has no `elementFromPoint` unless the host stubs it, and a stub may return anything.
    let top_in = |root: &Root| Element::of(root.element_from_point(x, y).ok()??.as_ref());
    let mut hit = top_in(near.document().unchecked_ref())?;
    while let Some(root) = hit.shadow_root().map(JsCast::unchecked_into::<Root>) {
        let Some(mut inner) = top_in(&root) else { break };
        if inner == hit {
            // Over slotted text, `elementFromPoint` returns the shadow host even if an element of its shadow
            // tree is under the point.
            inner = root.elements_from_point(x, y).iter().find(|each| *each.root() == *root).unwrap_or(inner);
        }
        if inner == hit || !inner.is_within(&hit) {
            break;
        }
        hit = inner;
    }
    Some(hit)
}

/// How many elements inside `root` match one of the engine's own selectors.
pub fn count(root: &Element, selector: &str) -> usize {
    root.native().query_selector_all(selector).or_report().map_or(0, |found| found.length() as usize)
}

/// Whether the host made this mutation. The engine's own elements are told apart by being inert, or by having
/// left the page.
pub fn is_host_mutation(record: &MutationRecord, counts_text: bool) -> bool {
    let is_hosts = |node: JsValue| Element::of(&node).map_or(counts_text, |element| !is_own(&element));
    let nodes = Array::from(&record.added_nodes()).concat(&Array::from(&record.removed_nodes()));
    let is_on_page = record.target().is_some_and(|target| target.unchecked_ref::<Element>().is_connected());
    is_on_page && if nodes.length() == 0 { counts_text } else { nodes.iter().any(is_hosts) }
}
