//! The methods of `DragPreviewController`, and the options that it shares with the managers.

use super::reader::{Reader, mismatch};
use crate::{
    core::geometry::Point,
    dom::{
        preview::{Preview, PreviewOptions},
        slot::{Global, Registry, Slot},
        value::{Value, text},
    },
};
use alloc::rc::Rc;
use wasm_bindgen::prelude::*;

static PREVIEWS: Global<Registry<Preview>> = Global(Registry::new());

/// `centred` is the default of `centerOnCursor`. With none, the preview is held where it was grabbed.
pub fn read_preview(read: &Reader, centred: Option<bool>) -> PreviewOptions {
    let is_given = !read.raw("centerOnCursor").is_nullish();
    let centred = if is_given { Some(read.flag("centerOnCursor", true)) } else { centred };
    let corner_or_centre = centred.map(|centred| if centred { Point::new(0.5, 0.5) } else { Point::ZERO });
    PreviewOptions {
        z_index: read
            .number_where("zIndex", 9999.0, "a finite number", |value| value.to_number().is_finite()),
        opacity: read.number_where("opacity", 0.95, "a number from 0 to 1", |value| {
            (0.0..=1.0).contains(&value.to_number())
        }),
        anchor: read.point("anchor").or(corner_or_centre),
        offset: read.point("offset").unwrap_or_default(),
        classes: read.strings("className").invoke("join", &[&text(" ")]).split(" "),
        copied_styles: read.strings("copyComputedStyles"),
        parent: read.element("appendTo"),
        render: read.function("render"),
    }
}

#[wasm_bindgen(js_name = startPreview)]
pub fn start_preview(element: Value, options: Value) -> Result<u32, Value> {
    let source = element
        .clone()
        .into_element()
        .ok_or_else(|| mismatch(&text("the preview's source"), "an element", &element))?;
    let error = Slot::empty();
    let options = read_preview(&Reader::new(options, "", &error), Some(true));
    match error.take() {
        Some(error) => Err(error),
        None => Ok(PREVIEWS.insert(Rc::new(Preview::new(&source, &options, None, 1)))),
    }
}

#[wasm_bindgen(js_name = movePreview)]
pub fn move_preview(id: u32, point: Value) -> Result<(), Value> {
    let point = point
        .to_point()
        .ok_or_else(|| mismatch(&text("the pointer"), "{ x, y } with finite numbers", &point))?;
    if let Some(preview) = PREVIEWS.get(id) {
        preview.move_to(point);
    }
    Ok(())
}

#[wasm_bindgen(js_name = stopPreview)]
pub fn stop_preview(id: u32) {
    PREVIEWS.remove(id);
}
