//! What a drag is over.

use super::attributes::{DragAttributes, Group};
use crate::{core::cell::OptionCell, dom::element::Element};

/// The side of a target where a drop would land.
#[derive(Clone, Copy, PartialEq)]
pub enum Edge {
    Before,
    After,
    #[cfg(feature = "sort")]
    Inside,
}

impl Edge {
    pub fn beside(is_after: bool) -> Self {
        if is_after { Self::After } else { Self::Before }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Before => "before",
            Self::After => "after",
            #[cfg(feature = "sort")]
            Self::Inside => "inside",
        }
    }
}

#[derive(Default)]
pub struct Hover {
    target: OptionCell<Element>,
    edge: OptionCell<(Element, Edge)>,
}

impl Hover {
    pub fn target(&self) -> Option<Element> {
        self.target.get()
    }

    pub fn edge(&self) -> Option<Edge> {
        self.edge.get().map(|(_, side)| side)
    }

    /// Updates the hover and its attributes, and returns whether anything changed.
    pub fn set(
        &self,
        attributes: &DragAttributes,
        target: Option<&Element>,
        edge: Option<(&Element, Edge)>,
    ) -> bool {
        let owned_edge = edge.map(|(element, side)| (element.clone(), side));
        if self.target().as_ref() == target && self.edge.get() == owned_edge {
            return false;
        }

        self.target.put(target.cloned());
        self.edge.put(owned_edge);
        let mut wanted = Vec::new();
        if let Some(target) = target {
            wanted.push((target, "data-hovered", "true"));
        }
        if let Some((element, side)) = edge {
            wanted.push((element, "data-drop-edge", side.name()));
        }
        attributes.set(Group::Hovered, &wanted);
        true
    }
}
