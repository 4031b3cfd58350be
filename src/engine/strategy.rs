//! What differs between dropping on targets and sorting lists.

use super::{drag::Drag, manager::Manager};
use crate::{
    core::geometry::{Direction, Point, Rect},
    dom::{node::Node, value::Value},
};
use alloc::{boxed::Box, rc::Rc};

/// An element that the host has agreed to let go, and what the host calls it.
#[derive(Clone)]
pub struct Source {
    pub element: Node,
    pub position: Value,
    pub item: Value,
}

/// A kind of manager.
pub struct Behaviour {
    /// Asks the host whether an item may be dragged.
    pub admit: fn(&Manager, &Node) -> Option<Source>,
    /// Prepares a drag, unless it has become impossible.
    pub begin: fn(&Rc<Manager>, &Source) -> Option<AnyStrategy>,
}

pub type AnyStrategy = Box<dyn Strategy>;

/// Where a drag stands, in the terms that are announced.
#[derive(Default)]
pub struct Spot {
    /// What the item is over or inside.
    pub target: Option<Node>,
    pub list: Option<Node>,
    /// Counted from one; zero for nowhere.
    pub position: usize,
    pub count: usize,
}

/// Follows one drag. Methods that aim it tell the drag through [`Drag::hover`].
pub trait Strategy {
    /// How many items are dragged.
    fn item_count(&self) -> usize {
        1
    }

    /// Shows the drag where it began.
    fn start(&self, drag: &Drag);

    /// Aims at a point, and returns the element there from which scrollers are looked for.
    fn aim_at(&self, drag: &Drag, point: Point) -> Option<Node>;

    /// Aims at an element. If it is unsuitable, changes nothing and returns false.
    fn aim_on(&self, drag: &Drag, element: &Node) -> bool;

    /// Goes to the next place in a direction and scrolls it into view.
    fn step(&self, drag: &Drag, direction: Direction);

    /// Catches up with a page that has scrolled or changed.
    fn refresh(&self, drag: &Drag, nodes_changed: bool);

    /// Drops any measurements kept from earlier frames.
    fn forget_layout(&self) {}

    /// The box where the item would land.
    fn landing_box(&self, drag: &Drag) -> Option<Rect>;

    fn spot(&self, drag: &Drag) -> Spot;

    /// Drops or cancels, and returns what `onDragEnd` is given.
    fn finish(&self, drag: &Drag, dropped: bool) -> Option<Value>;

    /// Whether the drag has nowhere to land, and only moves.
    fn is_free(&self, _drag: &Drag) -> bool {
        false
    }
}
