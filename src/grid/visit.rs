//! A widget's stay over one reading of a grid: the cells that it asks for, and the layout that is shown for them.
//! Every arrangement is worked out from the layout at the start, so the way that the drag took leaves no trace.

use super::{
    aim::{Grip, Held, WHOLE, passing_for},
    board::Board,
    geometry::Geometry,
    layout::Layout,
    lift::Lift,
    page::{Page, read_widget},
    placeholder::Placeholder,
    places::Places,
    rows::SteadyRows,
};
use crate::{
    core::{
        cell::{OptionCell, VecCell},
        gather::Gather,
        geometry::{Axis, Direction, Point, Rect},
        grid::{
            Area, LONGEST_SPAN, Rules,
            arrange::{Passing, Wish, arrange, fit},
        },
    },
    dom::{element::Element, surface, value::HostValue},
    protocol::{trade::Parcel, underway::Grasp},
};
use js_sys::Array;
use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

/// How many sizes one key passes over, if the host refuses them. A widget's height has no end to stop at.
const SIZES_TO_TRY: u32 = 4;

/// Asks the hosts whether the widget may be as it is in a layout.
pub type Allows<'a> = &'a dyn Fn(&Layout) -> bool;

pub enum Step {
    Made,
    /// Nothing but the grid's edge, or refusals, lay that way.
    Blocked,
    /// It would push this widget, which has a receiver inside it.
    Reaches(Element),
}

pub struct Visit {
    board: Rc<Board>,
    /// With the widget in it, even if that comes from elsewhere. The placeholder then stands for it.
    pub page: Page,
    pub held: Held,
    pub lift: Lift,
    /// There is one if the widget is new here.
    pub parcel: Option<Parcel>,
    /// The cells that were asked for. The widget may rise from them.
    pub wanted: Cell<Wish>,
    shown: RefCell<Rc<Layout>>,
    pub rows: OptionCell<Rc<SteadyRows>>,
    /// The widgets that have receivers inside them: the index, the box at the start, and the receiver's box.
    holders: VecCell<(usize, Rect, Rect)>,
    /// Whether the widget itself is drawn under the pointer.
    pub follows_pointer: Cell<bool>,
    /// Whether the drag has yet to hear of a change to what is shown.
    pub has_news: Cell<bool>,
    /// Whether the hosts have allowed any place for a newcomer yet.
    pub is_allowed: Cell<bool>,
    pub destination: OptionCell<HostValue>,
}

impl Visit {
    /// For the grid's own widget at index `nth`.
    pub fn of_own(board: &Rc<Board>, layout: Rc<Layout>, nth: usize) -> Self {
        let placeholder = Placeholder::new(&board.manager.container, &layout.element(nth));
        let geometry = Geometry::of(&board.manager.container, &placeholder);
        Self::new(board, (*board.page()).clone(), Held { layout, nth, geometry }, placeholder, None)
    }

    /// For an item that is `size` on screen. It starts below the widgets. Fails if it cannot be narrow enough.
    pub fn of_newcomer(board: &Rc<Board>, layout: &Layout, parcel: Parcel, size: Point) -> Option<Self> {
        let container = &board.manager.container;
        let placeholder = Placeholder::new(container, &parcel.element);
        let size = surface::transform_in(container).inverse().extent(size);
        let mut geometry = Geometry::of(container, &placeholder);
        geometry.assume_row(size.y / f64::from(parcel.cells.map_or(1, |[_, h]| h)));
        let [w, h] = Axis::BOTH.map(|axis| {
            let asked = Parcel::asked_size(&parcel.element)[axis as usize].map(|cells| cells as u32);
            let nearest = || geometry.on(axis).nearest_line(size.on(axis));
            asked.or(parcel.cells.map(|cells| cells[axis as usize])).unwrap_or_else(nearest).min(LONGEST_SPAN)
        });
        let mut widget = read_widget(&parcel.element, Area { x: 0, y: layout.rows(), w, h });
        (widget.area, widget.is_locked) = (widget.limited(widget.area, layout.columns), false);
        (widget.width.min <= layout.columns).then_some(())?;
        let page = board.page().with(&Places::new(layout)).with_newcomer(&placeholder.element, widget);
        let mut with_it = layout.detached();
        with_it.push(&placeholder.element, None, widget);
        // It is known by the placeholder, as a copy may have the id of a widget.
        with_it.ids[layout.widgets.len()] = parcel.wanted_id();
        let held = Held { nth: layout.widgets.len(), layout: Rc::new(with_it), geometry };
        Some(Self::new(board, page, held, placeholder, Some(parcel)))
    }

    fn new(
        board: &Rc<Board>,
        page: Page,
        held: Held,
        placeholder: Placeholder,
        parcel: Option<Parcel>,
    ) -> Self {
        let (rows, holders, follows_pointer, has_news, is_allowed) = Default::default();
        Self {
            board: board.clone(),
            lift: Lift::new(placeholder, &held),
            wanted: Cell::new(held.stay()),
            shown: RefCell::new(held.layout.clone()),
            destination: HostValue::plain(&held.home()).into(),
            page,
            held,
            parcel,
            rows,
            holders,
            follows_pointer,
            has_news,
            is_allowed,
        }
    }

    pub fn shown(&self) -> Rc<Layout> {
        self.shown.borrow().clone()
    }

    pub fn area(&self) -> Area {
        self.shown().widgets[self.held.nth].area
    }

    fn on_surface(&self, rect: &Rect) -> Rect {
        surface::transform_in(&self.board.manager.container).inverse().rect(rect)
    }

    /// Notes which widgets hold the `entrances` of other receivers. Call it before any widget has moved.
    pub fn find_holders(&self, entrances: &Array<Element>) {
        let holder = |entrance: Element| {
            let nth = entrance.self_and_ancestors().find_map(|outer| self.held.layout.index_of(&outer))?;
            let boxes =
                [self.held.layout.element(nth), entrance].map(|element| self.on_surface(&element.rect()));
            (nth != self.held.nth).then_some((nth, boxes[0], boxes[1]))
        };
        self.holders.put(entrances.iter().filter_map(holder).gather());
    }

    /// The holders that `area` overlaps, with their boxes.
    fn holders_under(&self, area: Area) -> Vec<(usize, Rect, Rect)> {
        let is_under = |holder: &(usize, Rect, Rect)| self.held.layout.widgets[holder.0].area.overlaps(area);
        self.holders.edit(|holders| holders.iter().copied().filter(is_under).gather())
    }

    /// The layout for `wanted`, unless it would grow the widget over a lock or need rows that there cannot be. With a
    /// `pointer`, a holder is pushed only from its own frame, or the pointer could never reach the receiver inside it.
    fn plan(&self, wanted: Wish, pointer: Option<Point>) -> Option<Rc<Layout>> {
        let Held { layout, nth, geometry } = &self.held;
        // The layout may have free cells, which arranging would close.
        if wanted.area == self.held.home() && self.parcel.is_none() {
            return Some(layout.clone());
        }
        let mut widgets = layout.widgets.clone();
        let locks = widgets.iter().filter(|widget| widget.is_locked).map(|widget| &widget.area);
        let resizes = !wanted.area.has_size_of(self.area());
        if resizes && locks.chain(&layout.obstacles).any(|lock| lock.overlaps(wanted.area)) {
            return None;
        }
        for ((holder, frame, inside), pointer) in
            self.holders_under(wanted.area).into_iter().zip(pointer.into_iter().cycle())
        {
            let pointer = self.on_surface(&Rect::around(pointer, Point::ZERO)).centre();
            widgets[holder].is_locked |= inside.contains(pointer) || !frame.contains(pointer);
        }
        let rules = self.board.rules(layout);
        let rules = Rules { swaps: rules.swaps && self.parcel.is_none(), ..rules };
        let arranged = self.page.settled(layout.with_areas(&arrange(&widgets, *nth, wanted, rules)), rules);
        geometry.subgrid_rows.is_none_or(|rows| arranged.rows() <= rows).then_some(())?;
        let mut planned = layout.with_areas(&arranged.areas());
        // The drop puts the elements in reading order, so it must know where the headings have risen to.
        let risen = Rc::make_mut(&mut planned);
        (risen.obstacles, risen.headings) = (arranged.obstacles.clone(), arranged.headings.clone());
        Some(planned)
    }

    /// Shows the layout for `wanted` and returns true, if there is one.
    pub fn go_to(&self, wanted: Wish, pointer: Option<Point>, allows: Allows) -> bool {
        let Some(layout) = self.plan(wanted, pointer).filter(|layout| allows(layout)) else { return false };
        self.wanted.set(wanted);
        self.show(layout);
        true
    }

    pub fn show(&self, layout: Rc<Layout>) {
        let (before, board) = (self.shown.replace(layout.clone()), &self.board);
        let changed = (0..layout.widgets.len())
            .filter(|nth| layout.widgets[*nth].area != before.widgets[*nth].area)
            .gather();
        if changed.is_empty() {
            return;
        }
        let sliding = Array::new_typed();
        for nth in changed
            .iter()
            .filter(|nth| **nth != self.held.nth || !(self.follows_pointer.get() || self.parcel.is_some()))
        {
            sliding.push(&layout.element(*nth));
        }
        self.rows.get().inspect(|rows| rows.keep(layout.rows()));
        board.display.sliding(&board.manager, &sliding, &mut || {
            changed.iter().for_each(|nth| board.display.hold(&layout, *nth, layout.widgets[*nth].area));
            self.lift.cover(self.area());
        });
        board.note_width();
        self.destination.set(HostValue::plain(&self.area()));
        self.has_news.set(true);
    }

    /// The highest cells that a newcomer fits in without pushing.
    pub fn free_place(&self) -> Area {
        let mut widgets = self.held.layout.widgets.clone();
        widgets[self.held.nth].needs_place = true;
        fit(&widgets, self.board.rules(&self.held.layout))[self.held.nth]
    }

    /// The layout once the widget has left.
    pub fn closed_up(&self) -> Rc<Layout> {
        let page = self.page.with(&Places::new(&self.held.layout)).without(self.held.nth);
        page.fitted(self.board.rules(&page.layout))
    }

    /// One press of an arrow key. It goes no lower than `last_row`, and stops at a holder if it `may_enter`.
    pub fn step(
        &self,
        grip: Grip,
        direction: Direction,
        (last_row, may_enter): (u32, bool),
        allows: Allows,
    ) -> Step {
        let is_sideways = grip == WHOLE && direction.axis == Axis::X;
        // A widget that rose as it went sideways keeps its row in mind, so that the opposite key undoes the step.
        let from = if is_sideways { self.wanted.get().area } else { self.area() };
        let mut wanted =
            Wish { area: from, passing: if is_sideways { Passing::AtBottom } else { passing_for(grip) } };
        let (mut tried, mut refusals) = (self.shown(), 0);
        // A step may change nothing, as when the widget would rise straight back. So the key goes on until one does.
        loop {
            let next = self.held.step(grip, wanted.area, direction);
            if next == wanted.area
                || next.y > last_row.max(from.y)
                || (grip != WHOLE && refusals == SIZES_TO_TRY)
            {
                return Step::Blocked;
            }
            let is_reached = |(nth, ..): &(usize, Rect, Rect)| {
                may_enter && !self.held.layout.widgets[*nth].area.overlaps(from)
            };
            if let Some((nth, ..)) = self.holders_under(next).into_iter().find(is_reached) {
                return Step::Reaches(self.held.layout.element(nth));
            }
            wanted.area = next;
            match self.plan(wanted, None) {
                Some(layout) if layout.widgets == tried.widgets || layout.widgets == self.shown().widgets => {
                }
                Some(layout) if allows(&layout) => {
                    let area = if is_sideways { next } else { layout.widgets[self.held.nth].area };
                    self.wanted.set(Wish { area, ..wanted });
                    self.show(layout);
                    return Step::Made;
                }
                refused => (tried, refusals) = (refused.unwrap_or(tried), refusals + 1),
            }
        }
    }

    /// How far the widget would be from its first cells, if its centre were drawn at the point that `centre_for` its size gives.
    pub fn offset_to(&self, centre_for: &dyn Fn(Point) -> Point) -> Point {
        let (held, drawn) = (&self.held, self.lift.placeholder.element.rect());
        let so_far =
            held.geometry.mirror(held.box_of(self.area()).centre() - held.box_of(held.home()).centre());
        let inverse = surface::transform_in(&self.board.manager.container).inverse();
        so_far + inverse.vector(centre_for(drawn.size()) - drawn.centre())
    }

    /// Goes to the cells at the pointer or the tap, which is `offset` from the start. Returns false if they are refused.
    pub fn follow(&self, grip: Grip, offset: Point, grasp: &Grasp, allows: Allows) -> bool {
        let (held, last) = (&self.held, self.wanted.get());
        let offset = offset - Point::new(0.0, self.rows.get().map_or(0.0, |rows| rows.rise.get()));
        let (asked, exact) = held.follow(grip, offset);
        let asked = if grasp.input.is_pointer() { asked } else { held.tap(grip, offset) };
        let pointer = (grip == WHOLE && grasp.input.is_pointer()).then_some(grasp.point);
        let is_as_before =
            asked == last && self.parcel.is_none() && self.holders_under(asked.area).is_empty();
        let is_taken = is_as_before || self.go_to(asked, pointer, allows);
        if !is_taken && grip == WHOLE && self.parcel.is_none() {
            self.go_to(held.stay(), None, allows);
        } else if !is_taken && grip != WHOLE {
            // A corner that is stopped on one axis still follows on the other.
            let go_to = |across: Wish, down: Wish| {
                self.go_to(
                    Wish { area: Area::of(across.area.on(Axis::X), down.area.on(Axis::Y)), ..asked },
                    None,
                    allows,
                )
            };
            _ = go_to(asked, last) || go_to(last, asked);
        }
        if grasp.is_live() && self.follows_pointer.get() {
            self.lift.draw(held, &exact, grip != WHOLE);
        }
        is_taken
    }
}
