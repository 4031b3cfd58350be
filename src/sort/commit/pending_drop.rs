//! A drop that is waiting on the host: for it to render, or for its promise.

use super::{
    dropped::Dropped,
    elements::move_elements,
    host_animation::HostAnimation,
    notify::tell_hosts,
    rendering::{Captions, arrivals, still_unrendered},
    undo::{Undoable, undo},
};
use crate::{
    core::{
        cell::{OptionCell, VecCell},
        gather::Gather,
        sort::transfer::Route,
    },
    dom::{
        event::Event,
        frame_space::FrameSpace,
        listener::{Changes, Listener, Listeners},
        relocate::ScrollOffsets,
        tree,
        value::HostValue,
    },
    drag::{Drag, focus::FocusFollower, host::RENDER_MS, landing::Landing, manager::Manager},
    sort::{
        predict::rearrange::wrapper_at,
        read::list::{List, ROW_ATTRIBUTES},
    },
};
use js_sys::Array;
use std::{
    cell::{Cell, RefCell},
    ptr,
    rc::{Rc, Weak},
};
use wasm_bindgen::JsCast;
use web_sys::MutationRecord;

thread_local! {
    /// Not kept in a manager, as the others of its group wait too.
    static WAITING: VecCell<Rc<PendingDrop>> = const { VecCell::new() };
    static HOST_ANIMATIONS: VecCell<Rc<HostAnimation>> = const { VecCell::new() };
}

/// Makes the move, unless the list is controlled, then tells the hosts and waits as their answers ask.
pub fn commit(drag: &Drag, dropped: Dropped, landing: Rc<Landing>, description: &HostValue) {
    let (manager, Dropped { page, plan, feedback }) = (&drag.manager, &dropped);
    feedback.pin(&plan.place.list);
    let mut scroll_offsets = ScrollOffsets::default();
    for item in &page.selection.items {
        item.parts().iter().for_each(|part| scroll_offsets.add(part));
    }
    let replaced =
        plan.transfers.displaced_by(Route::Replace).filter_map(|transfer| wrapper_at(&transfer.from));
    replaced.for_each(|wrapper| scroll_offsets.add(&wrapper));
    let is_controlled = manager.options().controlled;
    let captions = if is_controlled { Captions::of(&dropped) } else { Captions::default() };
    let moved = (!is_controlled).then(|| move_elements(&dropped, &landing));
    scroll_offsets.restore();
    let answer = tell_hosts(&dropped, description);
    let is_promised = answer.is_truthy();
    let undoable = |rows| if is_promised { Undoable::all(rows, &dropped) } else { Vec::new() };
    let pending = Rc::new(PendingDrop {
        manager: manager.clone(),
        moved: moved.map(undoable),
        trees: page
            .selection
            .lists_with(&plan.place.list)
            .into_iter()
            .map(|list| page.outermost(list))
            .gather(),
        captions,
        landing: Rc::downgrade(&landing),
        parked: landing.into(),
        _space: FrameSpace::keep().filter(|_| is_controlled),
        scroll_offsets,
        focus: drag.follower.get(),
        is_promised: Cell::new(is_promised),
        is_rejected: Cell::default(),
        listeners: Listeners::default(),
        dropped: RefCell::new(dropped),
    });
    if !manager.is_destroyed() {
        WAITING.with(|waiting| waiting.push(pending.clone()));
    }
    pending.await_host(&answer);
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
    HOST_ANIMATIONS.with(|all| all.retain(&|suppressed| !ptr::eq(&*suppressed.manager, manager)));
}

fn keep_waiting(test: &dyn Fn(&Rc<PendingDrop>) -> bool) {
    WAITING.with(|waiting| waiting.retain(test));
}

/// Undoes each rejected drop that no later drop in the same lists is still waiting on. The order is only restored if
/// the latest is undone first.
fn undo_rejected() {
    let mut later = Vec::<Rc<List>>::new();
    for pending in WAITING.with(|waiting| waiting.edit(|all| all.clone())).iter().rev() {
        let is_waited_on = |tree: &Rc<List>| later.iter().any(|other| other.is_same_as(tree));
        let is_due = pending.is_rejected.get() && !pending.trees.iter().any(is_waited_on);
        match pending.moved.as_ref().filter(|_| is_due) {
            Some(rows) => {
                pending.end();
                pending.manager.landing.clear();
                let dropped = pending.dropped();
                let (page, lists) = (&dropped.page, dropped.page.lists.afresh());
                let mut parties = Vec::new();
                for list in page.selection.lists_with(&dropped.plan.place.list) {
                    lists.find_by_id(list).inspect(|list| list.add_parties(&mut parties));
                }
                undo(&dropped, rows);
                parties.iter().for_each(|party| party.reunite(&mut Vec::new()));
                pending.scroll_offsets.restore();
            }
            None => pending.trees.iter().for_each(|tree| later.push(tree.clone())),
        }
    }
}

fn hold_again() {
    if let Some(held) = WAITING.with(|waiting| waiting.find(&|each| each.moved.is_none())) {
        held.hold_until_rendered();
    }
}

struct PendingDrop {
    /// Where the drag began.
    manager: Rc<Manager>,
    dropped: RefCell<Dropped>,
    landing: Weak<Landing>,
    /// The landing, for as long as its preview is needed to stand for the item.
    parked: OptionCell<Rc<Landing>>,
    /// The rows that the engine moved. `None` in a controlled list, where the gap is held open instead.
    moved: Option<Vec<Undoable>>,
    /// The lists that the drop changed, or for a nested list the outermost of its tree.
    trees: Vec<Rc<List>>,
    captions: Captions,
    scroll_offsets: ScrollOffsets,
    /// Takes the focus to the item however late the host renders it.
    focus: Option<Rc<FocusFollower>>,
    is_promised: Cell<bool>,
    is_rejected: Cell<bool>,
    listeners: Listeners,
    /// A gap that is held open is measured again as the host renders.
    _space: Option<Rc<FrameSpace>>,
}

impl PendingDrop {
    /// Waits as `answer`, which `onReorder` returned, asks.
    fn await_host(self: &Rc<Self>, answer: &HostValue) {
        if self.moved.is_some() {
            self.parked.clear();
        } else if self.hold_until_rendered() {
            self.watch();
        }
        if !self.is_promised.get() {
            return self.on_accepted();
        }
        self.listeners.on_settled(self, answer, |this, _| this.on_accepted(), Self::on_declined);
    }

    fn holds_gap_for(&self, manager: &Manager) -> bool {
        self.moved.is_none() && self.manager.is_grouped_with(manager)
    }

    fn dropped(&self) -> Dropped {
        self.dropped.borrow().clone()
    }

    fn watch(self: &Rc<Self>) {
        let Dropped { page, plan, .. } = self.dropped();
        let changes = Changes { attributes: Some(ROW_ATTRIBUTES), text: true };
        for list in [&plan.place.list.element, &page.selection.picked().list.element] {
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
            .any(|record| tree::is_host_mutation(&record, true))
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
        let (Dropped { page, feedback, plan }, parked) = (&dropped, self.parked.get());
        feedback.forget_page(page);
        feedback.dim(page, parked.is_some());
        if feedback.hold(page, plan, parked.as_deref()) {
            self.parked.clear();
        }
        true
    }

    fn on_rendered(&self) {
        let dropped = self.dropped();
        let Dropped { page, feedback, .. } = &dropped;
        let arrivals = arrivals(&dropped);
        self.scroll_offsets.restore();
        let suppressed = HostAnimation::suppress(&dropped, &arrivals, hold_again);
        if !self.manager.is_destroyed() {
            HOST_ANIMATIONS.with(|all| {
                all.retain(&|suppressed| !suppressed.is_over());
                all.push(suppressed);
            });
        }
        let picked = arrivals.get(page.selection.picked_nth).map(|(item, wrapper)| (item, wrapper));
        if let Some(landing) = self.landing.upgrade() {
            feedback.arrive(page, picked, &landing);
        }
        self.end();
        if let Some(focus) = &self.focus {
            picked.inspect(|(item, _)| focus.prefer(item));
            // While the drag is still ending, it has yet to follow by itself.
            if self.manager.drag().is_none() {
                focus.follow();
            }
        }
    }

    fn on_accepted(self: &Rc<Self>) {
        self.is_promised.set(false);
        if self.moved.is_some() {
            self.end();
            return undo_rejected();
        }
        self.listeners.add(Listener::new(self, Self::on_declined).after(&self.manager.window(), RENDER_MS));
    }

    fn on_declined(self: &Rc<Self>, _: &Event) {
        if self.moved.is_some() {
            self.is_rejected.set(true);
            return undo_rejected();
        }
        let Dropped { page, feedback, .. } = &self.dropped();
        feedback.go_back(page, &Landing::without_preview(&self.manager));
        self.end();
    }

    fn end(&self) {
        keep_waiting(&|other| !ptr::eq(&**other, self));
    }
}
