//! The gap in a column or a row.

use super::{free_space, prediction::Prediction};
use crate::{
    core::{
        gather::Gather,
        geometry::{Direction, Rect},
        sort::{
            gap::{Gap, Mover},
            position::Slot,
            search::{Rows, SHORT_LIST},
        },
    },
    dom::{element::Element, measure, slides::Shift},
    sort::{
        read::{list::List, page::Page},
        structure::place::Plan,
    },
};
use std::{iter::successors, ops::Range, rc::Rc};

/// Up to this many rows are all slid, whether or not they show.
const FEW_ROWS: usize = 100;

pub fn add(prediction: &mut Prediction, page: &Page, plan: &Plan, list: &Rc<List>, near: Range<Slot>) {
    let (selection, main) = (&page.selection, page.layout.flow(list).main);
    let place = Some(&plan.place).filter(|place| place.list == *list);
    let spacing =
        page.spacing(list, place.map_or(list.slots().next(), |place| place.neighbour().or(list.last())));
    let movers = selection.items.iter().zip(&plan.transfers.dragged).map(|(item, transfer)| {
        let origin = transfer.leaves(list);
        let spacing = if origin.is_some() { item.spacing } else { spacing };
        Mover { origin, extra_margin: item.extra_margin, length: item.size_in(list).on(main.axis), spacing }
    });
    let gap = Gap { movers: movers.gather(), boundary: place.map(|place| place.boundary) };

    for slot in in_view(page, list, near, &gap) {
        let index = list.index_at(slot);
        let by = || main.by(gap.shift_before(index.next(), place.is_some_and(|place| place.follows)));
        for_each_between(page, list, slot, &mut |other| prediction.shifts.push(Shift::new(other, by())));
        for part in list.parts(slot).into_iter().filter(|part| !selection.takes_away(part)) {
            prediction.shifts.push(Shift::new(part, main.by(gap.shift(index))));
        }
    }

    let Some(place) = place else { return };
    if main != Direction::DOWN {
        push_tail(prediction, page, list, gap.growth());
    }
    let beside = free_space::neighbour_box(page, place);
    let edge = if place.follows { main.span(&beside).end + spacing } else { main.span(&beside).start };
    let view = main.span(&wide_view(page, list));
    for (item, span) in selection.items.iter().zip(gap.landings(edge)) {
        // Across the flow an item keeps its place in its own list, and lines up with its neighbour in another.
        let is_seen = selection.items.len() <= FEW_ROWS
            || span.overlaps(view)
            || item.element == selection.picked().element;
        let own =
            selection.origin(item, list).filter(|_| is_seen).map(|_| page.layout.box_around(&item.parts()));
        let lined_up = || beside.origin() + item.size_in(list) * 0.5;
        let across = own.filter(Rect::exists).map_or_else(lined_up, |own| own.centre());
        prediction.landings.push(Rect::around(
            across.with(main.axis, main.by(span.centre()).on(main.axis)),
            item.size_in(list),
        ));
    }
}

/// Those of the `near` slots that show before the drop, and any others that show after it. A large selection
/// brings rows from far away, but the many in between are never seen.
fn in_view(page: &Page, list: &List, near: Range<Slot>, gap: &Gap) -> impl Iterator<Item = Slot> + use<> {
    let (layout, flow) = (&page.layout, page.layout.flow(list));
    let [before, after] = if gap.movers.len() == 1 || near.end.0 - near.start.0 <= FEW_ROWS {
        [near.clone(), near]
    } else {
        let view = wide_view(page, list);
        let shifted = |slot| {
            let rect = layout.item(list, slot);
            if rect.exists() { rect.moved(flow.main.by(gap.shift(list.index_at(slot)))) } else { rect }
        };
        [
            layout.search(list, |rows| rows.within(&view)),
            Rows { len: list.len, flow, measure: &shifted }.within(&view),
        ]
    };
    before
        .start
        .until(before.end)
        .chain(after.start.until(after.end).filter(move |slot| !before.contains(slot)))
}

/// What shows of `list`, and half as much again on each side.
fn wide_view(page: &Page, list: &List) -> Rect {
    let view = page.layout.clip(list).or(|| measure::viewport(&list.element));
    view.grown(view.size())
}

/// Visits the children between the item at `slot` and the next. A heading that is stuck is not where it would slide.
fn for_each_between(page: &Page, list: &List, slot: Slot, visit: &mut dyn FnMut(Element)) {
    let (Some(wrapper), Some(next)) = (list.edge(slot, true), list.edge(slot.next(), false)) else { return };
    if list.is_virtual || wrapper.next_sibling().as_ref() == Some(&next) {
        return;
    }
    let following =
        successors(wrapper.next_sibling(), Element::next_sibling).take_while(|other| !next.is_within(other));
    let leading = successors(next.previous_sibling(), Element::previous_sibling);
    let main = page.layout.flow(list).main;
    let end = main.span(&page.layout.item(list, slot.next())).start;
    for other in following.chain(
        leading.take_while(|other| next.parent_node() != wrapper.parent_node() && !wrapper.is_within(other)),
    ) {
        if !other.css_is("position", "sticky") || main.span(&page.layout.box_of(&other)).centre() < end {
            visit(other);
        }
    }
}

/// Whether the items are alike, with nothing between them, and evenly spaced on one line: then they only trade places.
pub fn is_even(page: &Page, list: &List) -> bool {
    list.cache.is_even.get_or_set(|| {
        let (first, Some(wrapper)) = (page.layout.item(list, Slot::FIRST), list.wrapper(Slot::FIRST)) else {
            return false;
        };
        let (step, margin) =
            (page.layout.item(list, Slot(1)).origin() - first.origin(), wrapper.css("margin"));
        let is_in_step = |slot: Slot| {
            let wrapper = list.wrapper(slot);
            page.layout.item(list, slot).is_near(&first.moved(step * slot.0 as f64))
                && wrapper.as_ref().is_some_and(|wrapper| wrapper.css("margin") == margin)
                && wrapper.and_then(|wrapper| wrapper.previous_sibling())
                    == slot.previous().and_then(|before| list.wrapper(before))
        };
        // The spaces between inline boxes stay behind when one is moved.
        list.len <= SHORT_LIST
            && list.companions.is_empty()
            && (step.x == 0.0 || step.y == 0.0)
            && !wrapper.css("display").starts_with("inline")
            && list.slots().skip(1).all(is_in_step)
    })
}

/// Slides what follows close on the items of a row, which is not made longer as a column is.
fn push_tail(prediction: &mut Prediction, page: &Page, list: &List, distance: f64) {
    let (main, last) = (page.layout.flow(list).main, list.last().map(|last| page.layout.item(list, last)));
    let is_in_the_way = |tail: &Element| {
        last.is_none_or(|last| last.on(main.axis).gap(page.layout.box_of(tail).on(main.axis)) < distance)
    };
    for other in successors(list.tail().filter(is_in_the_way), Element::next_sibling) {
        prediction.shifts.push(Shift::new(other, main.by(distance)));
    }
}
