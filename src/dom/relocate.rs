//! Moving an element within the page, and moving it back.

use super::{node::Node, value::or_null};

/// A move that has been made.
pub struct Relocation {
    element: Node,
    /// Where it was. A new element has no parent.
    parent: Option<Node>,
    next: Option<Node>,
}

impl Relocation {
    /// Puts `element` in `parent`, before `next` or else last.
    pub fn new(element: &Node, parent: &Node, next: Option<Node>) -> Self {
        let relocation = Self {
            element: element.clone(),
            parent: element.node("parentNode"),
            next: element.node("nextSibling"),
        };
        insert(element, parent, next);
        relocation
    }

    /// Puts the element back, unless the host has removed it since.
    pub fn undo(&self) {
        match self.parent.as_ref().filter(|_| self.element.is_connected()) {
            Some(parent) => insert(
                &self.element,
                parent,
                self.next.clone().filter(|next| next.get("parentNode") == **parent),
            ),
            None => drop(self.element.run("remove")),
        }
    }
}

fn insert(element: &Node, parent: &Node, next: Option<Node>) {
    if next.as_ref() == Some(element) {
        return;
    }
    let (focused, next) = (element.focused().filter(|focused| focused.is_within(element)), or_null(next));
    // `moveBefore` keeps focus, frames and media as they are. It refuses an element that is new to the page.
    if parent.get("moveBefore").call(parent, &[element, &next]).is_err() {
        parent.invoke("insertBefore", &[element, &next]);
        focused.as_ref().map(Node::focus);
    }
}
