//! The state of a drag that `getDrag` and subscribers are given.

use super::{Drag, hover::Edge, strategy::Source};
use crate::{
    core::geometry::Point,
    dom::{element::Element, value::HostValue},
};
use serde::Serialize;

/// What `getDrag` returns.
#[derive(PartialEq, Serialize)]
pub(super) struct Snapshot {
    element: Element,
    item: HostValue,
    position: HostValue,
    input: &'static str,
    start: Point,
    point: Point,
    delta: Point,
    hovered: Option<Element>,
    edge: Option<&'static str>,
    #[serde(skip)]
    to: Option<HostValue>,
    #[serde(skip)]
    offset: Option<Point>,
}

impl Drag {
    /// The same object until something in it differs, as `useSyncExternalStore` needs.
    pub fn snapshot(&self) -> HostValue {
        let Source { element, position, item } = self.source();
        let now = Snapshot {
            element,
            item,
            position,
            input: self.input.name(),
            start: self.start,
            point: self.point(),
            delta: self.point() - self.start,
            hovered: self.hovered(),
            edge: self.hover.edge().map(Edge::name),
            to: self.strategy.destination(),
            offset: self.movement.offset(),
        };
        let kept = self.snapshot.take().filter(|(before, _)| *before == now);
        let object = kept.map(|(_, object)| object).unwrap_or_else(|| {
            let object = HostValue::plain(&now);
            now.to.as_ref().inspect(|to| object.define(&"to".into(), to));
            now.offset.inspect(|offset| object.define(&"offset".into(), &HostValue::plain(offset)));
            object
        });
        self.snapshot.set((now, object.clone()));
        object
    }
}
