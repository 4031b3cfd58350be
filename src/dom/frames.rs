//! Same-origin iframes, and where their documents are on the screen.

use super::{
    bindings::WindowExt,
    element::{Element, adopt},
    measure,
};
use crate::core::{geometry::Point, projection::Projection};
use std::iter::successors;
use wasm_bindgen::JsCast;
use web_sys::{Document, HtmlIFrameElement, Window};

/// The document in `element`, if that is a frame of the same origin.
pub fn content(element: &Element) -> Option<Document> {
    element.is_tag("iframe").then(|| element.unchecked_ref::<HtmlIFrameElement>().content_document())?
}

/// The window that shows `document`. Firefox's `defaultView` still returns a window that has navigated away,
/// perhaps to another origin, so that is checked.
pub fn window_of(document: &Document) -> Option<Window> {
    let shows_it = |window: &Window| {
        window.unchecked_ref::<WindowExt>().document().is_ok_and(|shown| shown.as_ref() == Some(document))
    };
    document.default_view().filter(shows_it)
}

/// The frame that shows `document`, if that is in a page of the same origin.
pub fn frame_element(document: &Document) -> Option<Element> {
    // Some browsers throw for a page of another origin.
    adopt(window_of(document)?.frame_element().ok()?)
}

/// Each frame around `document`, innermost first.
fn frames_around(document: &Document) -> impl Iterator<Item = Element> {
    successors(frame_element(document), |frame| frame_element(&frame.document()))
}

pub fn outermost(document: &Document) -> Document {
    frames_around(document).last().map_or_else(|| document.clone(), |frame| frame.document())
}

/// Converts the client coordinates of `document` to those of the outermost document.
pub fn to_outermost(document: &Document) -> Projection {
    frames_around(document).fold(Projection::NONE, |inner, frame| {
        let (rect, native) = (frame.own_rect(), frame.native());
        let scale = measure::scale_of(rect.size(), frame.offset_size());
        let border = Point::new(native.client_left().into(), native.client_top().into());
        let padding = Point::new(frame.css_pixels("padding-left"), frame.css_pixels("padding-top"));
        inner.then(&Projection { scale, offset: rect.origin() + (border + padding).times(scale) })
    })
}
