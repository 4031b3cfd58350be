//! `DragDropManager`: an item is dropped on a target, or moves freely if there are none.

use super::{
    drag::{Drag, Edge},
    landing::Landing,
    manager::Manager,
    pointer::is_scroller,
    strategy::{Behaviour, Source, Spot, Strategy},
};
use crate::{
    core::{
        geometry::{Direction, Point, Rect},
        spatial::{AFTER_THE_REST, cheapest_first, entry_cost, step_cost},
    },
    dom::{
        node::Node,
        value::{Value, object, text},
    },
};
use alloc::boxed::Box;

pub static BEHAVIOUR: Behaviour = Behaviour { admit, begin: |_, _| Some(Box::new(Targets)) };

fn admit(manager: &Manager, element: &Node) -> Option<Source> {
    let host = &manager.host;
    let position = position_of(manager, element).filter(|_| !element.has_attribute("data-empty"))?;
    if manager.is_destroyed() || !host.allows("canDrag", &[element, &position]) || manager.is_destroyed() {
        return None;
    }
    let item = if host.has("getItemData") {
        host.ask("getItemData", &[element, &position])?
    } else {
        position.clone()
    };
    Some(Source { element: element.clone(), position, item })
}

pub fn position_of(manager: &Manager, element: &Node) -> Option<Value> {
    manager.host.ask("getItemPosition", &[element, &element.kind()])
}

/// Scrolls no more than it takes to show `node`, and at once, so that the next key finds it in place.
pub fn reveal(node: &Node) {
    let options = object().with_text("block", "nearest").with_text("inline", "nearest");
    node.invoke("scrollIntoView", &[&options.with_text("behavior", "instant")]);
}

struct Targets;

impl Targets {
    /// Whether `node` would take the drop. A pointer may hover a target that has no position, as in dnd-manager.
    fn accepts(drag: &Drag, node: &Node, needs_position: bool) -> bool {
        let (manager, source) = (&drag.manager, drag.source());
        if !drag.is_live() || !manager.options().targets.has(node) {
            return false;
        }
        (!needs_position && !manager.host.has("canDrop"))
            || position_of(manager, node).is_some_and(|position| {
                drag.is_live() && manager.host.allows("canDrop", &[&source.position, &position, &source.item])
            })
    }

    /// The accepting target, anywhere that is not inert, that `cost` likes best.
    fn best(drag: &Drag, cost: &dyn Fn(&Node) -> Option<f64>) -> Option<Node> {
        let options = drag.manager.options();
        let container = &drag.manager.container;
        // Asked through `invoke`, as jsdom throws on this selector.
        let modal = container.closest(&|node| node.invoke("matches", &[&text("dialog:modal")]).is_truthy());
        let root = modal.or_else(|| container.document().node("body"))?;
        let targets = root.find_all(&|node| options.targets.has(node));
        let candidates = targets.into_iter().filter_map(|node| Some((cost(&node)?, node))).collect();
        cheapest_first(candidates).find(|node| node.is_reachable() && Self::accepts(drag, node, true))
    }

    fn nearest(drag: &Drag, point: Point) -> Option<Node> {
        let viewport = drag.manager.container.viewport();
        Self::best(drag, &|node| {
            let rect =
                Some(node.rect()).filter(|rect| rect.exists() && rect.intersect(&viewport).exists())?;
            Some(rect.intersect(&node.parent()?.clip()))
                .filter(Rect::exists)
                .map(|seen| seen.distance_squared(point))
        })
    }

    /// Hovers `target`, on the side where `point` is.
    fn hover(drag: &Drag, target: Option<&Node>, point: Point) {
        let edge = target.filter(|_| drag.manager.options().drop_edge).map(|target| {
            (
                target,
                if target.flow_among_siblings().is_after(&target.rect(), point) {
                    Edge::After
                } else {
                    Edge::Before
                },
            )
        });
        drag.hover(target, edge);
    }

    /// Hovers `target` on its far side from the item, so that the item would take its place.
    fn hover_beyond(drag: &Drag, target: &Node) {
        let centre = target.rect().centre();
        Self::hover(drag, Some(target), centre + (centre - drag.element().rect().centre()));
    }

    /// The hovered target, or the item itself while it is over the target that holds it.
    fn standing_on(drag: &Drag) -> Node {
        let element = drag.element();
        drag.hovered().filter(|hovered| !element.is_within(hovered)).unwrap_or(element)
    }

    fn around(drag: &Drag, node: &Node, needs_position: bool) -> Option<Node> {
        node.closest(&|node| Self::accepts(drag, node, needs_position))
    }
}

impl Strategy for Targets {
    fn start(&self, drag: &Drag) {
        if !drag.input.is_pointer() {
            Self::hover(drag, Self::around(drag, &drag.element(), false).as_ref(), drag.start);
        }
    }

    fn aim_at(&self, drag: &Drag, point: Point) -> Option<Node> {
        let under = drag.manager.container.hit(point);
        let target = under.as_ref().and_then(|under| Self::around(drag, under, false));
        let target = target.or_else(|| drag.manager.options().nearest.then(|| Self::nearest(drag, point))?);
        Self::hover(drag, target.as_ref(), point);
        under
    }

    fn aim_on(&self, drag: &Drag, element: &Node) -> bool {
        let target = element.closest(&|node| drag.manager.options().targets.has(node));
        target
            .filter(|target| Self::accepts(drag, target, true))
            .map(|target| Self::hover_beyond(drag, &target))
            .is_some()
    }

    fn step(&self, drag: &Drag, direction: Direction) {
        let (element, here) = (drag.element(), Self::standing_on(drag));
        let from = Some(here.rect()).filter(Rect::exists);
        let from = from.unwrap_or(Rect::around(drag.point.get(), drag.home.size()));
        let scroller = here.parent().and_then(|parent| parent.closest(&is_scroller));
        let cost = |node: &Node| {
            let rect = node.rect();
            // `contains` is one call, where `is_within` is several for each ancestor of each target.
            if here != element && here != *node && here.invoke("contains", &[node]).is_truthy() {
                return entry_cost(&from, &rect, direction);
            }
            let cost = step_cost(&from, &rect, direction)?;
            // Rows that are scrolled out of sight come before whatever is drawn in their place.
            let leaves = scroller.as_ref().is_some_and(|scroller| !node.is_within(scroller));
            Some(if leaves { cost + AFTER_THE_REST / 2.0 } else { cost })
        };
        if let Some(target) = Self::best(drag, &cost) {
            reveal(&target);
            drag.watch_around(&target);
            Self::hover_beyond(drag, &target);
        }
    }

    fn refresh(&self, drag: &Drag, _: bool) {
        // The target has been removed or rendered anew: take what stands in its place.
        if !drag.input.is_pointer() && drag.hovered().is_some_and(|hovered| !hovered.is_connected()) {
            self.aim_at(drag, drag.point.get());
        }
    }

    fn landing_box(&self, drag: &Drag) -> Option<Rect> {
        Some(Self::standing_on(drag).rect()).filter(Rect::exists)
    }

    fn spot(&self, drag: &Drag) -> Spot {
        let Some(target) = drag.hovered() else { return Spot::default() };
        let list = target.node("parentElement");
        let mut spot = Spot {
            target: Some(target.clone()).filter(|target| *target != drag.element()),
            list,
            ..Spot::default()
        };
        for sibling in target.get("parentNode").get("children").items().filter_map(Value::into_element) {
            spot.count += usize::from(sibling.kind() == target.kind());
            if sibling == target {
                spot.position = spot.count;
            }
        }
        spot
    }

    fn finish(&self, drag: &Drag, dropped: bool) -> Option<Value> {
        let (manager, source) = (&drag.manager, drag.source());
        let target =
            drag.hovered().filter(|target| dropped && (target.is_connected() || drag.input.is_pointer()));
        let position = target.as_ref().and_then(|target| position_of(manager, target));
        // The host may have cancelled the drag or destroyed the manager from inside that answer.
        let position = position.filter(|_| !drag.is_called_off());
        let target_box = target.filter(|_| position.is_some()).map(|target| target.rect());
        let result = position.map(|position| {
            manager.host.call("onDrop", &[&source.position, &position, &source.item]);
            object()
                .with("sourcePosition", &source.position)
                .with("targetPosition", &position)
                .with("sourceItem", &source.item)
        });
        if drag.preview.get().is_some() && !(dropped && self.is_free(drag)) {
            // If the host has moved the element, that is where the item went.
            let now = source.element.rect();
            Landing::begin(drag)
                .glide_to(target_box.filter(|_| now == drag.home || !now.exists()).or(Some(now)));
        }
        result
    }

    fn is_free(&self, drag: &Drag) -> bool {
        drag.manager.options().targets.is_empty()
    }
}
