//! Moving an element within the page, and moving it back.

use super::{
    element::{Element, adopt},
    focus::{focus, focused_in},
    value::OrReport,
};
use web_sys::Node;

/// A move that has been made.
pub struct Relocation {
    element: Element,
    /// Where it was. A new element has no parent.
    parent: Option<Element>,
    next: Option<Node>,
}

impl Relocation {
    /// Puts `element` in `parent`, before `next` or else last.
    pub fn new(element: &Element, parent: &Element, next: Option<&Node>) -> Self {
        let relocation =
            Self { element: element.clone(), parent: element.parent_node(), next: next_node(element) };
        insert(element, parent, next);
        relocation
    }

    /// Puts the element back, unless the host has removed it since.
    pub fn undo(&self) {
        match self.parent.as_ref().filter(|_| self.element.is_connected()) {
            Some(parent) => {
                let next = self.next.as_ref().filter(|next| adopt(next.parent_node()) == self.parent);
                insert(&self.element, parent, next);
            }
            None => self.element.remove(),
        }
    }
}

/// The node after `element`, which may be text.
pub fn next_node(element: &Element) -> Option<Node> {
    element.members().next_sibling()
}

fn insert(element: &Element, parent: &Element, next: Option<&Node>) {
    if next == Some(element.node()) {
        return;
    }
    let focused = focused_in(element);
    // `moveBefore` keeps focus, frames and media as they are. Not every browser has it, and it refuses an
    // element that is new to the page.
    if parent.extras().move_before(element, next).is_err() {
        parent.members().insert_before(element.node(), next).or_report();
        focused.as_ref().map(focus);
    }
}
