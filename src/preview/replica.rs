//! A deep copy of an element that does nothing: it loads, plays, submits and runs no code.

use crate::dom::{bindings::WindowExt, element::Element, text::Text, tree, value::OrReport};
use js_sys::Array;
use wasm_bindgen::JsCast;
use web_sys::{
    CanvasRenderingContext2d, HtmlCanvasElement, HtmlInputElement, HtmlLiElement, HtmlOListElement,
    HtmlOptionElement, HtmlSelectElement, HtmlVideoElement, SvgElement, SvgGraphicsElement,
};

/// Attributes that would tie a copy to the page, or pass it off as the original.
const DROPPED: &str = "id name for form autofocus is popover data-dragging data-hovered data-drop-edge";
/// Elements that start work as soon as they exist.
const EMBEDDED: &str = "iframe object embed audio video";

/// A copy, and which element each part of it came from.
pub struct Replica {
    pub root: Element,
    /// `(original, copy)`, parents before their children.
    pub pairs: Vec<(Element, Element)>,
}

impl Replica {
    pub fn of(source: &Element) -> Self {
        let mut pairs = Vec::new();
        let copy = copy_tree(source, &mut pairs);
        let svg = source.members().unchecked_into::<SvgElement>().owner_svg_element();
        Self { root: svg.map(|svg| frame_shape(source, svg.unchecked_ref(), &copy)).unwrap_or(copy), pairs }
    }

    /// Content that is not a copy of anything.
    pub fn bare(root: Element) -> Self {
        Self { root, pairs: Vec::new() }
    }
}

fn copy_tree(original: &Element, pairs: &mut Vec<(Element, Element)>) -> Element {
    let copy = copy_element(original);
    pairs.push((original.clone(), copy.clone()));
    if !original.is_tag(EMBEDDED) {
        for child in tree::drawn_nodes(original).iter() {
            match Element::of(&child) {
                Some(element) if element.is_tag("script style link") => {}
                Some(element) => copy.append(&copy_tree(&element, pairs)),
                None => copy.append(&child.unchecked_ref::<Element>().shallow_copy()),
            }
        }
    }
    copy_state(original, &copy);
    copy
}

fn copy_element(original: &Element) -> Element {
    // A clone of a custom element would run its code, so a plain one shows what it has drawn.
    let tag = original.tag();
    let registry = original.window().unchecked_ref::<WindowExt>().custom_elements();
    let is_active =
        original.is_tag(EMBEDDED) || registry.is_some_and(|registry| registry.get(&tag).is_some());
    let stands_in = is_active || original.has_attribute("is") || original.shadow_root().is_some();
    let copy = if is_active {
        original.create(if tag.is("video") { "canvas" } else { "div" })
    } else if stands_in {
        original.create_named(&tag)
    } else {
        original.shallow_copy()
    };
    for name in original.attribute_names().iter() {
        if name.is_one_of(DROPPED) || name.starts_with("on") {
            copy.extras().remove_attribute(&name);
        } else if stands_in && !name.is("style") {
            // The parser takes names that `setAttribute` refuses, such as `@click`.
            let _ = copy
                .extras()
                .set_attribute(&name, &original.extras().get_attribute(&name).unwrap_or_default());
        }
    }
    if original.is_tag(EMBEDDED) {
        copy.set_styles("display:inline-block;background-color:#8883", &[]);
    }
    if original.is_tag("input select textarea button fieldset output") {
        // With no form owner, a copy is not among a form's elements and cannot block a submit.
        copy.set_attribute("form", "");
    }
    copy
}

/// Copies what the user or a script put there, which attributes do not hold.
fn copy_state(original: &Element, copy: &Element) {
    let tag = original.tag();
    if tag.is("textarea") {
        copy.extras().set_value(&original.extras().value());
    } else if tag.is("input") {
        let is_indeterminate = original.unchecked_ref::<HtmlInputElement>().indeterminate();
        copy.unchecked_ref::<HtmlInputElement>().set_indeterminate(is_indeterminate);
    } else if tag.is("select") {
        for (from, to) in options_of(original).iter().zip(options_of(copy).iter()) {
            to.set_selected(from.selected());
        }
    } else if tag.is("li") && !original.has_attribute("value") {
        keep_number(original, copy.unchecked_ref());
    } else if tag.is_one_of("canvas video") && original.rect().exists() {
        copy_picture(original, copy.unchecked_ref());
    }
}

fn options_of(select: &Element) -> Array<HtmlOptionElement> {
    Array::from(&select.unchecked_ref::<HtmlSelectElement>().options()).unchecked_into()
}

fn keep_number(item: &Element, copy: &HtmlLiElement) {
    let Some(parent) = item.parent_node().filter(|parent| parent.matches("ol:not([reversed])")) else {
        return;
    };
    copy.set_value(parent.unchecked_ref::<HtmlOListElement>().start() + parent.children().index_of(item, 0));
}

fn copy_picture(original: &Element, canvas: &HtmlCanvasElement) {
    if original.is_tag("video") {
        let video: &HtmlVideoElement = original.unchecked_ref();
        canvas.set_width(video.video_width());
        canvas.set_height(video.video_height());
    }
    // jsdom has no context, and a canvas with no pixels cannot be drawn. Either leaves the copy blank.
    if let Ok(Some(context)) = canvas.get_context("2d") {
        let context: CanvasRenderingContext2d = context.unchecked_into();
        let _ = context.draw_image_with_html_canvas_element(original.unchecked_ref(), 0.0, 0.0);
    }
}

/// Puts the copy of a shape in an `<svg>` that shows just that shape, as it is on screen.
fn frame_shape(shape: &Element, svg: &Element, copy: &Element) -> Element {
    let made = svg.document().create_element_ns(Some("http://www.w3.org/2000/svg"), "svg").or_report();
    let Some(frame) = made.map(JsCast::unchecked_into::<Element>) else { return copy.clone() };
    let rect = shape.rect();
    let view = Text::numbers("@ @ @ @", &[rect.x.start, rect.y.start, rect.x.size(), rect.y.size()]);
    frame.set_attribute_text("viewBox", &view);
    frame.set_styles("overflow:visible", &[]);
    // Only a shape that is drawn has a matrix to ask for.
    let matrix = rect.exists().then(|| shape.unchecked_ref::<SvgGraphicsElement>().get_screen_ctm());
    if let Some(matrix) = matrix.flatten() {
        let entries = [matrix.a(), matrix.b(), matrix.c(), matrix.d(), matrix.e(), matrix.f()].map(f64::from);
        copy.set_styles(
            "transform:matrix(@,@,@,@,@,@);transform-origin:0 0;transform-box:view-box",
            &entries,
        );
    }
    frame.append(copy);
    frame
}
