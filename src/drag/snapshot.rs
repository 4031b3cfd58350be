//! The state of a drag that `getDrag` and subscribers are given.

use super::{Drag, hover::Edge, strategy::Source};
use crate::{
    core::geometry::Point,
    dom::{element::Element, value::HostValue},
};
use serde::Serialize;

/// What `getDrag` returns.
#[derive(Serialize)]
struct Snapshot {
    element: Element,
    item: HostValue,
    position: HostValue,
    input: &'static str,
    start: Point,
    point: Point,
    delta: Point,
    hovered: Option<Element>,
    edge: Option<&'static str>,
}

impl Drag {
    /// The same object until the drag changes, as `useSyncExternalStore` needs.
    pub fn snapshot(&self) -> HostValue {
        self.snapshot.get_or_set(|| {
            let Source { element, position, item } = self.source();
            HostValue::plain(&Snapshot {
                element,
                item,
                position,
                input: self.input.name(),
                start: self.start,
                point: self.point(),
                delta: self.point() - self.start,
                hovered: self.hovered(),
                edge: self.hover.edge().map(Edge::name),
            })
        })
    }
}
