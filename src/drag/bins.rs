//! The receiver of drops that move nothing, and leave the rest to the host: `onDropOn` a plain target, and `onDropOutside`.

use crate::{
    core::{
        action::Action,
        cell::OptionCell,
        geometry::{Point, Rect},
    },
    dom::{
        element::Element,
        frame_space, tree,
        value::{HostValue, or_null},
    },
    preview::landing::Landing,
    protocol::{
        edit::Edit,
        items::takes_kind,
        manager::Manager,
        receiver::{Aim, Answer, Edge, Offer, Outcome, Receiver, Status, Way},
        source::Cargo,
        trade::{Giver, Taker},
        underway::Grasp,
    },
};
use js_sys::Array;
use std::rc::Rc;
use wasm_bindgen::JsValue;

const ON_TARGET: Action = Action { name: "target", wording: "@, over @" };
const OUTSIDE: Action = Action { name: "outside", wording: "@ outside the list" };

/// How far outside its container an item must be released to be dropped outside.
const REACH: f64 = 40.0;

/// Whether a release at `point` is one for the `onDropOutside` of a manager whose items are all in its container.
pub fn is_far_outside(manager: &Manager, point: Point) -> bool {
    manager.host.has("onDropOutside") && manager.container.rect().distance_squared(point) > REACH * REACH
}

pub struct Bins {
    manager: Rc<Manager>,
    source: Rc<dyn Giver>,
    /// With an offer and no target, the drop is outside.
    target: OptionCell<Element>,
    /// The targets, for as long as the cargo is the same.
    known: OptionCell<(Rc<Cargo>, Array<Element>)>,
}

impl Bins {
    pub fn new(source: Rc<dyn Giver>) -> Rc<Self> {
        Rc::new(Self {
            manager: source.manager(),
            source,
            target: OptionCell::empty(),
            known: OptionCell::empty(),
        })
    }

    /// A config that is shared with another class may name targets too, so it takes `onDropOn` as well.
    fn has_targets(&self) -> bool {
        !self.manager.options().targets.is_empty() && self.manager.host.has("onDropOn")
    }

    /// No target is inside a dragged item.
    fn is_target(&self, element: &Element, cargo: &Cargo) -> bool {
        self.manager.is_target(element)
            && !cargo.elements().chain(&cargo.companions).any(|item| element.is_within(item))
    }

    /// The target that `aim` is at, and the element there.
    fn target_at(&self, aim: Aim, grasp: &Grasp, cargo: &Cargo) -> Option<(Element, Option<Element>)> {
        let is_target = |outer: &Element| self.is_target(outer, cargo);
        // An item or a list inside a target is nearer to what was chosen.
        let is_nearer = |outer: &Element| {
            let has = |member: &Rc<Manager>| {
                member.is_item(outer) || member.is_list(outer) || member.container == *outer
            };
            Manager::find(&|member| member.is_grouped_with(&self.manager) && has(member)).is_some()
        };
        match aim {
            Aim::Point => tree::hit(&self.manager.container, grasp.point)
                .and_then(|hit| Some((hit.closest(&is_target)?, Some(hit)))),
            Aim::Element(element) => Some((
                element.closest(&|outer| is_target(outer) || is_nearer(outer)).filter(is_target)?,
                None,
            )),
            Aim::Enter(target, _) => Some((target.clone(), Some(target.clone()))),
            Aim::Same => Some((self.target.get()?, None)),
            _ => None,
        }
    }
}

impl Receiver for Bins {
    fn propose(&self, aim: Aim, grasp: &Grasp) -> Answer {
        let Some(cargo) = self.source.cargo() else {
            return Answer::default();
        };
        let stays_outside = matches!(aim, Aim::Same) && self.target.get().is_none();
        if matches!(aim, Aim::Outside) || stays_outside {
            // The cursor has promised a copy, and the host would remove the original.
            let is_wanted = self.manager.host.has("onDropOutside") && !cargo.copies;
            return if is_wanted {
                self.target.take();
                Offer::default().into()
            } else {
                Answer::default()
            };
        } else if let Aim::Step(..) = aim {
            return Answer { way: self.target.get().map(Way::Out), ..Answer::default() };
        }
        let Some((target, under)) = self.has_targets().then(|| self.target_at(aim, grasp, &cargo)).flatten()
        else {
            return Answer::default();
        };
        let is_taken = target.is_connected()
            && cargo.elements().all(|item| takes_kind(&target, item))
            && (matches!(aim, Aim::Same) || self.source.may_go_to(Err(&target)));
        if !is_taken {
            return Answer {
                refused: Some(target),
                under: under.filter(|_| matches!(aim, Aim::Point)),
                ..Answer::default()
            };
        }
        self.target.set(target.clone());
        Answer { under, ..Offer { hovered: Some(target.clone()), edge: Some((target, Edge::Inside)) }.into() }
    }

    fn destination(&self) -> Option<HostValue> {
        Some(or_null(None::<HostValue>))
    }

    fn landing_box(&self, _: &Grasp) -> Rect {
        self.target.get().map(|target| target.rect()).unwrap_or_default()
    }

    fn status(&self) -> Status {
        let target = self.target.get();
        Status {
            action: Some(if target.is_some() { ON_TARGET } else { OUTSIDE }),
            target,
            ..Status::default()
        }
    }

    fn take(self: Rc<Self>, _: &Grasp) -> Outcome {
        Outcome::Edits(vec![self])
    }
}

impl Taker for Bins {
    /// The targets may be anywhere in the page.
    fn entrances(&self) -> Array<Element> {
        let body = frame_space::outermost(&self.manager.container).body().filter(|_| self.has_targets());
        let Some((body, cargo)) = body.zip(self.source.cargo()) else { return Array::new_typed() };
        let known = self.known.take().filter(|known| Rc::ptr_eq(&known.0, &cargo));
        let targets = known.map_or_else(
            || tree::find_all(&body, &|element| self.is_target(element, &cargo)),
            |known| known.1,
        );
        self.known.set((cargo, targets.clone()));
        targets
    }
}

impl Edit for Bins {
    fn apply(&self, landing: &Rc<Landing>) {
        self.source.let_go();
        landing.fade_out();
    }

    fn tell(&self, _: &Array<HostValue>) -> Option<HostValue> {
        let (host, cargo, items) = (&self.manager.host, self.source.cargo()?, self.source.items());
        match self.target.get() {
            Some(target) if cargo.copies => host.call("onDropOn", &[&target, &items, &JsValue::TRUE]),
            Some(target) => host.call("onDropOn", &[&target, &items]),
            None => host.call("onDropOutside", &[&cargo.lead.element, &cargo.lead.position, &items]),
        };
        None
    }
}
