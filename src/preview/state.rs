//! Copies the state that `cloneNode` may miss, such as form values and the pixels of a canvas.

use crate::dom::element::Element;
use js_sys::Array;
use wasm_bindgen::JsCast;
use web_sys::{
    CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement, HtmlInputElement, HtmlOptionElement,
    HtmlSelectElement, HtmlVideoElement,
};

/// Call this once `copy` has its children. If `copy` is a canvas, it gets the pixels of the original canvas,
/// image or video, or is grey in place of other embedded content.
pub fn copy_state(original: &Element, copy: &Element) {
    let tag = copy.tag();
    if tag.is("textarea") {
        copy.extras().set_value(&original.extras().value());
    } else if tag.is("input") {
        let is_indeterminate = original.unchecked_ref::<HtmlInputElement>().indeterminate();
        copy.unchecked_ref::<HtmlInputElement>().set_indeterminate(is_indeterminate);
    } else if tag.is("select") {
        for (from, to) in options_of(original).iter().zip(options_of(copy).iter()) {
            to.set_selected(from.selected());
        }
    } else if tag.is("canvas") && original.rect().exists() {
        copy_picture(original, copy.unchecked_ref());
    }
}

fn options_of(select: &Element) -> Array<HtmlOptionElement> {
    Array::from(&select.unchecked_ref::<HtmlSelectElement>().options()).unchecked_into()
}

fn copy_picture(original: &Element, canvas: &HtmlCanvasElement) {
    let is_blank = !original.is_tag("canvas video img");
    if is_blank {
        let size = original.offset_size();
        canvas.set_width(size.x as u32);
        canvas.set_height(size.y as u32);
    } else if original.is_tag("video") {
        let video: &HtmlVideoElement = original.unchecked_ref();
        canvas.set_width(video.video_width());
        canvas.set_height(video.video_height());
    } else if original.is_tag("img") {
        let image: &HtmlImageElement = original.unchecked_ref();
        canvas.set_width(image.natural_width());
        canvas.set_height(image.natural_height());
    }
    // jsdom has no context, and a canvas with no pixels cannot be drawn. Either leaves the copy blank.
    if let Ok(Some(context)) = canvas.get_context("2d") {
        let context: CanvasRenderingContext2d = context.unchecked_into();
        if is_blank {
            context.set_fill_style_str("#8883");
            context.fill_rect(0.0, 0.0, f64::from(u16::MAX), f64::from(u16::MAX));
        } else {
            let _ = context.draw_image_with_html_canvas_element(original.unchecked_ref(), 0.0, 0.0);
        }
    }
}
