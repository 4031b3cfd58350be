//! The part of a manager that depends on its class.

use super::{
    options::Options,
    source::{Item, Source},
    trade::{Giver, Taker},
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

/// It is dropped when its manager is destroyed.
pub trait Role: Any {
    /// Asks the host whether an item may be dragged.
    fn admit(&self, element: &Element) -> Option<Item>;

    /// Prepares a drag that begins on the `origin` part of an item, unless that has become impossible.
    fn pick_up(self: Rc<Self>, item: &Item, origin: &Element) -> Option<Rc<dyn Source>>;

    /// The receiver for the drag of another manager of its group.
    fn taker(self: Rc<Self>, _giver: &Rc<dyn Giver>) -> Option<Rc<dyn Taker>> {
        None
    }

    /// Where files, text or links that are over `origin` at `point` would be dropped, if anywhere.
    fn external_drop(&self, _origin: &Element, _point: Point) -> Option<ExternalDrop> {
        None
    }

    /// Follows a change of the manager's options.
    fn update(self: Rc<Self>, _before: &Options) {}
}
