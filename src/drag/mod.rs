//! One drag, by any input: how it starts, and what it is over.
//!
//! A [`Driver`] supplies the input, and a [`Strategy`] says what is under the drag. Host code may run inside
//! any callback or DOM call, and may end the drag or destroy the manager. So after each such call, check
//! `is_live`.

#[cfg(feature = "complete")]
mod announce;
mod attributes;
pub mod autoscroll;
pub mod driver;
mod ending;
#[cfg(feature = "complete")]
pub mod focus;
pub mod frame_loop;
mod frames;
pub mod host;
pub mod hover;
#[cfg(feature = "complete")]
pub mod identity;
#[cfg(feature = "complete")]
pub mod landing;
#[cfg(feature = "complete")]
mod lift;
pub mod manager;
mod moment;
mod movement;
#[cfg(feature = "complete")]
mod offset;
pub mod options;
#[cfg(not(feature = "complete"))]
mod reduced;
mod snapshot;
pub mod strategy;
pub mod watcher;

#[cfg(feature = "sort")]
use crate::dom::layer::AdoptedRules;
use crate::{
    core::{
        cell::OptionCell,
        geometry::{Direction, Point, Rect},
    },
    dom::{
        element::Element,
        frame_space::{self, FrameSpace},
        listener::{Listeners, Phase},
        measure,
        value::{HostValue, or_null},
    },
    preview::Preview,
};
use attributes::{DragAttributes, Group};
use driver::{Driver, Input};
use focus::FocusFollower;
use frame_loop::FrameLoop;
use hover::{Edge, Hover};
use identity::Identity;
use manager::Manager;
use moment::Moment;
use movement::Movement;
use offset::Footing;
#[cfg(not(feature = "complete"))]
use reduced::*;
use snapshot::Snapshot;
use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};
use strategy::{Source, Strategy};
use watcher::Watcher;

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    /// `onDragStart` has not been called yet.
    Starting,
    Live,
    Ending,
}

pub struct Drag {
    pub manager: Rc<Manager>,
    pub strategy: Box<dyn Strategy>,
    pub input: Input,
    /// The press point, or the item's centre when nothing is pressed.
    pub start: Point,
    /// The item's box when the drag began.
    pub home: Rect,
    pub preview: OptionCell<Rc<Preview>>,
    pub frame_loop: FrameLoop,
    pub watcher: Watcher,
    /// These stop when the drag ends.
    pub listeners: Listeners,
    /// Set as the drag ends, if the focus is to go with the item.
    pub follower: OptionCell<Rc<FocusFollower>>,
    driver: Rc<dyn Driver>,
    identity: Identity,
    movement: Movement,
    hover: Hover,
    source: RefCell<Source>,
    attributes: DragAttributes,
    stage: Cell<Stage>,
    is_cancelled: Cell<bool>,
    /// Set during the final hit test, which decides where the drop lands.
    pub is_releasing: Cell<bool>,
    /// Set if the drag is cancelled because its item has gone, or cannot be told from the others any more.
    #[cfg(feature = "sort")]
    pub has_lost_item: Cell<bool>,
    /// Whether the host has changed the size of the item during the drag.
    #[cfg(feature = "sort")]
    is_resized: Cell<bool>,
    #[cfg(feature = "sort")]
    copy_cursor: OptionCell<Rc<AdoptedRules>>,
    /// Set while the strategy runs, so that a host callback cannot re-enter it.
    is_aiming: Cell<bool>,
    /// Whether the point or the target has changed since the host was last told.
    has_unreported_change: Cell<bool>,
    /// Whether a place has refused the item since the last arrow key.
    has_met_refusal: Cell<bool>,
    snapshot: OptionCell<(Snapshot, HostValue)>,
    /// What announcements call the item.
    label: OptionCell<HostValue>,
    _space: Option<Rc<FrameSpace>>,
}

impl Drag {
    /// Starts a drag and tells the host. `press` is where the pointer went down, if one did.
    pub fn start(
        manager: &Rc<Manager>,
        source: Source,
        driver: Rc<dyn Driver>,
        press: Option<Point>,
    ) -> Option<Rc<Self>> {
        let space = FrameSpace::enter(&manager.container, manager.options().crosses_frames);
        let identity = Identity::of(manager, &source.element);
        let strategy = manager.prepare(&source)?;
        let home = measure::bounds(&source.element);
        let start = press.unwrap_or(home.centre());
        let footing = Footing::of(manager, &source.element, start);
        let drag = Rc::new(Self {
            manager: manager.clone(),
            strategy,
            input: driver.input(),
            start,
            home,
            preview: OptionCell::empty(),
            frame_loop: FrameLoop::new(start),
            watcher: Watcher::new(),
            listeners: Listeners::default(),
            follower: OptionCell::empty(),
            driver,
            identity,
            movement: Movement::new(start, home, footing, press.is_none()),
            hover: Hover::default(),
            source: RefCell::new(source),
            attributes: DragAttributes::default(),
            stage: Cell::new(Stage::Starting),
            is_cancelled: Cell::default(),
            is_releasing: Cell::default(),
            #[cfg(feature = "sort")]
            has_lost_item: Cell::default(),
            #[cfg(feature = "sort")]
            is_resized: Cell::default(),
            #[cfg(feature = "sort")]
            copy_cursor: OptionCell::empty(),
            is_aiming: Cell::default(),
            has_unreported_change: Cell::default(),
            has_met_refusal: Cell::default(),
            snapshot: OptionCell::empty(),
            label: OptionCell::empty(),
            _space: space,
        });
        manager.drag.set(drag.clone());
        lift::show_preview(&drag);
        drag.listen();
        drag.set_source(drag.source(), &[]);
        drag.aiming(|| drag.strategy.start(&drag));
        if !drag.is_live() {
            return None;
        }
        drag.stage.set(Stage::Live);
        let source = drag.source();
        manager.host.call("onDragStart", &[&source.element, &source.position, &source.item]);
        if drag.is_live() {
            drag.has_unreported_change.set(false);
            announce::say(&drag, Moment::Start);
            manager.notify();
        }
        Some(drag)
    }

    fn listen(self: &Rc<Self>) {
        self.driver.clone().attach(self, &self.manager.window());
        self.listeners.on(
            self,
            &self.manager.window(),
            Phase::Bubble,
            // An iframe that is removed or navigates away sends no more events, so the drag could never end.
            &[("pagehide", |drag, _| drag.cancel()), ("resize", |drag, _| drag.request_remeasure())],
        );
        self.watcher.watch_around(self, &self.element());
        frames::watch_all(self, &frame_space::outermost(&self.manager.container));
    }

    pub fn is_live(&self) -> bool {
        self.stage.get() != Stage::Ending
    }

    /// Whether this is a free drag, which has no drop targets and only moves.
    pub fn is_free(&self) -> bool {
        cfg!(feature = "targets") && self.strategy.is_free(self)
    }

    pub fn source(&self) -> Source {
        self.source.borrow().clone()
    }

    pub fn element(&self) -> Element {
        self.source().element
    }

    /// The point reported to the host, after constraints.
    pub fn point(&self) -> Point {
        self.movement.point()
    }

    /// The movement in the pixels of the item's surface, after constraints.
    #[cfg(feature = "grid")]
    pub fn offset(&self) -> Option<Point> {
        self.movement.offset()
    }

    /// The part of the item that was pressed or focused.
    #[cfg(feature = "grid")]
    pub fn origin(&self) -> Option<Element> {
        self.driver.origin()
    }

    /// Where the pointer is, before constraints.
    #[cfg(feature = "sort")]
    pub fn pointer(&self) -> Point {
        self.movement.wanted()
    }

    /// The dragged item's box, if `bounds` or `modify` may keep it from following the pointer.
    #[cfg(feature = "sort")]
    pub fn constrained_box(&self) -> Option<Rect> {
        let options = self.manager.options();
        (options.bounds.is_object() || options.modify.is_function()).then(|| self.movement.dragged_box())
    }

    /// The host has changed the item's size, as when a card folds up to be dragged.
    #[cfg(feature = "sort")]
    pub fn resize(&self, size: Point) {
        self.movement.resize(size);
        self.is_resized.set(true);
        if let Some(preview) = self.preview.get() {
            preview.resize(size);
            preview.move_to(self.point());
        }
    }

    pub fn hovered(&self) -> Option<Element> {
        self.hover.target()
    }

    /// Makes `source` the dragged item, as after the host has re-rendered it. The `others` are marked as
    /// dragged too.
    pub fn set_source(&self, source: Source, others: &[&Element]) {
        let mut wanted = Vec::new();
        for element in [&source.element].iter().chain(others) {
            wanted.push((*element, "data-dragging", "true"));
        }
        self.attributes.set(Group::Dragged, &wanted);
        self.source.replace(source);
    }

    /// Follows a held pointer to `to`, at the next frame.
    pub fn pointer_moved(self: &Rc<Self>, to: Point) {
        // This only records where the iframe is now. `to` is already correct, and later movements of the
        // iframe are measured from here.
        frame_space::correct_for_frame_movement(to);
        self.movement.want(to);
        self.frame_loop.pointer_moved(self, to);
    }

    /// Measures again what the drag is over, at the next frame.
    pub fn request_remeasure(self: &Rc<Self>) {
        self.frame_loop.request_remeasure(self);
    }

    /// Asks the strategy what is at the drag's point, and returns the element that it found there.
    fn aim(self: &Rc<Self>) -> Option<Element> {
        self.apply_constraints();
        self.aiming(|| self.strategy.aim_at(self, self.point()))
    }

    /// Tells the strategy that the page has scrolled or changed.
    pub fn refresh(self: &Rc<Self>, nodes_changed: bool) {
        self.aiming(|| self.strategy.refresh(self, nodes_changed));
    }

    /// The host has added or removed elements, or has reused its rows for other items.
    pub fn on_page_change(self: &Rc<Self>) {
        self.attributes.on_page_change();
        // This runs before the next paint, so new nodes are never seen out of place.
        self.refresh(true);
        self.driver.on_page_change();
        self.request_remeasure();
    }

    /// Runs `aim`, unless the drag is over or this is a re-entrant call from a host callback.
    fn aiming<R: Default>(&self, aim: impl FnOnce() -> R) -> R {
        if !self.is_live() || self.is_aiming.replace(true) {
            return R::default();
        }
        let result = aim();
        self.is_aiming.set(false);
        result
    }

    /// Records what the drag is over. `edge` has its own element, which may be inside the target.
    pub fn hover(&self, target: Option<&Element>, edge: Option<(&Element, Edge)>) {
        if self.is_live() && self.hover.set(&self.attributes, target, edge) {
            self.note_change();
        }
    }

    /// Marks the list or target that is under the pointer and will not take the drop.
    pub fn refuse(&self, element: Option<&Element>) {
        if self.is_live() {
            self.attributes
                .set(Group::Refused, element.map(|element| (element, "data-refused", "true")).as_slice());
        }
    }

    /// Whether the `copyKey` is held.
    #[cfg(feature = "sort")]
    pub fn is_copying(&self) -> bool {
        self.copy_cursor.get().is_some()
    }

    #[cfg(feature = "sort")]
    pub fn set_copying(self: &Rc<Self>, is_copying: bool) {
        if self.is_copying() == is_copying || !self.is_live() {
            return;
        }
        let element = self.element();
        self.copy_cursor
            .put(is_copying.then(|| Rc::new(AdoptedRules::new(&element, "*{cursor:copy!important}"))));
        self.note_change();
        self.on_page_change();
        if self.stage.get() == Stage::Live {
            announce::say(self, Moment::Move);
        }
    }

    /// Notes that there is something new to tell the host.
    pub fn note_change(&self) {
        self.has_unreported_change.set(true);
    }

    /// Notes that a place does not take the item, which is announced if an arrow key finds no other.
    pub fn note_refusal(&self) {
        self.has_met_refusal.set(true);
    }

    fn apply_constraints(&self) {
        if self.movement.update(&self.manager.options()) {
            self.note_change();
        }
    }

    fn follow_landing_box(&self) {
        let rect = self.strategy.landing_box(self);
        if rect.exists() && self.movement.move_to(rect.centre()) {
            self.note_change();
        }
    }

    /// Brings the preview to the reported point.
    pub fn move_preview(&self) {
        if let Some(preview) = self.preview.get().filter(|_| self.movement.take_movement()) {
            preview.move_to(self.point());
        }
    }

    /// Moves the preview and tells the host, if there is anything to tell.
    fn report(&self) {
        if !self.has_unreported_change.take() || !self.is_live() {
            return;
        }
        self.move_preview();
        if self.manager.host.has("onDragMove") {
            self.manager
                .host
                .call("onDragMove", &[&HostValue::plain(&self.point()), &or_null(self.hovered())]);
        }
        if self.is_live() {
            self.manager.notify();
        }
    }

    /// One press of an arrow key.
    pub fn step(self: &Rc<Self>, direction: Direction, has_shift: bool) {
        let options = self.manager.options();
        if options.axis == Some(direction.axis.cross()) {
            return;
        }
        self.frame_loop.forget_layout(self);
        self.has_met_refusal.set(false);
        if self.is_free() {
            self.movement.nudge(direction, &options);
            self.frame_loop.request_reveal(self);
            self.apply_constraints();
        } else {
            let step = if has_shift { Strategy::step_with_shift } else { Strategy::step };
            self.aiming(|| step(&*self.strategy, self, direction));
            self.follow_landing_box();
        }
        let has_moved = self.has_unreported_change.get();
        if self.is_live() && (has_moved || self.has_met_refusal.get()) {
            announce::say(self, if has_moved { Moment::Move } else { Moment::Refused });
        }
        self.report();
    }
}
