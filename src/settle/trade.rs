//! Making a trade between managers that do not share one edit.

use super::copy::copy_of;
use crate::{
    core::{
        action::{Action, COPY},
        cell::OptionCell,
    },
    dom::{
        element::Element,
        relocate::{Bookmark, Insertion, ScrollOffsets},
        text::Text,
        tree,
        value::HostValue,
    },
    preview::landing::Landing,
    protocol::{
        edit::Edit,
        items::takes_kind,
        key::Key,
        manager::Manager,
        receiver::Outcome,
        trade::{Deal, Destination, Giver, Parcel},
    },
};
use js_sys::{Array, Object};
use std::{rc::Rc, slice};
use wasm_bindgen::JsCast;

/// Says whether the receiver has an item with this id already.
type IsTaken<'a> = &'a dyn Fn(&Text) -> bool;

pub fn is_open_to(receiver: &Manager, item: &Element) -> bool {
    let container = &receiver.container;
    receiver.is_enabled()
        && !container.is_on("data-copy")
        && !container.is_within(item)
        && takes_kind(container, item)
}

/// What announcements call the drop. Whoever takes from a palette expects a copy, and is not told.
pub fn action_of(parcel: &Parcel) -> Option<Action> {
    (parcel.copies && parcel.element.closest(&|outer| outer.is_on("data-copy")).is_none()).then_some(COPY)
}

/// Whether the `parcel` could be an item of a `receiver` that keeps its items in its container, and knows them by id.
pub fn can_join(receiver: &Manager, parcel: &Parcel, is_taken: IsTaken) -> bool {
    let (options, Parcel { element, copies, .. }) = (receiver.options(), parcel);
    let is_remade = options.controlled || (*copies && receiver.host.has("getCopy"));
    let is_of_its_kind = options.items.selector.is_some() || options.items.has(element);
    is_open_to(receiver, element)
        && (is_remade || is_of_its_kind)
        && (*copies || !parcel.wanted_id().is_some_and(|id| is_taken(&id)))
}

/// The edits of a drop at `to`. `take` makes the receiver's.
pub fn make(
    giver: &Rc<dyn Giver>,
    to: Destination,
    is_taken: IsTaken,
    take: &dyn Fn(&Rc<Deal>) -> Rc<dyn Edit>,
) -> Outcome {
    let Some(mut parcel) = giver.parcel() else { return Outcome::Declined };
    let (receiver, mut arrival) = (&to.manager, parcel.element.clone());
    let is_moved = !receiver.options().controlled;
    if parcel.copies && is_moved {
        let made =
            receiver.host.call("getCopy", &[&arrival, &parcel.data.clone().unwrap_or_default()]).element();
        // The host's element may have an id of its own. One that is on the page is the host's to keep.
        parcel.id = made.as_ref().and_then(|made| receiver.id_of(made)).or(parcel.id);
        arrival = match made {
            Some(made) if !made.is_connected() => made,
            other => copy_of(&other.unwrap_or(arrival), &to.list),
        };
    }
    if is_moved {
        // The hosts' callbacks may have taken the receiver or the item away.
        if !(to.list.is_connected() && (parcel.copies || arrival.is_connected())) {
            return Outcome::Declined;
        }
        // The drag has yet to take its marks off the page.
        parcel.copies.then(|| arrival.remove_attribute("data-dragging"));
        giver.unplace(&arrival);
    }
    let id = parcel.wanted_id().map(|id| unique(id, is_taken));
    if let Some(id) = id.as_ref().filter(|_| is_moved && receiver.id_of(&arrival) != id) {
        arrival.set_attribute_text("data-id", id);
    }
    let deal = Rc::new(Deal { parcel, to, arrival, id, token: Object::new().unchecked_into() });
    let mut edits = Vec::from_iter(giver.clone().give(&deal));
    edits.push(take(&deal));
    if is_moved && !edits.iter().any(|edit| edit.moves_elements()) {
        edits.push(Rc::new(Carry {
            home: giver.manager().container.clone(),
            spot: OptionCell::empty(),
            deal,
        }));
    }
    Outcome::Edits(edits)
}

/// A second copy of `chart` is `chart-2`.
fn unique(id: Text, is_taken: IsTaken) -> Text {
    let numbered = |nth: u32| Text::fill("@-@", &[&id, &nth.into()]);
    is_taken(&id).then(|| (2..).map(numbered).find(|id| !is_taken(id))).flatten().unwrap_or(id)
}

/// Moves the element of a trade from one container to the other.
struct Carry {
    deal: Rc<Deal>,
    home: Element,
    spot: OptionCell<Bookmark>,
}

pub fn append(element: &Element, parent: &Element) {
    let mut offsets = ScrollOffsets::default();
    offsets.add(element);
    Insertion { parent: parent.clone(), neighbour: None, follows: false }
        .insert(slice::from_ref(element), &mut Vec::new());
    offsets.restore();
}

impl Edit for Carry {
    fn is_whole(&self) -> bool {
        true
    }

    fn moves_elements(&self) -> bool {
        true
    }

    fn apply(&self, _: &Rc<Landing>) {
        self.spot.put(Bookmark::of(&self.deal.arrival));
        append(&self.deal.arrival, &self.deal.to.list);
    }

    fn tell(&self, _: &Array<HostValue>) -> Option<HostValue> {
        None
    }

    fn undoing(&self) -> Option<Box<dyn Fn()>> {
        let (deal, home, spot) = (self.deal.clone(), self.home.clone(), self.spot.take());
        let key = Key::of(&deal.to.manager, &deal.arrival);
        Some(Box::new(move || {
            let Destination { manager, list, .. } = &deal.to;
            // An item that has gone on from there stays where it is, and so does one whose home has gone.
            let items = tree::find_matches(list, &manager.options().items, &|_| true);
            match key.find_among(&items) {
                Some(copy) if deal.parcel.copies => copy.remove(),
                Some(item) if home.is_connected() && !home.is_within(&item) => {
                    append(&item, &home);
                    spot.as_ref().map(|spot| spot.put_within(&home, &item));
                }
                _ => {}
            }
        }))
    }
}
