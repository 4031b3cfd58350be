//! From a point to a place.

use super::{Sorter, board::is_list, list::List, place::Place, survey::Subject};
use crate::{
    core::{
        geometry::{Point, Rect, max},
        sort::{Zone, run::Own},
    },
    dom::node::Node,
    engine::{autoscroll::OVERSHOOT, drag::Drag},
};
use alloc::rc::Rc;

/// How far outside a list a drop still counts.
const REACH: f64 = 40.0;
/// The size that a flatter list is taken to have, so that an empty one can be aimed at.
const SMALLEST_LIST: f64 = 24.0;

impl Sorter {
    /// The outermost list at `point`, or near it.
    ///
    /// Geometry decides where it can, because a hit test costs the browser time for every row of a long list.
    pub(super) fn list_at(&self, drag: &Drag, point: Point) -> Option<Rc<List>> {
        let manager = &self.manager;
        let reach = match drag.has_scrolled() {
            _ if manager.options().nearest => f64::INFINITY,
            true => OVERSHOOT,
            false => REACH,
        };
        let (mut nearest, mut least, mut containing) = (None, reach * reach, 0);
        let roots = self.roots();
        for (nth, list) in roots.iter().enumerate() {
            let region = self.survey.recall(Subject::Region(nth), &|| self.region(list));
            if !region.exists() || region.distance_squared(point) > least {
                continue;
            }
            let seen = self.survey.recall(Subject::Seen(nth), &|| shown_part(list, &region));
            let distance = seen.distance_squared(point);
            containing += usize::from(seen.exists() && distance == 0.0);
            if seen.exists() && (distance < least || (distance == least && is_flat(list))) {
                (nearest, least) = (Some(list), distance);
            }
        }
        if containing == 1 || (containing > 1 && nearest.is_some_and(is_flat)) {
            return self.list(nearest?);
        }
        // Lists overlap here, or there is none: what is on top decides. A column counts for its one list.
        let hit = manager.container.hit(point).filter(|hit| hit.is_within(&manager.container));
        for around in hit.iter().flat_map(Node::lineage).take_while(|node| *node != manager.container) {
            let mut held = roots
                .iter()
                .filter(|list| list.is_within(&around) && list.rect().exists() && list.is_reachable());
            match (held.next(), held.next()) {
                (Some(list), None)
                    if roots.len() > 1 || around == *list || list.parent().as_ref() == Some(&around) =>
                {
                    return self.list(list);
                }
                (None, _) if is_list(manager, &around) && reach.is_finite() => return None,
                (None, _) => {}
                _ => break,
            }
        }
        self.list(nearest?)
    }

    /// The list's box, with whatever spills out of it.
    fn region(&self, list: &Node) -> Rect {
        let last = list.node("lastElementChild").map(|last| self.slides.layout_box(&last));
        let own = Some(list.rect()).filter(Rect::exists).unwrap_or_else(|| list.layout_root().rect());
        let rect = own.union(&last.unwrap_or_default());
        let size = rect.size();
        if rect.exists() {
            Rect::around(rect.centre(), Point::new(max(size.x, SMALLEST_LIST), max(size.y, SMALLEST_LIST)))
        } else {
            rect
        }
    }

    /// The place at `point` that the host allows, in `list` or in a list inside it.
    pub(super) fn place_in(&self, list: &Rc<List>, point: Point) -> Option<Place> {
        let shows_gap = self.shows_gap(list);
        let main = self.flow(list).main;
        let size = self.lead().filter(|_| shows_gap).map_or(2.0, |lead| lead.size.on(main.axis));
        // A newcomer pushes items ahead of it, as if it came from the end. It passes them a little early, so
        // that the end of the list can be reached from its last item.
        let newcomer = shows_gap.then_some(Own { slot: list.len, size: size / 2.0 });
        let own = self.own_slot(list).map(|own| Own { slot: own.0, size }).or(newcomer);
        let slot = self.search(list, |run| run.slot_at(point, own));
        let distance = |slot| {
            Some(self.box_at(list, slot))
                .filter(Rect::exists)
                .map_or(f64::INFINITY, |rect| rect.distance_squared(point))
        };
        let follows = slot > 0 && (slot == list.len || distance(slot - 1) < distance(slot));
        let nearest = slot - usize::from(follows);
        let in_tree = list
            .item(nearest)
            .filter(|_| self.is_tree(list))
            .and_then(|item| self.place_in_item(&item, point, list));
        in_tree.or_else(|| Some(Place::beside(list, nearest, follows)).filter(|place| self.allows(place)))
    }

    /// The place inside a tree item, if that is where `point` is.
    fn place_in_item(&self, item: &Node, point: Point, outer: &List) -> Option<Place> {
        let main = self.flow(outer).main;
        let lists = self.lists_in(item);
        let reached =
            lists.iter().rfind(|list| is_open(list) && main.span(&list.rect()).start <= main.of(point));
        let inner =
            self.list(lists.iter().find(|list| list.rect().contains(point)).or(reached).or(lists.first())?)?;
        if main.span(&item.rect()).distance(main.of(point)) > 0.0 {
            return None;
        }
        if reached.is_some() {
            return self.place_in(&inner, point);
        }
        let row = main.span(&own_row(item, &inner.element));
        let place = match Zone::at((main.of(point) - row.start) / row.size()) {
            Zone::Middle => Place { inside: Some(item.clone()), ..Place::end_of(&inner) },
            // Just under an open item is the top of its children, not the place after them all.
            Zone::End if inner.len > 0 && is_open(&inner.element) => Place::beside(&inner, 0, false),
            _ => return None,
        };
        self.allows(&place).then_some(place)
    }
}

/// What shows of a list's `region`.
fn shown_part(list: &Node, region: &Rect) -> Rect {
    if list.layout_root().is_reachable() { region.intersect(&list.clip()) } else { Rect::default() }
}

fn is_flat(list: &Node) -> bool {
    let size = list.rect().size();
    size.x < SMALLEST_LIST || size.y < SMALLEST_LIST
}

/// Whether a nested list is showing, as opposed to collapsed or empty.
pub fn is_open(list: &Node) -> bool {
    let size = list.rect().size();
    size.x * size.y > 0.0 && list.invoke("checkVisibility", &[]).as_bool() != Some(false)
}

/// The part of a tree item above its list.
pub fn own_row(item: &Node, list: &Node) -> Rect {
    let mut row = item.rect();
    if is_open(list) && list.rect().y.start > row.y.start {
        row.y.end = list.rect().y.start;
    }
    row
}
