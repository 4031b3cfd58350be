//! The one walk up an element's ancestors, for how they scale, turn and zoom it.

use super::{
    element::Element,
    text::{Text, words},
    value::{HostValue, construct},
};
use crate::core::{affine::Affine, geometry::Point};
use wasm_bindgen::JsCast;

const ALL: &str = "transform scale rotate zoom";

/// The scale and rotation that `element` and the elements around it are given.
pub fn of(element: &Element) -> Affine {
    walk(element, ALL, usize::MAX)
}

/// The scale and rotation that `element` itself is given.
pub fn own(element: &Element) -> Affine {
    walk(element, ALL, 1)
}

/// The product of the CSS `zoom` of the element and of its ancestors.
pub fn zoom(element: &Element) -> f64 {
    walk(element, "zoom", usize::MAX).x_axis.x
}

/// The factor that turns the element's `rect` into client coordinates. It is 1 except in WebKit, which
/// divides rectangles by the CSS `zoom`.
pub fn zoom_correction(element: &Element) -> f64 {
    if element.extras().current_css_zoom().is_some() { 1.0 } else { zoom(element) }
}

/// Whether the element is in the top layer, where its ancestors neither clip nor transform it.
pub fn is_in_top_layer(element: &Element) -> bool {
    element.matches(":is(:modal,:popover-open)")
}

fn walk(element: &Element, properties: &str, levels: usize) -> Affine {
    let (mut functions, mut outermost) = (Text::default(), Affine::NONE);
    let (mut is_carried, properties) = (properties == ALL, words(properties));
    for outer in element.self_and_ancestors().take(levels) {
        if let Some(in_svg) = (outer != *element && is_carried).then(|| in_svg(&outer)).flatten() {
            outermost = in_svg;
            break;
        }
        let style = outer.computed();
        // No transform applies to an element with no box of its own, or reaches into the top layer. A zoom does both.
        let transforms = is_carried && !(style.is("display", "inline contents") && outer.is_html());
        is_carried = is_carried && !is_in_top_layer(&outer);
        for name in properties.iter().filter(|name| transforms || name.is("zoom")) {
            if let Some(function) = as_function(&name, style.get_named(&name)) {
                functions = Text::fill("@ @", &[&function, &functions]);
            }
        }
    }
    let class = || property(&element.window(), "DOMMatrix").truthy();
    let matrix =
        functions.non_empty().and_then(|functions| construct(class()?.unchecked_ref(), &[&functions]));
    matrix.map_or(Affine::NONE, |matrix| affine(&matrix)).then(&outermost)
}

/// The value of a property, as it would be written in `transform`.
fn as_function(name: &Text, value: Text) -> Option<Text> {
    // A turn about another axis than z is beyond a flat surface.
    if value.is_empty_or("none normal 1") || (name.is("rotate") && value.contains(" ")) {
        None
    } else if name.is("transform") {
        Some(value)
    } else {
        Some(Text::fill(
            if name.is("rotate") { "rotate(@)" } else { "scale(@)" },
            &[&value.split(" ").slice(0, 2)],
        ))
    }
}

/// How an SVG element is drawn in its document. Any other element has none.
pub fn in_svg(element: &Element) -> Option<Affine> {
    let on_screen = svg_matrix(element, "getScreenCTM")?;
    let root = element.closest(&|outer| property(outer, "ownerSVGElement").is_falsy())?;
    // WebKit's matrix has the root's origin right, but not the scale and rotation that CSS gives the root.
    let (drawn, own) = (svg_matrix(&root, "getScreenCTM")?, svg_matrix(&root, "getCTM"));
    if own.is_none_or(|own| own.x_axis != drawn.x_axis || own.y_axis != drawn.y_axis) {
        return Some(on_screen);
    }
    let css = of(&root);
    Some(Affine {
        origin: drawn.origin + css.vector(on_screen.origin - drawn.origin),
        ..on_screen.then(&css)
    })
}

/// The matrix that one of an SVG element's methods gives.
pub fn svg_matrix(element: &Element, method: &str) -> Option<Affine> {
    Some(affine(&property(element, method).call_on(element, &[]).truthy()?))
}

fn affine(matrix: &HostValue) -> Affine {
    let pair = |x, y| Point::new(matrix.get(x).number(), matrix.get(y).number());
    Affine { x_axis: pair("a", "b"), y_axis: pair("c", "d"), origin: pair("e", "f") }
}

fn property(object: &impl JsCast, name: &str) -> HostValue {
    object.unchecked_ref::<HostValue>().get(name)
}
