//! Measures elements: their visible area, their scale and the direction of their children.

use super::{
    bindings::WindowExt, element::Element, frame_space, text::words, transforms::is_in_top_layer,
    value::OrReport,
};
use crate::core::{
    flow::{Flow, FlowStyle},
    geometry::{Axis, Direction, Point, Rect, min},
};
use std::iter::successors;
use wasm_bindgen::{JsCast, JsValue};

/// The client area of the element's window.
pub fn viewport(element: &Element) -> Rect {
    frame_space::projection(element).rect(own_viewport(element))
}

fn own_viewport(element: &Element) -> Rect {
    let window = element.window();
    let size =
        |size: Result<JsValue, JsValue>| size.or_report().and_then(|size| size.as_f64()).unwrap_or(0.0);
    Rect::new(0.0, 0.0, size(window.inner_width()), size(window.inner_height()))
}

/// The visual viewport, if the user has pinch-zoomed.
pub fn pinch_zoomed_view(element: &Element) -> Option<Rect> {
    let view =
        element.window().unchecked_ref::<WindowExt>().visual_viewport().filter(|view| view.scale() > 1.0)?;
    // The offset is capped because Safari's `innerWidth` and `innerHeight` already give the visual viewport,
    // so no offset applies there.
    let (size, whole) = (Point::new(view.width(), view.height()), own_viewport(element).size());
    let room = whole - size;
    let part = Rect::new(min(view.offset_left(), room.x), min(view.offset_top(), room.y), size.x, size.y);
    Some(frame_space::projection(element).rect(part))
}

/// The element, then each ancestor in its document that can clip or scroll it. After an element that is fixed
/// to the window there are no more, not even the root.
pub fn clipping_ancestors(element: &Element) -> impl Iterator<Item = Element> + use<> {
    successors(Some(element.clone()), |inner| {
        containing_block(inner)
            .filter(|outer| !frame_space::is_open() || outer.document() == inner.document())
    })
}

/// The element that this one is positioned in. There is none if it is fixed to the window.
pub fn containing_block(element: &Element) -> Option<Element> {
    const HOLD_FIXED: &str = "transform translate rotate scale perspective filter backdrop-filter";
    let (position, parent) = (element.css("position"), element.parent()?);
    if !position.is_one_of("absolute fixed") {
        return Some(parent);
    }
    let is_absolute = position.is("absolute");
    let holds = |outer: &Element| {
        let style = outer.computed();
        let holds_fixed = || {
            words(HOLD_FIXED).iter().any(|name| !style.get_named(&name).is_empty_or("none"))
                || style.get("will-change").matches("trans|rotate|scale|filter|perspective")
                || style.get("contain").matches("layout|paint|strict|content")
        };
        !style.is("display", "contents")
            && ((is_absolute && !style.is_unset_or("position", "static")) || holds_fixed())
    };
    let mut is_carried = !is_in_top_layer(element);
    parent.self_and_ancestors().find(|outer| {
        let is_found = (is_carried && holds(outer)) || (is_absolute && outer.is_tag("html"));
        is_carried = is_carried && !is_found && !is_in_top_layer(outer) && !outer.is_tag("html");
        is_found
    })
}

/// The part of the window in which the element's content can show.
pub fn clip(element: &Element) -> Rect {
    let mut clip = within_frame(element, viewport(element));
    for outer in clipping_ancestors(element) {
        if outer.css_is("overflow-y", "auto scroll hidden clip") && !outer.is_tag("body html") {
            clip = clip.intersect(&outer.rect().or(|| clip));
        }
    }
    clip
}

/// `rect`, clipped to the visible part of the iframe that holds the element.
pub fn within_frame(element: &Element, rect: Rect) -> Rect {
    frame_space::frame_around(element).map_or(rect, |frame| rect.intersect(&clip(&frame)))
}

/// The box of a list or the like within its own scroller, given some size if it is empty.
pub fn seen_box(element: &Element) -> Rect {
    let element = layout_root(element);
    let rect = element.rect();
    if rect.exists() { rect.intersect(&clip(&element)).or(|| rect).grown(Point::new(2.0, 2.0)) } else { rect }
}

/// Screen pixels for each CSS pixel of the element, allowing for scaled or zoomed ancestors.
pub fn scale(element: &Element) -> Point {
    scale_of(element.own_rect().size(), element.offset_size()).times(frame_space::projection(element).scale)
}

pub(super) fn scale_of(drawn: Point, laid_out: Point) -> Point {
    // Offset sizes are rounded, so a difference of less than a pixel is not a scale.
    let ratio = |drawn: f64, laid_out: f64, expected: f64| {
        if laid_out > 0.0 && (drawn / expected - laid_out).abs() >= 1.0 { drawn / laid_out } else { expected }
    };
    let x = ratio(drawn.x, laid_out.x, 1.0);
    Point::new(x, ratio(drawn.y, laid_out.y, x))
}

/// The part of an element's box `outer` that is inside its borders and scrollbars, and the scale that the box has.
pub fn inside_borders(element: &Element, outer: Rect) -> (Rect, Point) {
    let (native, size) = (element.native(), element.offset_size());
    let (client, scale) = (
        Point::new(native.client_width().into(), native.client_height().into()),
        scale_of(outer.size(), size),
    );
    // An inline element has no client area, and the root has the window's.
    if client.x * size.x == 0.0 || element.is_tag("html body") {
        return (outer, scale);
    }
    let corner =
        outer.origin() + Point::new(native.client_left().into(), native.client_top().into()).times(scale);
    let inner = outer.size() - (size - client).times(scale);
    (Rect::new(corner.x, corner.y, inner.x, inner.y), scale)
}

/// The box inside the element's padding.
pub fn content_box(element: &Element) -> Rect {
    let native = element.native();
    let inset = |padding, border: i32| element.css_pixels(padding) + f64::from(border);
    let inset =
        Point::new(inset("padding-left", native.client_left()), inset("padding-top", native.client_top()));
    element.rect().grown(inset.times(scale(element)) * -2.0)
}

/// Calls `visit` with the element, or with its children if it has `display: contents` and so no box of its own.
pub fn for_each_box(element: &Element, visit: &mut dyn FnMut(&Element)) {
    if element.css_is("display", "contents") {
        element.children().iter().for_each(|child| for_each_box(&child, visit));
    } else {
        visit(element);
    }
}

/// The element's box or, with `display: contents`, the box around its children.
pub fn bounds(element: &Element) -> Rect {
    let mut bounds = element.rect();
    if !bounds.exists() && element.first_child().is_some() {
        for_each_box(element, &mut |inner| bounds = bounds.union(&inner.rect()));
    }
    bounds
}

/// The element that lays out this one's children: itself, or for a slot or `display: contents`, the nearest
/// ancestor with a box.
pub fn layout_root(element: &Element) -> Element {
    element.closest(&|outer| !outer.css_is("display", "contents")).unwrap_or_else(|| element.clone())
}

/// Whether the element is rendered. Safari before 17.4 and jsdom lack `checkVisibility`, so there the answer
/// is true.
pub fn is_rendered(element: &Element) -> bool {
    element.extras().check_visibility().unwrap_or(true)
}

/// Whether a user could point at the element, which must be neither hidden nor inert.
pub fn is_reachable(element: &Element) -> bool {
    !element.css_is("visibility", "hidden")
        && is_rendered(element)
        && element.closest(&|outer| outer.has_attribute("inert")).is_none()
        && frame_space::frame_around(element).is_none_or(|frame| is_reachable(&frame))
}

/// The flow according to the element's CSS, for when it has too few children to measure.
pub fn declared_flow(element: &Element) -> Flow {
    let style = element.computed();
    let (display, direction) = (style.get("display"), style.get("flex-direction"));
    let is_flex = display.contains("flex");
    let is_row = if display.contains("grid") {
        style.get("grid-template-columns").contains(" ") || style.get("grid-auto-flow").contains("column")
    } else {
        let runs_with_text = |child: Element| {
            child.css("display").starts_with("inline") || !child.css_is_unset_or("float", "none")
        };
        if is_flex {
            !direction.contains("column")
        } else {
            display.is("table-row") || element.last_child().is_some_and(runs_with_text)
        }
    };
    let writing = style.get("writing-mode");
    let vertical_lines = writing
        .is_one_of("vertical-rl vertical-lr sideways-rl sideways-lr")
        .then(|| Direction { axis: Axis::X, reversed: writing.contains("-rl") });
    let is_reversed = is_flex && direction.contains("reverse");
    FlowStyle { is_row, is_reversed, is_right_to_left: style.is("direction", "rtl"), vertical_lines }.into()
}

/// The flow in which the element follows its neighbours of the same kind.
pub fn flow_among_siblings(element: &Element) -> Flow {
    let mut boxes = Vec::new();
    for each in [element.previous_sibling(), Some(element.clone()), element.next_sibling()].iter().flatten() {
        let rect = each.rect();
        if rect.exists() && each.kind() == element.kind() {
            boxes.push(rect);
        }
    }
    Flow::detect(&boxes, None).unwrap_or_else(|| declared_flow(element.parent().as_ref().unwrap_or(element)))
}
