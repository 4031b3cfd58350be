//! Finding the target that takes a drop by where it is: near a point, or in a direction.

use super::{search::Search, target_cache::TargetCache};
use crate::{
    core::{
        gather::Gather,
        geometry::{Direction, Point, Rect},
        spatial::{LAST_IN_LINE_PENALTY, cheapest_first, entry_cost, step_cost},
    },
    dom::{element::Element, frame_space, measure, scroller, tree},
};
use js_sys::Array;

/// If an arrow key finds a target within this distance, farther targets are not measured.
const NEAR: f64 = 500.0;

/// The cost of going to a target with this box, or `None` if it is not a candidate.
type Cost<'a> = &'a dyn Fn(&Element, &Rect) -> Option<f64>;

/// The target whose visible part is nearest to `point`.
pub fn nearest(search: &Search, cache: &TargetCache, point: Point) -> Option<Element> {
    let viewport = measure::viewport(&frame_space::outermost(&search.manager.container));
    best(search, cache, (&viewport, f64::INFINITY), &|target, rect| {
        let rect = Some(rect).filter(|rect| rect.exists() && rect.intersect(&viewport).exists())?;
        let seen = rect.intersect(&measure::clip(&target.parent()?));
        seen.exists().then(|| seen.distance_squared(point))
    })
}

/// The target that an arrow key goes to from `here`.
pub fn towards(
    search: &Search,
    cache: &TargetCache,
    here: &Element,
    direction: Direction,
) -> Option<Element> {
    let holds_targets = *here != search.item.element && here.first_child().is_some();
    let from = here.rect().or(|| Rect::around(search.grasp.point, search.grasp.home.size()));
    let scrolls = |outer: &Element| scroller::overflows(outer) || frame_space::inside(outer).is_some();
    let scroller = here.parent().and_then(|parent| parent.closest(&scrolls));
    // A step costs at least as much as it is long, so none from outside this area can cost less than `NEAR`.
    let area = from.grown(Point::new(NEAR, NEAR) * 4.0);
    best(search, cache, (&area, NEAR), &|target, rect| {
        // `contains` is one DOM call, whereas `is_within` makes several for each ancestor of each target.
        let is_in = |outer: &Element| outer.native().contains(Some(target.node()));
        if holds_targets && here != target && is_in(here) {
            return entry_cost(&from, rect, direction);
        }
        let cost = step_cost(&from, rect, direction)?;
        // Targets scrolled out of view in the same scroller rank before those outside it that are drawn at
        // the same position.
        let leaves =
            scroller.as_ref().is_some_and(|scroller| !is_in(scroller) && !target.is_within(scroller));
        Some(if leaves { cost + LAST_IN_LINE_PENALTY / 2.0 } else { cost })
    })
}

/// The reachable, accepting target with the lowest `cost`. On a page with many targets, the cached ones in
/// `area` are tried first, and the rest are skipped if one costs less than `enough`.
fn best(search: &Search, cache: &TargetCache, (area, enough): (&Rect, f64), cost: Cost) -> Option<Element> {
    let (manager, container) = (search.manager, &search.manager.container);
    let choose = |targets: &Array<Element>, boxes: &[Rect]| {
        let target = |nth: usize| targets.get(nth as u32);
        cheapest_first(0..boxes.len(), &|nth| cost(&target(nth), &boxes[nth])).map(target).find(|target| {
            manager.is_target(target) && measure::is_reachable(target) && search.accepts(target)
        })
    };
    let near = cache.near(area);
    let is_enough = |target: &Element| cost(target, &target.rect()).is_some_and(|cost| cost.abs() < enough);
    choose(&near, &boxes_of(&near)).filter(is_enough).or_else(|| {
        let root = container
            .closest(&|outer| outer.matches("dialog:modal"))
            .or_else(|| frame_space::outermost(container).body())?;
        let targets = tree::find_all(&root, &|element| manager.is_target(element));
        let boxes = boxes_of(&targets);
        cache.record(&*search.grasp.drag, &targets, &boxes);
        choose(&targets, &boxes)
    })
}

fn boxes_of(targets: &Array<Element>) -> Vec<Rect> {
    targets.iter().map(|target| target.rect()).gather()
}
