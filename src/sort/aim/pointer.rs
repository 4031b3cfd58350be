//! From a point in a list to a place.

use super::planner::{Planner, Zones};
use crate::{
    core::{
        geometry::{Point, Rect},
        sort::{
            nested_tree::is_on_middle,
            position::Slot,
            search::{DraggedRow, Rows},
        },
    },
    sort::{
        read::{list::List, page::Page},
        structure::{
            self, Structure,
            nested_tree::{self, Part},
            place::{Place, Plan},
            plain, shows_gap,
        },
    },
};
use std::rc::Rc;

/// What a place is chosen by.
#[derive(Clone, Copy)]
pub struct Aim {
    pub point: Point,
    /// The dragged box, if it may not follow the pointer all the way.
    pub held_back: Option<Rect>,
    /// `None` for an arrow key that enters a list, which keeps its level and stops between items.
    pub cursor: Option<Cursor>,
}

/// A real pointer, before any bounds.
#[derive(Clone, Copy)]
pub struct Cursor {
    pub point: Point,
    /// How far it was from the start of its list at the press.
    pub grab: f64,
}

/// The plan for the allowed place at the point, in `list` or in a list inside it.
pub fn plan_in(planner: &dyn Planner, list: &Rc<List>, aim: &Aim) -> Option<Rc<Plan>> {
    let (page, point, zones) = (planner.page(), aim.point, planner.zones(list));
    let item_at = || page.layout.search(list, |rows| rows.item_at(point));
    let inside_item = || match nested_tree::part_at(page, &list.item(item_at().0)?, list, point)? {
        Part::Children(inner) => plan_in(planner, &inner, &Aim { held_back: None, ..*aim }),
        Part::Row(place) => (zones != Zones::WholeItems).then(|| planner.plan(place))?,
    };
    if let Some(plan) = (Structure::of(page, list) != Structure::Plain).then(inside_item).flatten() {
        return Some(plan);
    }
    let between = |(slot, follows)| {
        let beside = Place::beside(list, slot, follows);
        let place = plain::empty_group_at(page, &beside, point).unwrap_or(beside);
        planner.plan(match aim.cursor {
            Some(cursor) => structure::at_level_of(page, place, cursor.point, cursor.grab),
            None => place,
        })
    };
    match zones {
        Zones::WholeItems => planner.plan(Place::on(list, item_at().0)),
        // Items are aimed at as they are shown, so none slides away from a pointer that is heading for its middle.
        Zones::Middles if aim.cursor.is_some() => {
            let (flow, measure) = (page.layout.flow(list), |slot| shown_box(page, list, slot));
            let (slot, follows) = Rows { len: list.len, flow, measure: &measure }.item_at(point);
            let rect = measure(slot);
            let is_on = rect.contains(point)
                && (list.is_unsorted() || is_on_middle(flow.main.span(&rect), flow.main.of(point)));
            is_on.then(|| planner.plan(Place::on(list, slot))).flatten().or_else(|| between((slot, follows)))
        }
        _ => between(page.layout.search(list, |rows| rows.place_at(point, dragged_row(page, list, aim)))),
    }
}

/// Where the item at `slot` is shown. A dragged item that has left a gap is not shown at all.
pub fn shown_box(page: &Page, list: &List, slot: Slot) -> Rect {
    let is_gap =
        list.item(slot).is_some_and(|item| page.selection.takes_away(&item)) && shows_gap(page, list);
    if is_gap { Rect::default() } else { page.layout.shown_item(list, slot) }
}

/// The dragged item, as a search of `list` must allow for it.
fn dragged_row(page: &Page, list: &List, aim: &Aim) -> Option<DraggedRow> {
    let (has_gap, main) = (shows_gap(page, list), page.layout.flow(list).main);
    let held_back = aim.held_back.map(|rect| main.span(&rect));
    let size = if has_gap { page.selection.picked().size_in(list).on(main.axis) } else { 2.0 };
    // A newcomer pushes items ahead of it, as if it came from the end. It passes them a little early, so
    // that the end of the list can be reached from its last item.
    let newcomer = has_gap.then_some(DraggedRow { slot: list.end(), size: size / 2.0, held_back });
    let own = page.selection.own_index(list);
    own.map(|index| DraggedRow { slot: list.slot_for(index), size, held_back }).or(newcomer)
}
