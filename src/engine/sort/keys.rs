//! From an arrow key to a place.

use super::{Sorter, aim::is_open, list::List, place::Place};
use crate::{
    core::{
        geometry::{Direction, Point, Rect},
        spatial::{cheapest_first, step_cost},
    },
    dom::{node::Node, scroller::Scroller},
};
use alloc::{rc::Rc, vec::Vec};

/// How many tiles to each side are looked through for the next line of a grid.
const LONGEST_LINE: usize = 64;

impl Sorter {
    /// The next allowed place in `direction`.
    pub(super) fn place_towards(&self, direction: Direction) -> Option<Place> {
        let from = self.place.get().or_else(|| self.home())?;
        let outermost = core::iter::successors(Some(from.list.clone()), |list| {
            self.parent_of(&list.element).map(|parent| parent.0)
        })
        .last()?;
        let flow = self.flow(if is_open(&from.list.element) { &from.list } else { &outermost });
        let within = if !self.accepts(&from.list.element) {
            None
        } else if direction.axis == flow.main.axis {
            let forwards = direction == flow.main;
            let (list, index) = (&from.list.element, self.final_index(&from));
            core::iter::successors(self.next_place(&from, forwards), |place| self.next_place(place, forwards))
                .find(|place| {
                    (place.list.element != *list || self.final_index(place) != index) && self.allows(place)
                })
        } else {
            flow.wraps.then(|| self.next_line(&from, direction)).flatten()
        };
        within.or_else(|| self.next_list(&outermost, direction))
    }

    /// The next place in reading order: past an item, into its list, or out of this one.
    fn next_place(&self, from: &Place, forwards: bool) -> Option<Place> {
        let list = &from.list;
        let slot = list.slot_for(from.boundary);
        // An item is hidden if it has no box. Where nothing has one (jsdom), none is.
        let has_layout = list.element.rect().exists();
        let is_passable = |slot: &usize| {
            list.item(*slot)
                .is_some_and(|item| !self.is_moved(&item) && (!has_layout || item.rect().exists()))
        };
        let passed = if forwards { (slot..list.len).find(is_passable) } else { (0..slot).rfind(is_passable) };
        let Some(passed) = passed.filter(|_| from.inside.is_none()) else {
            let (outer, slot) = self.parent_of(&list.element)?;
            return Some(Place::beside(&outer, slot, forwards));
        };
        let item = list.item(passed)?;
        Some(match self.lists_in(&item).first().and_then(|inner| self.list(inner)) {
            Some(inner) if inner.len == 0 || !is_open(&inner.element) => {
                Place { inside: Some(item), ..Place::end_of(&inner) }
            }
            Some(inner) if forwards => Place::beside(&inner, 0, false),
            Some(inner) => Place::end_of(&inner),
            None => Place::beside(list, passed, forwards),
        })
    }

    /// The place of the nearest tile in the next line of a grid.
    fn next_line(&self, from: &Place, direction: Direction) -> Option<Place> {
        let (list, index) = (&from.list, self.final_index(from));
        let slot = list.slot_for(from.boundary);
        let here =
            if self.shows_gap(list) { self.landing_box.get() } else { self.box_at(list, from.anchor()) };
        let near = slot.saturating_sub(LONGEST_LINE)..list.len.min(slot + LONGEST_LINE);
        let tiles = costs(&here, direction, &mut near.map(|slot| (slot, self.box_at(list, slot))));
        cheapest_first(tiles)
            .map(|slot| self.instead_of(list, slot))
            .find(|place| self.final_index(place) != index && self.allows(place))
    }

    /// The place, level with the present one, in the next list that has any to offer.
    fn next_list(&self, from: &List, direction: Direction) -> Option<Place> {
        let (roots, point) = (self.roots(), self.landing_box.get().centre());
        let here = seen(&from.element);
        let lists = costs(
            &here,
            direction,
            &mut roots
                .iter()
                .enumerate()
                .filter(|(_, list)| list.layout_root().is_reachable())
                .map(|(nth, list)| (nth, seen(list))),
        );
        cheapest_first(lists).find_map(|nth| {
            let (list, rect) = (self.list(roots.get(nth)?)?, seen(roots.get(nth)?));
            let level = self.place_in(&list, Point::new(rect.x.clamp(point.x), rect.y.clamp(point.y)));
            level.or_else(|| self.first_allowed(&list))
        })
    }

    fn first_allowed(&self, list: &Rc<List>) -> Option<Place> {
        core::iter::successors(Some(Place::beside(list, 0, false)), |place| self.next_place(place, true))
            .find(|place| self.allows(place))
    }

    /// Scrolls the place into view, with some of what lies beyond so that a windowed list mounts it.
    pub(super) fn reveal(&self) {
        let Some(place) = self.place.get() else { return };
        let mut rect = self.landing_box.get();
        for scroller in Scroller::around(&place.list.track()) {
            let view = if scroller.is_window { scroller.view() } else { scroller.element.rect() };
            let by = Point::new(view.x.scroll_to_show(rect.x), view.y.scroll_to_show(rect.y));
            if by != Point::ZERO && rect.exists() {
                let scale = if scroller.is_window { Point::ONE } else { scroller.element.scale() };
                rect = rect.moved(scroller.scroll_by(by.over(scale)).times(scale) * -1.0);
            }
        }
    }
}

/// The boxes that lie in `direction`, each with the cost of stepping to it.
fn costs(
    from: &Rect,
    direction: Direction,
    boxes: &mut dyn Iterator<Item = (usize, Rect)>,
) -> Vec<(f64, usize)> {
    let mut costs = Vec::new();
    for (nth, rect) in boxes {
        if let Some(cost) = step_cost(from, &rect, direction) {
            costs.push((cost, nth));
        }
    }
    costs
}

/// A list's box within its own scroller, given some size if it is empty.
fn seen(list: &Node) -> Rect {
    let list = list.layout_root();
    let rect = list.rect();
    let clipped = Some(rect.intersect(&list.clip())).filter(Rect::exists).unwrap_or(rect);
    if rect.exists() { Rect::around(clipped.centre(), clipped.size() + Point::new(2.0, 2.0)) } else { rect }
}
