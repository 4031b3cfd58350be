//! A drop that is waiting on the host: for it to render, or for its promise.

use super::{
    ROW_ATTRIBUTES,
    drop::Dropped,
    echo::Echo,
    moves::final_index,
    rendering::{Captions, still_unrendered},
};
use crate::{
    core::cell::{OptionCell, VecCell},
    dom::{
        event::Event,
        listener::{Changes, Listener, Listeners},
        relocate::{Relocation, ScrollOffsets},
        tree,
        value::HostValue,
    },
    drag::{Drag, focus::Follower, landing::Landing},
};
use js_sys::Array;
use std::{
    cell::{Cell, RefCell},
    ptr,
    rc::{Rc, Weak},
};
use wasm_bindgen::JsCast;
use web_sys::MutationRecord;

/// How long a controlled list waits to be rendered before it takes the move as declined.
const RENDER_MS: f64 = 250.0;

/// The drops that one manager is waiting on.
#[derive(Default)]
pub struct Settlements {
    waiting: VecCell<Rc<Settlement>>,
    echoes: VecCell<Rc<Echo>>,
}

impl Settlements {
    /// Makes the move, unless the list is controlled, then tells the host and waits as its answer asks.
    pub fn report(
        self: &Rc<Self>,
        drag: &Drag,
        dropped: Dropped,
        landing: Rc<Landing>,
        description: &HostValue,
    ) {
        let (manager, focus) = (&drag.manager, drag.follower.get());
        dropped.feedback.pin(&dropped.place.list);
        let mut scroll_offsets = ScrollOffsets::default();
        dropped.board.selection.items.iter().for_each(|moved| scroll_offsets.add(&moved.unit));
        let relocations = (!manager.options().controlled).then(|| dropped.relocate(&landing));
        scroll_offsets.restore();
        let settlement = Rc::new(Settlement {
            owner: self.clone(),
            captions: if relocations.is_none() { Captions::of(&dropped) } else { Captions::default() },
            dropped: RefCell::new(dropped),
            landing: Rc::downgrade(&landing),
            parked: landing.into(),
            relocations,
            scroll_offsets,
            focus,
            is_promised: Cell::default(),
            listeners: Listeners::default(),
        });
        let answer = manager.host.call("onReorder", &[description]);
        if !manager.is_destroyed() {
            self.waiting.push(settlement.clone());
        }
        settlement.await_host(&answer);
    }

    /// Whether a controlled list shows an order that its data does not have yet, and so cannot be sorted again.
    pub fn is_awaited(&self) -> bool {
        self.waiting
            .find(&|settlement| settlement.relocations.is_none() && settlement.is_promised.get())
            .is_some()
    }

    fn look_again(&self) {
        if let Some(held) = self.waiting.find(&|settlement| settlement.relocations.is_none()) {
            held.hold_until_rendered();
        }
    }

    /// Lets go of any gap that is still held open.
    pub fn release_holds(&self) {
        self.waiting.retain(&|settlement| settlement.relocations.is_some());
    }

    pub fn clear(&self) {
        self.waiting.clear();
        self.echoes.clear();
    }
}

struct Settlement {
    owner: Rc<Settlements>,
    dropped: RefCell<Dropped>,
    landing: Weak<Landing>,
    /// The landing, for as long as its preview is needed to stand for the item.
    parked: OptionCell<Rc<Landing>>,
    /// What the engine moved. `None` in a controlled list, where the gap is held open instead.
    relocations: Option<Vec<Relocation>>,
    captions: Captions,
    scroll_offsets: ScrollOffsets,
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
        } else if self.hold_until_rendered() {
            self.watch();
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

    fn dropped(&self) -> Dropped {
        self.dropped.borrow().clone()
    }

    fn watch(self: &Rc<Self>) {
        let Dropped { board, place, .. } = self.dropped();
        let observer = Listener::new(self, |this, records| {
            if records
                .unchecked_ref::<Array<MutationRecord>>()
                .iter()
                .any(|record| tree::is_hosts_change(&record, true))
            {
                this.hold_until_rendered();
            }
        });
        let changes = Changes { attributes: Some(ROW_ATTRIBUTES), text: true };
        self.listeners.add(observer.on_mutation(
            &board.manager().window(),
            &place.list.element.root(),
            changes,
        ));
    }

    /// Shows the drop in the page as it is now, and returns true, unless the host has rendered it.
    fn hold_until_rendered(&self) -> bool {
        let Some(dropped) = still_unrendered(&self.dropped(), &self.captions) else {
            self.on_rendered();
            return false;
        };
        let _earlier = self.dropped.replace(dropped.clone());
        let (Dropped { board, feedback, place }, parked) = (&dropped, self.parked.get());
        feedback.forget_board();
        feedback.dim(board, parked.is_some());
        if feedback.hold(board, place, parked.as_deref()) {
            self.parked.clear();
        }
        true
    }

    fn on_rendered(&self) {
        let dropped = self.dropped();
        let Dropped { board, feedback, place } = &dropped;
        let (list, first) = (board.lists.afresh().find_again(&place.list), final_index(board, place));
        // A host that has removed the items has others at their indexes.
        let expected = place.list.len
            + board.selection.origins(&place.list).iter().filter(|origin| origin.is_none()).count();
        let list = list.filter(|list| {
            list.is_windowed || list.len >= expected || board.selection.lead().element.is_connected()
        });
        let (mut arrivals, mut unit) = (Vec::new(), None);
        for (nth, slot) in list
            .iter()
            .flat_map(|list| (0..board.selection.items.len()).map(|nth| (nth, list.slot_for(first + nth))))
        {
            arrivals.extend(list.as_ref().and_then(|list| list.item(slot)));
            if nth == board.selection.lead_index {
                unit = list.as_ref().and_then(|list| list.unit(slot));
            }
        }
        self.scroll_offsets.restore();
        let owner = self.owner.clone();
        let (echo, lead) = (
            Echo::damp(&dropped, &arrivals, Box::new(move || owner.look_again())),
            arrivals.get(board.selection.lead_index),
        );
        if !board.manager().is_destroyed() {
            self.owner.echoes.retain(&|echo| !echo.is_over());
            self.owner.echoes.push(echo);
        }
        if let Some(landing) = self.landing.upgrade() {
            feedback.arrive(board, lead.zip(unit.as_ref()), &landing);
        }
        self.end();
        if let Some(focus) = &self.focus {
            lead.inspect(|lead| focus.prefer(lead));
            // While the drag is still ending, it has yet to follow by itself.
            if board.manager().drag().is_none() {
                focus.follow();
            }
        }
    }

    fn on_accepted(self: &Rc<Self>) {
        self.is_promised.set(false);
        if self.relocations.is_some() {
            return self.end();
        }
        self.listeners.add(
            Listener::new(self, Self::on_declined).after(&self.dropped().board.manager().window(), RENDER_MS),
        );
    }

    fn on_declined(self: &Rc<Self>, _: &Event) {
        let Dropped { board, feedback, .. } = &self.dropped();
        match &self.relocations {
            Some(relocations) => {
                board.manager().landing.clear();
                relocations.iter().rev().for_each(Relocation::undo);
                self.scroll_offsets.restore();
            }
            None => feedback.go_back(board, &Landing::without_preview(board.manager())),
        }
        self.end();
    }

    fn end(&self) {
        self.owner.waiting.retain(&|other| !ptr::eq(&**other, self));
    }
}
