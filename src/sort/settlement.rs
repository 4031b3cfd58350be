//! A drop that is waiting on the host: for it to render, or for its promise.

use super::{
    ROW_ATTRIBUTES,
    drop::{Dropped, Edits},
    echo::Echo,
    notice::tell_hosts,
    rendering::{Captions, arrivals, still_unrendered},
    swap,
};
use crate::{
    core::cell::{OptionCell, VecCell},
    dom::{
        event::Event,
        listener::{Changes, Listener, Listeners},
        relocate::ScrollOffsets,
        space::Space,
        tree,
        value::HostValue,
    },
    drag::{Drag, focus::Follower, landing::Landing, manager::Manager},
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

thread_local! {
    /// Not kept in a manager, as the others of its group wait too.
    static WAITING: VecCell<Rc<Settlement>> = const { VecCell::new() };
    static ECHOES: VecCell<Rc<Echo>> = const { VecCell::new() };
}

/// Makes the move, unless the list is controlled, then tells the hosts and waits as their answers ask.
pub fn report(drag: &Drag, dropped: Dropped, landing: Rc<Landing>, description: &HostValue) {
    let manager = &drag.manager;
    dropped.feedback.pin(&dropped.place.list);
    let mut scroll_offsets = ScrollOffsets::default();
    dropped.board.selection.items.iter().for_each(|moved| scroll_offsets.add(&moved.unit));
    let partners = swap::partners(&dropped.board, &dropped.place).into_iter();
    partners.filter_map(|slot| dropped.place.list.unit(slot)).for_each(|unit| scroll_offsets.add(&unit));
    let edits = (!manager.options().controlled).then(|| dropped.relocate(&landing));
    scroll_offsets.restore();
    let settlement = Rc::new(Settlement {
        manager: manager.clone(),
        captions: if edits.is_none() { Captions::of(&dropped) } else { Captions::default() },
        dropped: RefCell::new(dropped),
        landing: Rc::downgrade(&landing),
        parked: landing.into(),
        _space: Space::keep().filter(|_| edits.is_none()),
        edits,
        scroll_offsets,
        focus: drag.follower.get(),
        is_promised: Cell::default(),
        listeners: Listeners::default(),
    });
    let answer = tell_hosts(&settlement.dropped(), description);
    if !manager.is_destroyed() {
        WAITING.with(|waiting| waiting.push(settlement.clone()));
    }
    settlement.await_host(&answer);
}

/// Whether controlled lists show an order that their data does not have yet, and so cannot be sorted again.
pub fn is_awaited(manager: &Manager) -> bool {
    WAITING
        .with(|waiting| waiting.find(&|each| each.holds_gap_for(manager) && each.is_promised.get()))
        .is_some()
}

/// Lets go of any gap that is still held open.
pub fn release_holds(manager: &Manager) {
    keep_waiting(&|each| !each.holds_gap_for(manager));
}

/// Stops waiting on the drops that began in `manager`.
pub fn forget(manager: &Manager) {
    keep_waiting(&|each| !ptr::eq(&*each.manager, manager));
    ECHOES.with(|echoes| echoes.retain(&|echo| !ptr::eq(&*echo.manager, manager)));
}

fn keep_waiting(test: &dyn Fn(&Rc<Settlement>) -> bool) {
    WAITING.with(|waiting| waiting.retain(test));
}

fn look_again() {
    if let Some(held) = WAITING.with(|waiting| waiting.find(&|each| each.edits.is_none())) {
        held.hold_until_rendered();
    }
}

struct Settlement {
    /// Where the drag began.
    manager: Rc<Manager>,
    dropped: RefCell<Dropped>,
    landing: Weak<Landing>,
    /// The landing, for as long as its preview is needed to stand for the item.
    parked: OptionCell<Rc<Landing>>,
    /// What the engine changed. `None` in a controlled list, where the gap is held open instead.
    edits: Option<Edits>,
    captions: Captions,
    scroll_offsets: ScrollOffsets,
    /// Takes the focus to the item however late the host renders it.
    focus: Option<Rc<Follower>>,
    is_promised: Cell<bool>,
    listeners: Listeners,
    /// A gap that is held open is measured again as the host renders.
    _space: Option<Rc<Space>>,
}

impl Settlement {
    /// Waits as `answer`, which `onReorder` returned, asks.
    fn await_host(self: &Rc<Self>, answer: &HostValue) {
        let then = answer.get("then");
        self.is_promised.set(then.is_function());
        if self.edits.is_some() {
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

    fn holds_gap_for(&self, manager: &Manager) -> bool {
        self.edits.is_none() && self.manager.is_grouped_with(manager)
    }

    fn dropped(&self) -> Dropped {
        self.dropped.borrow().clone()
    }

    fn watch(self: &Rc<Self>) {
        let Dropped { board, place, .. } = self.dropped();
        let changes = Changes { attributes: Some(ROW_ATTRIBUTES), text: true };
        for list in [&place.list.element, &board.selection.lead().list.element] {
            self.listeners.add(Listener::new(self, Self::on_mutation).on_mutation(
                &list.window(),
                &list.root(),
                changes,
            ));
        }
    }

    fn on_mutation(self: &Rc<Self>, records: &Event) {
        if records
            .unchecked_ref::<Array<MutationRecord>>()
            .iter()
            .any(|record| tree::is_hosts_change(&record, true))
        {
            self.hold_until_rendered();
        }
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
        let Dropped { board, feedback, .. } = &dropped;
        let arrivals = arrivals(&dropped);
        self.scroll_offsets.restore();
        let echo = Echo::damp(&dropped, &arrivals, look_again);
        if !self.manager.is_destroyed() {
            ECHOES.with(|echoes| {
                echoes.retain(&|echo| !echo.is_over());
                echoes.push(echo);
            });
        }
        let lead = arrivals.get(board.selection.lead_index).map(|(item, unit)| (item, unit));
        if let Some(landing) = self.landing.upgrade() {
            feedback.arrive(board, lead, &landing);
        }
        self.end();
        if let Some(focus) = &self.focus {
            lead.inspect(|(item, _)| focus.prefer(item));
            // While the drag is still ending, it has yet to follow by itself.
            if self.manager.drag().is_none() {
                focus.follow();
            }
        }
    }

    fn on_accepted(self: &Rc<Self>) {
        self.is_promised.set(false);
        if self.edits.is_some() {
            return self.end();
        }
        self.listeners.add(Listener::new(self, Self::on_declined).after(&self.manager.window(), RENDER_MS));
    }

    fn on_declined(self: &Rc<Self>, _: &Event) {
        let Dropped { board, feedback, .. } = &self.dropped();
        match &self.edits {
            Some(edits) => {
                self.manager.landing.clear();
                edits.undo();
                self.scroll_offsets.restore();
            }
            None => feedback.go_back(board, &Landing::without_preview(&self.manager)),
        }
        self.end();
    }

    fn end(&self) {
        keep_waiting(&|other| !ptr::eq(&**other, self));
    }
}
