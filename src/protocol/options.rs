//! A manager's settings, once checked.

use crate::{
    core::{
        geometry::{Axis, Point},
        gesture::Thresholds,
        scroll::Curve,
    },
    dom::{matcher::Matcher, scroller::CustomScroll, selector::Selector, text::Text, value::HostValue},
    preview::options::PreviewOptions,
};
use std::{any::Any, rc::Rc};

/// A field that holds a host's function is `undefined` when there is none.
pub struct Options {
    /// The host's config, which `update` merges into.
    pub config: HostValue,
    /// What is dragged.
    pub items: Matcher,
    /// The lists that hold the items, if there may be several.
    pub lists: Matcher,
    /// What the items are dropped on.
    pub targets: Matcher,
    pub handle_selector: Option<Selector>,
    pub no_drag_selector: Option<Selector>,
    /// The parts of an item that the class drags it by, besides its handles.
    pub grip_selector: Option<Text>,
    /// The name of the modifier that makes a drop copy.
    pub copy_key: Option<Text>,
    pub disabled: bool,
    /// Managers with the same group trade items.
    pub group: Option<Text>,
    /// Whether a drag may go into and out of same-origin frames.
    pub crosses_frames: bool,
    pub thresholds: Thresholds,
    pub touch_delay: f64,
    /// Whether `pointerdown` has its default prevented on the parts of an item that are not controls, as in
    /// dnd-manager.
    pub prevents_press_default: bool,
    pub cancel_on_escape: bool,
    pub cancel_on_pointer_leave: bool,
    /// Whether the page's other gestures stop hearing a pointer that drags. `None` leaves it to the kind of pointer.
    pub exclusive: Option<bool>,
    pub keyboard: bool,
    pub keyboard_step: f64,
    pub focusable: bool,
    pub tap_to_move: bool,
    pub get_label: HostValue,
    pub get_item_id: HostValue,
    /// An object of functions, `false` or `undefined`.
    pub announcements: HostValue,
    pub drop_edge: bool,
    pub nearest: bool,
    pub axis: Option<Axis>,
    pub grid: Option<f64>,
    /// The steps that the item's corner keeps to.
    pub snap: Option<Point>,
    /// An element, a rectangle or `undefined`.
    pub bounds: HostValue,
    pub modify: HostValue,
    pub preview: Option<PreviewOptions>,
    pub animation: f64,
    /// Whether `getDrag` has an `offset`, which it lacks where the host does not position the items.
    pub has_offset: bool,
    /// Whether the host renders the moves.
    pub controlled: bool,
    pub scroll: Option<ScrollOptions>,
    pub custom_scroll: CustomScroll,
    /// What only the manager's class has.
    pub own: Rc<dyn Any>,
}

impl Options {
    /// A manager of another class has the defaults.
    pub fn own<T: Default + 'static>(&self) -> Rc<T> {
        self.own.clone().downcast().unwrap_or_default()
    }

    pub fn grid_steps(&self) -> Point {
        Point::ONE * self.grid.unwrap_or(0.0)
    }
}

pub struct ScrollOptions {
    pub zone: f64,
    /// Pixels a frame at full strength. With none, the speed suits the scroller and builds up over time.
    pub speed: Option<f64>,
    pub curve: Curve,
    /// The host's own curve, used instead of `curve`.
    pub strength: HostValue,
    pub can_scroll: HostValue,
    pub on_scroll: HostValue,
}
