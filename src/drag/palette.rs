//! A container with `data-copy` whose manager has no places in it: a source that gives nothing up.

use super::takers::Takers;
use crate::{
    core::{cell::OptionCell, geometry::Rect},
    dom::{
        element::Element,
        relocate::ScrollOffsets,
        text::Text,
        tree,
        value::{HostValue, array_of, or_null},
    },
    preview::landing::Landing,
    protocol::{
        edit::Edit,
        key::Key,
        manager::Manager,
        receiver::{Aim, Answer, Outcome, Receiver, Status, Way},
        source::{Cargo, Change, Item, Source},
        trade::{Deal, Destination, Giver, Parcel, Taker},
        underway::Grasp,
    },
};
use js_sys::Array;
use serde::Serialize;
use std::rc::Rc;
use wasm_bindgen::JsCast;

pub struct Palette {
    manager: Rc<Manager>,
    key: Key,
    cargo: OptionCell<Rc<Cargo>>,
}

impl Palette {
    pub fn new(manager: &Rc<Manager>, item: &Item) -> Self {
        Self {
            manager: manager.clone(),
            key: Key::of(manager, &item.element),
            cargo: cargo_of(item.clone()).into(),
        }
    }

    fn element(&self) -> Element {
        self.cargo.get().map_or_else(|| self.key.element.clone(), |cargo| cargo.lead.element.clone())
    }

    fn all_items(&self) -> Array<Element> {
        tree::find_matches(&self.manager.container, &self.manager.options().items, &|inner| {
            !tree::is_preview(inner)
        })
    }
}

fn cargo_of(item: Item) -> Rc<Cargo> {
    Rc::new(Cargo { copies: true, ..Cargo::of(item) })
}

/// One item, as `onDropOn` and `onDropOutside` get it.
pub fn describe_item(giver: &dyn Giver, element: &Element, index: u32) -> HostValue {
    #[derive(Serialize)]
    struct Described<'a> {
        list: &'a Element,
        index: u32,
        element: &'a Element,
        id: Option<Text>,
        #[serde(skip_serializing_if = "Option::is_none")]
        data: Option<HostValue>,
    }
    let manager = giver.manager();
    let Parcel { id, data, .. } = Parcel::of(&manager, element, false);
    HostValue::plain(&Described { list: &manager.container, index, element, id, data })
}

impl Source for Palette {
    fn cargo(&self) -> Option<Rc<Cargo>> {
        self.cargo.get()
    }

    fn receiver(self: Rc<Self>) -> Rc<dyn Receiver> {
        Takers::new(self.clone(), self)
    }

    fn refresh(&self, change: Change, _: &Grasp) {
        if change == Change::Nodes && !(self.element().is_connected() && self.key.matches(&self.element())) {
            let found = self.key.find_among(&self.all_items()).zip(self.cargo.get());
            self.cargo.put(found.map(|(element, cargo)| cargo_of(Item { element, ..cargo.lead.clone() })));
        }
    }

    fn put_back(&self, landing: &Rc<Landing>, _: &Grasp) -> Option<Rc<ScrollOffsets>> {
        landing.glide_to(self.element().rect());
        None
    }
}

impl Giver for Palette {
    fn manager(&self) -> Rc<Manager> {
        self.manager.clone()
    }

    fn parcel(&self) -> Option<Parcel> {
        Some(Parcel::of(&self.manager, &self.element(), true))
    }

    fn index(&self) -> u32 {
        self.all_items().index_of(&self.element(), 0).max(0) as u32
    }

    fn may_go_to(&self, _: Result<&Destination, &Element>) -> bool {
        true
    }

    fn show_leaving(&self, _: Option<&Destination>, _: &Grasp) {}

    fn give(self: Rc<Self>, _: &Rc<Deal>) -> Option<Rc<dyn Edit>> {
        None
    }

    fn let_go(&self) {}

    fn items(&self) -> HostValue {
        array_of(&[&describe_item(self, &self.element(), self.index())]).unchecked_into()
    }
}

/// Arrow keys lead out of it, and nothing leads in.
impl Receiver for Palette {
    fn propose(&self, aim: Aim, _: &Grasp) -> Answer {
        Answer { way: matches!(aim, Aim::Step(..)).then(|| Way::Out(self.element())), ..Answer::default() }
    }

    fn destination(&self) -> Option<HostValue> {
        Some(or_null(None::<HostValue>))
    }

    fn extend_snapshot(&self) -> [Option<(&'static str, HostValue)>; 2] {
        [Some(("type", Text::from("move").into())), None]
    }

    fn landing_box(&self, _: &Grasp) -> Rect {
        self.element().rect()
    }

    fn status(&self) -> Status {
        Status::default()
    }

    fn take(self: Rc<Self>, _: &Grasp) -> Outcome {
        Outcome::Declined
    }
}

impl Taker for Palette {
    fn speaks_for(&self, manager: &Manager) -> bool {
        std::ptr::eq(manager, &*self.manager)
    }
}
