//! One drag of a widget: the cells that it asks for, and the layout that is shown for them.
//! Every arrangement is worked out from the layout at the pick-up.

use super::{
    aim::{Grip, Held, WHOLE},
    board::Board,
    geometry::Geometry,
    layout::Layout,
    lift::Lift,
    rows::SteadyRows,
};
use crate::{
    core::{
        cell::OptionCell,
        gather::Gather,
        geometry::{Axis, Direction, Point},
        grid::{Area, arrange::arrange},
    },
    dom::{element::Element, scroller::reveal, text::Text, value::HostValue},
    drag::{
        Drag,
        strategy::{Source, Strategy},
    },
};
use js_sys::Array;
use serde::Serialize;
use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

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

pub struct GridDrag {
    pub(super) board: Rc<Board>,
    held: RefCell<Rc<Held>>,
    /// The corner of the widget's cells at the very first. The pointer's offset counts from there, wherever the host's
    /// changes have put those cells since.
    pub(super) first_corner: Cell<Point>,
    pub(super) grip: Cell<Grip>,
    /// The cells that were asked for. The widget may rise from them.
    wanted: Cell<Area>,
    shown: RefCell<Rc<Layout>>,
    pub(super) lift: OptionCell<Rc<Lift>>,
    pub(super) rows: OptionCell<Rc<SteadyRows>>,
    pub(super) destination: OptionCell<HostValue>,
}

impl GridDrag {
    pub fn new(board: Rc<Board>, element: &Element) -> Option<Self> {
        let layout = board.prepare();
        let Some(nth) = layout.index_of(element).filter(|nth| !layout.widgets[*nth].is_locked) else {
            board.sync();
            return None;
        };
        board.display.stop_sliding(element);
        let held = Held { layout: layout.clone(), nth, geometry: Geometry::of(&board.manager.container) };
        Some(Self {
            first_corner: Cell::default(),
            grip: Cell::new(WHOLE),
            wanted: Cell::new(held.home()),
            shown: RefCell::new(layout),
            lift: OptionCell::empty(),
            rows: OptionCell::empty(),
            destination: OptionCell::from(HostValue::plain(&held.home())),
            held: RefCell::new(Rc::new(held)),
            board,
        })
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

    /// The layout for `wanted`, unless the host refuses it or it would grow the widget over a lock.
    fn plan(&self, wanted: Area) -> Option<Rc<Layout>> {
        let (held, host) = (self.held(), &self.board.manager.host);
        // The layout may have free cells, which arranging would close.
        if wanted == held.home() {
            return Some(held.layout.clone());
        }
        let widgets = &held.layout.widgets;
        let resizes = !wanted.has_size_of(self.area());
        if resizes && widgets.iter().any(|widget| widget.is_locked && widget.area.overlaps(wanted)) {
            return None;
        }
        let layout = held.layout.with_areas(&arrange(
            widgets,
            held.nth,
            wanted,
            self.board.rules(held.layout.columns),
        ));
        let is_asked = host.has("canDrop") && layout.widgets[held.nth].area != held.home();
        (!is_asked || host.allows("canDrop", &[&layout.describe(), &self.change(&layout)])).then_some(layout)
    }

    /// Shows the layout for `wanted` and returns true, if there is one.
    pub(super) fn go_to(&self, drag: &Drag, wanted: Area) -> bool {
        let layout = drag.is_live().then(|| self.plan(wanted)).flatten();
        let Some(layout) = layout.filter(|_| drag.is_live()) else { return false };
        self.wanted.set(wanted);
        self.show(drag, layout);
        true
    }

    fn show(&self, drag: &Drag, layout: Rc<Layout>) {
        let (held, before) = (self.held(), self.shown.replace(layout.clone()));
        let changed: Vec<usize> = (0..layout.widgets.len())
            .filter(|nth| layout.widgets[*nth].area != before.widgets[*nth].area)
            .gather();
        let Some(lift) = self.lift.get().filter(|_| !changed.is_empty()) else { return };
        let sliding = Array::new_typed();
        for nth in changed.iter().filter(|nth| **nth != held.nth || !self.follows_pointer(drag)) {
            sliding.push(&layout.element(*nth));
        }
        self.rows.get().inspect(|rows| rows.keep(layout.rows()));
        self.board.display.sliding(&drag.manager, &sliding, &mut || {
            changed.iter().for_each(|nth| self.board.display.hold(&layout, *nth, layout.widgets[*nth].area));
            lift.cover(self.area());
        });
        self.destination.set(HostValue::plain(&self.area()));
        drag.note_change();
    }

    /// Whether the widget itself is drawn under the pointer.
    pub(super) fn follows_pointer(&self, drag: &Drag) -> bool {
        drag.input.is_pointer() && drag.preview.get().is_none()
    }

    pub(super) fn step_by(&self, drag: &Rc<Drag>, grip: Grip, direction: Direction) {
        let (held, area) = (self.held(), self.area());
        let last_row = held.layout.rows().max(area.y) + 1;
        let mut wanted = if grip == WHOLE { self.wanted.get() } else { area };
        // A step may change nothing, as when the widget would rise straight back. So the key goes on until one does.
        loop {
            let next = held.step(grip, wanted, direction);
            if next == wanted || next.y > last_row || !drag.is_live() {
                return;
            }
            wanted = next;
            match self.plan(wanted).filter(|_| drag.is_live()) {
                Some(layout) if layout.areas() == self.shown().areas() => {}
                Some(layout) => {
                    self.wanted.set(wanted);
                    self.show(drag, layout);
                    break;
                }
                None => drag.note_refusal(),
            }
        }
        reveal::rect(&drag.manager.container, self.landing_box(drag), &drag.manager.options().custom_scroll);
    }

    /// Begins again from the widgets that the host has now. Returns `None` if the drag cannot go on.
    pub(super) fn restart(&self, drag: &Drag) -> Option<()> {
        let before = self.held();
        self.lift.clear();
        let layout = self.board.prepare();
        let nth =
            layout.counterpart(&before.layout, before.nth).filter(|nth| !layout.widgets[*nth].is_locked)?;
        if (layout.columns, layout.is_laid_out) != (before.layout.columns, before.layout.is_laid_out)
            || !drag.is_live()
        {
            return None;
        }
        let held =
            Rc::new(Held { layout: layout.clone(), nth, geometry: Geometry::of(&drag.manager.container) });
        self.held.replace(held.clone());
        self.shown.replace(layout);
        self.destination.set(HostValue::plain(&held.home()));
        self.lift.set(Rc::new(Lift::new(&drag.manager.container, &held)));
        drag.set_source(Source { element: held.element(), ..drag.source() }, &[]);
        drag.note_change();
        let wanted = self.wanted.replace(held.home());
        if wanted != before.home() {
            let size = if wanted.has_size_of(before.home()) { held.home() } else { wanted };
            self.go_to(drag, Area { x: wanted.x, y: wanted.y, ..size });
        }
        if drag.input.is_pointer() {
            self.follow(drag);
        }
        Some(())
    }

    /// Goes to the cells at the pointer or the tap.
    pub(super) fn follow(&self, drag: &Drag) -> Option<()> {
        let (held, grip, lift) = (self.held(), self.grip.get(), self.lift.get()?);
        let drift = if grip == WHOLE { self.first_corner.get() - lift.home } else { Point::ZERO };
        let offset = drag.offset()? + drift;
        let (asked, exact) = held.follow(grip, offset);
        let asked = if drag.input.is_pointer() { asked } else { held.tap(grip, offset) };
        let last = self.wanted.get();
        let is_taken = asked == last || self.go_to(drag, asked);
        drag.refuse(Some(&drag.manager.container).filter(|_| !is_taken));
        if !is_taken && grip == WHOLE {
            self.go_to(drag, held.home());
        } else if !is_taken {
            // A corner that is stopped on one axis still follows on the other.
            _ = self.go_to(drag, Area::of(asked.on(Axis::X), last.on(Axis::Y)))
                || self.go_to(drag, Area::of(last.on(Axis::X), asked.on(Axis::Y)));
        }
        if drag.is_live() && self.follows_pointer(drag) {
            self.board.unwatched(&|| lift.draw(&held, &exact, grip != WHOLE));
        }
        Some(())
    }
}
