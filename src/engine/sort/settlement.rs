//! A drop that is waiting on the host: for it to render, or for its promise.

use super::{Sorter, list::List, place::Place, row_attributes};
use crate::{
    dom::{
        event::Event,
        hook::Hook,
        node::Node,
        relocate::Relocation,
        slot::{Bag, Slot},
        value::{Value, fill, or_null},
    },
    engine::{focus::Follower, landing::Landing, manager::Manager},
};
use alloc::{
    rc::{Rc, Weak},
    vec::Vec,
};
use core::cell::Cell;

/// How long a controlled list waits to be rendered before it takes the move as declined.
const RENDER_MS: f64 = 250.0;

pub struct Settlement {
    sorter: Rc<Sorter>,
    place: Place,
    landing: Weak<Landing>,
    /// The landing, for as long as its preview is needed to stand for the item.
    parked: Slot<Rc<Landing>>,
    /// What the engine moved. `None` in a controlled list, where the gap is held open instead.
    relocations: Option<Vec<Relocation>>,
    /// What the item next to the place showed before the move.
    shown: Value,
    /// Takes the focus to the item however late the host renders it.
    focus: Option<Rc<Follower>>,
    is_promised: Cell<bool>,
    hooks: Bag<Hook>,
}

/// Whether a controlled list shows an order that its data does not have yet, and so cannot be sorted again.
pub fn is_awaited(manager: &Manager) -> bool {
    manager
        .settlements
        .find(&|settlement| settlement.relocations.is_none() && settlement.is_promised.get())
        .is_some()
}

/// Lets go of any gap that is still held open.
pub fn release_holds(manager: &Manager) {
    manager.settlements.retain(&|settlement| settlement.relocations.is_some());
}

impl Settlement {
    pub(super) fn new(
        sorter: &Rc<Sorter>,
        place: Place,
        landing: Rc<Landing>,
        relocations: Option<Vec<Relocation>>,
        focus: Option<Rc<Follower>>,
    ) -> Rc<Self> {
        let settlement = Self {
            shown: shown(&place),
            sorter: sorter.clone(),
            place,
            landing: Rc::downgrade(&landing),
            parked: Slot::empty(),
            relocations,
            focus,
            is_promised: Cell::default(),
            hooks: Bag::default(),
        };
        settlement.parked.set(landing);
        Rc::new(settlement)
    }

    /// Waits as `answer`, which `onReorder` returned, asks.
    pub(super) fn await_host(self: &Rc<Self>, answer: &Value) {
        let manager = &self.sorter.manager;
        self.is_promised.set(answer.get("then").is_function());
        if !manager.is_destroyed() {
            manager.settlements.add(self.clone());
        }
        if self.relocations.is_some() {
            self.parked.clear();
        } else if !self.settle_if_rendered() {
            self.hold();
        }
        if self.is_promised.get() {
            let (kept, broken) =
                (Hook::new(self, |this, _| this.on_accepted()), Hook::new(self, Self::on_declined));
            answer.invoke("then", &[kept.function(), broken.function()]);
            self.hooks.add(kept);
            self.hooks.add(broken);
        } else {
            self.on_accepted();
        }
    }

    /// Shows the dropped order without touching the host's nodes.
    fn hold(self: &Rc<Self>) {
        let (sorter, list) = (&self.sorter, &self.place.list);
        sorter.carries.set(true);
        sorter.survey.forget();
        sorter.open_gap(Some(&self.place), 0.0, true);
        if let Some(landing) = self.parked.get() {
            landing.glide_to(Some(sorter.landing_box.get()));
            if !sorter.is_tree(list) && sorter.moved().iter().all(|moved| sorter.can_carry(moved, list)) {
                sorter.dimmed.take().into_iter().for_each(|dimmed| landing.animations.add(dimmed));
                self.parked.clear();
            }
        }
        let observer = Hook::new(self, |this, _| {
            if let (true, Some(focus)) = (this.settle_if_rendered(), &this.focus) {
                focus.follow();
            }
        });
        let root = list.element.run("getRootNode");
        self.hooks.add(observer.on_mutation(
            &sorter.manager.window,
            &root,
            row_attributes().with_flag("characterData", true),
        ));
    }

    fn settle_if_rendered(self: &Rc<Self>) -> bool {
        let (sorter, place) = (&self.sorter, &self.place);
        let list = List::read(&sorter.manager, &place.list.element);
        let is_unchanged = place.list.element.is_connected()
            && list.as_ref().is_some_and(|list| list.is_same_as(&place.list))
            && shown(place) == self.shown;
        if !is_unchanged {
            if let Some(landing) = self.landing.upgrade() {
                let index = sorter.final_index(place) + sorter.lead.get();
                sorter.arrive(list.and_then(|list| list.item(list.slot_for(index))), &landing);
            }
            self.end();
        }
        !is_unchanged
    }

    fn on_accepted(self: &Rc<Self>) {
        self.is_promised.set(false);
        match self.relocations {
            Some(_) => self.end(),
            None => self
                .hooks
                .add(Hook::new(self, Self::on_declined).after(&self.sorter.manager.window, RENDER_MS)),
        }
    }

    fn on_declined(self: &Rc<Self>, _: &Event) {
        match &self.relocations {
            Some(relocations) => {
                self.sorter.manager.landing.clear();
                relocations.iter().rev().for_each(Relocation::undo);
            }
            None => self.sorter.go_back(&Landing::without_preview(&self.sorter.manager)),
        }
        self.end();
    }

    fn end(self: &Rc<Self>) {
        self.sorter.manager.settlements.retain(&|other| !Rc::ptr_eq(other, self));
    }
}

/// The id and label of the item next to `place`. A host that keys rows by index changes those, not elements.
fn shown(place: &Place) -> Value {
    let describe = |item: Node| fill("@ @", &[&item.attribute("data-id"), &or_null(item.label())]);
    or_null(place.list.item(place.anchor()).map(describe))
}
