//! What differs between dropping on targets and sorting lists.

use super::{Drag, manager::Manager, options::Options};
use crate::{
    core::{
        action::Action,
        geometry::{Direction, Point, Rect},
    },
    dom::{element::Element, text::Text, value::HostValue},
    preview::Load,
};
use std::{any::Any, rc::Rc};
use wasm_bindgen::JsValue;

/// An element that the host allows to be dragged, with the host's position and data for it.
#[derive(Clone)]
pub struct Source {
    pub element: Element,
    pub position: HostValue,
    pub item: HostValue,
}

/// The part of a manager that depends on its kind.
pub trait Behaviour: Any {
    /// Fails if no manager of this kind can work in `container`.
    fn check(&self, _container: &Element) -> Result<(), JsValue> {
        Ok(())
    }

    /// Follows a change of the manager's options.
    fn update(&self, _manager: &Manager, _before: &Options) {}

    /// Starts whatever lasts as long as the manager.
    fn attach(&self, _manager: &Rc<Manager>) {}

    /// Whether `part` of an item acts as a handle, without keeping the rest of the item from being dragged.
    fn is_grip(&self, _part: &Element) -> bool {
        false
    }

    /// Asks the host whether an item may be dragged.
    fn admit(&self, manager: &Rc<Manager>, item: &Element) -> Option<Source>;

    /// Prepares a drag, unless it has become impossible.
    fn begin(&self, manager: &Rc<Manager>, source: &Source) -> Option<Box<dyn Strategy>>;

    /// Where files, text or links that are over `origin` at `point` would be dropped, if anywhere.
    fn external_drop(
        &self,
        _manager: &Rc<Manager>,
        _origin: &Element,
        _point: Point,
    ) -> Option<ExternalDrop> {
        None
    }

    /// Cleans up whatever outlasts a drag, when the manager is destroyed.
    fn destroy(&self, _manager: &Manager) {}
}

/// Somewhere to drop what comes from outside the page.
pub struct ExternalDrop {
    /// What `onExternalDrop` is given.
    pub position: HostValue,
    pub hovered: Element,
    /// Whatever else shows the place, for as long as it is kept.
    pub feedback: Option<Box<dyn Any>>,
}

/// Where a drag stands, in the terms that are announced.
#[derive(Default)]
pub struct Status {
    /// What the item is over or inside.
    pub target: Option<Element>,
    pub list: Option<Element>,
    /// Counted from one.
    pub position: Option<u32>,
    pub count: Option<u32>,
    /// In a tree, counted from one.
    pub level: Option<u32>,
    pub action: Option<Action>,
    /// In a grid, the widget's `{ x, y, w, h }`, and the same in words.
    pub cells: Option<(HostValue, Text)>,
}

/// The logic of one drag, for one kind of manager. The `aim` methods report what they find through
/// [`Drag::hover`].
pub trait Strategy {
    /// Whether the host has changed the dragged items in a way that the strategy has yet to hear of.
    fn is_outdated(&self) -> bool {
        false
    }

    /// What the preview shows besides the item that was picked up.
    fn load(&self) -> Load {
        Load::default()
    }

    /// How many of those were selected. In a flat tree, the others are their descendants.
    fn selected_count(&self) -> usize {
        1
    }

    /// Shows the drag where it began.
    fn start(&self, drag: &Rc<Drag>);

    /// Finds what is at `point`. Returns the element there, around which autoscroll looks for scrollers.
    fn aim_at(&self, drag: &Rc<Drag>, point: Point) -> Option<Element>;

    /// Aims at an element. If it is unsuitable, changes nothing and returns false.
    fn aim_on(&self, drag: &Rc<Drag>, element: &Element) -> bool;

    /// Aims outside every list. If the host does not handle such a drop, changes nothing and returns false.
    fn aim_outside(&self) -> bool {
        false
    }

    /// Goes to the next place in a direction and scrolls it into view.
    fn step(&self, drag: &Rc<Drag>, direction: Direction);

    /// The same key with Shift held.
    fn step_with_shift(&self, drag: &Rc<Drag>, direction: Direction) {
        self.step(drag, direction);
    }

    /// Whether a tap on the dragged item chooses a place, where it would otherwise cancel.
    fn aims_within_item(&self, drag: &Drag) -> bool {
        self.is_free(drag)
    }

    /// Catches up with a page that has scrolled or changed.
    fn refresh(&self, drag: &Rc<Drag>, nodes_changed: bool);

    /// Drops any measurements kept from earlier frames.
    fn forget_layout(&self) {}

    /// The part of what `scroller` moves that has anywhere to drop. Autoscroll goes no further.
    fn scroll_area(&self, _scroller: &Element) -> Option<Rect> {
        None
    }

    /// Where a drop would land now, as the `to` of a move or null. It is the same object until that changes.
    fn destination(&self) -> Option<HostValue> {
        None
    }

    /// The box where the item would land.
    fn landing_box(&self, drag: &Drag) -> Rect;

    /// What is said of the keys after the first announcement, which takes the place of the `@`.
    fn instructions(&self, drag: &Drag) -> &'static str {
        if drag.manager.host.has("onDropOutside") {
            "@ Arrow keys move it, Space drops it, Escape cancels. Delete drops it outside the list."
        } else {
            "@ Arrow keys move it, Space drops it, Escape cancels."
        }
    }

    fn status(&self, drag: &Drag) -> Status;

    /// Drops or cancels, and returns what `onDragEnd` is given.
    fn finish(&self, drag: &Drag, dropped: bool) -> Option<HostValue>;

    /// Whether this is a free drag, which has no drop targets and only moves.
    fn is_free(&self, _drag: &Drag) -> bool {
        false
    }
}
