//! Nested trees: the places inside an item, and the levels at the end of a subtree.

use super::place::Place;
use crate::{
    core::{
        geometry::{Direction, Point, Rect, max},
        sort::{
            nested_tree::{Children, Entry, entry_at, entry_towards},
            position::Slot,
        },
    },
    dom::{element::Element, measure, tree},
    sort::read::{list::List, page::Page},
};
use std::{iter::successors, rc::Rc};

/// How far into an item its row's padding is looked for.
const ROW_DEPTH: usize = 3;

/// Whether `list` has lists in its items, is in an item itself, or is being given rows of a flat tree.
pub fn is_part_of_one(page: &Page, list: &List) -> bool {
    list.cache.is_nested.get_or_set(|| {
        // Counting the marked elements spares a plain list from having each item searched.
        let may_nest = || {
            let options = list.owner.options();
            let by_selector =
                options.lists.selector.as_ref().map(|lists| lists.all_in(&list.element).length() > 0);
            by_selector.unwrap_or_else(|| {
                tree::count(&list.element, "[data-kind]")
                    != if options.items.selector.is_some() { 0 } else { list.len }
            }) || list.items().next().is_some_and(|item| item.shadow_root().is_some())
                || page.lists.group.members().iter().any(|member| {
                    member.container != list.element && member.container.is_within(&list.element)
                })
        };
        let nests = || may_nest() && list.items().any(|item| page.lists_in(&item).length() > 0);
        let is_nested = || page.parent_of(list).is_some() || (page.accepts(&list.element) && nests());
        page.selection.items.iter().any(|item| item.list.is_flat_tree())
            || (page.may_have_several() && is_nested())
    })
}

/// Whether `list` is an innermost list that shows, and asks for a gap.
pub fn is_container(page: &Page, list: &List) -> bool {
    list.cache.is_container.get_or_set(|| {
        list.element.attribute("data-feedback").is_some_and(|feedback| feedback.is("gap"))
            && is_open(&list.element)
            && !page.selection.picked().list.is_flat_tree()
            && page.lists_in(&list.element).length() == 0
    })
}

/// The part of a tree item that the pointer is on.
pub enum Part {
    /// A list of its children.
    Children(Rc<List>),
    /// Its own row, which leads to this place among its children.
    Row(Place),
}

/// The part of `item` at `point`, unless the point is on one of the edges that lead beside the item.
pub fn part_at(page: &Page, item: &Element, outer: &List, point: Point) -> Option<Part> {
    let (main, lists) = (page.layout.flow(outer).main, page.lists_in(item));
    if main.span(&item.rect()).distance(main.of(point)) > 0.0 {
        return None;
    }
    let reached = lists.iter().rfind(|list| is_open(list) && main.span(&list.rect()).start <= main.of(point));
    let is_reached = reached.is_some();
    let inner =
        lists.iter().find(|list| list.rect().contains(point)).or(reached).or_else(|| lists.iter().next());
    let inner = page.lists.get(&inner?)?;
    if is_reached {
        return Some(Part::Children(inner));
    }
    // An unsorted list has no places between its items, so the whole of a row leads inside it.
    let by_part = || entry_at(main.span(&own_row(item, &inner.element)), main.of(point), children(&inner));
    let entry = if outer.is_unsorted() { Entry::Inside } else { by_part()? };
    Some(Part::Row(Place::entering(item, &inner, entry)))
}

/// The place by which an arrow key enters the item at `slot`, if that has a list.
pub fn entrance(page: &Page, list: &List, slot: Slot, forwards: bool) -> Option<Place> {
    let item = list.item(slot)?;
    let inner = page.lists.get(&page.lists_in(&item).iter().next()?)?;
    Some(Place::entering(&item, &inner, entry_towards(forwards, children(&inner))))
}

/// At the end of a subtree, the place at the deepest level whose rows begin before `point`.
pub fn at_level_of(page: &Page, mut place: Place, point: Point) -> Place {
    while let Some(outer) = outdented(page, &place)
        && row_start(page, &place).is_some_and(|start| place.list.inwards().of(point) < start)
    {
        place = outer;
    }
    place
}

/// The same spot one level out, if `place` is at the end of its list.
pub fn outdented(page: &Page, place: &Place) -> Option<Place> {
    let list = &place.list;
    let (outer, slot) = page.parent_of(list)?;
    let is_last =
        place.is_between() && place.slot().until(list.end()).all(|slot| !page.is_neighbour(list, slot));
    (is_last && is_column(page, &outer) && (!is_open(&list.element) || is_column(page, list)))
        .then(|| Place::beside(&outer, slot, true))
}

/// The same spot one level in, if the item before `place` has a list.
pub fn indented(page: &Page, place: &Place) -> Option<Place> {
    let list = &place.list;
    let is_between = place.is_between() && place.inside.is_none() && is_column(page, list);
    let before =
        Slot::FIRST.until(place.slot()).rfind(|slot| is_between && page.is_neighbour(list, *slot))?;
    entrance(page, list, before, false)
}

fn is_column(page: &Page, list: &List) -> bool {
    let flow = page.layout.flow(list);
    flow.main == Direction::DOWN && !flow.wraps
}

/// Where the rows of a nested list begin, measured inwards. Rows as wide as their parent's are indented by padding.
pub fn row_start(page: &Page, place: &Place) -> Option<f64> {
    let (list, inwards) = (&place.list, place.list.inwards());
    let (outer, slot) = page.parent_of(list).filter(|_| is_column(page, list))?;
    let item = list.item(place.shown_neighbour()?)?;
    let start = inwards.span(&measure::bounds(&item)).start;
    if start > inwards.span(&page.layout.item(&outer, slot)).start + 1.0 {
        return Some(start);
    }
    let parts =
        successors(Some(item), Element::first_child).take(ROW_DEPTH).filter(|part| part.rect().exists());
    Some(parts.fold(start, |start, part| max(start, inwards.span(&measure::content_box(&part)).start)))
}

/// The level of the items in `list`, counted from one.
pub fn level_of(page: &Page, list: &Rc<List>) -> u32 {
    successors(Some(list.clone()), |list| Some(page.lists.item_around(list)?.0)).count() as u32
}

/// Whether a nested list is showing, as opposed to collapsed or empty.
pub fn is_open(list: &Element) -> bool {
    let size = list.rect().size();
    size.x * size.y > 0.0 && measure::is_rendered(list)
}

fn children(list: &List) -> Children {
    if list.len > 0 && is_open(&list.element) { Children::Showing } else { Children::Unseen }
}

/// The part of a tree item above its list.
pub fn own_row(item: &Element, list: &Element) -> Rect {
    let mut row = item.rect();
    if is_open(list) && list.rect().y.start > row.y.start {
        row.y.end = list.rect().y.start;
    }
    row
}
