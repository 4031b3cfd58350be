//! Moving nodes for a drop: the host's own, or their twins in a stand-in.

use super::{
    board::Board,
    list::List,
    moves,
    place::{Action, Place},
    swap,
};
use crate::dom::{
    element::Element,
    relocate::{Insertion, Relocation, exchange},
};

/// Puts the `arrivals` at `place`. `node_of` gives the node that stands for one of the host's.
pub fn rearrange(
    board: &Board,
    place: &Place,
    arrivals: &[Element],
    node_of: &dyn Fn(&Element) -> Element,
) -> Vec<Relocation> {
    let mut relocations = Vec::new();
    if place.action == Action::Swap {
        let partners = swap::partners(board, place).into_iter().filter_map(|slot| place.list.unit(slot));
        for (arrival, partner) in arrivals.iter().zip(partners) {
            exchange(arrival, &node_of(&partner), &mut relocations);
        }
        return relocations;
    }
    place.insertion().map(node_of).insert(arrivals, &mut relocations);
    for list in board.changed_lists(&place.list) {
        let reorder = moves::reorder(board, list, place);
        if !reorder.displaces_any() {
            continue;
        }
        let mut order = unlocked_order(board, list, reorder.boundary, arrivals, node_of);
        for &index in &reorder.locked {
            let slot = list.slot_for(index);
            let Some(lock) = list.unit(slot).map(|unit| node_of(&unit)) else { continue };
            // A list that has shrunk may no longer reach the lock's index.
            let slot = slot.min(order.len());
            if let Some(before) = order[..slot].last().filter(|_| reorder.displaces(index))
                && let Some(parent) = before.parent_node()
            {
                let insertion = Insertion { parent, neighbour: Some(before.clone()), follows: true };
                insertion.insert(std::slice::from_ref(&lock), &mut relocations);
            }
            order.insert(slot, lock);
        }
    }
    relocations
}

/// The nodes of `list` after the drop, without the locked ones.
fn unlocked_order(
    board: &Board,
    list: &List,
    boundary: usize,
    arrivals: &[Element],
    node_of: &dyn Fn(&Element) -> Element,
) -> Vec<Element> {
    let (mut order, locked) = (Vec::new(), list.locked());
    let gap = (boundary != usize::MAX).then(|| list.slot_for(boundary));
    for slot in 0..list.len + 1 {
        if gap == Some(slot) {
            order.extend_from_slice(arrivals);
        }
        if let Some(unit) =
            list.unit(slot).filter(|unit| !locked.contains(&slot) && !board.selection.contains(unit))
        {
            order.push(node_of(&unit));
        }
    }
    order
}
