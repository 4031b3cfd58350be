//! The edit of a drop that changes the order.

use super::{
    dropped::Dropped,
    elements::{MovedRow, move_elements},
    followers,
    held::HeldDrop,
    notify::tell_hosts,
    rendering::Captions,
    undo::{Undoable, undo},
};
use crate::{
    core::{cell::OptionCell, gather::Gather, sort::transfer::Route},
    dom::{element::Element, relocate::ScrollOffsets, value::HostValue},
    preview::landing::Landing,
    protocol::{
        edit::{Edit, Scope, Unrendered, adapters_undoing},
        trade::Deal,
    },
    sort::{plan::describe, predict::rearrange::wrapper_at},
};
use js_sys::Array;
use std::rc::Rc;
use wasm_bindgen::JsValue;

pub struct Reorder {
    pub dropped: Dropped,
    /// The element that arrives, if the other side is a manager of another class.
    arrival: Option<Element>,
    /// The move, as the hosts are given it.
    description: HostValue,
    scroll_offsets: OptionCell<Rc<ScrollOffsets>>,
    /// The rows that the engine has moved or, in a controlled list, the gap that it holds open instead.
    moved: OptionCell<Vec<MovedRow>>,
    held: OptionCell<Rc<HeldDrop>>,
}

impl Reorder {
    /// Without a `deal`, this asks the hosts for the items' data.
    pub fn new(dropped: Dropped, deal: Option<&Deal>) -> Rc<Self> {
        let (Dropped { page, plan, .. }, (scroll_offsets, moved, held)) = (&dropped, Default::default());
        let description = describe::as_dropped(page, plan, deal);
        let arrival = deal.map(|deal| deal.arrival.clone());
        Rc::new(Self { dropped, arrival, description, scroll_offsets, moved, held })
    }
}

impl Edit for Reorder {
    /// The lists that the drop changes, or for a nested list the outermost of its tree. One may be made anew with its id.
    fn scopes(&self) -> Vec<Scope> {
        let (Dropped { page, plan, .. }, mut scopes) = (&self.dropped, Vec::new());
        for list in page
            .selection
            .lists_with(&plan.place.list)
            .into_iter()
            .filter(|list| !list.is_foreign)
            .map(|list| page.outermost(list))
        {
            scopes.push(Scope(list.element.clone(), JsValue::NULL));
            list.id.clone().inspect(|id| scopes.push(Scope(list.owner.container.clone(), id.into())));
        }
        scopes
    }

    fn moves_elements(&self) -> bool {
        true
    }

    fn apply(&self, landing: &Rc<Landing>) {
        let dropped @ Dropped { page, plan, feedback } = &self.dropped;
        feedback.pin(&plan.place.list);
        let mut offsets = ScrollOffsets::default();
        for item in &page.selection.items {
            item.parts().iter().for_each(|part| offsets.add(part));
        }
        let replaced =
            plan.transfers.displaced_by(Route::Replace).filter_map(|transfer| wrapper_at(&transfer.from));
        replaced.for_each(|wrapper| offsets.add(&wrapper));
        let offsets = Rc::new(offsets);
        if page.manager().options().controlled {
            self.held.set(Rc::new(HeldDrop::new(dropped, Captions::of(dropped), landing, offsets.clone())));
        } else {
            self.moved.set(move_elements(dropped, self.arrival.as_ref(), landing));
        }
        offsets.restore();
        self.scroll_offsets.set(offsets);
    }

    fn tell(&self, answers: &Array<HostValue>) -> Option<HostValue> {
        tell_hosts(&self.dropped, &self.description, answers);
        Some(self.description.clone())
    }

    fn undoing(&self) -> Option<Box<dyn Fn()>> {
        let Some(moved) = self.moved.take() else { return adapters_undoing(&self.description) };
        let (dropped, offsets) = (self.dropped.clone(), self.scroll_offsets.get()?);
        let elements = moved.iter().map(|row| row.element.clone()).gather();
        let rows = Undoable::all(moved, &dropped);
        Some(Box::new(move || {
            let (page, lists, mut parties) = (&dropped.page, dropped.page.lists.afresh(), Vec::new());
            page.manager().landing.clear();
            for list in page.selection.lists_with(&dropped.plan.place.list) {
                lists.find_by_id(list).inspect(|list| list.add_parties(&mut parties));
            }
            let target = lists.find_by_id(&dropped.plan.place.list);
            undo(&dropped, &rows);
            target.inspect(|list| followers::realign(list, &|item| elements.contains(item)));
            parties.iter().for_each(|party| party.reunite(&mut Vec::new()));
            offsets.restore();
        }))
    }

    fn unrendered(self: Rc<Self>) -> Option<Rc<dyn Unrendered>> {
        Some(self.held.take()?)
    }
}
