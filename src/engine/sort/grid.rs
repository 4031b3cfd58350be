//! The gap in a list that wraps.

use super::{Sorter, list::List, place::Place, room::content_box, slides::Wanted};
use crate::core::{geometry::Rect, sort::wrap::Packer};
use alloc::vec::Vec;
use core::ops::Range;

impl Sorter {
    pub(super) fn arrange_grid(
        &self,
        list: &List,
        near: Range<usize>,
        gap: Option<&Place>,
        wanted: &mut Wanted,
    ) {
        let (flow, track, moved) = (self.flow(list), list.track(), self.moved());
        let mut tiles = Vec::new();
        for rect in near.clone().map(|slot| self.box_at(list, slot)).filter(Rect::exists) {
            tiles.push(rect);
        }
        let line_gap = track.css_pixels("row-gap") * track.scale().y;
        let mut before = Packer::new(flow, &tiles, flow.main.span(&content_box(&track)).end, line_gap);
        let mut after = before.clone();
        if !before.clone().repeats(&tiles) && gap.is_some_and(|place| self.rehearse(place, wanted).is_some())
        {
            return;
        }
        // Items that left from above the view pull as many tiles up out of it.
        let first = list.index_at(near.start);
        let mut pulled_up = moved.iter().filter(|item| self.leaves(item, list) && item.index < first).count();
        let gap_slot = gap.map(|place| list.slot_for(place.boundary).clamp(near.start, near.end));
        for slot in near.start..near.end + 1 {
            if gap_slot == Some(slot) {
                for (nth, item) in moved.iter().enumerate() {
                    self.land(nth, item, after.place(item.size), list, wanted);
                }
            }
            let rect = self.box_at(list, slot);
            let Some(item) = list.item(slot).filter(|_| slot < near.end && rect.exists()) else { continue };
            // Comparing two packings cancels out whatever the packer gets wrong about this grid.
            let old = before.place(rect.size());
            if !self.is_moved(&item) {
                match pulled_up.checked_sub(1) {
                    Some(left) => pulled_up = left,
                    None => wanted.push((item, after.place(rect.size()).centre() - old.centre())),
                }
            }
        }
        // A last tile that is no item, such as one to add more, makes way too.
        if let Some(tail) = list.tail().filter(|_| near.end == list.len) {
            let rect = self.slides.layout_box(&tail);
            let old = before.place(rect.size());
            if rect.exists() && old.contains(rect.centre()) {
                wanted.push((tail, after.place(rect.size()).centre() - old.centre()));
            }
        }
    }
}
