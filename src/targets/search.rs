//! Finding the target that takes a drop: around an element, near a point, or in a direction.

use crate::{
    core::{
        geometry::{Direction, Point, Rect},
        spatial::{AFTER_THE_REST, cheapest_first, entry_cost, step_cost},
    },
    dom::{element::Element, measure, scroller, tree},
    drag::{Drag, manager::Manager},
};
use std::rc::Rc;

/// Whether the host knows `target` and lets the item go there.
pub fn accepts(drag: &Drag, target: &Element) -> bool {
    let (host, source) = (&drag.manager.host, drag.source());
    drag.is_live()
        && !is_disabled(drag, target)
        && host.position_of(target).is_some_and(|position| {
            drag.is_live() && host.allows("canDrop", &[&source.position, &position, &source.item])
        })
}

/// Whether `target` is in the container of another manager, which takes nothing just now.
fn is_disabled(drag: &Drag, target: &Element) -> bool {
    let owns = |other: &Rc<Manager>| {
        other.is_target(target)
            && target.is_within(&other.container)
            && !drag.element().is_within(&other.container)
    };
    Manager::find(&|other| !other.is_enabled() && owns(other)).is_some()
}

/// The nearest target around `element` to hover. With no `canDrop` it needs no position, as in dnd-manager.
pub fn around(drag: &Drag, element: &Element) -> Option<Element> {
    let manager = &drag.manager;
    element.closest(&|outer| {
        manager.is_target(outer)
            && if manager.host.has("canDrop") { accepts(drag, outer) } else { !is_disabled(drag, outer) }
    })
}

/// The target whose visible part is nearest to `point`.
pub fn nearest(drag: &Drag, point: Point) -> Option<Element> {
    let viewport = measure::viewport(&drag.manager.container);
    best(drag, &|target| {
        let rect = Some(target.rect()).filter(|rect| rect.exists() && rect.intersect(&viewport).exists())?;
        let seen = rect.intersect(&measure::clip(&target.parent()?));
        seen.exists().then(|| seen.distance_squared(point))
    })
}

/// The target that an arrow key goes to from `here`.
pub fn towards(drag: &Drag, here: &Element, direction: Direction) -> Option<Element> {
    let is_on_target = *here != drag.element();
    let from = here.rect().or(|| Rect::around(drag.point(), drag.home.size()));
    let scroller = here.parent().and_then(|parent| parent.closest(&scroller::overflows));
    best(drag, &|target| {
        let rect = target.rect();
        // `contains` is one call, where `is_within` is several for each ancestor of each target.
        if is_on_target && here != target && here.members().contains(Some(target.node())) {
            return entry_cost(&from, &rect, direction);
        }
        let cost = step_cost(&from, &rect, direction)?;
        // Rows that are scrolled out of sight come before whatever is drawn in their place.
        let leaves = scroller.as_ref().is_some_and(|scroller| !target.is_within(scroller));
        Some(if leaves { cost + AFTER_THE_REST / 2.0 } else { cost })
    })
}

/// The accepting target, anywhere that is not inert, that `cost` likes best.
fn best(drag: &Drag, cost: &dyn Fn(&Element) -> Option<f64>) -> Option<Element> {
    let container = &drag.manager.container;
    let root = container.closest(&|outer| outer.matches("dialog:modal")).or_else(|| container.body())?;
    let targets = tree::find_all(&root, &|element| drag.manager.is_target(element));
    let target = |nth: usize| targets.get(nth as u32);
    cheapest_first(0..targets.length() as usize, &|nth| cost(&target(nth)))
        .map(target)
        .find(|target| measure::is_reachable(target) && accepts(drag, target))
}
