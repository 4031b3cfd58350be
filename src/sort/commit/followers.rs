//! Companions in other parents than their item's, such as the cells under a table's heading. Each follows its item among its
//! own siblings.

use crate::dom::{element::Element, relocate::Insertion, tree};
use crate::sort::read::list::List;
use js_sys::Map;
use std::slice;
use wasm_bindgen::JsCast;

/// Moves the followers of the items that have `moved` since `list` was read, so that they are in the items' order again.
pub fn realign(list: &List, has_moved: &dyn Fn(&Element) -> bool) {
    if !list.companions.has_followers {
        return;
    }
    let now = tree::find_matches(&list.element, &list.owner.options().items, &|_| true);
    let order: Vec<_> =
        now.iter().filter_map(|item| Some((has_moved(&item), list.slot_of(&item)?))).collect();
    for (nth, (_, slot)) in order.iter().enumerate().filter(|(_, (has_moved, _))| *has_moved) {
        let before = order[..nth].last().map(|(_, slot)| (*slot, true));
        let after = order[nth..].iter().find(|(has_moved, _)| !has_moved).map(|(_, slot)| (*slot, false));
        // A column that cannot be dragged may stand between, and the followers must go on the same side of it.
        let touches = before.is_some_and(|(before, _)| {
            list.edge(before, true) == list.edge(*slot, false).and_then(|first| first.previous_sibling())
        });
        let Some((neighbour, follows)) = (if touches { before } else { after.or(before) }) else { continue };
        let (anchors, mut theirs, mut own) = (Map::new(), list.followers(neighbour), list.followers(*slot));
        if !follows {
            theirs.reverse();
            own.reverse();
        }
        theirs.iter().for_each(|anchor| _ = anchors.set(&anchor.parent_node().into(), anchor));
        for follower in own {
            if let Some(parent) = follower.parent_node().filter(|parent| anchors.has(parent)) {
                let neighbour = Some(anchors.get(&parent).unchecked_into());
                anchors.set(&parent, &follower);
                Insertion { parent, neighbour, follows }.insert(slice::from_ref(&follower), &mut Vec::new());
            }
        }
    }
}
