//! The tree as it is drawn: through slots and open shadow roots.

use super::{
    node::Node,
    value::{Value, number, object},
};
use crate::core::geometry::Point;
use alloc::vec::Vec;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(raw_module = "#primitives")]
extern "C" {
    #[wasm_bindgen(js_name = takeSiblings)]
    fn take_siblings(first: &Node, attribute: &str, values: &Value, taken: &Value) -> Option<Node>;
}

impl Node {
    /// The element that this one is drawn inside.
    pub fn parent(&self) -> Option<Node> {
        self.node("assignedSlot")
            .or_else(|| self.node("parentElement"))
            .or_else(|| self.get("parentNode").get("host").into_element())
    }

    /// This element, then each one around it.
    pub fn lineage(&self) -> Lineage {
        Lineage(Some(self.clone()))
    }

    /// The nearest of this element and those around it that passes `test`.
    pub fn closest(&self, test: &dyn Fn(&Node) -> bool) -> Option<Node> {
        self.lineage().find(test)
    }

    /// Whether this is `outer`, or is drawn inside it.
    pub fn is_within(&self, outer: &Node) -> bool {
        self.closest(&|node| node == outer).is_some()
    }

    /// The nodes drawn directly inside this one, text included.
    pub fn drawn_nodes(&self) -> Value {
        let assigned = self.invoke("assignedNodes", &[&object().with_flag("flatten", true)]);
        if assigned.length() > 0 {
            assigned
        } else {
            self.shadow_root().as_ref().unwrap_or(self).get("childNodes")
        }
    }

    /// Visits the elements inside this one in order, entering those for which `visit` returns true.
    pub fn walk(&self, visit: &mut dyn FnMut(&Node) -> bool) {
        self.walk_past(&|child| Some(child), visit);
    }

    /// Adds the outermost elements with one of `kinds` to `found`, entering any other that passes `enters`.
    pub fn gather_kinds(&self, kinds: &Value, found: &Value, enters: &dyn Fn(&Node) -> bool) {
        self.walk_past(&|child| take_siblings(&child, "data-kind", kinds, found), &mut |node| {
            // Slotted elements come here one by one, as their siblings may be drawn elsewhere.
            let is_found = kinds.includes(&node.kind());
            if is_found {
                found.push(node);
            }
            !is_found && enters(node)
        });
    }

    /// A walk in which `skip` may leap from each child to a later sibling, or to none.
    fn walk_past(&self, skip: &dyn Fn(Node) -> Option<Node>, visit: &mut dyn FnMut(&Node) -> bool) {
        let mut enter = |child: &Node| {
            if visit(child) {
                child.walk_past(skip, visit);
            }
        };
        if self.has("assignedNodes") {
            return self
                .drawn_nodes()
                .items()
                .filter_map(Value::into_element)
                .for_each(|child| enter(&child));
        }
        let mut next = self.shadow_root().as_ref().unwrap_or(self).first_child();
        while let Some(child) = next.and_then(skip) {
            enter(&child);
            next = child.next_sibling();
        }
    }

    /// Every element inside this one that passes `test`, leaving previews out.
    pub fn find_all(&self, test: &dyn Fn(&Node) -> bool) -> Vec<Node> {
        let mut found = Vec::new();
        self.walk(&mut |node| {
            let is_page = !node.is_preview();
            if is_page && test(node) {
                found.push(node.clone());
            }
            is_page
        });
        found
    }

    /// The topmost element at `point` in this element's document.
    pub fn hit(&self, point: Point) -> Option<Node> {
        let (x, y) = (number(point.x), number(point.y));
        let mut hit = self.document().invoke("elementFromPoint", &[&x, &y]).into_element()?;
        while let Some(root) = hit.shadow_root() {
            let mut inner = root.invoke("elementFromPoint", &[&x, &y]);
            if inner == *hit {
                // Over slotted text the answer is the host, though an element of its shadow tree is under it.
                let stack = root.invoke("elementsFromPoint", &[&x, &y]);
                inner = stack.items().find(|each| each.run("getRootNode") == *root).unwrap_or(inner);
            }
            match inner.into_element() {
                Some(inner) if inner != hit && inner.is_within(&hit) => hit = inner,
                _ => break,
            }
        }
        Some(hit)
    }

    /// The focused element of this element's document.
    pub fn focused(&self) -> Option<Node> {
        let mut focused = self.document().node("activeElement")?;
        while let Some(inner) = focused.get("shadowRoot").node("activeElement") {
            focused = inner;
        }
        Some(focused)
    }

    /// Focuses this element without scrolling, and says whether it took the focus.
    pub fn focus(&self) -> bool {
        self.invoke("focus", &[&object().with_flag("preventScroll", true)]);
        self.focused().as_ref() == Some(self)
    }
}

/// An iterator from an element outwards.
pub struct Lineage(Option<Node>);

impl Iterator for Lineage {
    type Item = Node;
    fn next(&mut self) -> Option<Node> {
        let node = self.0.take()?;
        self.0 = node.parent();
        Some(node)
    }
}
