//! Things that scroll: elements with overflow, and the window.

use super::{
    bindings::Scrollable,
    element::{Element, adopt},
    frame_space,
    layer::Layer,
    measure,
    sticky_insets::StickyInsets,
    value::HostValue,
};
use crate::core::{
    COMPLETE,
    geometry::{Axis, Point, Rect},
    scroll::to_reveal,
};
use std::cell::Cell;
use wasm_bindgen::JsCast;
use web_sys::{ScrollBehavior, ScrollIntoViewOptions, ScrollLogicalPosition, ScrollToOptions};

/// The host's `autoScroll.include` and `autoScroll.scrollBy`, for scrollers that CSS does not show to be scrollers.
#[derive(Default)]
pub struct CustomScroll {
    pub include: HostValue,
    pub scroll_by: HostValue,
}

/// An element that the user could scroll. The root element stands for the window.
#[derive(Clone)]
pub struct Scroller {
    pub element: Element,
    pub is_window: bool,
    /// Whether this is the window behind a fixed element. It is then not scrolled, though a pinch-zoomed view
    /// may still be panned.
    is_behind_fixed: bool,
    scrolls: [bool; 2],
    /// The host's function that scrolls it, if it does not scroll as elements do.
    custom: HostValue,
    view: Cell<Option<Rect>>,
    unobstructed_view: Cell<Option<Rect>>,
    /// The cached insets, and the scroll position at which they were measured.
    insets: Cell<Option<(StickyInsets, Point)>>,
}

const OVERFLOWS: [&str; 2] = ["overflow-x", "overflow-y"];
/// Insets are found by hit tests, which are slow in a long list, so they are cached for this much scrolling.
const PIXELS_TO_CACHE_INSETS: f64 = 100.0;
/// In very long content, where hit tests are slower still, insets are cached for this share of the scroll
/// height instead.
const SHARE_TO_CACHE_INSETS: f64 = 1.0 / 500.0;

impl Scroller {
    fn new(element: Element, is_window: bool, is_behind_fixed: bool, scrolls: [bool; 2]) -> Self {
        Self {
            element,
            is_window,
            is_behind_fixed,
            scrolls,
            custom: HostValue::default(),
            view: Cell::default(),
            unobstructed_view: Cell::default(),
            insets: Cell::default(),
        }
    }

    /// The scrollers around `inner`, itself included: innermost first, the window last. The page may scroll
    /// under a fixed bar, but not behind a dialog or popover.
    pub fn around(inner: &Element, custom: &CustomScroll) -> Vec<Self> {
        Self::holding(inner, custom, measure::is_in_top_layer)
    }

    fn holding(inner: &Element, custom: &CustomScroll, stops_page: fn(&Element) -> bool) -> Vec<Self> {
        let (mut scrollers, mut outermost) = (Vec::new(), inner.clone());
        for element in measure::clipping_ancestors(inner).take_while(|_| COMPLETE) {
            let scrolls = OVERFLOWS.map(|overflow| element.css_is(overflow, "auto scroll"));
            if !element.is_tag("html") && custom.include.call(&[&element]).is_truthy() {
                scrollers.push(Self {
                    custom: custom.scroll_by.clone(),
                    ..Self::new(element.clone(), false, false, [true; 2])
                });
            } else if scrolls != [false; 2] && !element.is_tag("html textarea select") {
                scrollers.push(Self::new(element.clone(), false, false, scrolls));
            }
            outermost = element;
        }
        if let Some(element) = adopt(inner.document().document_element()) {
            // The window takes its overflow from the root, or from the body if the root leaves it visible.
            let body = inner.body().filter(|_| element.css_is("overflow", "visible"));
            let scrolls =
                OVERFLOWS.map(|overflow| !body.as_ref().unwrap_or(&element).css_is(overflow, "hidden clip"));
            let is_behind_fixed = outermost != element && stops_page(&outermost);
            scrollers.push(Self::new(element, true, is_behind_fixed, scrolls));
        }
        if let Some(frame) = frame_space::frame_around(inner) {
            scrollers.append(&mut Self::holding(&frame, custom, stops_page));
        }
        scrollers
    }

    pub fn scrolls(&self, axis: Axis) -> bool {
        self.scrolls[axis as usize]
    }

    /// The visible part of the scroller. Scroll zones are measured from this, so that the pointer can always
    /// reach them.
    pub fn view(&self) -> Rect {
        let view = self.view.get().unwrap_or_else(|| self.measure_view());
        self.view.set(Some(view));
        view
    }

    /// The view, without its scroll padding and any sticky or fixed bars over its edges.
    pub fn unobstructed_view(&self) -> Rect {
        let view = self.unobstructed_view.get().unwrap_or_else(|| self.measure_unobstructed_view());
        self.unobstructed_view.set(Some(view));
        view
    }

    fn measure_unobstructed_view(&self) -> Rect {
        let view = self.view();
        if !COMPLETE {
            return view;
        }
        let content = self.content();
        let travel = content.scroll_offset() - view.origin();
        let trusted = || f64::from(content.native().scroll_height()) * SHARE_TO_CACHE_INSETS;
        let is_near = |by: Point| by.shorter_than(PIXELS_TO_CACHE_INSETS) || by.shorter_than(trusted());
        let known = self.insets.get().filter(|(_, then)| is_near(travel - *then));
        let found =
            known.unwrap_or_else(|| (StickyInsets::find(self, &view, &self.element, view.centre()), travel));
        self.insets.set(Some(found));
        found.0.subtract_from(&view)
    }

    /// Clears the cached view.
    pub fn forget_view(&self) {
        self.view.set(None);
        self.unobstructed_view.set(None);
    }

    fn measure_view(&self) -> Rect {
        let element = &self.element;
        let screen = measure::pinch_zoomed_view(element).unwrap_or_else(|| measure::viewport(element));
        if !COMPLETE || self.is_window {
            return measure::within_frame(element, screen);
        }
        element
            .rect()
            .intersect(&measure::clip(element))
            .zoomed(measure::zoom_correction(element))
            .intersect(&screen)
    }

    /// The element that has the scroll offset and size.
    pub fn content(&self) -> Element {
        let page = adopt(self.element.document().scrolling_element()).filter(|_| self.is_window);
        page.unwrap_or_else(|| self.element.clone())
    }

    /// Scrolls at once, whatever `scroll-behavior` says, and returns how far it went.
    pub fn scroll_by(&self, by: Point) -> Point {
        let (element, content) = (&self.element, self.content());
        if COMPLETE && self.custom.is_function() {
            // The host may move its content only at its next render, so it is taken to go the whole way.
            self.custom.call(&[element, &HostValue::plain(&(by + Point::ZERO))]);
            return by;
        }
        let before = content.scroll_offset();
        let target: Scrollable =
            if self.is_window { element.window().unchecked_into() } else { element.clone().unchecked_into() };
        let own = if self.is_behind_fixed { Point::ZERO } else { by };
        if element.css_is("scroll-behavior", "smooth") {
            target.scroll_by_options(&instantly(own));
        } else {
            // jsdom's elements do not scroll.
            let _ = target.scroll_by(own.x, own.y);
        }
        let moved = content.scroll_offset() - before;
        let has_more = COMPLETE && self.is_window && !(by - moved).shorter_than(1.0);
        moved + has_more.then(|| pan(element, by - moved)).flatten().unwrap_or_default()
    }
}

/// Pans a pinch-zoomed viewport, and returns how far it went. Only `scrollIntoView` can do that, so it is
/// called on a temporary element.
fn pan(root: &Element, by: Point) -> Option<Point> {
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

/// Puts the content of `element` at `offset` at once, whatever `scroll-behavior` says.
pub fn scroll_to(element: &Element, offset: Point) {
    element.native().scroll_to_with_scroll_to_options(&instantly(offset));
}

/// Options to scroll by or to `offset` with no animation.
fn instantly(offset: Point) -> ScrollToOptions {
    let options = ScrollToOptions::new();
    options.set_left(offset.x);
    options.set_top(offset.y);
    options.set_behavior(ScrollBehavior::Instant);
    options
}

/// Whether `element` has content to scroll to.
pub fn overflows(element: &Element) -> bool {
    let native = element.native();
    element.css_is("overflow-y", "auto scroll")
        && (native.scroll_height() > native.client_height() || native.scroll_width() > native.client_width())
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
pub fn reveal(element: &Element, custom: &CustomScroll) {
    // The browser would scroll an `overflow: hidden` element behind the back of the host that moves its content.
    if !custom.scroll_by.is_function() {
        scroll_into_view(element);
    }
    // `scrollIntoView` may leave the element under a sticky or fixed bar.
    scroll_clear_of_insets(element, element.rect(), Some(element), custom);
}

/// Scrolls a box inside `inner` into view, with a margin so that a virtual list mounts the next rows.
pub fn reveal_box(inner: &Element, rect: Rect, custom: &CustomScroll) {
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
