//! Telling a host that has rendered a move from one that has only changed its rows, say to "saving…".

use super::dropped::Dropped;
use crate::{
    core::{
        gather::Gather,
        sort::position::{Index, Slot},
    },
    dom::{element::Element, label::label, text::Text},
    sort::{
        plan::Plans,
        read::{dragged_item::DraggedItem, identity, list::List, page::Page},
        structure::place::Place,
    },
};
use std::rc::Rc;

/// What the rows around both ends of a move showed at the drop. A host that keys rows by index renders a move
/// by changing what they show, and moves no element.
#[derive(Default)]
pub struct Captions(Vec<(Element, Index, Text)>);

impl Captions {
    pub fn of(Dropped { page, plan, .. }: &Dropped) -> Self {
        let (picked, place, mut captions) = (page.selection.picked(), &plan.place, Vec::new());
        remember_neighbours(place);
        for (list, Index(middle)) in [(&picked.list, picked.index), (&place.list, place.boundary)] {
            for index in (middle.saturating_sub(1)..middle + 2).map(Index) {
                if let Some(caption) = caption(list, index) {
                    captions.push((list.element.clone(), index, caption));
                }
            }
        }
        Self(captions)
    }

    /// Whether one of the rows now shows what another did.
    fn have_moved(&self, page: &Page) -> bool {
        self.0.iter().any(|(list, index, own)| {
            let now = page.lists.get(list).and_then(|list| caption(&list, *index));
            now.is_some_and(|now| !now.has_words(own) && self.0.iter().any(|other| now.has_words(&other.2)))
        })
    }
}

/// Keeps what the rows on both sides of `place` show, before the host can write others into them.
fn remember_neighbours(place: &Place) {
    for slot in place.slot().previous().into_iter().chain([place.slot()]) {
        identity::remember(&place.list, slot);
    }
}

/// Text that identifies a row when the host reuses elements. None if its id already does.
fn caption(list: &List, index: Index) -> Option<Text> {
    let item = list.item(list.slot_for(index))?;
    let row = identity::of(list, list.slot_for(index))?;
    match list.owner.id_of(&item).filter(|_| identity::is_sure(&row, index)) {
        Some(id) => list.is_virtual.then_some(id),
        None => label(&item),
    }
}

/// The same drop in the page as it is now, unless the host has rendered it, or put the items elsewhere.
pub fn still_unrendered(dropped: &Dropped, captions: &Captions) -> Option<Dropped> {
    let plans = Plans::new(dropped.page.read_again()?);
    let (page, plan) = (&plans.page, plans.renew(&dropped.plan)?);
    let (before, now) = (&dropped.page.selection.items, &page.selection.items);
    let is_same = |old: &List, new: &Rc<List>| page.lists.find_again(old).as_ref() == Some(new);
    let has_moved = |(old, new): (&DraggedItem, &DraggedItem)| {
        // A row that comes or goes above an item changes its index too.
        let is_comparable = old.list.is_virtual || old.list.len == new.list.len;
        !is_same(&old.list, &new.list) || old.level != new.level || (is_comparable && old.index != new.index)
    };
    let (old_list, list) = (&dropped.plan.place.list, &plan.place.list);
    let is_rendered = has_arrived(dropped, list)
        || !is_same(old_list, list)
        || before.len() != now.len()
        || before.iter().zip(now).any(has_moved)
        || plan.transfers.is_empty()
        || captions.have_moved(page);
    remember_neighbours(&plan.place);
    (!is_rendered).then(|| Dropped { page: page.clone(), plan, feedback: dropped.feedback.clone() })
}

/// Whether the dropped item is among the rows of `list`, though it was not before.
fn has_arrived(Dropped { page, plan, .. }: &Dropped, list: &List) -> bool {
    let (old, slot, picked) = (&plan.place.list, plan.place.slot(), page.selection.picked());
    let length = identity::surroundings(old).0;
    if !page.selection.copies {
        let has_joined =
            (list.len > old.len || list.total() > length) && page.selection.own_index(old).is_none();
        let transfer = plan.transfers.dragged.get(page.selection.picked_nth);
        let index = transfer.and_then(|transfer| transfer.enters(old)).unwrap_or(plan.index);
        // An unmounted row cannot be seen to leave.
        let at_its_index = || list.item(list.slot_at(index)?).filter(|_| !picked.is_mounted());
        let is_new_there = |item: Element| {
            let was_there = old.slot_at(index).and_then(|slot| identity::of(old, slot));
            picked.identity.is_shown_by(&item) && !was_there.is_some_and(|row| row.is_shown_by(&item))
        };
        return (has_joined && list.items().any(|item| picked.identity.matches(&item)))
            || at_its_index().is_some_and(is_new_there);
    }
    // A page of the data stays as long as it was, and so does a window that has only been scrolled.
    if list.total() < length || (list.is_virtual && length.is_some() && list.total() == length) {
        return false;
    }
    // A copy may get another id and text, so it is known by having come between the right rows.
    let start = slot
        .previous()
        .and_then(|before| identity::follow(old, before, list))
        .map_or(Slot::FIRST, Slot::next);
    start != identity::follow(old, slot, list).unwrap_or(list.end())
}

/// The element and the wrapper of each item, in a page that has the move rendered.
pub fn arrivals(Dropped { page, plan, .. }: &Dropped) -> Vec<(Element, Element)> {
    let (old_list, transfers) = (&plan.place.list, &plan.transfers);
    // A host that has removed the items has others at their indexes.
    let expected = old_list.len.saturating_add_signed(transfers.growth(old_list));
    let has_them = |list: &Rc<List>| {
        list.is_virtual || list.len >= expected || page.selection.picked().element.is_connected()
    };
    let Some(list) = page.lists.afresh().find_again(old_list).filter(has_them) else { return Vec::new() };
    let slots =
        transfers.dragged.iter().filter_map(|transfer| Some(list.slot_for(transfer.enters(old_list)?)));
    slots.filter_map(|slot| Some((list.item(slot)?, list.wrapper(slot)?))).gather()
}
