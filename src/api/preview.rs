//! `DragPreviewController`, and the options that it shares with the managers.

use super::warnings;
use crate::{
    core::{cell::Registry, geometry::Point},
    dom::{text::Text, value::HostValue},
    preview::{
        options::PreviewOptions,
        picture::{Load, Preview},
    },
    protocol::reader::{Reader, mismatch},
};
use std::rc::Rc;
use wasm_bindgen::prelude::*;

thread_local! {
    static PREVIEWS: Registry<Preview> = const { Registry::empty() };
}

/// `centred` is the default of `centerOnCursor`. If neither is set, the pointer holds the preview where the
/// item was grabbed.
pub fn read_preview(read: &Reader, centred: Option<bool>) -> PreviewOptions {
    let centred = if read.has("centerOnCursor") { Some(read.flag("centerOnCursor", true)) } else { centred };
    let corner_or_centre = centred.map(|centred| if centred { Point::new(0.5, 0.5) } else { Point::ZERO });
    PreviewOptions {
        z_index: read.number_where("zIndex", 9999.0, "a finite number", |value| value.number().is_finite()),
        opacity: read.number_where("opacity", 0.95, "a number from 0 to 1", |value| {
            (0.0..=1.0).contains(&value.number())
        }),
        anchor: read.point("anchor").or(corner_or_centre),
        offset: read.point("offset").unwrap_or_default(),
        classes: Text::join(&read.strings("className"), " "),
        copied_styles: read.strings("copyComputedStyles"),
        parent: read.element("appendTo"),
        render: read.function("render"),
    }
}

/// A preview that the host moves itself. It stays on the page until `stop()`.
#[wasm_bindgen]
pub struct DragPreviewController(u32);

#[wasm_bindgen]
impl DragPreviewController {
    #[wasm_bindgen(constructor)]
    pub fn new(element: HostValue, options: HostValue) -> Result<Self, JsValue> {
        let source = element
            .element()
            .ok_or_else(|| mismatch(&"the preview's source".into(), &"an element".into(), &element))?;
        let options = warnings::reading(|findings| {
            let options = read_preview(&Reader::new(options, "", findings), Some(true));
            findings.error.take().map_or(Ok(options), Err)
        })?;
        let preview = Rc::new(Preview::new(&source, &options, None, &Load::default()));
        Ok(Self(PREVIEWS.with(|previews| previews.insert(preview))))
    }

    #[wasm_bindgen(js_name = moveToPointer)]
    pub fn move_to_pointer(&self, pointer: HostValue) -> Result<(), JsValue> {
        let point = pointer.point().ok_or_else(|| {
            mismatch(&"the pointer".into(), &"{ x, y } with finite numbers".into(), &pointer)
        })?;
        if let Some(preview) = PREVIEWS.with(|previews| previews.get(self.0)) {
            preview.move_to(point);
        }
        Ok(())
    }

    pub fn stop(&self) {
        PREVIEWS.with(|previews| previews.remove(self.0));
    }
}
