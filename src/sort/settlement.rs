//! A drop that is waiting on the host: for it to render, or for its promise.

use super::{ROW_ATTRIBUTES, drop::Dropped, list::List, moves::final_index, place::Place};
use crate::{
    core::cell::{OptionCell, VecCell},
    dom::{
        event::Event,
        label::label,
        listener::{Changes, Listener, Listeners},
        relocate::Relocation,
        text::Text,
        value::HostValue,
    },
    drag::{
        Drag,
        focus::{self, Follower},
        landing::Landing,
    },
};
use std::{
    cell::Cell,
    ptr,
    rc::{Rc, Weak},
};

/// How long a controlled list waits to be rendered before it takes the move as declined.
const RENDER_MS: f64 = 250.0;

/// The drops that one manager is waiting on.
#[derive(Default)]
pub struct Settlements(VecCell<Rc<Settlement>>);

impl Settlements {
    /// Makes the move, unless the list is controlled, then tells the host and waits as its answer asks.
    pub fn report(
        self: &Rc<Self>,
        drag: &Drag,
        dropped: Dropped,
        landing: Rc<Landing>,
        description: &HostValue,
    ) {
        let (manager, focus) = (&drag.manager, focus::held_by(drag));
        dropped.feedback.pin(&dropped.place.list);
        let relocations = (!manager.options().controlled).then(|| dropped.relocate(&landing));
        let settlement = Rc::new(Settlement {
            owner: self.clone(),
            shown: shown(&dropped.place),
            dropped,
            landing: Rc::downgrade(&landing),
            parked: landing.into(),
            relocations,
            focus,
            is_promised: Cell::default(),
            listeners: Listeners::default(),
        });
        let answer = manager.host.call("onReorder", &[description]);
        if !manager.is_destroyed() {
            self.0.push(settlement.clone());
        }
        settlement.await_host(&answer);
    }

    /// Whether a controlled list shows an order that its data does not have yet, and so cannot be sorted again.
    pub fn is_awaited(&self) -> bool {
        self.0.find(&|settlement| settlement.relocations.is_none() && settlement.is_promised.get()).is_some()
    }

    /// Lets go of any gap that is still held open.
    pub fn release_holds(&self) {
        self.0.retain(&|settlement| settlement.relocations.is_some());
    }

    pub fn clear(&self) {
        self.0.clear();
    }
}

struct Settlement {
    owner: Rc<Settlements>,
    dropped: Dropped,
    landing: Weak<Landing>,
    /// The landing, for as long as its preview is needed to stand for the item.
    parked: OptionCell<Rc<Landing>>,
    /// What the engine moved. `None` in a controlled list, where the gap is held open instead.
    relocations: Option<Vec<Relocation>>,
    /// What the item next to the place showed before the move.
    shown: [Option<Text>; 2],
    /// Takes the focus to the item however late the host renders it.
    focus: Option<Rc<Follower>>,
    is_promised: Cell<bool>,
    listeners: Listeners,
}

impl Settlement {
    /// Waits as `answer`, which `onReorder` returned, asks.
    fn await_host(self: &Rc<Self>, answer: &HostValue) {
        let then = answer.get("then");
        self.is_promised.set(then.is_function());
        if self.relocations.is_some() {
            self.parked.clear();
        } else if !self.settle_if_rendered() {
            self.hold();
        }
        if !self.is_promised.get() {
            return self.on_accepted();
        }
        let (kept, broken) =
            (Listener::new(self, |this, _| this.on_accepted()), Listener::new(self, Self::on_declined));
        then.call_on(answer, &[kept.function(), broken.function()]);
        self.listeners.add(kept);
        self.listeners.add(broken);
    }

    fn hold(self: &Rc<Self>) {
        let Dropped { board, feedback, place } = &self.dropped;
        if self.parked.get().is_some_and(|landing| feedback.hold(board, place, &landing)) {
            self.parked.clear();
        }
        let observer = Listener::new(self, |this, _| {
            if let (true, Some(focus)) = (this.settle_if_rendered(), &this.focus) {
                focus.follow();
            }
        });
        let changes = Changes { attributes: Some(ROW_ATTRIBUTES), text: true };
        self.listeners.add(observer.on_mutation(
            &board.manager().window(),
            &place.list.element.root(),
            changes,
        ));
    }

    fn settle_if_rendered(&self) -> bool {
        let Dropped { board, feedback, place } = &self.dropped;
        let list = List::read(board.manager(), &place.list.element);
        let is_unchanged = place.list.element.is_connected()
            && list.as_ref().is_some_and(|list| list.is_same_as(&place.list))
            && shown(place) == self.shown;
        if !is_unchanged {
            if let Some(landing) = self.landing.upgrade() {
                let index = final_index(board, place) + board.selection.lead_index;
                feedback.arrive(
                    board,
                    list.and_then(|list| list.item(list.slot_for(index))).as_ref(),
                    &landing,
                );
            }
            self.end();
        }
        !is_unchanged
    }

    fn on_accepted(self: &Rc<Self>) {
        self.is_promised.set(false);
        if self.relocations.is_some() {
            return self.end();
        }
        self.listeners.add(
            Listener::new(self, Self::on_declined).after(&self.dropped.board.manager().window(), RENDER_MS),
        );
    }

    fn on_declined(self: &Rc<Self>, _: &Event) {
        let Dropped { board, feedback, .. } = &self.dropped;
        match &self.relocations {
            Some(relocations) => {
                board.manager().landing.clear();
                relocations.iter().rev().for_each(Relocation::undo);
            }
            None => feedback.go_back(board, &Landing::without_preview(board.manager())),
        }
        self.end();
    }

    fn end(&self) {
        self.owner.0.retain(&|other| !ptr::eq(&**other, self));
    }
}

/// The id and label of the item next to `place`. A host that keys rows by index changes those, not elements.
fn shown(place: &Place) -> [Option<Text>; 2] {
    place.list.item(place.anchor()).map(|item| [item.attribute("data-id"), label(&item)]).unwrap_or_default()
}
