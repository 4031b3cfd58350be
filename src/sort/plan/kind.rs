//! What a kind of drop provides, and the blank plan that it starts from.

use crate::{
    core::sort::transfer::Transfers,
    sort::{
        aim::planner::Zones,
        read::{identity, list::List, page::Page},
        structure::{
            self, headings,
            place::{Place, Plan},
        },
    },
};

/// Fills in a blank plan, or returns `None` to turn it down.
pub type Fill = fn(&Page, &mut Plan) -> Option<()>;

/// A kind of drop on an item.
pub struct ItemDrop {
    pub applies: fn(&Page, &List) -> bool,
    pub zones: Zones,
    pub plan: Fill,
}

/// The plan for a drop at `place` that does nothing.
pub fn blank(page: &Page, asked: Place, place: Place) -> Plan {
    // The place is found again by its neighbour, whose row the host may give to another item.
    asked.neighbour().and_then(|slot| identity::of(&asked.list, slot));
    let (parent, level) = structure::parent_and_level(page, &place);
    Plan {
        transfers: Transfers::default(),
        index: place.boundary,
        after: headings::after(page, &place),
        parent,
        level,
        onto: None,
        action: None,
        hand_off: None,
        asked,
        place,
    }
}
