//! `DragDropManager`: an item is dropped on a target, or moves freely if there are none.

#[cfg(feature = "complete")]
mod external;
#[cfg(feature = "complete")]
mod feedback;
#[cfg(feature = "complete")]
mod keys;
#[cfg(not(feature = "complete"))]
mod reduced;
mod search;
#[cfg(feature = "complete")]
mod spatial;
#[cfg(feature = "complete")]
mod target_cache;

use crate::{
    core::geometry::{Direction, Point, Rect},
    dom::{element::Element, tree, value::HostValue},
    drag::{
        Drag,
        manager::Manager,
        strategy::{Behaviour, ExternalDrop, Source, Status, Strategy},
    },
};
#[cfg(not(feature = "complete"))]
use reduced::*;
use serde::Serialize;
use std::rc::Rc;
use target_cache::TargetCache;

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
        external::drop_at(manager, origin)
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
            feedback::hover(drag, search::around(drag, &drag.element()).as_ref(), drag.start);
        }
    }

    fn aim_at(&self, drag: &Rc<Drag>, point: Point) -> Option<Element> {
        let under = tree::hit(&drag.manager.container, point);
        let target = under.as_ref().and_then(|under| search::around(drag, under));
        let target = target.or_else(|| {
            drag.manager.options().nearest.then(|| spatial::nearest(drag, &self.cache, point))?
        });
        feedback::hover(drag, target.as_ref(), point);
        let innermost =
            under.as_ref().and_then(|under| under.closest(&|outer| drag.manager.is_target(outer)));
        drag.refuse(innermost.as_ref().filter(|innermost| Some(*innermost) != target.as_ref()));
        under
    }

    fn aim_on(&self, drag: &Rc<Drag>, element: &Element) -> bool {
        keys::aim_on(drag, element)
    }

    fn step(&self, drag: &Rc<Drag>, direction: Direction) {
        keys::step(drag, &self.cache, direction);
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
        keys::landing_box(drag)
    }

    fn status(&self, drag: &Drag) -> Status {
        keys::status(drag)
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
        if !(dropped && self.is_free(drag)) {
            feedback::land_preview(drag, &source.element, target_box);
        }
        result
    }

    fn is_free(&self, drag: &Drag) -> bool {
        drag.manager.options().targets.is_empty()
    }
}
