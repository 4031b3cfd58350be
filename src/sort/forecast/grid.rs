//! The gap in a list that wraps.

use super::{Forecast, rehearsal};
use crate::{
    core::{
        geometry::Rect,
        sort::wrap::{Packer, repack},
    },
    dom::measure,
    sort::{board::Board, list::List, place::Place},
};
use std::ops::Range;

pub fn add(forecast: &mut Forecast, board: &Board, list: &List, near: Range<usize>, gap: Option<&Place>) {
    let (layout, selection, track) = (&board.layout, &board.selection, list.track());
    let flow = layout.flow(list);
    let mut shown = Vec::new();
    near.clone().map(|slot| layout.item(list, slot)).filter(Rect::exists).for_each(|rect| shown.push(rect));
    let line_gap = track.css_pixels("row-gap") * measure::scale(&track).y;
    let packer = Packer::new(flow, &shown, flow.main.span(&measure::content_box(&track)).end, line_gap);
    if !packer.clone().repeats(&shown) && gap.is_some_and(|place| rehearsal::add(forecast, board, place)) {
        return;
    }
    // Items that left from above the view pull as many tiles up out of it.
    let first = list.index_at(near.start);
    let mut pulled_up = selection.origins(list).iter().flatten().filter(|index| **index < first).count();
    let (mut elements, mut tiles) = (Vec::new(), Vec::new());
    for (slot, item) in near.clone().filter_map(|slot| Some((slot, list.item(slot)?))) {
        let (rect, is_moved) = (layout.item(list, slot), selection.contains(&item));
        let is_pulled_up = !is_moved && rect.exists() && pulled_up > 0;
        pulled_up -= usize::from(is_pulled_up);
        tiles.push((rect, is_moved || is_pulled_up));
        elements.push(item);
    }
    // A last tile that is no item, such as one to add more, makes way too.
    if let Some(tail) = list.tail().filter(|_| near.end == list.len) {
        let rect = layout.box_of(&tail);
        if packer.clone().is_next(&shown, &rect) {
            tiles.push((rect, false));
            elements.push(tail);
        }
    }
    let gap = gap.map(|place| list.slot_for(place.boundary).clamp(near.start, near.end) - near.start);
    let arriving: Vec<_> = selection.items.iter().map(|moved| moved.size).collect();
    let repacking = repack(packer, &tiles, &arriving, gap);
    for ((element, shift), (_, leaves)) in elements.iter().zip(repacking.shifts).zip(tiles) {
        if !leaves {
            forecast.shifts.push((element.clone(), shift));
        }
    }
    if gap.is_some() {
        forecast.landings = repacking.landings;
    }
}
