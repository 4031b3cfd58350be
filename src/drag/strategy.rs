//! What differs between dropping on targets and sorting lists.

use super::{Drag, manager::Manager};
use crate::{
    core::geometry::{Direction, Point, Rect},
    dom::{element::Element, value::HostValue},
};
use std::rc::Rc;

/// An element that the host has agreed to let go, and what the host calls it.
#[derive(Clone)]
pub struct Source {
    pub element: Element,
    pub position: HostValue,
    pub item: HostValue,
}

/// The part of a manager that depends on its kind.
pub trait Behaviour {
    /// Asks the host whether an item may be dragged.
    fn admit(&self, manager: &Rc<Manager>, item: &Element) -> Option<Source>;

    /// Prepares a drag, unless it has become impossible.
    fn begin(&self, manager: &Rc<Manager>, source: &Source) -> Option<Box<dyn Strategy>>;

    /// Lets go of whatever outlives a drag.
    fn destroy(&self, _manager: &Manager) {}
}

/// What a drop does, where that is not to put the item in a place.
#[derive(Clone, Copy)]
#[cfg_attr(not(feature = "sort"), expect(dead_code, reason = "only sorting has these"))]
pub enum Outcome {
    Swap,
    Combine,
    Outside,
}

/// Where a drag stands, in the terms that are announced.
#[derive(Default)]
pub struct Standing {
    /// What the item is over or inside.
    pub target: Option<Element>,
    pub list: Option<Element>,
    /// Counted from one; zero for nowhere.
    pub position: u32,
    pub count: u32,
    /// Counted from one; zero outside a tree.
    pub level: u32,
    pub outcome: Option<Outcome>,
}

/// Follows one drag. Methods that aim it tell the drag through [`Drag::hover`].
pub trait Strategy {
    /// How many items are dragged.
    fn item_count(&self) -> usize {
        1
    }

    /// Shows the drag where it began.
    fn start(&self, drag: &Rc<Drag>);

    /// Aims at a point, and returns the element there from which scrollers are looked for.
    fn aim_at(&self, drag: &Rc<Drag>, point: Point) -> Option<Element>;

    /// Aims at an element. If it is unsuitable, changes nothing and returns false.
    fn aim_on(&self, drag: &Rc<Drag>, element: &Element) -> bool;

    /// Aims away from everything. If that means nothing to the host, changes nothing and returns false.
    fn aim_outside(&self) -> bool {
        false
    }

    /// Goes to the next place in a direction and scrolls it into view.
    fn step(&self, drag: &Rc<Drag>, direction: Direction);

    /// Catches up with a page that has scrolled or changed.
    fn refresh(&self, drag: &Rc<Drag>, nodes_changed: bool);

    /// Drops any measurements kept from earlier frames.
    fn forget_layout(&self) {}

    /// The box where the item would land.
    fn landing_box(&self, drag: &Drag) -> Rect;

    fn standing(&self, drag: &Drag) -> Standing;

    /// Drops or cancels, and returns what `onDragEnd` is given.
    fn finish(&self, drag: &Drag, dropped: bool) -> Option<HostValue>;

    /// Whether the drag has nowhere to land, and only moves.
    fn is_free(&self, _drag: &Drag) -> bool {
        false
    }
}
