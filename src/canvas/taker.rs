//! A canvas as the receiver of one drag: of its own items, of a copy, or of an item from elsewhere.

use super::{
    change::{Change, describe_box},
    edit::{Arrival, Placing},
    grip::{Grip, limits_of},
    items,
    overlay::Overlay,
    sheet::{Sheet, scale_of},
    styles,
    visit::Visit,
};
use crate::{
    core::{
        canvas::{pose::Pose, resize::Limits},
        cell::OptionCell,
        geometry::{Direction, Point, Rect},
    },
    dom::{
        element::Element,
        measure,
        surface::Surface,
        text::Text,
        value::{HostValue, OrReport, array_of, or_null},
    },
    drag::bins::is_far_outside,
    protocol::{
        manager::Manager,
        receiver::{Aim, Answer, Offer, Outcome, Receiver, Status, Way},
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
use wasm_bindgen::JsCast;

pub struct CanvasTaker {
    manager: Rc<Manager>,
    giver: Weak<dyn Giver>,
    /// Its own items are visiting for as long as the drag moves those. Any other item is only while the offer stands.
    pub visit: OptionCell<Rc<Visit>>,
    /// The item that is new here, and its place once it is added.
    newcomer: OptionCell<(Rc<Parcel>, u32)>,
    /// Whether its own items are over something else.
    pub is_away: Cell<bool>,
}

impl CanvasTaker {
    pub fn new(manager: &Rc<Manager>, giver: Weak<dyn Giver>) -> Self {
        let (visit, newcomer, is_away) = Default::default();
        Self { manager: manager.clone(), giver, visit, newcomer, is_away }
    }

    fn container(&self) -> &Element {
        &self.manager.container
    }

    pub fn own_visit(&self) -> Option<Rc<Visit>> {
        self.visit.get().filter(|visit| visit.overlay.is_none())
    }

    /// Stops showing the drag.
    pub fn finish(&self) {
        self.newcomer.clear();
        self.visit.clear();
    }

    /// Begins the visit of an item that is new here.
    pub fn welcome(&self) -> Option<Rc<Visit>> {
        let (manager, parcel) = (&self.manager, self.giver.upgrade()?.parcel()?);
        trade::can_join(manager, &parcel, &|id| items::has_id(manager, id)).then_some(())?;
        let (item, overlay) = (&parcel.element, Overlay::placeholder(manager, &parcel.element));
        let (sheet, own) = (Sheet::under(manager, &overlay.0), styles::read_at_rest(item));
        let seen = own.size * (scale_of(&Surface::under(item).transform()) / scale_of(&sheet.transform()));
        let [w, h] =
            Parcel::asked_size(item).map(|asked| asked.filter(|_| !item.is_within(self.container())));
        let size = Point::new(w.unwrap_or(seen.x), h.unwrap_or(seen.y));
        let fitted =
            sheet.room().map_or(size, |room| Limits { least: Point::ZERO, most: room.size() }.clamp(size));
        // A widget's limits count cells.
        let size = if parcel.cells.is_some() {
            fitted
        } else {
            limits_of(item, Point::ZERO).or_report()?.clamp(fitted)
        };
        overlay.cover(&Pose { size, ..own });
        let visit = Rc::new(Visit::of_overlay(sheet, overlay, item, Grip::Whole).or_report()?);
        self.newcomer.set((Rc::new(parcel), items::outermost(manager).length()));
        self.visit.set(visit.clone());
        Some(visit)
    }

    /// Asks the hosts about the pose that the `visit` supposes.
    fn allows(&self, visit: &Visit, grasp: &Grasp) -> bool {
        let (host, piece, to) = (&self.manager.host, &visit.reach.piece, visit.pose());
        let ask = |boxes: HostValue, change: Change| host.allows("canDrop", &[&boxes, &change.describe()]);
        let is_allowed = match self.newcomer.get() {
            None => {
                let change = || {
                    Change::new(
                        Some(piece.element()),
                        piece.key.id.clone(),
                        Some(piece.first.get()),
                        Some(to),
                    )
                };
                !host.has("canDrop") || to.is_near(&piece.first.get()) || ask(visit.boxes(), change())
            }
            Some((parcel, _)) => {
                let mut change =
                    Change::new(Some(parcel.element.clone()), parcel.wanted_id(), None, Some(to));
                (change.copy, change.data) = (Some(parcel.copies), parcel.data.clone());
                self.giver.upgrade().zip(self.goal()).is_some_and(|(giver, goal)| giver.may_go_to(Ok(&goal)))
                    && ask(
                        array_of(&[&describe_box(parcel.wanted_id().as_ref(), &to)]).unchecked_into(),
                        change,
                    )
            }
        };
        is_allowed && grasp.is_live()
    }

    /// Goes to the pose that is `wanted`. An item of its own stays at the last that was allowed.
    pub fn go_to(&self, visit: &Visit, wanted: Option<Pose>, is_first: bool, grasp: &Grasp) -> bool {
        let is_asked = Cell::new(false);
        let allows = || {
            is_asked.set(true);
            self.allows(visit, grasp)
        };
        let is_allowed = visit.go_to(wanted, &allows) && (!is_first || is_asked.get() || allows());
        if !grasp.is_live() {
            visit.hide();
        }
        is_allowed
    }

    fn offer(&self, visit: &Visit, is_under: bool) -> Answer {
        let hovered = visit.overlay.as_ref().map(|_| self.container().clone());
        let under = visit.reach.sheet.under.clone().filter(|_| is_under && !visit.reach.is_in_flow);
        Answer { is_new: visit.has_news.take(), under, ..Offer { hovered, edge: None }.into() }
    }

    fn refusal(&self) -> Answer {
        Answer { refused: Some(self.container().clone()), ..Answer::default() }
    }

    /// The pose that is nearest to `point`, among those that can be seen whole.
    fn entry_at(&self, visit: &Visit, point: Point) -> Pose {
        let (seen, size) = (measure::seen_box(self.container()), visit.landing_box().size());
        let inside = seen.grown(Limits { least: Point::ZERO, most: seen.size() }.clamp(size) * -1.0);
        visit.centred_at(if seen.exists() { inside.clamp(point) } else { point })
    }

    fn step(
        &self,
        visit: &Visit,
        direction: Direction,
        has_shift: bool,
        may_leave: bool,
        grasp: &Grasp,
    ) -> Answer {
        let (before, is_own) = (visit.pose(), visit.overlay.is_none());
        let can_leave =
            may_leave && !has_shift && visit.kind() == "move" && (!is_own || self.manager.can_give());
        let wanted = visit.after_step(direction, has_shift && is_own);
        let leaves = |wanted: Pose| {
            let (sheet, drawn) = (&visit.reach.sheet, visit.reach.drawn(&wanted));
            let rect = self
                .content_of(self.container())
                .filter(|_| sheet.room().is_some())
                .unwrap_or_else(|| self.container().rect());
            let centre = direction.of(sheet.transform().point(drawn.centre()));
            wanted.is_near(&before) || (rect.exists() && centre > direction.span(&rect).end)
        };
        if can_leave && wanted.is_some_and(leaves) {
            return Answer { way: Some(Way::Out(self.container().clone())), ..Answer::default() };
        }
        self.key_to(visit, wanted, grasp)
    }

    fn key_to(&self, visit: &Visit, wanted: Option<Pose>, grasp: &Grasp) -> Answer {
        self.come_back(visit, grasp);
        self.go_to(visit, wanted, false, grasp);
        if visit.has_news.get() { self.offer(visit, true) } else { self.refusal() }
    }

    fn answer(&self, visit: &Visit, aim: Aim, is_first: bool, grasp: &Grasp) -> Answer {
        let (is_own, moves) = (visit.overlay.is_none(), visit.grip == Grip::Whole);
        let wanted = match aim {
            Aim::Home | Aim::Same if !self.is_away.get() => return self.offer(visit, false),
            Aim::Step(direction, has_shift) => return self.step(visit, direction, has_shift, true, grasp),
            Aim::Leap(leap) => return self.key_to(visit, visit.after_leap(leap), grasp),
            Aim::Blocked(direction) => return self.step(visit, direction, false, false, grasp),
            Aim::Point if is_own && moves && is_far_outside(&self.manager, grasp.point) => {
                return Answer { is_outside: true, ..Answer::default() };
            }
            Aim::Point if is_own => Some(visit.at_point(grasp)),
            Aim::Point => Some(visit.centred_at(Parcel::centre_at(grasp, visit.landing_box().size()))),
            Aim::Enter(_, point) => Some(self.entry_at(visit, point)),
            Aim::Element(element) if moves && element.is_within(self.container()) => {
                Some(self.entry_at(visit, measure::seen_box(element).centre()))
            }
            _ => return Answer::default(),
        };
        let is_at_point = matches!(aim, Aim::Point);
        let is_allowed = self.go_to(visit, wanted, is_first, grasp);
        if !(is_allowed || (is_own && is_at_point)) {
            if self.is_away.get() {
                visit.hide();
            }
            return self.refusal();
        }
        self.come_back(visit, grasp);
        if is_own
            && is_at_point
            && grasp.cargo.shows_itself
            && moves
            && self.manager.can_give()
            && grasp.is_live()
        {
            grasp.drag.show_preview(grasp.input.is_pointer() && !self.can_show_at(visit, grasp.point));
        }
        Answer {
            refused: self.refusal().refused.filter(|_| !is_allowed),
            ..self.offer(visit, !matches!(aim, Aim::Element(_)))
        }
    }

    /// Whether an item can be under the pointer at `point`, which it cannot outside its bounds or its scroller.
    fn can_show_at(&self, visit: &Visit, point: Point) -> bool {
        let sheet = &visit.reach.sheet;
        sheet.room().is_none_or(|room| room.contains(sheet.point_under(point)))
            && sheet.under.as_ref().is_none_or(|under| measure::clip(under).contains(point))
    }

    fn come_back(&self, visit: &Visit, grasp: &Grasp) {
        if self.is_away.take() && grasp.is_live() {
            grasp.drag.show_preview(!grasp.cargo.shows_itself);
            visit.show();
            visit.has_news.set(true);
        }
    }
}

impl Receiver for CanvasTaker {
    fn propose(&self, aim: Aim, grasp: &Grasp) -> Answer {
        if let Some(visit) = self.own_visit() {
            return self.answer(&visit, aim, false, grasp);
        }
        let is_invited = match aim {
            // The canvas that a copy comes from is asked wherever the pointer is.
            Aim::Point => {
                self.giver.upgrade().is_some_and(|giver| !self.speaks_for(&giver.manager()))
                    || !self.container().rect().exists()
                    || self.container().rect().contains(grasp.point)
            }
            Aim::Element(_) | Aim::Enter(..) => true,
            _ => self.visit.get().is_some(),
        };
        let is_open = |(parcel, _): (Rc<Parcel>, u32)| {
            parcel.copies == grasp.cargo.copies
                && parcel.element == grasp.cargo.lead.element
                && trade::is_open_to(&self.manager, &parcel.element)
                && (!matches!(aim, Aim::Same)
                    || trade::can_join(&self.manager, &parcel, &|id| items::has_id(&self.manager, id)))
        };
        let known = self.visit.get().filter(|visit| {
            self.newcomer.get().is_some_and(is_open) && visit.reach.piece.element().is_connected()
        });
        let is_first = known.is_none();
        let welcome = || {
            let earlier = self.visit.get().map(|visit| visit.pose());
            self.finish();
            let visit = self.welcome()?;
            earlier.inspect(|pose| visit.suppose(*pose));
            visit.show();
            Some(visit)
        };
        let answer = match is_invited.then(|| known.or_else(welcome)) {
            Some(Some(visit)) => self.answer(&visit, aim, is_first, grasp),
            Some(None) => self.refusal(),
            None => Answer::default(),
        };
        if answer.offer.is_none() && (aim.withdraws() || is_first) {
            self.finish();
        }
        answer
    }

    /// The drag's source says what becomes of the canvas's own items.
    fn withdraw(&self, _: &Grasp) {
        if self.own_visit().is_none() {
            self.finish();
        }
    }

    fn scroll_area(&self, scroller: &Element) -> Option<Rect> {
        self.visit.get()?.scroll_area(scroller)
    }

    fn forget_layout(&self) {
        self.visit.get().inspect(|visit| visit.reach.sheet.forget_layout());
    }

    fn destination(&self) -> Option<HostValue> {
        Some(or_null(self.visit.get().filter(|_| !self.is_away.get()).map(|visit| visit.describe())))
    }

    fn extend_snapshot(&self) -> [Option<(&'static str, HostValue)>; 2] {
        let visit = self.visit.get();
        let kind = Text::from(visit.as_ref().map_or("move", |visit| visit.kind()));
        [
            Some(("type", kind.into())),
            visit.filter(|_| !self.is_away.get()).map(|visit| ("boxes", visit.boxes())),
        ]
    }

    fn landing_box(&self, grasp: &Grasp) -> Rect {
        self.visit.get().map_or_else(|| grasp.cargo.lead.element.rect(), |visit| visit.landing_box())
    }

    fn status(&self) -> Status {
        Status {
            own_terms: self.visit.get().map(|visit| visit.terms()),
            list: self.manager.options().group.as_ref().map(|_| self.container().clone()),
            action: self.newcomer.get().and_then(|(parcel, _)| trade::action_of(&parcel)),
            ..Status::default()
        }
    }

    fn take(self: Rc<Self>, _: &Grasp) -> Outcome {
        let (Some(visit), Some(giver), goal) = (self.visit.get(), self.giver.upgrade(), self.goal()) else {
            return Outcome::Declined;
        };
        let piece = &visit.reach.piece;
        if goal.is_none() && visit.pose().is_near(&piece.first.get()) {
            return Outcome::Unchanged;
        }
        self.finish();
        visit.reach.sheet.show_guides(&piece.element(), None);
        match goal {
            None => Outcome::Edits(vec![Placing::edit(&self.manager, &visit)]),
            Some(goal) => trade::make(&giver, goal, &|id| items::has_id(&self.manager, id), &|deal| {
                Arrival::edit(deal, &visit)
            }),
        }
    }
}

impl Taker for CanvasTaker {
    fn speaks_for(&self, manager: &Manager) -> bool {
        ptr::eq(manager, &*self.manager)
    }

    fn goal(&self) -> Option<Destination> {
        let (_, index) = self.newcomer.get()?;
        Some(Destination { manager: self.manager.clone(), list: self.container().clone(), index })
    }

    fn entrances(&self) -> Array<Element> {
        let is_open = |giver: Rc<dyn Giver>| {
            self.speaks_for(&giver.manager())
                || giver.cargo().is_some_and(|cargo| trade::is_open_to(&self.manager, &cargo.lead.element))
        };
        Array::of(
            Some(self.container().clone()).filter(|_| self.giver.upgrade().is_some_and(is_open)).as_slice(),
        )
    }

    fn content_of(&self, container: &Element) -> Option<Rect> {
        self.scroll_area(container)
    }
}
