//! The edits of a drop on a canvas: items are placed, one arrives, or one leaves.

use super::{
    change::{Change, describe_box},
    inline::Inline,
    items,
    piece::{self, Piece},
    styles,
    visit::Visit,
};
use crate::{
    core::{
        canvas::pose::Pose,
        cell::{OptionCell, VecCell},
        gather::Gather,
    },
    dom::{
        animation::Animation,
        element::Element,
        text::Text,
        value::{HostValue, array_of},
    },
    preview::landing::Landing,
    protocol::{
        edit::{Edit, Rendering, Scope, Unrendered, adapters_undoing},
        key::Key,
        manager::Manager,
        trade::Deal,
    },
    settle::trade,
};
use js_sys::Array;
use std::{any::Any, rc::Rc};
use wasm_bindgen::{JsCast, JsValue};

/// What differs between the three.
trait Step {
    /// Makes the change on the page. Returns what takes it back.
    fn write(&self, manager: &Rc<Manager>, landing: &Rc<Landing>) -> Box<dyn Fn()>;

    /// Starts to show the change, for a host that has yet to render it.
    fn stand_in(&self, landing: &Rc<Landing>) -> Option<Box<dyn Any>>;

    fn hold(&self, manager: &Manager) -> Rendering;

    fn give_up(&self, _manager: &Manager) {}
}

struct Place {
    manager: Rc<Manager>,
    step: Box<dyn Step>,
    /// A host saves each item's box by itself.
    scopes: Vec<Scope>,
    boxes: HostValue,
    change: HostValue,
    undo: OptionCell<Box<dyn Fn()>>,
    stand_in: OptionCell<Box<dyn Any>>,
}

impl Place {
    fn edit(
        manager: &Rc<Manager>,
        step: Box<dyn Step>,
        items: &[(Option<Text>, Element)],
        boxes: HostValue,
        change: HostValue,
    ) -> Rc<dyn Edit> {
        let name = |(id, element): &(Option<Text>, Element)| {
            id.clone().map_or_else(|| element.clone().into(), JsValue::from)
        };
        let scopes = items.iter().map(|item| Scope(manager.container.clone(), name(item))).gather();
        let (undo, stand_in) = Default::default();
        Rc::new(Self { manager: manager.clone(), step, scopes, boxes, change, undo, stand_in })
    }
}

impl Edit for Place {
    fn scopes(&self) -> Vec<Scope> {
        self.scopes.clone()
    }

    fn apply(&self, landing: &Rc<Landing>) {
        if self.manager.options().controlled {
            self.stand_in.put(self.step.stand_in(landing));
        } else {
            self.undo.set(self.step.write(&self.manager, landing));
        }
    }

    fn tell(&self, answers: &Array<HostValue>) -> Option<HostValue> {
        answers.push(&self.manager.host.call("onPlace", &[&self.boxes, &self.change]));
        Some(self.change.clone())
    }

    fn undoing(&self) -> Option<Box<dyn Fn()>> {
        self.undo.take().or_else(|| adapters_undoing(&self.change))
    }

    fn unrendered(self: Rc<Self>) -> Option<Rc<dyn Unrendered>> {
        self.manager.options().controlled.then_some(self)
    }
}

impl Unrendered for Place {
    fn watched(&self) -> Vec<Element> {
        vec![self.manager.container.clone()]
    }

    fn rendered_by(&self) -> Option<&'static str> {
        Some("style class data-id")
    }

    fn is_exclusive(&self) -> bool {
        true
    }

    fn hold(&self) -> Rendering {
        self.step.hold(&self.manager)
    }

    fn give_up(&self) {
        self.step.give_up(&self.manager);
    }
}

/// Items that stay on their canvas.
pub struct Placing {
    /// Those that the host has yet to render, each with the pose that the page gave it at the drop.
    pieces: VecCell<(Rc<Piece>, Pose)>,
}

impl Placing {
    pub fn edit(manager: &Rc<Manager>, visit: &Visit) -> Rc<dyn Edit> {
        let (lead, step) = (&visit.reach.piece, Self { pieces: VecCell::new() });
        step.pieces.put(visit.pieces.iter().map(|piece| (piece.clone(), piece.base.get())).gather());
        let change = Change::new(
            Some(lead.element()),
            lead.key.id.clone(),
            Some(lead.first.get()),
            Some(visit.pose()),
        );
        let items = visit.pieces.iter().map(|piece| (piece.key.id.clone(), piece.element())).gather();
        Place::edit(manager, Box::new(step), &items, visit.boxes(), change.describe())
    }
}

impl Step for Placing {
    fn write(&self, manager: &Rc<Manager>, landing: &Rc<Landing>) -> Box<dyn Fn()> {
        let (pieces, container) = (self.pieces.take(), manager.container.clone());
        pieces.iter().for_each(|(piece, _)| piece.put_down());
        let items = pieces.iter().map(|(piece, _)| (piece.element(), piece.outcome())).gather();
        let turns = pieces.iter().any(|(piece, _)| !piece.pose.get().has_angle_of(&piece.first.get()));
        let before = styles::write(&container, &items, turns);
        Key::land_on(manager, &items[0].0, landing);
        let written = items
            .into_iter()
            .zip(before)
            .map(|((item, _), before)| (Inline::of(&item), item, before))
            .gather();
        Box::new(move || {
            // What has been placed again since, by a drop or by the host, stands.
            let untouched = written
                .iter()
                .filter(|(after, item, _)| *after == Inline::of(item) && item.is_within(&container));
            untouched.for_each(|(_, item, before)| before.restore(item));
        })
    }

    fn stand_in(&self, landing: &Rc<Landing>) -> Option<Box<dyn Any>> {
        self.pieces.edit(|pieces| pieces.clone()).iter().for_each(|(piece, _)| piece.shift.leave_inline());
        landing.glide_to(self.pieces.find(&|_| true)?.0.element().rect());
        None
    }

    /// An item is done once the host has placed it anywhere else than it was, as a host may correct a drop.
    fn hold(&self, manager: &Manager) -> Rendering {
        let mut pieces = self.pieces.take();
        let is_here = piece::follow_render(manager, &pieces.iter().map(|(piece, _)| piece.clone()).gather());
        pieces.retain(|(piece, before)| {
            let is_awaited =
                is_here && piece.base.get().is_near(before) && !before.is_near(&piece.pose.get());
            if !is_awaited {
                piece.put_down();
            }
            is_awaited
        });
        let rendering = if pieces.is_empty() { Rendering::Done(None) } else { Rendering::Awaited };
        self.pieces.put(pieces);
        rendering
    }

    fn give_up(&self, manager: &Manager) {
        let landing = Landing::begin(manager.runway(), None, false);
        self.pieces.take().iter().for_each(|(piece, _)| piece.slide_back(&landing));
    }
}

/// The wait may be cut short, as by the next drag.
impl Drop for Placing {
    fn drop(&mut self) {
        self.pieces.take().iter().for_each(|(piece, _)| piece.put_down());
    }
}

pub struct Arrival {
    deal: Rc<Deal>,
    /// It has the placeholder.
    visit: OptionCell<Rc<Visit>>,
    pose: Pose,
}

impl Arrival {
    pub fn edit(deal: &Rc<Deal>, visit: &Rc<Visit>) -> Rc<dyn Edit> {
        let (id, pose) = (deal.id.clone(), visit.pose());
        let mut change = Change::new(Some(deal.arrival.clone()), id.clone(), None, Some(pose));
        (change.copy, change.data) = (Some(deal.parcel.copies), deal.parcel.data.clone());
        let (boxes, change) =
            (array_of(&[&describe_box(id.as_ref(), &pose)]).unchecked_into(), change.describe());
        deal.sign(&change);
        let step = Box::new(Self { deal: deal.clone(), visit: visit.clone().into(), pose });
        Place::edit(&deal.to.manager, step, &[(id, deal.arrival.clone())], boxes, change)
    }
}

impl Step for Arrival {
    fn write(&self, manager: &Rc<Manager>, landing: &Rc<Landing>) -> Box<dyn Fn()> {
        let (item, container) = (self.deal.arrival.clone(), manager.container.clone());
        let (before, holder) = (
            Inline::of(&item),
            self.visit.take().and_then(|visit| visit.reach.piece.element().parent_element()),
        );
        holder
            .filter(|holder| item.parent_element().as_ref() != Some(holder))
            .inspect(|holder| trade::append(&item, holder));
        if !item.css_is("position", "absolute") {
            item.force_styles("position:absolute", &[]);
        }
        // What happens to be right already, such as the place that the flow gave it, would not stay so.
        item.set_styles("left:0;top:0", &[]);
        styles::write(&container, &[(item.clone(), self.pose)], true);
        Key::land_on(manager, &item, landing);
        Box::new(move || {
            if !item.is_within(&container) {
                before.restore(&item);
            }
        })
    }

    fn stand_in(&self, landing: &Rc<Landing>) -> Option<Box<dyn Any>> {
        let visit = self.visit.take()?;
        landing.glide_to(visit.landing_box());
        Some(Box::new(visit))
    }

    fn hold(&self, manager: &Manager) -> Rendering {
        let (items, Deal { id, to, .. }) = (items::outermost(manager), &*self.deal);
        let found = items.iter().find(|item| id.is_some() && manager.id_of(item) == *id);
        if found.is_some() || items.length() > to.index { Rendering::Done(found) } else { Rendering::Awaited }
    }
}

pub struct Departure {
    key: Key,
    /// The inline styles that it had here.
    styles: Option<Rc<Inline>>,
}

impl Departure {
    pub fn edit(
        manager: &Rc<Manager>,
        deal: &Deal,
        change: &Change,
        styles: Option<Rc<Inline>>,
    ) -> Rc<dyn Edit> {
        let (key, change) = (Key::of(manager, &deal.parcel.element), change.describe());
        deal.sign(&change);
        let item = (deal.parcel.id.clone(), key.element.clone());
        Place::edit(manager, Box::new(Self { key, styles }), &[item], Array::new().unchecked_into(), change)
    }
}

impl Step for Departure {
    fn write(&self, manager: &Rc<Manager>, _: &Rc<Landing>) -> Box<dyn Fn()> {
        let (item, container, styles) =
            (self.key.element.clone(), manager.container.clone(), self.styles.clone());
        Box::new(move || {
            _ = styles.as_ref().filter(|_| item.is_within(&container)).inspect(|styles| styles.restore(&item))
        })
    }

    fn stand_in(&self, _: &Rc<Landing>) -> Option<Box<dyn Any>> {
        Some(Box::new(Animation::hold(&self.key.element, "opacity", &"0".into())))
    }

    fn hold(&self, manager: &Manager) -> Rendering {
        let item = &self.key.element;
        if item.is_within(&manager.container) && self.key.matches(item) {
            Rendering::Awaited
        } else {
            Rendering::Done(None)
        }
    }
}
