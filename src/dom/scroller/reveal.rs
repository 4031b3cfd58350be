//! Brings an element, a box or a part of a pinch-zoomed page into view.

use super::{CustomScroll, Scroller, sticky_insets::StickyInsets};
use crate::{
    core::{
        geometry::{Point, Rect},
        scroll::to_reveal,
    },
    dom::{element::Element, frame_space, layer::Layer, measure},
};
use web_sys::{ScrollBehavior, ScrollIntoViewOptions, ScrollLogicalPosition};

/// Pans a pinch-zoomed viewport, and returns how far it went. Only `scrollIntoView` can do that, so it is
/// called on a temporary element.
pub(super) fn pan(root: &Element, by: Point) -> Option<Point> {
    let from = measure::pinch_zoomed_view(root)?;
    let whole = measure::viewport(root);
    let to = frame_space::projection(root).inverse().rect(from.moved(by).intersect(&whole));
    let marker = Layer::new(root.create("div"), None, root);
    marker.element.set_styles(
        "left:@px;top:@px;width:@px;height:@px",
        &[to.x.start, to.y.start, to.x.size(), to.y.size()],
    );
    scroll_into_view(&marker.element);
    Some(measure::pinch_zoomed_view(root)?.origin() - from.origin())
}

fn scroll_into_view(element: &Element) {
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    options.set_inline(ScrollLogicalPosition::Nearest);
    options.set_behavior(ScrollBehavior::Instant);
    // jsdom has no `scrollIntoView`.
    let _ = element.extras().scroll_into_view(&options);
}

/// Scrolls just enough to show `element`. It does not animate, so that the next key press measures the final
/// position.
pub fn element(element: &Element, custom: &CustomScroll) {
    // The browser would scroll an `overflow: hidden` element behind the back of the host that moves its content.
    if !custom.scroll_by.is_function() {
        scroll_into_view(element);
    }
    // `scrollIntoView` may leave the element under a sticky or fixed bar.
    scroll_clear_of_insets(element, element.rect(), Some(element), custom);
}

/// Scrolls a box inside `inner` into view, with a margin so that a virtual list mounts the next rows.
pub fn rect(inner: &Element, rect: Rect, custom: &CustomScroll) {
    scroll_clear_of_insets(inner, rect, None, custom);
}

/// Scrolls `rect` into the unobstructed part of each scroller around `inner`, except `skipped`.
fn scroll_clear_of_insets(inner: &Element, mut rect: Rect, skipped: Option<&Element>, custom: &CustomScroll) {
    let room = inner.rect().size();
    for scroller in Scroller::holding(inner, custom, |_| true) {
        if !rect.exists() || Some(&scroller.element) == skipped {
            continue;
        }
        let view = if scroller.is_window { scroller.view() } else { scroller.element.rect() };
        let view =
            StickyInsets::find(&scroller, &view, inner, rect.intersect(&view).centre()).subtract_from(&view);
        let by = Point::new(to_reveal(view.x, rect.x, room.x), to_reveal(view.y, rect.y, room.y));
        if !by.shorter_than(1.0) {
            let scale = if scroller.is_window {
                frame_space::projection(&scroller.element).scale
            } else {
                measure::scale(&scroller.element)
            };
            rect = rect.moved(scroller.scroll_by(by.over(scale)).times(scale) * -1.0);
        }
    }
}

/// Scrolls a virtual list on past `edge`, its first or last mounted row, to the very end. `opposite` is the other of the two.
pub fn end_beyond(edge: &Element, opposite: &Element, custom: &CustomScroll) {
    /// So many times the span of the mounted rows reaches the end of any list that a browser can lay out.
    const SPANS_TO_ANY_END: f64 = 1e5;
    let by = (edge.rect().centre() - opposite.rect().centre()) * SPANS_TO_ANY_END;
    let is_in_use = |scroller: &&Scroller| scroller.is_window || super::overflows(&scroller.element);
    Scroller::around(edge, custom).iter().find(is_in_use).map(|scroller| scroller.scroll_by(by));
}
