//! What a drag carries.

use crate::{
    core::geometry::Point,
    dom::{element::Element, value::HostValue},
    preview::picture::Load,
};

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
    /// Whether the drag changes the item's shape, and not its place.
    pub reshapes: bool,
    /// Whether the source draws the items under the pointer, so that there is no preview until it asks for one.
    pub shows_itself: bool,
    /// Whether the items keep to the pointer while their surface is panned or zoomed.
    pub rides_surface: bool,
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
            shows_itself: false,
            rides_surface: false,
        }
    }

    pub fn elements(&self) -> impl Iterator<Item = &Element> {
        [&self.lead.element].into_iter().chain(&self.others)
    }

    pub fn load(&self) -> Load {
        Load { others: self.others.len(), companions: self.companions.clone() }
    }
}
