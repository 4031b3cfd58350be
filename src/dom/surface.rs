//! The surface that an element is positioned on: how the pixels of its `left` and `top` are drawn on screen.

use super::{
    element::Element,
    frame_space, measure,
    text::Text,
    value::{HostValue, construct},
};
use crate::core::{
    affine::Affine,
    geometry::{Point, Rect, round},
};
use wasm_bindgen::JsCast;

/// The element that `item` is positioned in and scrolls with. There is none if that is the window.
pub fn parent_of(item: &Element) -> Option<Element> {
    if !item.is_html() || !item.css_is("position", "absolute fixed") {
        return Some(measure::layout_root(&item.parent()?));
    }
    let parent = property(item, "offsetParent").element()?;
    // The body stands in for the page when nothing is positioned.
    if parent.is_tag("body") && parent.css_is("position", "static") { parent.parent() } else { Some(parent) }
}

/// From the pixels inside `parent`, counted from the corner of its scrolled content, to the drag's.
pub fn transform_in(parent: &Element) -> Affine {
    let (transform, native) = (transform_of(parent), parent.native());
    if !parent.is_html() {
        return transform;
    }
    let drawn = parent.rect().zoomed(measure::zoom_correction(parent));
    // A transform keeps the centre of a box at the centre of what is drawn.
    let size =
        if transform.is_upright() { transform.inverse().extent(drawn.size()) } else { parent.offset_size() };
    let border = Point::new(native.client_left().into(), native.client_top().into());
    let scrolled = if parent.is_tag("html") { Point::ZERO } else { parent.scroll_offset() };
    Affine { origin: drawn.centre() + transform.vector(border - scrolled - size * 0.5), ..transform }
}

/// The box around `element` on a surface that has this `transform`.
pub fn box_on(transform: &Affine, element: &Element) -> Rect {
    let inverse = transform.inverse();
    let rect = inverse.rect(&measure::bounds(element).zoomed(measure::zoom_correction(element)));
    // On a turned surface, the box on screen is larger than the element.
    if transform.is_upright() || !element.is_html() {
        return rect;
    }
    // Its size is known only in whole pixels, and Firefox rounds what is drawn to sixtieths, so finer digits are noise.
    let centre = rect.centre() * 4.0;
    let centre = Point::new(round(centre.x), round(centre.y)) * 0.25;
    Rect::around(centre, transform_of(element).then(&inverse).extent(element.offset_size()))
}

/// The scale and rotation that `element` is drawn with. Only for SVG is the origin known too.
fn transform_of(element: &Element) -> Affine {
    let frame = frame_space::projection(element);
    svg_transform(element).unwrap_or_else(|| css_transform(element)).then(&Affine {
        x_axis: Point::new(frame.scale.x, 0.0),
        y_axis: Point::new(0.0, frame.scale.y),
        origin: frame.offset,
    })
}

/// How an SVG element is drawn in its document. Any other element has none.
fn svg_transform(element: &Element) -> Option<Affine> {
    let on_screen = svg_matrix(element, "getScreenCTM")?;
    let root = element.closest(&|outer| property(outer, "ownerSVGElement").is_falsy())?;
    // WebKit's matrix has the root's origin right, but not the scale and rotation that CSS gives the root.
    let (drawn, own) = (svg_matrix(&root, "getScreenCTM")?, svg_matrix(&root, "getCTM"));
    if own.is_none_or(|own| own.x_axis != drawn.x_axis || own.y_axis != drawn.y_axis) {
        return Some(on_screen);
    }
    let css = css_transform(&root);
    Some(Affine {
        origin: drawn.origin + css.vector(on_screen.origin - drawn.origin),
        ..on_screen.then(&css)
    })
}

/// The matrix that one of an SVG element's methods gives.
pub fn svg_matrix(element: &Element, method: &str) -> Option<Affine> {
    Some(affine(&property(element, method).call_on(element, &[]).truthy()?))
}

/// The scale and rotation that `element` and the elements around it are given.
pub fn css_transform(element: &Element) -> Affine {
    let (mut functions, mut outermost) = (Text::default(), Affine::NONE);
    let mut is_carried = true;
    for outer in element.self_and_ancestors() {
        if let Some(in_svg) = (outer != *element && is_carried).then(|| svg_transform(&outer)).flatten() {
            outermost = in_svg;
            break;
        }
        let style = outer.computed();
        // No transform applies to an element with no box of its own, or reaches into the top layer. A zoom does both.
        let transforms = is_carried && !(style.is("display", "inline contents") && outer.is_html());
        is_carried &= !measure::is_in_top_layer(&outer);
        for (name, template) in
            [("transform", "@ @"), ("scale", "scale(@) @"), ("rotate", "rotate(@) @"), ("zoom", "scale(@) @")]
        {
            let value = style.get(name);
            // A turn about another axis than z is beyond a flat surface.
            let is_flat = name != "rotate" || !value.contains(" ");
            if is_flat && (transforms || name == "zoom") && !value.is_empty_or("none normal 1") {
                let value =
                    if name == "scale" { Text::join(&value.split(" ").slice(0, 2), ",") } else { value };
                functions = Text::fill(template, &[&value, &functions]);
            }
        }
    }
    let class = || property(&element.window(), "DOMMatrix").truthy();
    let matrix =
        functions.non_empty().and_then(|functions| construct(class()?.unchecked_ref(), &[&functions]));
    matrix.map_or(Affine::NONE, |matrix| affine(&matrix)).then(&outermost)
}

fn affine(matrix: &HostValue) -> Affine {
    let pair = |x, y| Point::new(matrix.get(x).number(), matrix.get(y).number());
    Affine { x_axis: pair("a", "b"), y_axis: pair("c", "d"), origin: pair("e", "f") }
}

fn property(object: &impl JsCast, name: &str) -> HostValue {
    object.unchecked_ref::<HostValue>().get(name)
}
