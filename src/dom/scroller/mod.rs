//! Things that scroll: elements with overflow, and the window.

#[cfg(feature = "complete")]
mod nested;
#[cfg(not(feature = "complete"))]
mod reduced;
#[cfg(feature = "complete")]
pub mod reveal;
#[cfg(feature = "complete")]
mod sticky_insets;

use super::{
    bindings::Scrollable,
    element::{Element, adopt},
    frame_space, measure, transforms,
    value::HostValue,
};
use crate::core::geometry::{Axis, Point, Rect};
#[cfg(not(feature = "complete"))]
pub use reduced::*;
use std::cell::Cell;
use sticky_insets::InsetCache;
use wasm_bindgen::JsCast;
use web_sys::{ScrollBehavior, ScrollToOptions};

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
    insets: InsetCache,
}

/// Whether the element's `overflow` is one of the `values`, on each axis.
fn has_overflow(element: &Element, values: &str) -> [bool; 2] {
    [element.css_is("overflow-x", values), element.css_is("overflow-y", values)]
}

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
            insets: InsetCache::default(),
        }
    }

    /// The scrollers around `inner`, itself included: innermost first, the window last. The page may scroll
    /// under a fixed bar, but not behind a dialog or popover.
    pub fn around(inner: &Element, custom: &CustomScroll) -> Vec<Self> {
        Self::holding(inner, custom, transforms::is_in_top_layer)
    }

    fn holding(inner: &Element, custom: &CustomScroll, stops_page: fn(&Element) -> bool) -> Vec<Self> {
        let (mut scrollers, outermost) = nested::around(inner, custom);
        if let Some(element) = adopt(inner.document().document_element()) {
            // The window takes its overflow from the root, or from the body if the root leaves it visible.
            let body = inner.body().filter(|_| element.css_is("overflow", "visible"));
            let [stops_x, stops_y] = has_overflow(body.as_ref().unwrap_or(&element), "hidden clip");
            let is_behind_fixed = outermost != element && stops_page(&outermost);
            scrollers.push(Self::new(element, true, is_behind_fixed, [!stops_x, !stops_y]));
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
        let view = self.unobstructed_view.get().unwrap_or_else(|| self.insets.subtract(self));
        self.unobstructed_view.set(Some(view));
        view
    }

    /// Clears the cached view.
    pub fn forget_view(&self) {
        self.view.set(None);
        self.unobstructed_view.set(None);
    }

    fn measure_view(&self) -> Rect {
        let element = &self.element;
        let screen = measure::pinch_zoomed_view(element).unwrap_or_else(|| measure::viewport(element));
        if self.is_window { measure::within_frame(element, screen) } else { nested::view(element, &screen) }
    }

    /// The element that has the scroll offset and size.
    pub fn content(&self) -> Element {
        let page = adopt(self.element.document().scrolling_element()).filter(|_| self.is_window);
        page.unwrap_or_else(|| self.element.clone())
    }

    /// Scrolls at once, whatever `scroll-behavior` says, and returns how far it went.
    pub fn scroll_by(&self, by: Point) -> Point {
        let (element, content) = (&self.element, self.content());
        if self.custom.is_function() {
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
        let has_more = self.is_window && !(by - moved).shorter_than(1.0);
        moved + has_more.then(|| reveal::pan(element, by - moved)).flatten().unwrap_or_default()
    }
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
