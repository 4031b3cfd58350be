//! The state of a drag that `getDrag` and subscribers are given.

use crate::{
    core::{cell::OptionCell, geometry::Point},
    dom::{element::Element, event::Modifiers, value::HostValue},
};
use serde::Serialize;

#[derive(PartialEq, Serialize)]
pub struct Snapshot {
    pub element: Element,
    pub item: HostValue,
    pub position: HostValue,
    pub input: &'static str,
    pub start: Point,
    pub point: Point,
    pub delta: Point,
    pub hovered: Option<Element>,
    pub edge: Option<&'static str>,
    #[serde(skip)]
    pub to: Option<HostValue>,
    #[serde(skip)]
    pub offset: Option<Point>,
    #[serde(skip)]
    pub keys: Modifiers,
    #[serde(skip)]
    pub more: [Option<(&'static str, HostValue)>; 2],
}

#[derive(Default)]
pub struct Snapshots(OptionCell<(Snapshot, HostValue)>);

impl Snapshots {
    /// The same object until something in it differs, as `useSyncExternalStore` needs.
    pub fn of(&self, now: Snapshot) -> HostValue {
        let kept = self.0.take().filter(|(before, _)| *before == now);
        let object = kept.map(|(_, object)| object).unwrap_or_else(|| {
            let object = HostValue::plain(&now);
            now.to.as_ref().inspect(|to| object.define(&"to".into(), to));
            now.offset.inspect(|offset| object.define(&"offset".into(), &HostValue::plain(offset)));
            object.define(&"keys".into(), &HostValue::plain(&now.keys));
            now.more.iter().flatten().for_each(|(name, value)| object.define(&(*name).into(), value));
            object
        });
        self.0.set((now, object.clone()));
        object
    }
}
