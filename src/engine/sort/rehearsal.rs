//! Asking the browser where a drop would put the tiles of an irregular grid: one that is dense or centred, or
//! whose tiles span rows. CSS `order` makes the move for the length of one measurement, and no node is touched.

use super::{Sorter, place::Place, slides::Wanted};
use crate::{
    core::geometry::Rect,
    dom::{
        effects::Animation,
        node::Node,
        value::{Value, number},
    },
};
use alloc::vec::Vec;

/// Every tile is styled and measured, so a longer grid makes do with a forecast.
const MOST_TILES: u32 = 100;

impl Sorter {
    /// Fails, adding nothing to `wanted`, if `order` cannot show this move or the tiles would change size.
    pub(super) fn rehearse(&self, place: &Place, wanted: &mut Wanted) -> Option<()> {
        let (list, moved) = (&place.list, self.moved());
        let (anchor, parent) = (list.item(place.anchor())?, list.holder());
        let children = parent.get("children");
        let is_own = |item: &Node| item.get("parentNode") == *parent;
        let applies = children.length() <= MOST_TILES
            && !list.is_windowed
            && list.track().css("display").is_one_of("flex grid inline-flex inline-grid")
            && is_own(&anchor)
            && moved.iter().all(|item| self.leaves(item, list) && is_own(&item.element));
        applies.then_some(())?;

        let tiles = || children.items().filter_map(Value::into_element);
        let measure = || {
            let mut boxes: Vec<Rect> = Vec::new();
            tiles().for_each(|tile| boxes.push(self.slides.layout_box(&tile)));
            boxes
        };
        let (before, mut orders) = (measure(), Vec::new());
        let first_after_gap = if place.follows { anchor.next_sibling() } else { Some(anchor) };
        let mut is_after_gap = false;
        for tile in tiles() {
            is_after_gap |= first_after_gap.as_ref() == Some(&tile);
            let is_moved = self.is_moved(&tile);
            if is_moved || is_after_gap {
                orders.push(Animation::hold(&tile, "order", &number(if is_moved { 1.0 } else { 2.0 })));
            }
        }
        let after = measure();
        drop(orders);

        let changes = || before.iter().zip(&after);
        changes().all(|(old, new)| (new.size() - old.size()).shorter_than(1.0)).then_some(())?;
        for (tile, (old, new)) in tiles().zip(changes()) {
            match moved.iter().enumerate().find(|(_, item)| item.element == tile) {
                Some((nth, item)) => self.land(nth, item, *new, list, wanted),
                None => wanted.push((tile, new.centre() - old.centre())),
            }
        }
        Some(())
    }
}
