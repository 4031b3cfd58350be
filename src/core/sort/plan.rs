//! What a drop would do, worked out once for a place. Whatever shows, tells or makes a drop only reads this.

use super::{
    position::{Index, Place, Spot},
    transfer::Transfers,
};
use crate::core::action::Action;

/// What a plan's lists and elements are made of.
pub trait Parts {
    type List: Clone + PartialEq;
    type Element: Clone + PartialEq;
}

pub struct Plan<P: Parts> {
    /// What was aimed at. The arrow keys go on from there.
    pub asked: Place<P::List, P::Element>,
    /// What the rules of the list made of that.
    pub place: Place<P::List, P::Element>,
    /// Empty if nothing would move.
    pub transfers: Transfers<P::List>,
    /// The index of the first dragged item afterwards.
    pub index: Index,
    /// The item or heading that the dragged items would follow.
    pub after: Option<P::Element>,
    /// The tree item that they would be children of.
    pub parent: Option<P::Element>,
    /// Their level in a tree, counted from one.
    pub level: Option<u32>,
    /// The item or target that they are dropped on.
    pub onto: Option<P::Element>,
    /// What announcements call the drop, unless it only puts the items in a place.
    pub action: Option<Action>,
    /// Tells the host of a drop that moves nothing and leaves the rest to it.
    pub hand_off: Option<fn(&P, &Self)>,
}

impl<P: Parts> Plan<P> {
    /// Whether anything would come of the drop.
    pub fn has_effect(&self) -> bool {
        !self.transfers.is_empty() || self.hand_off.is_some()
    }

    /// Whether the gap stays where it was, so that the item being aimed at does not slide away.
    pub fn keeps_gap(&self) -> bool {
        self.place.spot == Spot::OnItem && self.hand_off.is_some()
    }

    /// Whether both would leave the items in the same position.
    pub fn lands_like(&self, other: &Self) -> bool {
        let (here, there) = (&self.place, &other.place);
        here.list == there.list
            && here.spot == there.spot
            && self.index == other.index
            && self.after == other.after
    }
}
