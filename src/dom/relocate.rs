//! Moving an element within the page, and moving it back.

use super::{
    element::{Element, adopt},
    focus::{focus, focused_in},
    scroller::{CustomScroll, Scroller, scroll_to},
    tree,
    value::OrReport,
};
use crate::core::{gather::Gather, geometry::Point};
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
    fn new(element: &Element, parent: &Element, next: Option<&Node>) -> Self {
        let relocation =
            Self { element: element.clone(), parent: element.parent_node(), next: next_node(element) };
        insert(element, parent, next);
        relocation
    }

    /// Puts the element back. Any later moves must have been undone.
    pub fn undo(&self) {
        match &self.parent {
            Some(parent) => insert(&self.element, parent, self.next.as_ref()),
            None => self.element.remove(),
        }
    }
}

/// The spot where an element stands, to put one there after the page has changed.
pub struct Bookmark {
    parent: Element,
    previous: Option<Node>,
}

impl Bookmark {
    pub fn of(element: &Element) -> Option<Self> {
        Some(Self { parent: element.parent_node()?, previous: element.native().previous_sibling() })
    }

    /// Puts `element` at the spot and returns true, if the spot is still inside `outer`.
    pub fn put_within(&self, outer: &Element, element: &Element) -> bool {
        let Self { parent, previous } = self;
        let exists = (parent == outer || *parent == tree::content_root(outer) || parent.is_within(outer))
            && previous
                .as_ref()
                .is_none_or(|previous| adopt(previous.parent_node()).as_ref() == Some(parent));
        if exists {
            let next = previous.as_ref().map_or_else(|| parent.native().first_child(), Node::next_sibling);
            insert(element, parent, next.as_ref());
        }
        exists
    }
}

/// Whether `one` comes before `other` in their document.
pub fn precedes(one: &Element, other: &Element) -> bool {
    one.native().compare_document_position(other.node()) & Node::DOCUMENT_POSITION_FOLLOWING != 0
}

/// Where in the page some elements are to go.
pub struct Insertion {
    pub parent: Element,
    /// With none, they go last.
    pub neighbour: Option<Element>,
    pub follows: bool,
}

impl Insertion {
    /// The same place among other elements.
    pub fn map(&self, other: &dyn Fn(&Element) -> Element) -> Self {
        Self {
            parent: other(&self.parent),
            neighbour: self.neighbour.as_ref().map(other),
            follows: self.follows,
        }
    }

    /// Makes the moves, and adds them to `relocations`.
    pub fn insert(&self, elements: &[Element], relocations: &mut Vec<Relocation>) {
        let mut next = match &self.neighbour {
            Some(neighbour) if self.follows => next_node(neighbour),
            neighbour => neighbour.as_ref().map(|next| next.node().clone()),
        };

        for element in elements {
            relocations.push(Relocation::new(element, &self.parent, next.as_ref()));
            next = next_node(element);
        }
    }
}

/// Has two elements change places, and adds the moves to `relocations`.
pub fn exchange(one: &Element, other: &Element, relocations: &mut Vec<Relocation>) {
    let (Some(parent), Some(other_parent), next) = (one.parent_node(), other.parent_node(), next_node(one))
    else {
        return;
    };
    if next.as_ref() == Some(other.node()) {
        return relocations.push(Relocation::new(other, &parent, Some(one.node())));
    }
    relocations.push(Relocation::new(one, &other_parent, Some(other.node())));
    relocations.push(Relocation::new(other, &parent, next.as_ref()));
}

/// How far things inside some elements are scrolled. An element that is moved may lose that.
#[derive(Default)]
pub struct ScrollOffsets(Vec<(Element, Point)>);

impl ScrollOffsets {
    /// Notes the offsets of the scrollers around `element`.
    pub fn around(element: &Element, custom: &CustomScroll) -> Self {
        let scrolled = Scroller::around(element, custom).into_iter().map(|scroller| scroller.content());
        Self(scrolled.map(|content| (content.clone(), content.scroll_offset())).gather())
    }

    /// Notes the offsets in and of `element`.
    pub fn add(&mut self, element: &Element) {
        let mut note = |inner: &Element| {
            let offset = inner.scroll_offset();
            if offset != Point::ZERO {
                self.0.push((inner.clone(), offset));
            }
            true
        };
        note(element);
        tree::walk(element, &mut note);
    }

    pub fn restore(&self) {
        for (element, offset) in &self.0 {
            scroll_to(element, *offset);
        }
    }
}

/// The node after `element`, which may be text.
fn next_node(element: &Element) -> Option<Node> {
    element.native().next_sibling()
}

fn insert(element: &Element, parent: &Element, next: Option<&Node>) {
    if next == Some(element.node()) {
        return;
    }
    let focused = focused_in(element);
    // `moveBefore` keeps focus, frames and media as they are. Not every browser has it, and it refuses an
    // element that is new to the page.
    if parent.extras().move_before(element, next).is_err() {
        parent.native().insert_before(element.node(), next).or_report();
        focused.as_ref().map(focus);
    }
}
