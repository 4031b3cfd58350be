//! How much of each edge of a scroller is hidden by its `scroll-padding` and by sticky or fixed bars.

use super::Scroller;
use crate::{
    core::geometry::{Direction, Point, Rect, Span, max, min},
    dom::{element::Element, measure, text::Text, tree},
};
use std::cell::Cell;

/// Each edge's CSS name, and the direction that points inwards from it.
const EDGES: [(&str, Direction); 4] = [
    ("left", Direction::RIGHT),
    ("right", Direction::LEFT),
    ("top", Direction::DOWN),
    ("bottom", Direction::UP),
];
/// How far inside an edge to hit-test for a bar. The second distance gets past a scrollbar or some padding.
const PROBES: [f64; 2] = [4.0, 24.0];
/// Insets are found by hit tests, which are slow in a long list, so they are cached for this much scrolling.
const PIXELS_TO_CACHE_INSETS: f64 = 100.0;
/// In very long content, where hit tests are slower still, insets are cached for this share of the scroll
/// height instead.
const SHARE_TO_CACHE_INSETS: f64 = 1.0 / 500.0;

/// A scroller's last insets, and the scroll position at which they were measured.
#[derive(Clone, Default)]
pub struct InsetCache(Cell<Option<(StickyInsets, Point)>>);

impl InsetCache {
    /// The view of `scroller`, without its insets.
    pub fn subtract(&self, scroller: &Scroller) -> Rect {
        let (view, content) = (scroller.view(), scroller.content());
        let travel = content.scroll_offset() - view.origin();
        let trusted = || f64::from(content.native().scroll_height()) * SHARE_TO_CACHE_INSETS;
        let is_near = |by: Point| by.shorter_than(PIXELS_TO_CACHE_INSETS) || by.shorter_than(trusted());
        let known = self.0.get().filter(|(_, then)| is_near(travel - *then));
        let found = known.unwrap_or_else(|| {
            (StickyInsets::find(scroller, &view, &scroller.element, view.centre()), travel)
        });
        self.0.set(Some(found));
        found.0.subtract_from(&view)
    }
}

/// The hidden depth at each of the `EDGES`, in pixels.
#[derive(Clone, Copy)]
pub struct StickyInsets([f64; 4]);

impl StickyInsets {
    /// Measures the insets of `view` by hit tests in line with `point`. A bar that contains `inner` does not
    /// count, as it cannot hide `inner`.
    pub fn find(scroller: &Scroller, view: &Rect, inner: &Element, point: Point) -> Self {
        let (element, content) = (&scroller.element, scroller.content());
        let content = content.native();
        let whole = if scroller.is_window { measure::viewport(element) } else { element.rect() };
        let overflows = [
            content.scroll_width() > content.client_width(),
            content.scroll_height() > content.client_height(),
        ];
        let mut depths = [0.0; 4];
        for ((side, inwards), depth) in EDGES.into_iter().zip(&mut depths) {
            if !overflows[inwards.axis as usize] {
                continue;
            }
            let (seen, whole) = (inwards.span(view), inwards.span(&whole));
            let mut edge = max(seen.start, whole.start + padding(element, side, whole.size()));
            let bar_at = |along: f64| {
                let at = view.clamp(point).with(inwards.axis, inwards.by(along).on(inwards.axis));
                let bar = tree::hit(element, at)?.closest(&|outer| is_sticky_at(outer, side))?;
                let span = inwards.span(&bar.rect());
                // Sticky cells that span the row being sorted are part of that row, not a bar over it.
                let fills = bar.is_within(inner) && span.size() + 1.0 >= inwards.span(&inner.rect()).size();
                (span.end > along && span.end < seen.centre() && !fills && !inner.is_within(&bar))
                    .then_some(span.end)
            };
            // Bars may be stacked.
            while let Some(end) = PROBES.iter().find_map(|probe| bar_at(edge + probe)) {
                edge = end;
            }
            *depth = edge - seen.start;
        }
        Self(depths)
    }

    /// The part of `view` that is not hidden.
    pub fn subtract_from(self, Rect { x, y }: &Rect) -> Rect {
        let [left, right, top, bottom] = self.0;
        Rect {
            x: Span { start: x.start + left, end: x.end - right },
            y: Span { start: y.start + top, end: y.end - bottom },
        }
    }
}

/// The scroll padding on one side, capped at a third of `size`. A carousel pads by half its size to centre
/// its slides, which would leave nothing visible.
fn padding(element: &Element, side: &str, size: f64) -> f64 {
    let padding = element.computed().get_named(&Text::fill("scroll-padding-@", &[&side.into()]));
    min(padding.pixels() * if padding.contains("%") { size / 100.0 } else { 1.0 }, size / 3.0)
}

fn is_sticky_at(element: &Element, side: &str) -> bool {
    element.css_is("position", "sticky fixed") && !element.css_is(side, "auto")
}
