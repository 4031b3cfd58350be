//! Where a plan would put the things near the view.
//!
//! A line of equal items is arithmetic. The browser works out any other layout, on a clone of the lists: once for a
//! list whose items simply stack, and otherwise for each place. A list that is too long to clone makes do with arithmetic where that holds, and otherwise has no prediction.

mod copier;
pub mod free_space;
mod grid;
mod layout_clone;
mod outcome;
pub mod prediction;
pub mod rearrange;
mod same_size;
mod single_line;
mod stack;

use super::{
    read::{
        list::{LONG_LIST, List},
        page::Page,
    },
    structure::place::Plan,
};
use crate::{
    core::{
        cell::OptionCell,
        gather::Gather,
        geometry::{Rect, max},
        sort::{position::Slot, transfer::Route},
    },
    dom::{element::Element, measure},
};
use free_space::{Growth, Heights, has_columns, is_stacked};
use layout_clone::LayoutClone;
use prediction::{Prediction, around};
use std::rc::Rc;

/// As a long list scrolls, its rows are prepared to slide and let go this many at a time.
const BATCH: usize = 16;

/// What one prediction keeps for the next.
#[derive(Default)]
pub struct Predictor {
    heights: Heights,
    /// The list last dropped on, and its clone if it can have one.
    clone: OptionCell<(Element, Option<Rc<LayoutClone>>)>,
}

impl Predictor {
    /// Predicts `plan` in those `lists` that show a gap, and makes room for it. Fails if what would happen in the list
    /// that takes the drop cannot be known.
    pub fn predict(
        &self,
        page: &Page,
        plan: &Plan,
        lists: &[&Rc<List>],
        shows_all: bool,
    ) -> Option<Prediction> {
        let target = &plan.place.list;
        if !plan.place.is_between() {
            self.close_space(page);
            return same_size::predict(page, plan).or_else(|| {
                let clone = self.clone_for(page, target, lists)?;
                Some(clone.predict(page, clone.outcome(page, plan)?))
            });
        }
        let joins = page.selection.own_index(target).is_none();
        let is_plain = lists.len() == 1
            && !joins
            && plan.place.heading.is_none()
            && single_line::is_even(page, target)
            && plan.transfers.displaced_by(Route::Return).next().is_none();
        if let Some(clone) = (shows_all && !is_plain).then(|| self.clone_for(page, target, lists)).flatten() {
            let outcome = clone.outcome(page, plan)?;
            let resized = |(list, growth): &(Rc<List>, Growth)| {
                // What is under a list mostly just slides. Another list would then cover this one's frame, so the height
                // changes. CSS columns are left alone, as Firefox would balance them differently afterwards.
                if growth.outer.abs() >= 1.0 && is_stacked(page, list) && !has_columns(&list.layout_parent())
                {
                    return Some((list.clone(), *growth));
                }
                let gains_items = list == target && (joins || lists.len() > 1);
                gains_items.then(|| (list.clone(), Growth { outer: max(growth.outer, 0.0), ..*growth }))
            };
            self.heights.set(page, outcome.growths.iter().filter_map(resized).gather());
            return Some(clone.predict(page, outcome));
        }
        if !(joins && lists.contains(&target)) {
            self.close_space(page);
        } else if !self.heights.holds(target) {
            self.close_space(page);
            self.heights.set(page, vec![(target.clone(), Growth::estimate(page, target))]);
        }
        let mut prediction = Prediction::default();
        for &list in lists.iter().filter(|list| **list == target || !page.selection.copies) {
            if calculate(&mut prediction, page, plan, list).is_none() && list == target {
                return None;
            }
        }
        Some(prediction)
    }

    fn clone_for(&self, page: &Page, target: &List, lists: &[&Rc<List>]) -> Option<Rc<LayoutClone>> {
        let kept = match self.clone.take() {
            Some(kept) if kept.0 == target.element => kept,
            earlier => {
                // The clone is checked against the page, which must be as the host has it.
                self.close_space(page);
                let earlier = earlier.and_then(|(_, clone)| clone);
                (
                    target.element.clone(),
                    LayoutClone::new(page, target, lists, earlier.as_deref()).map(Rc::new),
                )
            }
        };
        self.clone.set(kept.clone());
        kept.1
    }

    pub fn close_space(&self, page: &Page) {
        self.heights.set(page, Vec::new());
    }

    /// Lets go of all that depends on one reading of the page.
    pub fn forget(&self, page: &Page) {
        self.heights.clear(page);
        self.clone.clear();
    }
}

/// Adds what `plan` does to `list`, by arithmetic.
fn calculate(prediction: &mut Prediction, page: &Page, plan: &Plan, list: &Rc<List>) -> Option<()> {
    let (layout, flow) = (&page.layout, page.layout.flow(list));
    let gap = Some(&plan.place).filter(|place| place.list == *list);
    let mut view = around(page, layout.clip(list).or(|| measure::viewport(&list.element)));
    // A key may have taken the gap out of view, and a grid needs the tiles around the gap to find it.
    if let Some(neighbour) =
        gap.filter(|_| flow.wraps).and_then(|place| Some(layout.item(list, place.neighbour()?)))
        && !neighbour.intersect(&view).exists()
    {
        view = Rect::around(neighbour.centre(), view.size());
    }
    let mut near = layout.search(list, |rows| rows.within(&view));
    if gap.is_some_and(|place| place.heading.is_some()) {
        return None;
    }
    if plan.transfers.pushes_lock_in(list)
        || (flow.wraps && list.len > 0 && !single_line::is_even(page, list))
    {
        return grid::add(prediction, page, plan, list, near);
    }
    if list.len >= LONG_LIST {
        near = Slot(near.start.0 / BATCH * BATCH)..Slot(near.end.0.next_multiple_of(BATCH));
    }
    single_line::add(prediction, page, plan, list, near);
    Some(())
}
