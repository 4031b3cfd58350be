//! What `onLayout` and `canDrop` are told besides the layout.

use super::layout::Layout;
use crate::{
    core::grid::Area,
    dom::{element::Element, text::Text, value::HostValue},
};
use serde::Serialize;

#[derive(Serialize)]
pub struct Change {
    r#type: &'static str,
    pub element: Option<Element>,
    pub id: Option<Text>,
    from: Option<Area>,
    to: Option<Area>,
    columns: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub copy: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub data: Option<HostValue>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub target: Option<Element>,
}

impl Change {
    /// Of the widget at index `nth` in `layout`.
    pub fn of(layout: &Layout, nth: usize, from: Option<Area>, to: Option<Area>) -> Self {
        Self {
            element: Some(layout.element(nth)),
            id: layout.ids[nth].clone(),
            ..Self::between(from, to, layout.columns)
        }
    }

    pub fn between(from: Option<Area>, to: Option<Area>, columns: u32) -> Self {
        let r#type = match (from, to) {
            (None, _) => "add",
            (_, None) => "remove",
            (Some(from), Some(to)) if from.has_size_of(to) => "move",
            _ => "resize",
        };
        let copy = from.and(to).is_none().then_some(false);
        Self { r#type, element: None, id: None, from, to, columns, copy, data: None, target: None }
    }

    pub fn describe(&self) -> HostValue {
        HostValue::plain(self)
    }
}
