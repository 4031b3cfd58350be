//! Moving the elements of a list that is not controlled.

use super::{dropped::Dropped, followers};
use crate::{
    dom::{element::Element, relocate::Bookmark, text::Text, tree},
    preview::landing::Landing,
    settle::copy::copy_of,
    sort::predict::rearrange::{arrival, rearrange, wrapper_at},
};
use std::rc::Rc;

pub const LEVEL: &str = "aria-level";

/// The elements of one transfer, and what they were like before it.
pub struct MovedRow {
    pub element: Element,
    pub wrapper: Element,
    /// A copy was nowhere.
    pub old_spot: Option<Bookmark>,
    pub old_level: Option<Text>,
    /// How many levels it is below the row that took it along.
    pub depth: u32,
}

impl MovedRow {
    fn new(element: Element, wrapper: Element, depth: u32) -> Self {
        Self {
            old_spot: Bookmark::of(&wrapper),
            old_level: element.attribute(LEVEL),
            element,
            wrapper,
            depth,
        }
    }
}

pub fn set_level(row: &Element, level: u32) {
    row.set_attribute_text(LEVEL, &Text::numbers("@", &[level.into()]));
}

/// Carries out the plan, and returns a row for each of its transfers. A row that has been unmounted is the host's to
/// move, so then there are none. A trade has made its copy already, as `traded`.
pub fn move_elements(
    Dropped { page, plan, feedback }: &Dropped,
    traded: Option<&Element>,
    landing: &Rc<Landing>,
) -> Vec<MovedRow> {
    let (selection, parent, mut rows) = (&page.selection, plan.place.insertion().parent, Vec::new());
    if selection.items.iter().all(|item| item.element.is_connected()) {
        let mut arrivals = Vec::new();
        for (item, transfer) in selection.items.iter().zip(&plan.transfers.dragged) {
            let party = arrival(item, &|part| {
                if transfer.from.is_some() {
                    part.clone()
                } else {
                    traded.cloned().unwrap_or_else(|| copy_of(part, &parent))
                }
            });
            let wrapper = party.wrapper().clone();
            arrivals.push(party);
            let wrapped =
                || tree::find_matches(&wrapper, &item.list.owner.options().items, &|_| true).iter().next();
            let element =
                (item.wrapper != item.element).then(wrapped).flatten().unwrap_or_else(|| wrapper.clone());
            rows.push(MovedRow::new(element.clone(), wrapper, item.depth));
            if let Some(level) = transfer.to.as_ref().and_then(|to| to.level) {
                set_level(&element, level);
            }
        }
        for from in plan.transfers.displaced.iter().map(|transfer| &transfer.from) {
            let element = from.as_ref().and_then(|from| from.list.item(from.list.slot_for(from.index)));
            if let Some(element) = element
                && let Some(wrapper) = wrapper_at(from)
            {
                rows.push(MovedRow::new(element, wrapper, 0));
            }
        }
        rearrange(page, &plan.place, &plan.transfers, &arrivals, &Element::clone);
        followers::realign(&plan.place.list, &|item| rows.iter().any(|row| row.element == *item));
    }
    feedback.arrive(page, rows.get(selection.picked_nth).map(|row| (&row.element, &row.wrapper)), landing);
    rows
}
