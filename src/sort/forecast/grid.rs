//! The gap in a grid, or around locks, in a list that is too long for a stand-in. It is known only if the items are all
//! alike.

use super::Forecast;
use crate::{
    core::{
        geometry::Axis,
        sort::{lattice::Lattice, moves::final_index},
    },
    sort::{board::Board, list::List, place::Place, slides::Shift},
};
use std::ops::Range;

pub fn add(
    forecast: &mut Forecast,
    board: &Board,
    list: &List,
    near: Range<usize>,
    gap: Option<&Place>,
) -> Option<()> {
    let (layout, selection) = (&board.layout, &board.selection);
    let (mut slots, mut tiles, mut locked_cells) = (Vec::new(), Vec::new(), Vec::new());
    for slot in near.clone() {
        let tile = layout.item(list, slot);
        if tile.exists() {
            if list.locked().contains(&slot) {
                locked_cells.push(slots.len() as isize);
            }
            slots.push(slot);
            tiles.push(tile);
        }
    }
    let (flow, origins) = (layout.flow(list), selection.origins(list));
    // Columns that gain or lose a tile are balanced anew.
    let keeps_lines = !flow.wraps || flow.main.axis == Axis::X || (gap.is_some() && !origins.contains(&None));
    let lattice = Lattice::of(flow, &tiles).filter(|_| keeps_lines)?;

    // Items that leave from above the view pull as many tiles up out of it.
    let first = list.index_at(near.start);
    let mut cell = final_index(first, &origins) as isize - first as isize;
    let mut next_cell = || {
        while locked_cells.contains(&cell) {
            cell += 1;
        }
        cell += 1;
        lattice.cell(cell - 1)
    };
    let mut boundary = gap.map(|place| place.boundary);
    for nth in 0..=slots.len() {
        let slot = slots.get(nth);
        if boundary.take_if(|boundary| slot.is_none_or(|slot| list.index_at(*slot) >= *boundary)).is_some() {
            for _ in &selection.items {
                forecast.landings.push(next_cell());
            }
        }
        // A last tile that is no item, such as one to add more, makes way too.
        let tail = || {
            list.tail().filter(|tail| {
                near.end == list.len && lattice.cell(nth as isize).contains(layout.box_of(tail).centre())
            })
        };
        let element = slot.map_or_else(tail, |slot| list.unit(*slot));
        let nth = nth as isize;
        if let Some(element) =
            element.filter(|element| !selection.contains(element) && !locked_cells.contains(&nth))
        {
            forecast.shifts.push(Shift::new(element, next_cell().origin() - lattice.cell(nth).origin()));
        }
    }
    Some(())
}
