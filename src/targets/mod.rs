//! `DragDropManager`: an item is dropped on a target, or moves freely if there are none.

mod search;
mod target_cache;

use crate::{
    core::{
        COMPLETE,
        geometry::{Direction, Point, Rect},
    },
    dom::{element::Element, measure, scroller, tree, value::HostValue},
    drag::{
        Drag,
        hover::Edge,
        landing::Landing,
        manager::Manager,
        strategy::{Behaviour, ExternalDrop, Source, Status, Strategy},
    },
};
use serde::Serialize;
use std::rc::Rc;
use target_cache::TargetCache;
use wasm_bindgen::JsValue;

/// What `onDragEnd` is given after a drop.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct DropResult<'a> {
    source_position: &'a HostValue,
    target_position: &'a HostValue,
    source_item: &'a HostValue,
}

/// The behaviour of a `DragDropManager`. It keeps no state between drags.
pub struct Targets;

impl Behaviour for Targets {
    fn admit(&self, manager: &Rc<Manager>, element: &Element) -> Option<Source> {
        let host = &manager.host;
        let position = host.position_of(element).filter(|_| !element.has_attribute("data-empty"))?;
        if manager.is_destroyed() || !host.allows("canDrag", &[element, &position]) || manager.is_destroyed()
        {
            return None;
        }
        let item = if host.has("getItemData") {
            host.ask("getItemData", &[element, &position])?
        } else {
            position.clone()
        };
        Some(Source { element: element.clone(), position, item })
    }

    fn external_drop(&self, manager: &Rc<Manager>, origin: &Element, _: Point) -> Option<ExternalDrop> {
        origin.self_and_ancestors().filter(|outer| COMPLETE && manager.is_target(outer)).find_map(|hovered| {
            let accepts = |position: &HostValue| {
                manager.host.allows_external(&[&JsValue::NULL, position, &JsValue::NULL])
            };
            Some(ExternalDrop {
                position: manager.host.position_of(&hovered).filter(accepts)?,
                hovered,
                feedback: None,
            })
        })
    }

    fn begin(&self, _: &Rc<Manager>, _: &Source) -> Option<Box<dyn Strategy>> {
        Some(Box::<TargetDrag>::default())
    }
}

/// One drag among targets.
#[derive(Default)]
struct TargetDrag {
    cache: TargetCache,
}

impl Strategy for TargetDrag {
    fn start(&self, drag: &Rc<Drag>) {
        if !drag.input.is_pointer() {
            hover(drag, search::around(drag, &drag.element()).as_ref(), drag.start);
        }
    }

    fn aim_at(&self, drag: &Rc<Drag>, point: Point) -> Option<Element> {
        let under = tree::hit(&drag.manager.container, point);
        let target = under.as_ref().and_then(|under| search::around(drag, under));
        let target = target.or_else(|| {
            (COMPLETE && drag.manager.options().nearest).then(|| search::nearest(drag, &self.cache, point))?
        });
        hover(drag, target.as_ref(), point);
        let innermost =
            under.as_ref().and_then(|under| under.closest(&|outer| drag.manager.is_target(outer)));
        drag.refuse(innermost.as_ref().filter(|innermost| Some(*innermost) != target.as_ref()));
        under
    }

    fn aim_on(&self, drag: &Rc<Drag>, element: &Element) -> bool {
        let target = element.closest(&|outer| drag.manager.is_target(outer));
        target
            .filter(|target| COMPLETE && search::accepts(drag, target))
            .inspect(|target| hover_beyond(drag, target))
            .is_some()
    }

    fn step(&self, drag: &Rc<Drag>, direction: Direction) {
        if COMPLETE && let Some(target) = search::towards(drag, &self.cache, &step_origin(drag), direction) {
            scroller::reveal(&target, &drag.manager.options().custom_scroll);
            drag.watcher.watch_around(drag, &target);
            hover_beyond(drag, &target);
        }
    }

    fn refresh(&self, drag: &Rc<Drag>, nodes_changed: bool) {
        if nodes_changed {
            self.cache.forget();
        }
        // If the hovered target was removed or re-rendered, hover whatever is now in its place.
        if !drag.input.is_pointer() && drag.hovered().is_some_and(|hovered| !hovered.is_connected()) {
            self.aim_at(drag, drag.point());
        }
    }

    fn landing_box(&self, drag: &Drag) -> Rect {
        step_origin(drag).rect()
    }

    fn status(&self, drag: &Drag) -> Status {
        let mut status = Status::default();
        let Some(target) = drag.hovered().filter(|_| COMPLETE) else { return status };
        let parent = target.parent_node();
        if let Some(parent) = &parent {
            let alike = match target.kind().non_empty() {
                Some(kind) => tree::children_of_kind(parent, &kind),
                None => tree::find_matches(parent, &drag.manager.options().targets, &|_| false),
            };
            (status.position, status.count) =
                (Some((alike.index_of(&target, 0) + 1) as u32), Some(alike.length()));
        }
        status.list = parent.and_then(|parent| Element::of(&parent));
        status.target = Some(target).filter(|target| *target != drag.element());
        status
    }

    fn finish(&self, drag: &Drag, dropped: bool) -> Option<HostValue> {
        let (host, source) = (&drag.manager.host, drag.source());
        let target =
            drag.hovered().filter(|target| dropped && (target.is_connected() || drag.input.is_pointer()));
        // The host may cancel the drag or destroy the manager in `getItemPosition`.
        let position =
            target.as_ref().and_then(|target| host.position_of(target)).filter(|_| !drag.is_cancelled());
        let target_box = target.filter(|_| position.is_some()).map(|target| target.rect());
        let result = position.map(|position| {
            host.call("onDrop", &[&source.position, &position, &source.item]);
            HostValue::plain(&DropResult {
                source_position: &source.position,
                target_position: &position,
                source_item: &source.item,
            })
        });
        if COMPLETE && drag.preview.get().is_some() && !(dropped && self.is_free(drag)) {
            // If the host has moved the element, the preview slides to the element rather than to the target.
            let (now, landing) = (measure::bounds(&source.element), Landing::begin(drag));
            landing.glide_to(target_box.filter(|_| now == drag.home || !now.exists()).unwrap_or(now));
            if target_box.is_none() {
                landing.follow(&source.element);
            }
        }
        result
    }

    fn is_free(&self, drag: &Drag) -> bool {
        drag.manager.options().targets.is_empty()
    }
}

/// Hovers `target`, on the side where `point` is.
fn hover(drag: &Drag, target: Option<&Element>, point: Point) {
    let side =
        |target: &Element| Edge::beside(measure::flow_among_siblings(target).is_after(&target.rect(), point));
    drag.hover(
        target,
        target.filter(|_| COMPLETE && drag.manager.options().drop_edge).map(|target| (target, side(target))),
    );
}

/// Hovers `target` on its far side from the item, so that the item would take its place.
fn hover_beyond(drag: &Drag, target: &Element) {
    let centre = target.rect().centre();
    hover(drag, Some(target), centre + (centre - drag.element().rect().centre()));
}

/// The element that arrow keys step from: the hovered target, or the item itself while that target contains
/// it.
fn step_origin(drag: &Drag) -> Element {
    let element = drag.element();
    drag.hovered().filter(|hovered| !element.is_within(hovered)).unwrap_or(element)
}
