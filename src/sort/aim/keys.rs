//! From an arrow key to a place.

use super::{
    planner::{Planner, Zones},
    pointer::{self, Aim},
};
use crate::{
    core::{
        geometry::{Axis, Direction, Point, Rect},
        sort::position::{Index, Slot},
        spatial::{cheapest_first, step_cost},
    },
    dom::{element::Element, measure, scroller::reveal, tree},
    protocol::receiver::Leap,
    sort::{
        read::{list::List, page::Page},
        structure::{
            Structure,
            nested_tree::{self, is_open},
            place::{Place, Plan},
            plain, shows_gap,
        },
    },
};
use std::{iter::successors, rc::Rc};

/// How many tiles to each side are looked through for the next line of a grid.
const LONGEST_LINE: usize = 64;

/// The plan for the next allowed place in `direction` within the same list or tree, for items that are now shown at `landing`.
pub fn plan_towards(
    planner: &dyn Planner,
    from: &Plan,
    landing: &Rect,
    direction: Direction,
) -> Option<Rc<Plan>> {
    let (page, asked, list) = (planner.page(), &from.asked, &from.place.list);
    let outermost = page.outermost(list);
    let flow = page.layout.flow(if is_open(&list.element) { list } else { &outermost });
    let if_new =
        |place| planner.plan_where(Place { level: asked.level, ..place }, &|plan| !plan.lands_like(from));
    let has_one_place = list.is_unsorted()
        && Structure::of(page, list) == Structure::Plain
        && planner.zones(list) == Zones::None;
    let is_inwards = direction == list.inwards();
    if !page.accepts(&list.element) || has_one_place {
        None
    } else if direction.axis == flow.main.axis {
        places_after(planner, asked, direction == flow.main).find_map(if_new)
    } else if flow.wraps {
        next_line(planner, asked, landing, direction, &if_new)
    } else {
        from.place.level.and_then(|level| {
            let wanted = if is_inwards { level + 1 } else { (level - 1).max(1) };
            let is_beyond =
                |plan: &Plan| if is_inwards { plan.level > from.level } else { plan.level < from.level };
            planner.plan_where(Place { level: Some(wanted), ..asked.clone() }, &is_beyond)
        })
    }
}

/// The plan for the first or the last allowed place of the list or tree, or for the furthest within a page's length.
pub fn plan_leaping(planner: &dyn Planner, from: &Plan, leap: Leap) -> Option<Rc<Plan>> {
    let (page, list) = (planner.page(), planner.page().outermost(&from.place.list));
    page.accepts(&list.element).then_some(())?;
    let goal = if !leap.is_whole {
        let (flow, view) = (page.layout.flow(&list), page.layout.clip(&list));
        let axis = if flow.wraps { flow.cross.axis } else { flow.main.axis };
        let at = |place: &Place| {
            let item = place.shown_neighbour().map(|slot| page.layout.item(&place.list, slot));
            item.unwrap_or_else(|| page.layout.box_of(&place.list.element)).centre().on(axis)
        };
        let is_near = |place: &Place| (at(place) - at(&from.asked)).abs() < view.size().on(axis);
        places_after(planner, &from.asked, leap.forwards).take_while(is_near).last()?
    } else if leap.forwards {
        Place::end_of(&list)
    } else {
        Place::start_of(&list)
    };
    // A virtual list may know an end that it has yet to mount.
    let end = if leap.forwards { list.total() } else { Some(0) };
    let unmounted = end.filter(|_| leap.is_whole && list.is_virtual && !list.is_flat_tree());
    let unmounted = unmounted.map(|end| Place::new(&list, Index(end), leap.forwards));
    let level = if leap.is_whole { from.level.map(|_| 1) } else { from.asked.level };
    let back = places_after(planner, &goal, !leap.forwards).take_while(|place| *place != from.asked);
    unmounted.into_iter().chain([goal]).chain(back).find_map(|place| planner.plan(Place { level, ..place }))
}

/// The plan that goes a level in or out of a nested tree. Up and Down reach every level too, so Left and Right come to this
/// only if there is no list beside the tree.
pub fn plan_at_next_level(planner: &dyn Planner, from: &Plan, direction: Direction) -> Option<Rc<Plan>> {
    let (page, asked) = (planner.page(), &from.asked);
    let next =
        if direction == from.place.list.inwards() { nested_tree::indented } else { nested_tree::outdented };
    let if_new =
        |place| planner.plan_where(Place { level: asked.level, ..place }, &|plan| !plan.lands_like(from));
    successors(next(page, asked).filter(|_| direction.axis == Axis::X), |place| next(page, place))
        .find_map(if_new)
}

/// A list in `direction` that takes no items of this kind, which no search goes into.
pub fn closed_list_towards(page: &Page, landing: &Rect, direction: Direction) -> Option<Element> {
    closed_list(page, &|list| step_cost(landing, list, direction).is_some())
}

/// The same, on the way `from` one point `to` another.
pub fn closed_list_between(page: &Page, from: Point, to: Point) -> Option<Element> {
    let way = Rect::around(from, Point::ONE).union(&Rect::around(to, Point::ONE));
    closed_list(page, &|list| list.intersect(&way).exists() && !list.contains(from) && !list.contains(to))
}

fn closed_list(page: &Page, test: &dyn Fn(&Rect) -> bool) -> Option<Element> {
    let is_in_the_way = |list: &Element| !page.accepts(list) && test(&measure::seen_box(list));
    page.lists.group.members().iter().find_map(|member| {
        let lists =
            tree::find_matches(&member.container, &member.options().lists, &|inner| !member.is_item(inner));
        lists.iter().find(is_in_the_way)
    })
}

/// The places in reading order, or against it, before any rule of their lists.
fn places_after<'a>(
    planner: &'a dyn Planner,
    from: &Place,
    forwards: bool,
) -> impl Iterator<Item = Place> + use<'a> {
    successors(next_place(planner, from, forwards), move |place| next_place(planner, place, forwards))
}

/// The next place in reading order: on an item, past it, into its list, or out of this one.
fn next_place(planner: &dyn Planner, from: &Place, forwards: bool) -> Option<Place> {
    let (page, list, slot) = (planner.page(), &from.list, from.slot());
    let past = |slot| {
        nested_tree::entrance(page, list, slot, forwards)
            .unwrap_or_else(|| Place::beside(list, slot, forwards))
    };
    if !from.is_between() {
        return Some(if forwards { past(slot) } else { Place::beside(list, slot, false) });
    }
    let stop_on = |list: &Rc<List>, slot| (planner.zones(list) != Zones::None).then(|| Place::on(list, slot));
    // Where every place is on an item, the dragged item's own place is one of them.
    let is_passable = |slot: &Slot| {
        page.is_neighbour(list, *slot) || (planner.zones(list) == Zones::WholeItems && list.shows(*slot))
    };
    // Passing a lock changes no order, so a run of locks is passed in one step, unless there is more to visit in them.
    let is_locked = |slot: Slot| list.locked().binary_search(&list.index_at(slot)).is_ok();
    let skips_locks = planner.zones(list) == Zones::None && Structure::of(page, list) == Structure::Plain;
    let is_passable = |slot: &Slot| {
        let beyond =
            if forwards { Some(slot.next()).filter(|next| *next < list.end()) } else { slot.previous() };
        !(skips_locks
            && is_locked(*slot)
            && beyond.is_some_and(|beyond| is_locked(beyond) && list.shows(beyond)))
            && is_passable(slot)
    };
    let passed = if forwards {
        slot.until(list.end()).find(is_passable)
    } else {
        Slot::FIRST.until(slot).rfind(is_passable)
    };
    if let Some(place) = plain::next_group(page, from, passed, forwards).filter(|_| from.inside.is_none()) {
        return Some(place);
    }
    // An item's own row comes before its list.
    let Some(passed) = passed.filter(|_| from.inside.is_none()) else {
        let (outer, slot) = page.parent_of(list)?;
        return stop_on(&outer, slot)
            .filter(|_| !forwards)
            .or_else(|| Some(Place::beside(&outer, slot, forwards)));
    };
    let next = past(passed);
    stop_on(list, passed).filter(|_| forwards || next.list == *list).or(Some(next))
}

/// The plan for the nearest tile in the next line of a grid.
fn next_line(
    planner: &dyn Planner,
    from: &Place,
    landing: &Rect,
    direction: Direction,
    plan: &dyn Fn(Place) -> Option<Rc<Plan>>,
) -> Option<Rc<Plan>> {
    let (page, list, Slot(slot)) = (planner.page(), &from.list, from.slot());
    let here = if shows_gap(page, list) && from.is_between() {
        *landing
    } else {
        page.layout.item(list, from.neighbour()?)
    };
    let near = slot.saturating_sub(LONGEST_LINE)..list.len.min(slot + LONGEST_LINE);
    cheapest_first(near, &|slot| step_cost(&here, &page.layout.item(list, Slot(slot)), direction))
        .find_map(|slot| plan(planner.instead_of(list, Slot(slot))))
}

/// The plan for the place in the list `element` that is level with `point`, or else for its first allowed one.
pub fn plan_entering(planner: &dyn Planner, element: &Element, point: Point) -> Option<Rc<Plan>> {
    let list = planner.page().lists.get(element)?;
    let (point, start) = (measure::seen_box(element).clamp(point), Place::start_of(&list));
    pointer::plan_in(planner, &list, &Aim { point, held_back: None, cursor: None })
        .or_else(|| planner.plan(start.clone()))
        .or_else(|| places_after(planner, &start, true).find_map(|place| planner.plan(place)))
}

/// Scrolls a virtual list as far as it goes, so that its host mounts the rows there.
pub fn scroll_past_end(list: &List, leap: Leap) {
    if let Some((first, last)) = list.item(Slot::FIRST).zip(list.last().and_then(|last| list.item(last))) {
        let [edge, opposite] = if leap.forwards { [last, first] } else { [first, last] };
        reveal::end_beyond(&edge, &opposite, &list.owner.options().custom_scroll);
    }
}
