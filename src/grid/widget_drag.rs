//! One drag of a widget: the cells that it asks for, and the layout that is shown for them.
//! Every arrangement is worked out from the layout at the pick-up.

use super::{
    aim::{Grip, Held, WHOLE, passing_for},
    board::Board,
    geometry::Geometry,
    layout::Layout,
    lift::Lift,
    placeholder::Placeholder,
    rows::SteadyRows,
};
use crate::{
    core::{
        cell::OptionCell,
        gather::Gather,
        geometry::{Axis, Direction, Point},
        grid::{
            Area,
            arrange::{Passing, Wish, arrange},
        },
    },
    dom::{element::Element, text::Text, value::HostValue},
    protocol::{
        source::{Cargo, Item},
        underway::Grasp,
    },
};
use js_sys::Array;
use serde::Serialize;
use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

/// How many sizes one key passes over, if the host refuses them. A widget's height has no end to stop at.
const SIZES_TO_TRY: u32 = 4;

/// What `onLayout` is told besides the layout.
#[derive(Serialize)]
struct Change<'a> {
    r#type: &'static str,
    element: Element,
    id: &'a Option<Text>,
    from: Area,
    to: Area,
    columns: u32,
}

pub struct WidgetDrag {
    pub(super) board: Rc<Board>,
    pub(super) cargo: OptionCell<Rc<Cargo>>,
    held: RefCell<Rc<Held>>,
    /// The corner of the widget's cells at the very first. The pointer's offset counts from there, wherever the host's
    /// changes have put those cells since.
    first_corner: Point,
    pub(super) grip: Grip,
    /// The cells that were asked for. The widget may rise from them.
    wanted: Cell<Wish>,
    /// The container's width when the layout was last shown.
    pub(super) width: Cell<f64>,
    /// Set if the host changed the widgets as the drag began again. The next start then waits for a frame.
    pub(super) is_restless: Cell<bool>,
    shown: RefCell<Rc<Layout>>,
    /// Whether the drag has yet to hear of a change to what is shown.
    pub(super) has_news: Cell<bool>,
    pub(super) lift: OptionCell<Rc<Lift>>,
    pub(super) rows: OptionCell<Rc<SteadyRows>>,
    pub(super) destination: OptionCell<HostValue>,
}

fn lift(container: &Element, layout: &Rc<Layout>, nth: usize) -> (Rc<Held>, Rc<Lift>) {
    let placeholder = Placeholder::new(container, &layout.element(nth));
    let geometry = Geometry::of(container, &placeholder);
    let held = Held { layout: layout.clone(), nth, geometry };
    let lift = Lift::new(placeholder, &held);
    (Rc::new(held), Rc::new(lift))
}

impl WidgetDrag {
    pub fn new(board: &Rc<Board>, item: &Item, origin: &Element) -> Option<Self> {
        let (layout, element) = (board.prepare(), &item.element);
        let is_free = |nth: &usize| !layout.widgets[*nth].is_locked && !element.css_is("position", "fixed");
        let Some(nth) = layout.index_of(element).filter(is_free) else {
            board.refit();
            return None;
        };
        board.display.stop_sliding(element);
        let (held, lift) = lift(&board.manager.container, &layout, nth);
        let grip = held.grip_at(origin);
        Some(Self {
            cargo: cargo(item.clone(), grip).into(),
            first_corner: lift.home.origin(),
            grip,
            has_news: Cell::default(),
            wanted: Cell::new(held.stay()),
            width: Cell::new(board.manager.container.offset_size().x),
            is_restless: Cell::default(),
            shown: RefCell::new(layout),
            lift: lift.into(),
            rows: OptionCell::empty(),
            destination: OptionCell::from(HostValue::plain(&held.home())),
            held: RefCell::new(held),
            board: board.clone(),
        })
    }

    pub(super) fn container(&self) -> &Element {
        &self.board.manager.container
    }

    pub(super) fn held(&self) -> Rc<Held> {
        self.held.borrow().clone()
    }

    pub(super) fn shown(&self) -> Rc<Layout> {
        self.shown.borrow().clone()
    }

    pub(super) fn area(&self) -> Area {
        self.shown().widgets[self.held().nth].area
    }

    pub(super) fn change(&self, layout: &Layout) -> HostValue {
        let held = self.held();
        let (from, to) = (held.home(), layout.widgets[held.nth].area);
        let r#type = if from.has_size_of(to) { "move" } else { "resize" };
        HostValue::plain(&Change {
            r#type,
            element: held.element(),
            id: &layout.ids[held.nth],
            from,
            to,
            columns: layout.columns,
        })
    }

    /// The layout for `wanted`, unless it would grow the widget over a lock or need rows that there cannot be.
    fn plan(&self, wanted: Wish) -> Option<Rc<Layout>> {
        let held = self.held();
        // The layout may have free cells, which arranging would close.
        if wanted.area == held.home() {
            return Some(held.layout.clone());
        }
        let widgets = &held.layout.widgets;
        let locks = widgets.iter().filter(|widget| widget.is_locked).map(|widget| &widget.area);
        let resizes = !wanted.area.has_size_of(self.area());
        if resizes && locks.chain(&held.layout.obstacles).any(|lock| lock.overlaps(wanted.area)) {
            return None;
        }
        let layout =
            held.layout.with_areas(&arrange(widgets, held.nth, wanted, self.board.rules(&held.layout)));
        let layout = self.board.page().settled(layout, self.board.rules(&held.layout));
        held.geometry.subgrid_rows.is_none_or(|rows| layout.rows() <= rows).then_some(layout)
    }

    /// Asks the host, unless the `layout` is on show already or leaves the widget where it was.
    fn is_allowed(&self, grasp: &Grasp, layout: &Layout) -> bool {
        let (held, host) = (self.held(), &self.board.manager.host);
        let is_new = layout.widgets[held.nth].area != held.home() && layout.widgets != self.shown().widgets;
        (!is_new
            || !host.has("canDrop")
            || host.allows("canDrop", &[&layout.describe(), &self.change(layout)]))
            && grasp.is_live()
    }

    /// Shows the layout for `wanted` and returns true, if there is one.
    fn go_to(&self, grasp: &Grasp, wanted: Wish) -> bool {
        let layout = grasp.is_live().then(|| self.plan(wanted)).flatten();
        let Some(layout) = layout.filter(|layout| self.is_allowed(grasp, layout)) else { return false };
        self.wanted.set(wanted);
        self.show(grasp, layout);
        true
    }

    /// Goes to the cells of the widget that `element` is in.
    pub(super) fn go_onto(&self, grasp: &Grasp, element: &Element) -> bool {
        let (held, shown) = (self.held(), self.shown());
        element.self_and_ancestors().find_map(|outer| shown.index_of(&outer)).is_some_and(|other| {
            let Area { x, y, .. } = held.layout.widgets[other].area;
            self.go_to(grasp, Wish { area: Area { x, y, ..self.area() }, passing: Passing::AtMiddle })
        })
    }

    fn show(&self, grasp: &Grasp, layout: Rc<Layout>) {
        let (held, before) = (self.held(), self.shown.replace(layout.clone()));
        let changed: Vec<usize> = (0..layout.widgets.len())
            .filter(|nth| layout.widgets[*nth].area != before.widgets[*nth].area)
            .gather();
        let Some(lift) = self.lift.get().filter(|_| !changed.is_empty()) else { return };
        let sliding = Array::new_typed();
        for nth in changed.iter().filter(|nth| **nth != held.nth || !Self::follows_pointer(grasp)) {
            sliding.push(&layout.element(*nth));
        }
        self.rows.get().inspect(|rows| rows.keep(layout.rows()));
        self.board.display.sliding(&self.board.manager, &sliding, &mut || {
            changed.iter().for_each(|nth| self.board.display.hold(&layout, *nth, layout.widgets[*nth].area));
            lift.cover(self.area());
        });
        self.width.set(self.container().offset_size().x);
        self.destination.set(HostValue::plain(&self.area()));
        self.has_news.set(true);
    }

    /// Whether the widget itself is drawn under the pointer.
    pub(super) fn follows_pointer(grasp: &Grasp) -> bool {
        grasp.input.is_pointer() && !grasp.has_preview()
    }

    /// Returns whether any cells were refused on the way.
    pub(super) fn step(&self, grasp: &Grasp, grip: Grip, direction: Direction) -> bool {
        let (held, area) = (self.held(), self.area());
        let last_row = held.layout.rows().max(area.y) + 1;
        let is_sideways = grip == WHOLE && direction.axis == Axis::X;
        // A widget that rose as it went sideways keeps its row in mind, so that the opposite key undoes the step.
        let from = if is_sideways { self.wanted.get().area } else { area };
        let mut wanted =
            Wish { area: from, passing: if is_sideways { Passing::AtBottom } else { passing_for(grip) } };
        let (mut tried, mut refusals) = (self.shown(), 0);
        // A step may change nothing, as when the widget would rise straight back. So the key goes on until one does.
        loop {
            let next = held.step(grip, wanted.area, direction);
            let is_tired = grip != WHOLE && refusals == SIZES_TO_TRY;
            if next == wanted.area || next.y > last_row || is_tired || !grasp.is_live() {
                break;
            }
            wanted.area = next;
            match self.plan(wanted) {
                Some(layout) if layout.widgets == tried.widgets || layout.widgets == self.shown().widgets => {
                }
                Some(layout) if self.is_allowed(grasp, &layout) => {
                    let area = if is_sideways { next } else { layout.widgets[held.nth].area };
                    self.wanted.set(Wish { area, ..wanted });
                    self.show(grasp, layout);
                    break;
                }
                refused => {
                    tried = refused.unwrap_or(tried);
                    refusals += 1;
                }
            }
        }
        refusals > 0
    }

    /// Begins again from the widgets that the host has now. Returns `None` if the drag cannot go on.
    pub(super) fn restart(&self, grasp: &Grasp) -> Option<()> {
        let before = self.held();
        self.lift.clear();
        let layout = self.board.prepare();
        let nth =
            layout.counterpart(&before.layout, before.nth).filter(|nth| !layout.widgets[*nth].is_locked)?;
        if (layout.columns, layout.is_laid_out) != (before.layout.columns, before.layout.is_laid_out)
            || !grasp.is_live()
        {
            return None;
        }
        let (held, lift) = lift(self.container(), &layout, nth);
        self.held.replace(held.clone());
        self.shown.replace(layout);
        self.width.set(self.container().offset_size().x);
        self.destination.set(HostValue::plain(&held.home()));
        self.lift.set(lift);
        self.cargo.set(cargo(Item { element: held.element(), ..self.cargo.get()?.lead.clone() }, self.grip));
        self.has_news.set(true);
        let Wish { area, passing } = self.wanted.replace(held.stay());
        if area != before.home() {
            let size = if area.has_size_of(before.home()) { held.home() } else { area };
            self.go_to(grasp, Wish { area: Area { x: area.x, y: area.y, ..size }, passing });
        }
        if grasp.input.is_pointer() {
            self.follow(grasp);
        }
        Some(())
    }

    /// Goes to the cells at the pointer or the tap. Returns false if they are refused.
    pub(super) fn follow(&self, grasp: &Grasp) -> bool {
        let (held, grip) = (self.held(), self.grip);
        let Some((lift, offset)) = self.lift.get().zip(grasp.offset) else { return true };
        let offset =
            offset + if grip == WHOLE { self.first_corner - lift.home.origin() } else { Point::ZERO };
        let (asked, exact) = held.follow(grip, offset);
        let asked = if grasp.input.is_pointer() { asked } else { held.tap(grip, offset) };
        let last = self.wanted.get();
        let is_taken = asked == last || self.go_to(grasp, asked);
        if !is_taken && grip == WHOLE {
            self.go_to(grasp, held.stay());
        } else if !is_taken {
            // A corner that is stopped on one axis still follows on the other.
            let go_to = |across: Wish, down: Wish| {
                let area = Area::of(across.area.on(Axis::X), down.area.on(Axis::Y));
                self.go_to(grasp, Wish { area, ..asked })
            };
            _ = go_to(asked, last) || go_to(last, asked);
        }
        if grasp.is_live() && Self::follows_pointer(grasp) {
            lift.draw(&held, &exact, grip != WHOLE);
        }
        is_taken
    }
}

fn cargo(widget: Item, grip: Grip) -> Rc<Cargo> {
    Rc::new(Cargo { reshapes: grip != WHOLE, ..Cargo::of(widget) })
}
