//! Where a drag comes from, and what it carries.

use super::{receiver::Receiver, underway::Grasp};
use crate::{
    core::geometry::Point,
    dom::{element::Element, relocate::ScrollOffsets, value::HostValue},
    preview::{landing::Landing, picture::Load},
};
use std::rc::Rc;

/// An element that the host allows to be dragged, with the host's position and data for it.
#[derive(Clone)]
pub struct Item {
    pub element: Element,
    pub position: HostValue,
    pub data: HostValue,
}

pub struct Cargo {
    /// The item that was picked up.
    pub lead: Item,
    /// The items that travel with it.
    pub others: Vec<Element>,
    /// How many of all the items were chosen. In a flat tree, the rest are their descendants.
    pub chosen: usize,
    /// The elements that belong to the lead, and are shown with it.
    pub companions: Vec<Element>,
    /// The lead's size, if the preview is to follow the host's changes to that.
    pub size: Option<Point>,
    /// Whether a drop leaves the items where they are.
    pub copies: bool,
    /// Whether the drag changes the item's shape, and not its place. No preview could show that.
    pub reshapes: bool,
}

impl Cargo {
    pub fn of(lead: Item) -> Self {
        Self {
            lead,
            others: Vec::new(),
            chosen: 1,
            companions: Vec::new(),
            size: None,
            copies: false,
            reshapes: false,
        }
    }

    pub fn elements(&self) -> impl Iterator<Item = &Element> {
        [&self.lead.element].into_iter().chain(&self.others)
    }

    pub fn load(&self) -> Load {
        Load { others: self.others.len(), companions: self.companions.clone() }
    }
}

/// Why a source is to look at the page again.
#[derive(Clone, Copy, PartialEq)]
pub enum Change {
    /// The pointer has moved, and nothing is known to have changed.
    Pointer,
    /// The page may have scrolled, or been laid out anew.
    Layout,
    Nodes,
}

pub trait Source {
    /// It is the same value until the page changes. There is none once the lead is gone, or cannot be told from the others.
    fn cargo(&self) -> Option<Rc<Cargo>>;

    /// In the order in which they are asked about a point. The last is the source's home.
    fn receivers(self: Rc<Self>) -> Vec<Rc<dyn Receiver>>;

    /// Shows the items as dragged. It is called for each new cargo.
    fn lift(&self, _grasp: &Grasp) {}

    /// Whether the host has changed the items in a way that the source has yet to hear of.
    fn is_outdated(&self) -> bool {
        false
    }

    fn refresh(&self, change: Change, grasp: &Grasp);

    /// What is said of the keys after the first announcement, which takes the place of the `@`.
    fn instructions(&self) -> &'static str {
        "@ Arrow keys move it, Space drops it, Escape cancels."
    }

    /// Nothing has changed. Returns where to scroll, if the lead will be on the page again only then.
    fn put_back(&self, landing: &Rc<Landing>, grasp: &Grasp) -> Option<Rc<ScrollOffsets>>;
}
