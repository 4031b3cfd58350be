//! Steps through the rendered tree one element at a time, so that a search that ends early stays cheap.

use super::{
    element::Element,
    tree::{content_root, is_slot, rendered_nodes},
};
use std::iter::successors;

#[derive(Clone, Copy, PartialEq)]
pub enum Way {
    Forwards,
    Backwards,
}

/// The element inside `root` that comes after or before `from` in reading order. If `from` is `root`, it is
/// the first or the last.
pub fn next(root: &Element, from: &Element, way: Way) -> Option<Element> {
    if way == Way::Forwards {
        let beyond = || {
            from.self_and_ancestors().take_while(|outer| outer != root).find_map(|outer| sibling(&outer, way))
        };
        return child(from, way).or_else(beyond);
    }
    let before = if from == root { child(root, way) } else { sibling(from, way) };
    let deepest = successors(before, |outer| child(outer, way)).last();
    deepest.or_else(|| from.parent().filter(|parent| parent != root && from != root))
}

fn child(element: &Element, way: Way) -> Option<Element> {
    if is_slot(element) {
        let nodes = rendered_nodes(element);
        let nodes = if way == Way::Forwards { nodes } else { nodes.reverse() };
        return nodes.iter().find_map(|node| Element::of(&node));
    }
    let content = content_root(element);
    if way == Way::Forwards { content.first_child() } else { content.last_child() }
}

fn sibling(element: &Element, way: Way) -> Option<Element> {
    let step = if way == Way::Forwards { Element::next_sibling } else { Element::previous_sibling };
    // A sibling may be drawn in another slot.
    let parent = element.parent();
    successors(step(element), step).find(|sibling| sibling.parent() == parent)
}
