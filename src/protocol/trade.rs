//! Drags that may end somewhere else than where they began: in a manager of another class, or on a plain target.

use super::{edit::Edit, manager::Manager, receiver::Receiver, source::Source, underway::Grasp};
use crate::{
    core::geometry::{Point, Rect},
    dom::{element::Element, text::Text, value::HostValue},
};
use js_sys::Array;
use std::rc::Rc;

/// One item, as a manager of another class is offered it.
pub struct Parcel {
    pub element: Element,
    pub id: Option<Text>,
    /// What the giver's `getItemData` said.
    pub data: Option<HostValue>,
    /// How many columns and rows it spans, if it comes from a grid.
    pub cells: Option<[u32; 2]>,
    pub copies: bool,
}

/// Where an item would go, as a list is told it.
#[derive(Clone)]
pub struct Destination {
    pub manager: Rc<Manager>,
    pub list: Element,
    /// In reading order.
    pub index: u32,
}

impl PartialEq for Destination {
    fn eq(&self, other: &Self) -> bool {
        self.list == other.list && self.index == other.index
    }
}

/// A trade that is being made.
pub struct Deal {
    pub parcel: Parcel,
    pub to: Destination,
    /// The element that the receiver gets: the item's own, or the copy of it.
    pub arrival: Element,
    /// Its id there.
    pub id: Option<Text>,
    /// An object that both sides' descriptions hold, by which the adapters know them for halves of one drop.
    pub token: HostValue,
}

impl Deal {
    pub fn sign(&self, description: &HostValue) {
        description.define(&js_sys::Symbol::for_("dragline.deal"), &self.token);
    }
}

/// A source whose items can leave it.
pub trait Giver: Source {
    fn manager(&self) -> Rc<Manager>;

    /// There is none for several items, which only their own class can take.
    fn parcel(&self) -> Option<Parcel>;

    /// The item's place in reading order.
    fn index(&self) -> u32;

    /// Asks the host's `canDrop`, about a manager or about a plain target.
    fn may_go_to(&self, to: Result<&Destination, &Element>) -> bool;

    /// The drag is not over its home. With a destination, it shows how the home would close up.
    fn show_leaving(&self, to: Option<&Destination>, grasp: &Grasp);

    /// The `to` of `getDrag`, while the drag is over a manager of another class.
    fn describe_goal(&self, _to: &Destination) -> Option<HostValue> {
        None
    }

    /// Takes the styles that place an item here off an element that leaves.
    fn unplace(&self, _element: &Element) {}

    /// Its side of a trade, unless that is nothing.
    fn give(self: Rc<Self>, deal: &Rc<Deal>) -> Option<Rc<dyn Edit>>;

    /// Stops showing the drag, and leaves the items where they were.
    fn let_go(&self);

    /// The items, as `onDropOn` and `onDropOutside` get them.
    fn items(&self) -> HostValue;
}

/// Makes a manager's receiver for the drag of another of its group.
pub type Welcome = fn(&Rc<Manager>, &Rc<dyn Giver>) -> Option<Rc<dyn Taker>>;

/// A receiver among others.
pub trait Taker: Receiver {
    /// Whether it answers for this manager.
    fn speaks_for(&self, _manager: &Manager) -> bool {
        false
    }

    /// Where its offer would put an item of another manager.
    fn goal(&self) -> Option<Destination> {
        None
    }

    /// The outermost elements that take the cargo. Arrow keys go between them, and autoscroll goes no further.
    fn entrances(&self) -> Array<Element> {
        Array::new_typed()
    }

    /// The area in which an entrance takes drops.
    fn reach_of(&self, entrance: &Element) -> Rect {
        entrance.rect()
    }

    /// The same for a scroller that is part of the entrance, if there is a limit to scrolling that.
    fn content_of(&self, _entrance: &Element) -> Option<Rect> {
        None
    }

    /// The strip that it has added at its foot to show its offer, and by which it has pushed the page down.
    fn growth(&self) -> Rect {
        Rect::default()
    }

    /// Tells it of the other takers' entrances that are inside its own.
    fn note_inner(&self, _entrances: Array<Element>) {}
}

impl Parcel {
    pub fn of(manager: &Manager, element: &Element, copies: bool) -> Self {
        let data = manager.host.has("getItemData").then(|| manager.host.call("getItemData", &[element]));
        Self { element: element.clone(), id: manager.id_of(element), data, cells: None, copies }
    }

    /// The size that an item's `data-w` and `data-h` ask for.
    pub fn asked_size(element: &Element) -> [Option<f64>; 2] {
        ["data-w", "data-h"].map(|name| Some(element.attribute(name)?.pixels()).filter(|size| *size > 0.0))
    }

    /// The id that it asks for in its new place.
    pub fn wanted_id(&self) -> Option<Text> {
        let given = self
            .data
            .as_ref()
            .map(|data| data.get("id"))
            .filter(|id| id.is_string() || id.as_f64().is_some());
        given.map(|id| Text::fill("@", &[&id])).or_else(|| self.id.clone())
    }

    /// Where the centre of an item goes that is `size` on screen once it has arrived.
    pub fn centre_at(grasp: &Grasp, size: Point) -> Point {
        let keeps_size = (size - grasp.home.size()).shorter_than(2.0) && grasp.input.is_pointer();
        grasp.point + if keeps_size { grasp.home.centre() - grasp.start } else { Point::ZERO }
    }
}
