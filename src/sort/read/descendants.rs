//! The rows that go along with a dragged row of a flat tree: the deeper ones that follow it.

use super::dragged_item::DraggedItem;
use crate::{core::sort::position::Index, dom::element::Element};

/// `head` and its descendants. Those that a virtual tree has unmounted are known from the `earlier` branch.
pub fn branch(head: DraggedItem, earlier: &[DraggedItem]) -> Vec<DraggedItem> {
    let (list, start, level) = (head.list.clone(), head.index, head.level);
    let mut rows = vec![head];
    if !list.is_flat_tree() {
        return rows;
    }
    let (mut slot, mut end) = (list.slot_for(start.next()), start.next());
    loop {
        let known = earlier.get(rows.len());
        let unmounted = known.filter(|_| list.is_virtual);
        let index = unmounted.map_or(end, |row| Index(start.0 + row.index.0 - earlier[0].index.0));
        // Indexes skip the rows under a collapsed one, if the host's data has them.
        let is_last_collapsed = |last: Element| last == rows[rows.len() - 1].element && is_collapsed(&last);
        let follows_on = list.index_at(slot) <= index
            || slot.previous().and_then(|last| list.item(last)).is_some_and(is_last_collapsed);
        let row = if slot < list.end() && follows_on {
            let Some(mut row) = (list.level(slot) > level).then(|| rows[0].descendant(slot)).flatten() else {
                break;
            };
            slot = slot.next();
            let same = known.filter(|known| known.element == row.element || list.is_virtual);
            row.data = same.and_then(|known| known.data.clone());
            row
        } else {
            let Some(known) = unmounted else { break };
            known.unmounted(list.clone(), index)
        };
        end = row.index.next();
        rows.push(row);
    }
    let outside =
        slot.until(list.end()).find(|slot| list.level(*slot) <= level).map(|slot| list.index_at(slot).0);
    let limit = outside.or(list.total()).map(|index| index.saturating_sub(start.0));
    rows[0].span = rows[0].span.into_iter().chain(limit).min().map(|span| span.max(end.0 - start.0));
    rows
}

pub fn is_collapsed(row: &Element) -> bool {
    row.matches("[aria-expanded=false]")
}
