//! Which list a point is in.

use crate::{
    core::{
        geometry::{Point, Rect},
        sort::reach::{self, Nearest},
    },
    dom::{element::Element, measure, tree},
    drag::autoscroll::OVERSHOOT,
    protocol::manager::Manager,
    sort::read::{list::List, page::Page},
};
use std::{iter::successors, rc::Rc};

/// How far outside a list a drop still counts.
const REACH: f64 = 40.0;

/// The outermost list at `point`, or near it. There is a `gap_list` if the point is in the gap.
///
/// Geometry decides where it can, because a hit test costs the browser time for every row of a long list.
pub fn list_at(
    page: &Page,
    point: Point,
    has_scrolled: bool,
    gap_list: Option<&Element>,
    is_hidden: &dyn Fn(&List) -> bool,
) -> Option<Rc<List>> {
    let (manager, roots) = (page.manager(), page.roots());
    let reach = match has_scrolled {
        _ if manager.options().nearest => f64::INFINITY,
        true => OVERSHOOT,
        false => REACH,
    };
    let root = |nth: usize| roots.get(nth as u32);
    let seen = |nth| {
        let list = root(nth);
        let is_near = page.layout.region(nth, &list).distance_squared(point) <= reach * reach;
        if is_near { page.layout.seen_region(nth, &list) } else { Rect::default() }
    };
    let nearest = reach::nearest(roots.length() as usize, point, reach, &seen, &|nth| {
        reach::is_flat(&measure::bounds(&root(nth)))
    });
    let shown = |list: &Element| page.lists.get(list).filter(|list| !is_hidden(list));
    if let Some(Nearest { list, is_sure: true }) = nearest
        && let Some(list) = shown(&root(list))
    {
        return Some(list);
    }
    // Lists overlap here, or there is none: what is on top decides. A column counts for its one list.
    // With no preview, the dragged items are drawn in the gap, and so count for the list that has that.
    let hit = tree::hit(&manager.container, point);
    let carried = hit.as_ref().and_then(|hit| hit.closest(&|outer| page.selection.contains(outer)));
    let hit = carried.and(gap_list.cloned()).or(hit);
    let group = &page.lists.group;
    // A container is the whole board, unless it is one of several.
    let is_column =
        |outer: &Element| group.holds(outer) && (group.members().len() > 1 || *outer != manager.container);
    for around in successors(hit, Element::parent).take_while(is_column) {
        let mut held = roots
            .iter()
            .filter(|list| list.is_within(&around) && list.rect().exists() && measure::is_reachable(list));
        match (held.next(), held.next()) {
            (Some(list), None)
                if roots.length() > 1 || around == list || list.parent().as_ref() == Some(&around) =>
            {
                return shown(&list);
            }
            (None, _) if group.owner_of(&around).is_some() && reach.is_finite() => return None,
            (None, _) => {}
            _ => break,
        }
    }
    nearest.filter(|nearest| !nearest.is_sure).and_then(|nearest| shown(&root(nearest.list)))
}

/// The list of the group that `hit` is in. A list that refuses the items, or is disabled, is still a list.
pub fn any_list_around(page: &Page, hit: &Element) -> Option<Element> {
    let is_list_of = |member: &Manager, element: &Element| match member.options().lists.is_empty() {
        true => member.container == *element,
        false => member.is_list(element) && element.is_within(&member.container),
    };
    hit.closest(&|outer| {
        Manager::find(&|member| member.is_grouped_with(page.manager()) && is_list_of(member, outer)).is_some()
    })
}
