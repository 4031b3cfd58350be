//! The part of a manager that depends on its class.

use super::{
    options::Options,
    source::{Item, Source},
    underway::Input,
};
use crate::{
    core::geometry::Point,
    dom::{element::Element, value::HostValue},
};
use std::{any::Any, rc::Rc};

/// Somewhere to drop what comes from outside the page.
pub struct ExternalDrop {
    /// What `onExternalDrop` is given.
    pub position: HostValue,
    pub hovered: Element,
    /// Whatever else shows the place, for as long as it is kept.
    pub feedback: Option<Box<dyn Any>>,
}

/// Where a drag begins, and how.
#[derive(Clone)]
pub struct Origin {
    /// The element that was pressed or focused.
    pub part: Element,
    pub input: Input,
    /// Where it was pressed or tapped.
    pub point: Option<Point>,
}

/// It is dropped when its manager is destroyed.
pub trait Role: Any {
    /// What a drag from `origin` would be of, given the `item` around that.
    fn subject(&self, item: Option<Element>, _origin: &Origin) -> Option<Element> {
        item
    }

    /// Asks the host whether an item may be dragged.
    fn admit(&self, element: &Element) -> Option<Item>;

    /// Prepares a drag that begins at `origin`, unless that has become impossible.
    fn pick_up(self: Rc<Self>, item: &Item, origin: &Origin) -> Option<Rc<dyn Source>>;

    /// Where files, text or links that are over `origin` at `point` would be dropped, if anywhere.
    fn external_drop(&self, _origin: &Element, _point: Point) -> Option<ExternalDrop> {
        None
    }

    /// Follows a change of the manager's options.
    fn update(self: Rc<Self>, _before: &Options) {}
}
