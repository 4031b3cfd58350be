//! Where a drag comes from.

pub use super::cargo::{Cargo, Item};
use super::{receiver::Receiver, underway::Grasp};
use crate::{dom::relocate::ScrollOffsets, preview::landing::Landing};
use std::rc::Rc;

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

    /// Whatever may take the cargo. It is asked for once.
    fn receiver(self: Rc<Self>) -> Rc<dyn Receiver>;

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
