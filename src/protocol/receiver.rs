//! Whatever may take a drop: a manager's lists or its grid, or plain targets.

use super::{edit::Edit, underway::Grasp};
use crate::{
    core::{
        action::Action,
        geometry::{Direction, Point, Rect},
    },
    dom::{element::Element, text::Text, value::HostValue},
};
use std::rc::Rc;

#[derive(Clone, Copy)]
pub enum Aim<'a> {
    /// Where the drag began.
    Home,
    /// The same place as before, in a page that has scrolled or changed.
    Same,
    /// The drag's point.
    Point,
    Element(&'a Element),
    /// An arrow key, and whether Shift is held.
    Step(Direction, bool),
    Leap(Leap),
    /// The arrow key has left another receiver's entrance for this one, level with the point.
    Enter(&'a Element, Point),
    /// The arrow key has found nowhere to go, here or in any other receiver.
    Blocked(Direction),
    /// Away from every receiver.
    Outside,
}

/// Home, End, PageUp or PageDown.
#[derive(Clone, Copy)]
pub struct Leap {
    pub forwards: bool,
    /// Whether it goes to the first or the last place, rather than by as much as is in view.
    pub is_whole: bool,
}

impl Leap {
    /// How far it goes on a surface of which so much is `seen`. The first place is the top left corner.
    pub fn by(self, seen: Point) -> Point {
        const ALL_THE_WAY: f64 = 1e6;
        let by = if self.is_whole { Point::ONE * ALL_THE_WAY } else { Point::new(0.0, seen.y) };
        by * if self.forwards { 1.0 } else { -1.0 }
    }
}

impl Aim<'_> {
    /// Whether a receiver that has no offer for it has withdrawn its last. For any other aim, nothing has changed.
    pub fn withdraws(self) -> bool {
        matches!(self, Self::Home | Self::Same | Self::Point)
    }
}

/// Where an arrow key leads to another receiver.
pub enum Way {
    /// It has no place left, and leaves by this entrance.
    Out(Element),
    /// It has come to an element that may have entrances inside it.
    Into(Element),
}

/// The side of a target where a drop would land.
#[derive(Clone, Copy, PartialEq)]
pub enum Edge {
    Before,
    After,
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
            Self::Inside => "inside",
        }
    }
}

/// What the page is to mark for a drop that a receiver would take.
#[derive(Clone, Default, PartialEq)]
pub struct Offer {
    pub hovered: Option<Element>,
    /// Its element may be inside the hovered one.
    pub edge: Option<(Element, Edge)>,
}

#[derive(Default)]
pub struct Answer {
    pub offer: Option<Offer>,
    /// Whether the drop would do something else than before, even if the same elements are marked.
    pub is_new: bool,
    /// What was aimed at and will not take the drop.
    pub refused: Option<Element>,
    /// The element at the place, whose scrollers are to follow the drag.
    pub under: Option<Element>,
    pub way: Option<Way>,
    /// Whether a release at the point is a drop outside.
    pub is_outside: bool,
}

impl From<Offer> for Answer {
    fn from(offer: Offer) -> Self {
        Self { offer: Some(offer), ..Self::default() }
    }
}

/// Where a drag stands, in the terms that are announced.
#[derive(Default)]
pub struct Status {
    /// What the item is over or inside.
    pub target: Option<Element>,
    pub list: Option<Element>,
    /// A place that a key has passed over, as it does not take the item.
    pub passed: Option<Element>,
    /// Counted from one.
    pub position: Option<u32>,
    pub count: Option<u32>,
    /// In a tree, counted from one.
    pub level: Option<u32>,
    pub action: Option<Action>,
    pub own_terms: Option<OwnTerms>,
}

/// A place that is no position in a list.
pub struct OwnTerms {
    /// The host's announcement functions get the `value` under this name.
    pub name: &'static str,
    pub value: HostValue,
    pub words: Text,
}

/// What a receiver makes of a release.
pub enum Outcome {
    Declined,
    /// The items are dropped where they were.
    Unchanged,
    /// The host has been told, and nothing else is to be done but to land the preview on `goal`.
    Reported {
        result: Option<HostValue>,
        goal: Rect,
    },
    Edits(Vec<Rc<dyn Edit>>),
}

/// It shows its own offer, and keeps it until it makes another or is told to `withdraw`.
pub trait Receiver {
    fn propose(&self, aim: Aim, grasp: &Grasp) -> Answer;

    /// Another receiver has the drag now, or the drag has ended without a drop here.
    fn withdraw(&self, _grasp: &Grasp) {}

    /// The area beyond which autoscroll need not move `scroller`. With `None`, there is no limit.
    fn scroll_area(&self, _scroller: &Element) -> Option<Rect> {
        None
    }

    /// Drops any measurements kept from earlier frames.
    fn forget_layout(&self) {}

    /// The `to` of `getDrag`, if that has one. It is the same object until the place changes.
    fn destination(&self) -> Option<HostValue> {
        None
    }

    /// More fields for `getDrag`: one about the drag, and one about the place.
    fn extend_snapshot(&self) -> [Option<(&'static str, HostValue)>; 2] {
        [None, None]
    }

    /// The box where the item would land.
    fn landing_box(&self, grasp: &Grasp) -> Rect;

    fn status(&self) -> Status;

    /// Whether there is nothing to aim at, so that the drag only moves.
    fn is_free(&self) -> bool {
        false
    }

    /// The drag is released on the offer.
    fn take(self: Rc<Self>, grasp: &Grasp) -> Outcome;
}
