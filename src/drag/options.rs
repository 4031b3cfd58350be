//! A manager's settings, once checked.

use crate::{
    core::{
        geometry::{Axis, Point},
        gesture::Thresholds,
        scroll::Curve,
    },
    dom::{matcher::Matcher, scroller::CustomScroll, selector::Selector, text::Text, value::HostValue},
    preview::PreviewOptions,
};

/// A field that holds a host's function is `undefined` when there is none.
pub struct Options {
    /// The host's config, which `update` merges into.
    pub config: HostValue,
    /// What is dragged.
    pub items: Matcher,
    /// What it is dropped on: targets, or lists when sorting.
    pub targets: Matcher,
    pub handle_selector: Option<Selector>,
    pub no_drag_selector: Option<Selector>,
    /// The plain targets of a sort, such as a bin.
    #[cfg(feature = "sort")]
    pub drop_targets: Matcher,
    #[cfg(feature = "sort")]
    pub get_companions: HostValue,
    /// The name of the modifier that makes a drop copy.
    #[cfg(feature = "sort")]
    pub copy_key: Option<Text>,
    pub sorts: bool,
    pub disabled: bool,
    /// Sortable managers with the same group can move items between each other's lists.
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
    #[cfg(feature = "sort")]
    pub line_feedback: bool,
    /// Whether the host renders the moves.
    pub controlled: bool,
    /// Whether a grid's widgets rise into free cells.
    #[cfg(feature = "grid")]
    pub compacts: bool,
    #[cfg(any(feature = "sort", feature = "grid"))]
    pub swap: bool,
    /// The indentation of one level in a flat tree, in pixels.
    #[cfg(feature = "sort")]
    pub indent: Option<f64>,
    #[cfg(feature = "sort")]
    pub placeholder: bool,
    pub scroll: Option<ScrollOptions>,
    pub custom_scroll: CustomScroll,
}

impl Options {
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
