//! The usual drop: the items, or a palette's copies of them, go in between two others.

use crate::{
    core::sort::{
        insertion::{Dragged, Involved, insert},
        transfer::{Route, Transfer},
    },
    core::{action::COPY, gather::Gather},
    sort::{
        read::{
            dragged_item::DraggedItem,
            list::{DEEPEST_LEVEL, List},
            page::Page,
        },
        structure::{
            self, headings,
            place::{Place, Plan},
            plain,
        },
    },
};
use std::rc::Rc;

type Lists = Vec<Involved<Rc<List>>>;

/// The dragged entries, and the lists that a drop in `target` involves.
fn entries(page: &Page, target: &Rc<List>) -> (Vec<Dragged<Rc<List>>>, Lists) {
    let selection = &page.selection;
    let entry = |item: &DraggedItem| Dragged {
        from: (!selection.copies).then(|| item.position()),
        depth: item.depth,
    };
    let dragged = selection.items.iter().map(entry).gather();
    let involved =
        |list: &Rc<List>| Involved::new(list.clone(), list.total(), list.locked().to_vec(), &dragged);
    let lists = selection.lists_with(target).into_iter().map(involved).gather();
    (dragged, lists)
}

/// Tries the places that the list allows for `asked`, best first: at its end if it is unsorted, and past its locks.
pub fn find_place(
    page: &Page,
    asked: Place,
    attempt: &dyn Fn(Place) -> Option<Rc<Plan>>,
) -> Option<Rc<Plan>> {
    let mut place = if asked.list.is_unsorted() { plain::only_place(page, &asked) } else { asked };
    if !place.list.locked().is_empty() {
        let boundary = entries(page, &place.list).1[0].past_locks(place.boundary);
        if boundary != place.boundary {
            place = Place { boundary, follows: boundary > place.boundary, heading: None, ..place };
        }
    }
    structure::find_allowed(page, place, attempt)
}

pub fn plan(page: &Page, plan: &mut Plan) -> Option<()> {
    let (place, list) = (&plan.place, &plan.place.list);
    let (dragged, lists) = entries(page, list);
    let mut transfers = insert(&dragged, &lists, place.boundary, place.level);
    // Rows that flowed around a lock in a flat tree would be parted from their parents.
    let is_in_flat_tree =
        |lock: &Transfer<Rc<List>>| lock.from.as_ref().is_some_and(|at| at.list.is_flat_tree());
    let is_too_deep = |row: &Dragged<_>| place.level.is_some_and(|level| level + row.depth > DEEPEST_LEVEL);
    if transfers.displaced_by(Route::Return).any(is_in_flat_tree) || dragged.iter().any(is_too_deep) {
        return None;
    }
    transfers.displaced.retain(|lock| !is_in_flat_tree(lock));

    plan.index = transfers.dragged[0].enters(list)?;
    let crosses_no_heading = |item: &DraggedItem| {
        headings::after(page, &Place::beside(list, list.slot_for(item.index), false)) == plan.after
    };
    let items = &page.selection.items;
    let changes_nothing = list.is_palette()
        || (list.is_unsorted() && !page.selection.joins(list))
        || (transfers.dragged.iter().all(|transfer| transfer.from == transfer.to)
            && crosses_no_heading(&items[0])
            && (!list.locked().is_empty() || items.last().is_some_and(crosses_no_heading)));
    let before = plan.index.previous();
    if let Some(lock) = transfers
        .displaced_by(Route::Return)
        .find_map(|lock| lock.enters(list).filter(|at| Some(*at) == before))
    {
        plan.after = list.item(list.slot_for(lock));
    }
    if !changes_nothing {
        plan.transfers = transfers;
        // Whoever takes from a palette expects a copy, and is not told.
        plan.action = (page.selection.copies && !page.selection.picked().list.is_palette()).then_some(COPY);
    }
    Some(())
}
