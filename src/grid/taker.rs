//! A grid as the receiver of one drag: of its own widget, of a copy, or of an item from elsewhere.

use super::{
    aim::{FAR_CORNER, Grip, WHOLE},
    board::Board,
    change::Change,
    edit::Rearrange,
    layout::Layout,
    rows::SteadyRows,
    visit::{Step, Visit},
};
use crate::{
    core::{
        cell::OptionCell,
        geometry::{Axis, Direction, Point, Rect, Span},
        grid::{
            Area,
            arrange::{Passing, Wish},
        },
    },
    dom::{
        element::Element,
        measure, surface,
        text::Text,
        value::{HostValue, or_null},
    },
    drag::bins::is_far_outside,
    protocol::{
        edit::Edit,
        manager::Manager,
        receiver::{Aim, Answer, Offer, Outcome, OwnTerms, Receiver, Status, Way},
        trade::{Destination, Giver, Parcel, Taker},
        underway::Grasp,
    },
    settle::trade,
};
use js_sys::Array;
use std::{
    cell::Cell,
    ptr,
    rc::{Rc, Weak},
};

pub struct GridTaker {
    pub board: Rc<Board>,
    giver: Weak<dyn Giver>,
    pub grip: Grip,
    /// Its own widget is visiting for as long as the drag moves that. Any other item is only while the offer stands.
    pub visit: OptionCell<Rc<Visit>>,
    /// The corner of its own widget's cells at the very first. The pointer's offset counts from there, wherever the host's
    /// changes have put those cells since.
    first_corner: OptionCell<Point>,
    rows: OptionCell<Rc<SteadyRows>>,
    inner: OptionCell<Array<Element>>,
    /// Whether its own widget is over something else.
    pub is_away: Cell<bool>,
    has_reached_holder: Cell<bool>,
}

impl GridTaker {
    pub fn new(board: &Rc<Board>, giver: Weak<dyn Giver>, grip: Grip) -> Self {
        let (visit, first_corner, rows, inner, is_away, has_reached_holder) = Default::default();
        Self {
            board: board.clone(),
            giver,
            grip,
            visit,
            first_corner,
            rows,
            inner,
            is_away,
            has_reached_holder,
        }
    }

    fn container(&self) -> &Element {
        &self.board.manager.container
    }

    /// Shows a `visit`, at the cells that an `earlier` one had come to.
    pub fn begin(&self, visit: Visit, earlier: Option<(Wish, Area)>, grasp: &Grasp) -> Rc<Visit> {
        let visit = Rc::new(visit);
        self.visit.set(visit.clone());
        self.board.begin_visit(&grasp.drag);
        let rows = self.rows.get_or_set(|| {
            Rc::new(SteadyRows::new(self.container(), visit.held.geometry.on(Axis::Y), self.grip == WHOLE))
        });
        // A newcomer starts below the widgets, and rises from there.
        rows.keep(if visit.parcel.is_some() { 0 } else { visit.held.layout.rows() });
        visit.rows.set(rows);
        self.inner.get().inspect(|inner| visit.find_holders(inner));
        if visit.parcel.is_none() {
            self.first_corner.get_or_set(|| visit.lift.home.origin());
            visit.lift.is_see_through.set(self.board.manager.can_give());
            visit.follows_pointer.set(grasp.input.is_pointer() && grasp.cargo.shows_itself);
        }
        visit.has_news.set(earlier.is_some());
        if let Some((Wish { area, passing }, home)) =
            earlier.filter(|(wish, home)| wish.area != *home || visit.parcel.is_some())
        {
            let size = if area.has_size_of(home) { visit.held.home() } else { area };
            visit.go_to(Wish { area: Area { x: area.x, y: area.y, ..size }, passing }, None, &|layout| {
                self.allows(&visit, layout, grasp)
            });
        }
        visit
    }

    /// Stops showing the visit. Returns where it had come to, and where it had begun.
    pub fn pause(&self) -> Option<(Wish, Area)> {
        self.visit.take().map(|visit| (visit.wanted.get(), visit.held.home()))
    }

    /// Stops showing the drag, and slides the widgets to where the `change` leaves them.
    pub fn finish(&self, change: &mut dyn FnMut()) {
        self.board.sliding(&mut || {
            self.pause();
            self.rows.clear();
            self.board.end_visit();
            change();
        });
    }

    /// The visit of an item that is new here, begun now or begun again if the host has changed the grid.
    fn welcome(&self, grasp: &Grasp) -> Option<Rc<Visit>> {
        let is_current = |visit: &Rc<Visit>| {
            visit.parcel.as_ref().is_some_and(|parcel| parcel.copies == grasp.cargo.copies)
                && !self.board.is_outdated()
        };
        self.visit
            .get()
            .filter(is_current)
            .filter(|_| self.board.manager.is_enabled())
            .or_else(|| self.welcome_at(self.pause(), grasp))
    }

    pub fn welcome_at(&self, earlier: Option<(Wish, Area)>, grasp: &Grasp) -> Option<Rc<Visit>> {
        let (board, parcel) = (&self.board, self.giver.upgrade()?.parcel()?);
        trade::is_open_to(&board.manager, &parcel.element).then_some(())?;
        let layout = board.prepare();
        (board.page().fault.is_none() && trade::can_join(&board.manager, &parcel, &|id| board.has_id(id)))
            .then_some(())?;
        Some(self.begin(Visit::of_newcomer(board, &layout, parcel, grasp.home.size())?, earlier, grasp))
    }

    fn change(&self, visit: &Visit, layout: &Layout) -> Change {
        let (nth, to) = (visit.held.nth, Some(layout.widgets[visit.held.nth].area));
        match &visit.parcel {
            None => Change::of(layout, nth, Some(visit.held.home()), to),
            Some(Parcel { element, copies, data, .. }) => {
                let mut change = Change::of(layout, nth, None, to);
                (change.element, change.copy, change.data) =
                    (Some(element.clone()), Some(*copies), data.clone());
                change
            }
        }
    }

    fn goal_in(&self, layout: &Layout, nth: usize) -> Destination {
        Destination {
            manager: self.board.manager.clone(),
            list: self.container().clone(),
            index: layout.rank(nth),
        }
    }

    /// Asks the hosts, unless they have allowed the `layout` already or it leaves the widget where it was.
    fn allows(&self, visit: &Visit, layout: &Layout, grasp: &Grasp) -> bool {
        let (host, nth) = (&self.board.manager.host, visit.held.nth);
        let is_known = if visit.parcel.is_some() { visit.is_allowed.get() } else { true }
            && layout.widgets == visit.shown().widgets;
        let giver_allows = || {
            visit.parcel.is_none()
                || self.giver.upgrade().is_some_and(|giver| giver.may_go_to(Ok(&self.goal_in(layout, nth))))
        };
        let own_allows = || {
            !host.has("canDrop")
                || host.allows("canDrop", &[&layout.describe(), &self.change(visit, layout).describe()])
        };
        let stays = visit.parcel.is_none() && layout.widgets[nth].area == visit.held.home();
        let is_allowed =
            grasp.is_live() && (is_known || stays || (giver_allows() && own_allows())) && grasp.is_live();
        visit.is_allowed.update(|was| was || is_allowed);
        is_allowed
    }

    /// Goes to the cells at the drag's point. Returns false if they are refused.
    pub fn follow(&self, visit: &Visit, grasp: &Grasp) -> bool {
        let offset = match self.first_corner.get().filter(|_| visit.parcel.is_none()).zip(grasp.offset) {
            Some((corner, offset)) if self.grip == WHOLE => offset + corner - visit.lift.home.origin(),
            Some((_, offset)) => offset,
            None => visit.offset_to(&|size| Parcel::centre_at(grasp, size)),
        };
        visit.follow(self.grip, offset, grasp, &|layout| self.allows(visit, layout, grasp))
    }

    fn step(
        &self,
        visit: &Visit,
        grip: Grip,
        direction: Direction,
        may_enter: bool,
        grasp: &Grasp,
    ) -> Answer {
        let (layout, trades) = (&visit.held.layout, self.board.manager.can_give());
        // A grid that trades has an end, so that the key can go on to what is below it.
        let others = layout
            .widgets
            .iter()
            .enumerate()
            .filter(|(nth, _)| *nth != visit.held.nth)
            .map(|(_, widget)| widget.area.bottom());
        let last_row = if trades { others.max().unwrap_or(0) } else { layout.rows().max(visit.area().y) + 1 };
        let step = visit.step(grip, direction, (last_row, may_enter && grip == WHOLE), &|layout| {
            self.allows(visit, layout, grasp)
        });
        self.has_reached_holder.set(matches!(step, Step::Reaches(_)));
        let way_out = || {
            (grip == WHOLE && visit.area().has_size_of(visit.held.home()))
                .then(|| Way::Out(self.container().clone()))
        };
        match step {
            Step::Made => self.offer(visit, true),
            Step::Reaches(holder) => Answer { way: Some(Way::Into(holder)), ..Answer::default() },
            Step::Blocked => {
                Answer { way: way_out(), refused: Some(self.container().clone()), ..Answer::default() }
            }
        }
    }

    fn offer(&self, visit: &Visit, is_under: bool) -> Answer {
        let hovered = visit.parcel.as_ref().map(|_| self.container().clone());
        Answer {
            is_new: visit.has_news.take(),
            under: is_under.then(|| self.container().clone()),
            ..Offer { hovered, edge: None }.into()
        }
    }

    /// The cells that `aim` leads to, if it is an element, a leap, or a key that comes from elsewhere.
    fn wish_for(&self, visit: &Visit, aim: Aim) -> Option<Wish> {
        match aim {
            Aim::Enter(_, point) => {
                let inside = measure::bounds(self.container()).clamp(point);
                Some(visit.held.tap(WHOLE, visit.offset_to(&|_| inside)))
            }
            Aim::Element(element) => {
                let other = element.self_and_ancestors().find_map(|outer| visit.held.layout.index_of(&outer));
                let is_new = visit.parcel.is_some() && element.is_within(self.container());
                let Area { x, y, .. } = other
                    .map(|other| visit.held.layout.widgets[other].area)
                    .or_else(|| is_new.then(|| visit.free_place()))?;
                Some(Wish { area: Area { x, y, ..visit.area() }, passing: Passing::AtMiddle })
            }
            Aim::Leap(leap) => {
                let (area, layout) = (visit.area(), &visit.held.layout);
                let by = leap.by(Point::ONE
                    * (measure::clip(self.container()).y.size() / visit.held.geometry.on(Axis::Y).pitch()));
                let within = |at: u32, by: f64, last: u32| ((f64::from(at) + by) as u32).min(last);
                let (x, y) = (
                    within(area.x, by.x, layout.columns.saturating_sub(area.w)),
                    within(area.y, by.y, layout.rows()),
                );
                (self.grip == WHOLE)
                    .then_some(Wish { area: Area { x, y, ..area }, passing: Passing::AtMiddle })
            }
            _ => None,
        }
    }

    fn answer(&self, visit: &Visit, aim: Aim, grasp: &Grasp) -> Answer {
        let (is_own, refusal) = (visit.parcel.is_none(), || Some(self.container().clone()));
        let is_outside = || is_own && self.grip == WHOLE && is_far_outside(&self.board.manager, grasp.point);
        match aim {
            Aim::Home | Aim::Same if self.is_away.get() || !(is_own || visit.is_allowed.get()) => {
                Answer::default()
            }
            Aim::Home | Aim::Same => self.offer(visit, false),
            Aim::Point if is_outside() => Answer { is_outside: true, ..Answer::default() },
            Aim::Step(direction, has_shift) => {
                let grip = if has_shift && self.grip == WHOLE && is_own { FAR_CORNER } else { self.grip };
                self.come_back(visit, grasp);
                self.step(visit, grip, direction, true, grasp)
            }
            Aim::Blocked(direction) if self.has_reached_holder.get() => {
                self.step(visit, WHOLE, direction, false, grasp)
            }
            Aim::Point => {
                self.come_back(visit, grasp);
                let refused = (!self.follow(visit, grasp)).then(refusal).flatten();
                // The host may have changed the widgets in `canDrop`.
                if self.board.has_changed() {
                    grasp.drag.request_remeasure();
                }
                let offer =
                    if is_own || refused.is_none() { self.offer(visit, true) } else { Answer::default() };
                Answer { refused, ..offer }
            }
            _ => match self.wish_for(visit, aim) {
                Some(wish) if visit.go_to(wish, None, &|layout| self.allows(visit, layout, grasp)) => {
                    self.come_back(visit, grasp);
                    let offer = self.offer(visit, !matches!(aim, Aim::Element(_)));
                    Answer {
                        refused: refusal().filter(|_| matches!(aim, Aim::Leap(_)) && !offer.is_new),
                        ..offer
                    }
                }
                wish => Answer { refused: wish.and_then(|_| refusal()), ..Answer::default() },
            },
        }
    }

    fn come_back(&self, visit: &Visit, grasp: &Grasp) {
        if self.is_away.take() && visit.parcel.is_none() {
            grasp.drag.show_preview(!grasp.cargo.shows_itself);
            visit.lift.come_back();
            visit.go_to(visit.wanted.get(), None, &|_| true);
            visit.has_news.set(true);
        }
    }

    /// Gives up the rows that it has added for the drag.
    pub fn relax_rows(&self) {
        self.rows.get().inspect(|rows| rows.relax());
    }
}

impl Receiver for GridTaker {
    fn propose(&self, aim: Aim, grasp: &Grasp) -> Answer {
        let own = self.visit.get().filter(|visit| visit.parcel.is_none());
        let is_invited = match aim {
            // The grid that a copy comes from is asked wherever the pointer is.
            Aim::Point => {
                self.giver.upgrade().is_some_and(|giver| !self.speaks_for(&giver.manager()))
                    || self.reach_of(self.container()).contains(grasp.point)
            }
            Aim::Element(_) | Aim::Enter(..) | Aim::Step(..) => true,
            _ => self.visit.get().is_some(),
        };
        let visit = own.clone().or_else(|| is_invited.then(|| self.welcome(grasp))?);
        let refusal =
            || Answer { refused: is_invited.then(|| self.container().clone()), ..Answer::default() };
        let answer = visit.map_or_else(refusal, |visit| self.answer(&visit, aim, grasp));
        let is_shown = self.visit.get().is_some_and(|visit| visit.is_allowed.get());
        if own.is_none() && answer.offer.is_none() && (aim.withdraws() || !is_shown) {
            self.withdraw(grasp);
        }
        answer
    }

    /// The drag's source says what becomes of the grid's own widget.
    fn withdraw(&self, _: &Grasp) {
        if self.visit.get().is_none_or(|visit| visit.parcel.is_some()) && self.board.is_prepared.get() {
            self.finish(&mut || _ = self.board.refit());
        }
    }

    fn destination(&self) -> Option<HostValue> {
        Some(or_null(
            self.visit.get().filter(|_| !self.is_away.get()).and_then(|visit| visit.destination.get()),
        ))
    }

    fn extend_snapshot(&self) -> [Option<(&'static str, HostValue)>; 2] {
        let resizes = self.grip != WHOLE
            || self.visit.get().is_some_and(|visit| !visit.area().has_size_of(visit.held.home()));
        [Some(("type", Text::from(if resizes { "resize" } else { "move" }).into())), None]
    }

    fn landing_box(&self, grasp: &Grasp) -> Rect {
        self.visit
            .get()
            .map_or_else(|| grasp.cargo.lead.element.rect(), |visit| visit.lift.placeholder.element.rect())
    }

    fn status(&self) -> Status {
        let Some(visit) = self.visit.get() else { return Status::default() };
        let area @ Area { x, y, w, h } = visit.area();
        let words = Text::numbers(", column @, row @, @ wide, @ high", &[x + 1, y + 1, w, h].map(f64::from));
        let list = self.board.manager.options().group.as_ref().map(|_| self.container().clone());
        let action = visit.parcel.as_ref().and_then(trade::action_of);
        Status {
            own_terms: Some(OwnTerms { name: "cells", value: HostValue::plain(&area), words }),
            list,
            action,
            ..Status::default()
        }
    }

    fn take(self: Rc<Self>, grasp: &Grasp) -> Outcome {
        let (Some(visit), Some(giver)) = (self.visit.get(), self.giver.upgrade()) else {
            return Outcome::Declined;
        };
        let (nth, shown, board) = (visit.held.nth, visit.shown(), &self.board);
        let edit = |before, after, change, deal| {
            let taker = self.clone();
            Rearrange::new(board, [before, after], change, deal, Box::new(move |change| taker.finish(change)))
                as Rc<dyn Edit>
        };
        if visit.parcel.is_none() && shown.areas() == visit.held.layout.areas() {
            return Outcome::Unchanged;
        } else if visit.parcel.is_none() {
            return Outcome::Edits(vec![edit(
                visit.held.layout.clone(),
                shown.clone(),
                self.change(&visit, &shown),
                None,
            )]);
        }
        let outcome = trade::make(&giver, self.goal_in(&shown, nth), &|id| board.has_id(id), &|deal| {
            let mut after = shown.without(nth);
            after.push(&deal.arrival, deal.id.clone(), shown.widgets[nth]);
            let mut change = Change::of(&after, nth, None, Some(visit.area()));
            (change.copy, change.data) = (Some(deal.parcel.copies), deal.parcel.data.clone());
            edit(Rc::new(visit.held.layout.without(nth)), Rc::new(after), change, Some(deal.clone()))
        });
        if matches!(outcome, Outcome::Declined) {
            self.withdraw(grasp);
        }
        outcome
    }
}

impl Taker for GridTaker {
    fn speaks_for(&self, manager: &Manager) -> bool {
        ptr::eq(manager, &*self.board.manager)
    }

    fn goal(&self) -> Option<Destination> {
        let visit = self.visit.get().filter(|visit| visit.parcel.is_some())?;
        Some(self.goal_in(&visit.shown(), visit.held.nth))
    }

    fn entrances(&self) -> Array<Element> {
        let is_open = |giver: Rc<dyn Giver>| {
            self.speaks_for(&giver.manager())
                || giver
                    .cargo()
                    .is_some_and(|cargo| trade::is_open_to(&self.board.manager, &cargo.lead.element))
        };
        Array::of(
            Some(self.container().clone()).filter(|_| self.giver.upgrade().is_some_and(is_open)).as_slice(),
        )
    }

    /// One row more than the grid has, so that it can go on growing. A grid that scrolls is larger than its box.
    fn reach_of(&self, container: &Element) -> Rect {
        let Some(visit) = self.visit.get() else { return container.rect().grown(Point::ONE) };
        let held = &visit.held;
        let rows =
            held.box_of(Area { x: 0, y: 0, w: held.layout.columns, h: visit.shown().rows() + 1 }).size();
        let content = surface::transform_in(container).rect(&Rect::new(0.0, 0.0, rows.x, rows.y));
        let margin = held.geometry.on(Axis::Y).pitch();
        content.union(&container.rect()).grown(Point::new(margin, margin))
    }

    fn content_of(&self, container: &Element) -> Option<Rect> {
        self.visit.get().map(|_| self.reach_of(container))
    }

    fn growth(&self) -> Rect {
        let (Rect { x, y }, added) =
            (self.container().rect(), self.rows.get().map_or(0.0, |rows| rows.added_height()));
        Rect { x, y: Span { start: y.end - added, end: y.end } }
    }

    fn note_inner(&self, entrances: Array<Element>) {
        // They are measured where the visit began.
        let is_at_start =
            |visit: &Rc<Visit>| visit.shown().widgets == visit.held.layout.widgets && !self.is_away.get();
        self.visit.get().filter(is_at_start).inspect(|visit| visit.find_holders(&entrances));
        self.inner.set(entrances);
    }
}
