//! The gap in a grid, or around locks, in a list that is too long to clone. It is known only if the items are all alike.

use super::prediction::Prediction;
use crate::{
    core::{
        geometry::Axis,
        sort::{position::Slot, tile_grid::TileGrid},
    },
    dom::slides::Shift,
    sort::{
        read::{list::List, page::Page},
        structure::place::Plan,
    },
};
use std::{ops::Range, rc::Rc};

pub fn add(
    prediction: &mut Prediction,
    page: &Page,
    plan: &Plan,
    list: &Rc<List>,
    near: Range<Slot>,
) -> Option<()> {
    let (layout, selection) = (&page.layout, &page.selection);
    let (mut slots, mut tiles, mut locked_cells) = (Vec::new(), Vec::new(), Vec::new());
    for slot in near.start.until(near.end) {
        let tile = layout.item(list, slot);
        if tile.exists() {
            if list.locked().binary_search(&list.index_at(slot)).is_ok() {
                locked_cells.push(slots.len() as isize);
            }
            slots.push(slot);
            tiles.push(tile);
        }
    }
    let (flow, mut boundary) = (layout.flow(list), (plan.place.list == *list).then_some(plan.place.boundary));
    // Columns that gain or lose a tile are balanced anew.
    let keeps_lines =
        !flow.wraps || flow.main.axis == Axis::X || (boundary.is_some() && !selection.joins(list));
    let grid = TileGrid::of(flow, &tiles).filter(|_| keeps_lines && list.companions.is_empty())?;

    // Items that leave from above the view pull as many tiles up out of it.
    let departures = plan.transfers.dragged.iter().filter_map(|transfer| transfer.leaves(list));
    let mut cell = -(departures.filter(|index| *index < list.index_at(near.start)).count() as isize);
    let mut next_cell = || {
        while locked_cells.contains(&cell) {
            cell += 1;
        }
        cell += 1;
        grid.cell(cell - 1)
    };
    for nth in 0..=slots.len() {
        let slot = slots.get(nth);
        if boundary.take_if(|boundary| slot.is_none_or(|slot| list.index_at(*slot) >= *boundary)).is_some() {
            for _ in &selection.items {
                prediction.landings.push(next_cell());
            }
        }
        // A last tile that is no item, such as one to add more, makes way too.
        let tail = || {
            list.tail().filter(|tail| {
                near.end == list.end() && grid.cell(nth as isize).contains(layout.box_of(tail).centre())
            })
        };
        let element = slot.map_or_else(tail, |slot| list.wrapper(*slot));
        let nth = nth as isize;
        if let Some(element) =
            element.filter(|element| !selection.takes_away(element) && !locked_cells.contains(&nth))
        {
            prediction.shifts.push(Shift::new(element, next_cell().origin() - grid.cell(nth).origin()));
        }
    }
    Some(())
}
