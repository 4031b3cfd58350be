//! A drag as its source and its receivers see it.

use super::cargo::Cargo;
use crate::{
    core::geometry::{Point, Rect},
    dom::{element::Element, event::Modifiers, value::HostValue},
    preview::picture::Preview,
};
use std::{any::Any, rc::Rc};

#[derive(Clone, Copy, PartialEq)]
pub enum Input {
    Mouse,
    Touch,
    Pen,
    Keyboard,
    Tap,
    /// The host called `pickUp`. Hosts see this input as `'tap'`.
    Code,
}

impl Input {
    /// Whether a pointer is held down throughout.
    pub fn is_pointer(self) -> bool {
        matches!(self, Self::Mouse | Self::Touch | Self::Pen)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Mouse => "mouse",
            Self::Touch => "touch",
            Self::Pen => "pen",
            Self::Keyboard => "keyboard",
            Self::Tap | Self::Code => "tap",
        }
    }
}

/// Host code may run inside any callback or DOM call, and may end the drag. So after each such call, check `is_live`.
pub trait Underway: Any {
    fn is_live(&self) -> bool;

    /// The host can still cancel from a callback while the drop is being resolved.
    fn is_cancelled(&self) -> bool;

    fn cancel(&self);

    /// An observer has seen the host add or remove elements, or reuse them for other items.
    fn on_page_change(&self);

    /// Has the drag measure again what it is over, at the next frame.
    fn request_remeasure(&self);

    /// Has the drag hear of scrolling and of changes around `element`.
    fn watch_around(&self, element: &Element);

    fn preview(&self) -> Option<Rc<Preview>>;

    /// For a cargo that `shows_itself` only at home.
    fn show_preview(&self, is_shown: bool);

    /// What `getDrag` returns.
    fn snapshot(&self) -> HostValue;
}

/// How a drag holds its cargo at one moment.
#[derive(Clone)]
pub struct Grasp {
    pub drag: Rc<dyn Underway>,
    pub cargo: Rc<Cargo>,
    pub input: Input,
    /// The press point, or the item's centre when nothing is pressed.
    pub start: Point,
    /// The item's box when the drag began.
    pub home: Rect,
    /// Where the pointer is.
    pub pointer: Point,
    /// The same after constraints, as the host is told it.
    pub point: Point,
    /// The item's box, if `bounds` or `modify` may keep it from following the pointer.
    pub held_back: Option<Rect>,
    /// The movement in the pixels of the item's surface, after constraints.
    pub offset: Option<Point>,
    /// Whether this aim decides where the drop lands.
    pub is_release: bool,
    pub has_scrolled: bool,
    /// Whether the `copyKey` is held.
    pub is_copying: bool,
    pub keys: Modifiers,
}

impl Grasp {
    pub fn is_live(&self) -> bool {
        self.drag.is_live()
    }

    pub fn has_preview(&self) -> bool {
        self.drag.preview().is_some()
    }
}
