//! A manager's settings, once checked.

use crate::{
    core::{geometry::Axis, gesture::Thresholds, scroll::Curve},
    dom::{node::Node, preview::PreviewOptions, value::Value},
};

/// An array of `data-kind` values.
pub struct Kinds(pub Value);

impl Kinds {
    pub fn has(&self, node: &Node) -> bool {
        self.0.includes(&node.kind())
    }

    pub fn is_empty(&self) -> bool {
        self.0.length() == 0
    }
}

/// A field that holds a host's function is `undefined` when there is none.
pub struct Options {
    /// The host's config, which `update` merges into.
    pub config: Value,
    /// What is dragged.
    pub items: Kinds,
    /// What it is dropped on: targets, or lists when sorting.
    pub targets: Kinds,
    pub thresholds: Thresholds,
    pub touch_delay: f64,
    pub cancel_on_escape: bool,
    pub cancel_on_pointer_leave: bool,
    pub keyboard: bool,
    pub keyboard_step: f64,
    pub tap_to_move: bool,
    pub get_label: Value,
    /// An object of functions, `false` or `undefined`.
    pub announcements: Value,
    pub drop_edge: bool,
    pub nearest: bool,
    pub axis: Option<Axis>,
    pub grid: f64,
    /// An element, a rectangle or `undefined`.
    pub bounds: Value,
    pub modify: Value,
    pub preview: Option<PreviewOptions>,
    pub animation: f64,
    pub line_feedback: bool,
    pub controlled: bool,
    pub scroll: Option<ScrollOptions>,
}

pub struct ScrollOptions {
    pub zone: f64,
    pub speed: f64,
    pub curve: Curve,
    /// The host's own curve, used instead of `curve`.
    pub strength: Value,
    pub can_scroll: Value,
    pub on_scroll: Value,
}
