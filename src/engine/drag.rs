//! One drag, by any input: how it starts, what it is over, and how it ends.

use super::{
    announce::{self, Moment},
    carry, click_guard,
    focus::{self, Identity},
    manager::Manager,
    strategy::{Source, Strategy},
    tracking::Tracking,
};
use crate::{
    core::geometry::{Point, Rect},
    dom::{
        effects::Mark,
        event::Event,
        hook::{Hook, Listen},
        node::Node,
        preview::Preview,
        slot::{Bag, Slot},
        value::{Value, global, object, or_null, point, text},
    },
};
use alloc::{boxed::Box, rc::Rc};
use core::cell::{Cell, RefCell};

/// What drives a drag.
#[derive(Clone, Copy, PartialEq)]
pub enum Input {
    Mouse,
    Touch,
    Pen,
    Keyboard,
    Tap,
    /// `pickUp`, which hosts see as a tap.
    Code,
}

impl Input {
    pub fn of_pointer(event: &Event) -> Self {
        match event.get("pointerType") {
            kind if kind.is("touch") => Self::Touch,
            kind if kind.is("pen") => Self::Pen,
            _ => Self::Mouse,
        }
    }

    /// Whether a pointer is held down throughout.
    pub fn is_pointer(self) -> bool {
        matches!(self, Self::Mouse | Self::Touch | Self::Pen)
    }

    fn name(self) -> &'static str {
        match self {
            Self::Mouse => "mouse",
            Self::Touch => "touch",
            Self::Pen => "pen",
            Self::Keyboard => "keyboard",
            Self::Tap | Self::Code => "tap",
        }
    }
}

/// The side of a target where a drop would land.
#[derive(Clone, Copy, PartialEq)]
pub enum Edge {
    Before,
    After,
    Inside,
}

impl Edge {
    pub fn name(self) -> &'static str {
        match self {
            Self::Before => "before",
            Self::After => "after",
            Self::Inside => "inside",
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    /// The host has not yet heard of the drag.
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
    pub identity: Identity,
    pub preview: Slot<Rc<Preview>>,
    pub(super) tracking: Tracking,
    pub(super) hooks: Bag<Hook>,
    /// The point reported to the host, after constraints.
    pub(super) point: Cell<Point>,
    /// Whether the point or the target has changed since the host was last told.
    pub(super) changed: Cell<bool>,
    /// What announcements call the item.
    pub(super) label: Slot<Value>,
    /// Where the tap that may end this drag went down.
    pub(super) tap_down: Cell<Option<Point>>,
    /// Set while the strategy may be calling the host, which cannot aim the drag from inside its answer.
    aiming: Cell<bool>,
    source: RefCell<Source>,
    stage: Cell<Stage>,
    is_called_off: Cell<bool>,
    hovered: Slot<Node>,
    edge: Cell<Option<Edge>>,
    edge_element: Slot<Node>,
    source_mark: Slot<Mark>,
    hover_marks: Bag<Mark>,
    snapshot: Slot<Value>,
}

impl Drag {
    /// Starts a drag and tells the host. `press` is where the pointer went down, if one did.
    pub fn start(
        manager: &Rc<Manager>,
        source: Source,
        input: Input,
        press: Option<Point>,
    ) -> Option<Rc<Self>> {
        if manager.closing.get() {
            return None;
        }
        manager.landing.clear();
        let strategy = (manager.behaviour.begin)(manager, &source)?;
        if manager.is_dragging() || manager.is_destroyed() {
            return None;
        }
        let home = source.element.rect();
        let start = press.unwrap_or(home.centre());
        let drag = Rc::new_cyclic(|this| Self {
            manager: manager.clone(),
            strategy,
            input,
            start,
            home,
            identity: Identity::of(&source.element),
            preview: Slot::empty(),
            tracking: Tracking::new(this.clone(), start),
            hooks: Bag::default(),
            point: Cell::new(start),
            changed: Cell::default(),
            label: Slot::empty(),
            tap_down: Cell::default(),
            aiming: Cell::default(),
            source: RefCell::new(source),
            stage: Cell::new(Stage::Starting),
            is_called_off: Cell::default(),
            hovered: Slot::empty(),
            edge: Cell::default(),
            edge_element: Slot::empty(),
            source_mark: Slot::empty(),
            hover_marks: Bag::default(),
            snapshot: Slot::empty(),
        });
        manager.drag.set(drag.clone());
        drag.show_preview();
        drag.listen();
        drag.adopt(drag.source());
        drag.aiming(|| drag.strategy.start(&drag));
        if !drag.is_live() {
            return None;
        }
        drag.stage.set(Stage::Live);
        let source = drag.source();
        manager.host.call("onDragStart", &[&source.element, &source.position, &source.item]);
        if drag.is_live() {
            drag.changed.set(false);
            announce::say(&drag, Moment::Start);
            manager.notify();
        }
        Some(drag)
    }

    fn show_preview(&self) {
        if let Some(options) = &self.manager.options().preview {
            let (within, size) = (self.start - self.home.origin(), self.home.size());
            let grab = if size.x * size.y > 0.0 { within.over(size) } else { Point::ZERO };
            let preview = Preview::new(&self.element(), options, Some(grab), self.strategy.item_count());
            preview.move_to(self.start);
            self.preview.set(Rc::new(preview));
        }
    }

    fn listen(self: &Rc<Self>) {
        // When the container is in a frame, the keys may still be going to the page around it.
        let (own, outer) = (&self.manager.window, global().get("window"));
        for window in [Some(own), Some(&outer).filter(|outer| *outer != own)].into_iter().flatten() {
            self.hooks.listen(self, window, Listen::Capture, &[("keydown", Self::on_key)]);
        }
        // A frame that is removed or navigated sends nothing more.
        self.hooks.listen(
            self,
            own,
            Listen::Bubble,
            &[("pagehide", |drag, _| drag.cancel()), ("resize", |drag, _| drag.look_again())],
        );
        self.watch_around(&self.element());
        if !self.input.is_pointer() {
            carry::listen(self);
        }
    }

    fn on_key(self: &Rc<Self>, event: &Event) {
        if !event.get("key").is("Escape") {
            carry::on_key(self, event);
        } else if self.manager.options().cancel_on_escape || !self.input.is_pointer() {
            // The key is spent, so a dialog around the drag stays open.
            event.swallow();
            self.cancel();
        }
    }

    pub fn is_live(&self) -> bool {
        self.stage.get() != Stage::Ending
    }

    pub fn source(&self) -> Source {
        self.source.borrow().clone()
    }

    pub fn element(&self) -> Node {
        self.source().element
    }

    /// Makes `source` the dragged item, as when the host has rendered it anew.
    pub fn adopt(&self, source: Source) {
        self.source_mark.clear();
        self.source_mark.set(Mark::new(&source.element, "data-dragging", "true"));
        self.source.replace(source);
        self.snapshot.clear();
    }

    pub fn hovered(&self) -> Option<Node> {
        self.hovered.get()
    }

    /// Marks what the drag is over. `edge` goes on its own element, which may be inside the target.
    pub fn hover(&self, target: Option<&Node>, edge: Option<(&Node, Edge)>) {
        let (element, side) = edge.map(|(element, side)| (element.clone(), side)).unzip();
        let is_same = self.hovered().as_ref() == target
            && self.edge.get() == side
            && self.edge_element.get() == element;
        if !self.is_live() || is_same {
            return;
        }
        self.hover_marks.clear();
        self.hovered.put(target.cloned());
        self.edge.set(side);
        self.edge_element.put(element);
        self.touch();
        if let Some(target) = target {
            self.hover_marks.add(Mark::new(target, "data-hovered", "true"));
        }
        if let Some((element, side)) = edge {
            self.hover_marks.add(Mark::new(element, "data-drop-edge", side.name()));
        }
    }

    /// Takes the drag's attributes off the page.
    pub fn unmark(&self) {
        self.hover_marks.clear();
        self.source_mark.clear();
    }

    /// Notes that there is something new to tell the host.
    pub fn touch(&self) {
        self.changed.set(true);
        self.snapshot.clear();
    }

    /// Runs `aim`, unless the drag is over or the host has called in from an earlier aim.
    pub(super) fn aiming<R: Default>(&self, aim: impl FnOnce() -> R) -> R {
        if !self.is_live() || self.aiming.replace(true) {
            return R::default();
        }
        let result = aim();
        self.aiming.set(false);
        result
    }

    /// The same object until the drag changes, as `useSyncExternalStore` needs.
    pub fn snapshot(&self) -> Value {
        self.snapshot.get_or_set(|| {
            let source = self.source();
            object()
                .with("element", &source.element)
                .with("item", &source.item)
                .with("position", &source.position)
                .with_text("input", self.input.name())
                .with("start", &point(self.start))
                .with("point", &point(self.point.get()))
                .with("delta", &point(self.point.get() - self.start))
                .with("hovered", &or_null(self.hovered()))
                .with("edge", &or_null(self.edge.get().map(|edge| text(edge.name()))))
        })
    }

    /// Drops on `element`, if it is suitable.
    pub fn drop_on(&self, element: &Node) -> bool {
        self.catch_up();
        let suitable =
            element.is_connected() && self.aiming(|| self.strategy.aim_on(self, element)) && self.is_live();
        if suitable {
            self.end(true);
        }
        suitable
    }

    pub fn cancel(&self) {
        self.is_called_off.set(true);
        self.end(false);
    }

    /// Whether the host has cancelled, which it may still do while it is asked about the drop.
    pub fn is_called_off(&self) -> bool {
        self.is_called_off.get()
    }

    /// Ends the drag, once, however often and from wherever it is asked to.
    pub fn end(&self, dropped: bool) {
        let stage = self.stage.replace(Stage::Ending);
        if stage == Stage::Ending {
            return;
        }
        let (manager, dropped) = (&self.manager, dropped && stage == Stage::Live);
        self.hooks.clear();
        self.tracking.stop();
        let spot = announce::is_wanted(self).then(|| self.strategy.spot(self));
        let focus = focus::held_by(self);
        let is_free = self.strategy.is_free(self);
        let result = self.strategy.finish(self, dropped);

        self.preview.clear();
        self.unmark();
        if self.input.is_pointer() && manager.press.take().is_some_and(|press| press.is_dragging()) {
            click_guard::until_release(manager);
        }
        manager.drag.clear();
        if stage == Stage::Starting {
            return;
        }
        manager.closing.set(true);
        if let Some(spot) = spot {
            let landed = dropped && (result.is_some() || is_free || spot.position > 0);
            announce::say_at(self, if landed { Moment::Drop } else { Moment::Cancel }, &spot);
        }
        if !dropped {
            manager.host.call("onDragCancel", &[&self.element(), &self.source().position]);
        }
        manager.closing.set(false);
        manager.last_result.put(result.clone());
        manager.host.call("onDragEnd", &[&or_null(result)]);
        manager.last_result.clear();
        manager.notify();
        if let Some(focus) = focus {
            focus.follow();
        }
    }
}
