//! A drag that begins on no item, and draws a rectangle.

use super::{
    grip::Grip,
    items,
    overlay::{MARQUEE, Overlay},
    sheet::Sheet,
    styles,
    visit::Visit,
};
use crate::{
    core::{
        canvas::pose::Pose,
        cell::{OptionCell, VecCell},
        gather::Gather,
        geometry::{Point, Rect},
    },
    dom::{
        element::Element,
        measure,
        relocate::ScrollOffsets,
        surface,
        text::Text,
        value::{HostValue, OrReport},
    },
    preview::landing::Landing,
    protocol::{
        edit::Edit,
        manager::Manager,
        receiver::{Aim, Answer, Offer, Outcome, Receiver, Status},
        role::Origin,
        source::{Cargo, Change, Item, Source},
        underway::Grasp,
    },
};
use js_sys::Array;
use std::rc::Rc;
use wasm_bindgen::JsCast;

struct Candidate {
    item: Element,
    pose: Pose,
    is_touched: bool,
}

impl Candidate {
    fn mark(&mut self, is_touched: bool) {
        match (self.is_touched, is_touched) {
            (false, true) => self.item.set_attribute("data-hovered", "true"),
            (true, false) => self.item.remove_attribute("data-hovered"),
            _ => {}
        }
        self.is_touched = is_touched;
    }
}

impl Drop for Candidate {
    fn drop(&mut self) {
        self.mark(false);
    }
}

pub struct Marquee {
    visit: Visit,
    cargo: Rc<Cargo>,
    candidates: VecCell<Candidate>,
    /// What it touched at the release.
    touched: OptionCell<Array<Element>>,
}

impl Marquee {
    /// With no pointer, it begins one step in size, in the middle of what can be seen.
    pub fn new(manager: &Rc<Manager>, origin: &Origin) -> Option<Rc<Self>> {
        let overlay = Overlay::on(manager, MARQUEE);
        let (element, sheet) = (overlay.0.clone(), Sheet::under(manager, &overlay.0));
        element.set_attribute("aria-label", "rectangle");
        let start =
            sheet.point_under(origin.point.unwrap_or_else(|| measure::seen_box(&manager.container).centre()));
        overlay.cover(&Pose { corner: start, ..Pose::default() });
        let step = if origin.point.is_some() || sheet.options().snap != Point::ZERO {
            0.0
        } else {
            manager.options().keyboard_step
        };
        let visit = Visit::of_overlay(sheet, overlay, &element, Grip::Pencil).or_report()?;
        visit.go_to(Some(visit.drawn_between(start, start + Point::ONE * step)), &|| true);
        let lead =
            Item { element: element.clone(), position: visit.describe(), data: element.unchecked_into() };
        let cargo =
            Rc::new(Cargo { reshapes: true, shows_itself: true, rides_surface: true, ..Cargo::of(lead) });
        let marquee =
            Rc::new(Self { visit, cargo, candidates: VecCell::new(), touched: OptionCell::empty() });
        marquee.find_candidates();
        Some(marquee)
    }

    fn sheet(&self) -> &Sheet {
        &self.visit.reach.sheet
    }

    fn find_candidates(&self) {
        let transform = self.sheet().transform();
        let candidate = |item: Element| {
            let rect = surface::box_on(&transform, &item);
            let turned = (!item.css_is_unset_or("rotate", "none 0deg")).then(|| styles::read(&item));
            let pose = turned.map_or(rect.into(), |own| Pose::around(rect.centre(), own.size, own.angle));
            Candidate { item, pose, is_touched: false }
        };
        let items = items::outermost(&self.sheet().manager);
        self.candidates.put(items.iter().filter(|item| item.rect().exists()).map(candidate).gather());
    }

    fn mark_touched(&self) {
        let (rect, mut candidates) = (self.visit.pose().rect(), self.candidates.take());
        candidates.iter_mut().for_each(|candidate| candidate.mark(candidate.pose.touches(&rect)));
        self.candidates.put(candidates);
    }

    fn finish(&self) {
        self.candidates.clear();
        self.cargo.lead.element.remove();
    }
}

impl Source for Marquee {
    fn cargo(&self) -> Option<Rc<Cargo>> {
        self.cargo.lead.element.is_connected().then(|| self.cargo.clone())
    }

    fn receiver(self: Rc<Self>) -> Rc<dyn Receiver> {
        self
    }

    fn refresh(&self, change: Change, _: &Grasp) {
        if change == Change::Nodes {
            self.find_candidates();
        }
    }

    fn instructions(&self) -> &'static str {
        "@ Arrow keys move it, Shift and an arrow key resize it, Space ends it, Escape cancels."
    }

    fn put_back(&self, _: &Rc<Landing>, _: &Grasp) -> Option<Rc<ScrollOffsets>> {
        self.finish();
        None
    }
}

impl Receiver for Marquee {
    fn propose(&self, aim: Aim, grasp: &Grasp) -> Answer {
        let visit = &self.visit;
        let wanted = match aim {
            Aim::Point => Some(visit.at_point(grasp)),
            Aim::Step(direction, has_shift) => visit.after_step(direction, has_shift),
            Aim::Leap(leap) => visit.after_leap(leap),
            Aim::Home | Aim::Same => None,
            _ => return Answer::default(),
        };
        visit.go_to(wanted, &|| true);
        self.mark_touched();
        let (is_new, under) = (visit.has_news.take(), wanted.and(self.sheet().under.clone()));
        let is_blocked = matches!(aim, Aim::Step(..) | Aim::Leap(_)) && !is_new;
        Answer {
            is_new,
            under,
            refused: is_blocked.then(|| self.sheet().manager.container.clone()),
            ..Offer::default().into()
        }
    }

    fn scroll_area(&self, scroller: &Element) -> Option<Rect> {
        self.visit.scroll_area(scroller)
    }

    fn forget_layout(&self) {
        self.sheet().forget_layout();
    }

    fn destination(&self) -> Option<HostValue> {
        Some(self.visit.describe())
    }

    fn extend_snapshot(&self) -> [Option<(&'static str, HostValue)>; 2] {
        [Some(("type", Text::from(self.visit.kind()).into())), Some(("boxes", self.visit.boxes()))]
    }

    fn landing_box(&self, _: &Grasp) -> Rect {
        self.visit.landing_box()
    }

    fn status(&self) -> Status {
        let (mut terms, count) = (
            self.visit.terms(),
            self.candidates.edit(|all| all.iter().filter(|each| each.is_touched).count()) as u32,
        );
        terms.words = Text::fill(
            if count == 1 { "@, over @ item" } else { "@, over @ items" },
            &[&terms.words, &count.into()],
        );
        Status { own_terms: Some(terms), count: Some(count), ..Status::default() }
    }

    fn take(self: Rc<Self>, _: &Grasp) -> Outcome {
        Outcome::Edits(vec![self])
    }
}

impl Edit for Marquee {
    fn apply(&self, _: &Rc<Landing>) {
        let touched =
            self.candidates.take().into_iter().filter(|each| each.is_touched).map(|each| each.item.clone());
        self.touched.set(Array::of(&touched.gather()));
        self.finish();
    }

    fn tell(&self, _: &Array<HostValue>) -> Option<HostValue> {
        self.sheet().manager.host.call("onMarquee", &[&self.touched.take()?.into(), &self.visit.describe()]);
        None
    }
}
