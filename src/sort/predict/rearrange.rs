//! Carrying out a plan on nodes: the host's own, or their copies in a layout clone.

use crate::{
    core::{
        gather::Gather,
        sort::{
            position::{Position, Slot},
            transfer::{Route, Transfer, Transfers},
        },
    },
    dom::{
        element::Element,
        relocate::{Insertion, Relocation, exchange},
    },
    sort::{
        read::{companions::Party, dragged_item::DraggedItem, list::List, page::Page},
        structure::place::Place,
    },
};
use std::{rc::Rc, slice};

/// The wrapper that stood at `position` before the drop.
pub fn wrapper_at(position: &Option<Position<Rc<List>>>) -> Option<Element> {
    position.as_ref().and_then(|Position { list, index, .. }| list.wrapper(list.slot_for(*index)))
}

/// Moves the `arrivals`, one for each dragged item, to `place`, and whatever they displace. `node_of` gives the node that stands
/// for one of the host's.
pub fn rearrange(
    page: &Page,
    place: &Place,
    transfers: &Transfers<Rc<List>>,
    arrivals: &[Party],
    node_of: &dyn Fn(&Element) -> Element,
) -> Vec<Relocation> {
    let mut relocations = Vec::new();
    let node_at = |position| wrapper_at(position).map(|wrapper| node_of(&wrapper));
    let lists = page.selection.lists_with(&place.list);
    let mut parties = Vec::new();
    lists.iter().for_each(|list| list.add_parties(&mut parties));
    let mut insertion = place.insertion().map(node_of);
    for (Transfer { to, route, .. }, arrival) in
        transfers.dragged.iter().zip(arrivals.iter().map(Party::wrapper))
    {
        if *route == Route::Insert {
            insertion.insert(slice::from_ref(arrival), &mut relocations);
            insertion = Insertion { neighbour: Some(arrival.clone()), follows: true, ..insertion };
        } else if let Some(replaced) = node_at(to) {
            exchange(arrival, &replaced, &mut relocations);
        }
    }
    for list in lists.into_iter().filter(|list| transfers.pushes_lock_in(list)) {
        let displaced = transfers.displaced.iter().filter_map(|transfer| node_at(&transfer.from));
        let travellers = arrivals.iter().map(Party::wrapper).cloned().chain(displaced).gather();
        let rows =
            list.slots().filter_map(|slot| list.wrapper(slot)).map(|wrapper| node_of(&wrapper)).gather();
        let order = transfers.order_in(list, list.index_at(Slot::FIRST), rows, &travellers);
        for index in transfers.displaced_by(Route::Return).filter_map(|lock| lock.enters(list)) {
            let slot = list.slot_for(index);
            if let Some([before, lock]) = slot.previous().and_then(|before| order.get(before.0..=slot.0))
                && let Some(parent) = before.parent_node()
            {
                Insertion { parent, neighbour: Some(before.clone()), follows: true }
                    .insert(slice::from_ref(lock), &mut relocations);
            }
        }
    }
    arrivals.iter().for_each(|party| party.reunite(&mut relocations));
    parties.iter().for_each(|party| party.map(node_of).reunite(&mut relocations));
    relocations
}

/// The nodes that arrive for a dragged item: those that `node_of` gives for its wrapper and companions.
pub fn arrival(item: &DraggedItem, node_of: &dyn Fn(&Element) -> Element) -> Party {
    let parts = item.parts();
    Party { wrapper_nth: parts.iter().position(|part| *part == item.wrapper).unwrap_or(0), parts }
        .map(node_of)
}
