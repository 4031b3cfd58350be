//! Boxes and changes, as the host is told them.

use crate::{
    core::canvas::pose::Pose,
    dom::{element::Element, text::Text, value::HostValue},
};
use serde::Serialize;

/// Hosts store these, so the fields are for good.
#[derive(Serialize)]
struct PlacedBox<'a> {
    id: Option<&'a Text>,
    x: f64,
    y: f64,
    w: f64,
    h: f64,
    angle: f64,
}

pub fn describe_box(id: Option<&Text>, pose: &Pose) -> HostValue {
    let Pose { corner, size, angle } = pose.tidied();
    HostValue::plain(&PlacedBox { id, x: corner.x, y: corner.y, w: size.x, h: size.y, angle })
}

/// What a drop does to the item that was dragged.
#[derive(Serialize)]
pub struct Change {
    r#type: &'static str,
    element: Option<Element>,
    id: Option<Text>,
    from: Option<HostValue>,
    to: Option<HostValue>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub copy: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub data: Option<HostValue>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub target: Option<Element>,
}

pub fn type_of(from: Option<Pose>, to: Option<Pose>) -> &'static str {
    match (from, to) {
        (None, _) => "add",
        (_, None) => "remove",
        (Some(from), Some(to)) if !from.has_angle_of(&to) => "rotate",
        (Some(from), Some(to)) if !from.has_size_of(&to) => "resize",
        _ => "move",
    }
}

impl Change {
    pub fn new(element: Option<Element>, id: Option<Text>, from: Option<Pose>, to: Option<Pose>) -> Self {
        let (r#type, copy) = (type_of(from, to), from.and(to).is_none().then_some(false));
        let [from, to] = [from, to].map(|pose| pose.map(|pose| describe_box(id.as_ref(), &pose)));
        Self { r#type, element, id, from, to, copy, data: None, target: None }
    }

    pub fn describe(&self) -> HostValue {
        HostValue::plain(self)
    }
}
