//! Things that scroll: elements with overflow, and the window.

use super::{
    bindings::Scrollable,
    element::{Element, adopt},
    measure,
};
use crate::core::geometry::{Axis, Point, Rect};
use std::cell::Cell;
use wasm_bindgen::JsCast;
use web_sys::{ScrollBehavior, ScrollIntoViewOptions, ScrollLogicalPosition, ScrollToOptions};

/// An element that the user could scroll. The root element stands for the window.
#[derive(Clone)]
pub struct Scroller {
    pub element: Element,
    pub is_window: bool,
    scrolls: [bool; 2],
    view: Cell<Option<Rect>>,
}

const OVERFLOWS: [&str; 2] = ["overflow-x", "overflow-y"];

impl Scroller {
    /// The scrollers around `inner`, itself included: innermost first, the window last.
    pub fn around(inner: &Element) -> Vec<Self> {
        let mut scrollers = Vec::new();
        for element in inner.lineage().filter(|element| !element.is_tag("html textarea select")) {
            let scrolls = OVERFLOWS.map(|overflow| element.css_is(overflow, "auto scroll"));
            if scrolls != [false; 2] {
                scrollers.push(Self { element, is_window: false, scrolls, view: Cell::default() });
            }
        }
        if let Some(element) = adopt(inner.document().document_element()) {
            // The window takes its overflow from the root, or from the body if the root leaves it visible.
            let body = inner.body().filter(|_| element.css_is("overflow", "visible"));
            let scrolls =
                OVERFLOWS.map(|overflow| !body.as_ref().unwrap_or(&element).css_is(overflow, "hidden clip"));
            scrollers.push(Self { element, is_window: true, scrolls, view: Cell::default() });
        }
        scrollers
    }

    pub fn scrolls(&self, axis: Axis) -> bool {
        self.scrolls[axis as usize]
    }

    /// The part of the scroller that can be seen, so that its edges can always be reached.
    pub fn view(&self) -> Rect {
        let view = self.view.get().unwrap_or_else(|| self.measure_view());
        self.view.set(Some(view));
        view
    }

    /// Has the view measured again when it is next needed.
    pub fn forget_view(&self) {
        self.view.set(None);
    }

    fn measure_view(&self) -> Rect {
        let (element, viewport) = (&self.element, measure::viewport(&self.element));
        if self.is_window {
            return viewport;
        }
        element
            .rect()
            .intersect(&measure::clip(element))
            .zoomed(measure::missing_zoom(element))
            .intersect(&viewport)
    }

    /// Scrolls at once, whatever `scroll-behavior` says, and returns how far it went.
    pub fn scroll_by(&self, by: Point) -> Point {
        let element = &self.element;
        let page = adopt(element.document().scrolling_element()).filter(|_| self.is_window);
        let offset = || page.as_ref().unwrap_or(element).scroll_offset();
        let before = offset();
        let target: Scrollable = if self.is_window {
            element.window().unchecked_into()
        } else {
            element.members().unchecked_into()
        };
        if element.css_is("scroll-behavior", "smooth") {
            target.scroll_by_options(&instantly(by));
        } else {
            // jsdom's elements do not scroll.
            let _ = target.scroll_by(by.x, by.y);
        }
        offset() - before
    }
}

/// Options to scroll by or to `offset` with no animation.
pub fn instantly(offset: Point) -> ScrollToOptions {
    let options = ScrollToOptions::new();
    options.set_left(offset.x);
    options.set_top(offset.y);
    options.set_behavior(ScrollBehavior::Instant);
    options
}

/// Whether `element` has content to scroll to.
pub fn overflows(element: &Element) -> bool {
    let members = element.members();
    element.css_is("overflow-y", "auto scroll")
        && (members.scroll_height() > members.client_height()
            || members.scroll_width() > members.client_width())
}

/// Scrolls no more than it takes to show `element`, and at once, so that the next key finds it in place.
pub fn reveal(element: &Element) {
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    options.set_inline(ScrollLogicalPosition::Nearest);
    options.set_behavior(ScrollBehavior::Instant);
    // jsdom has no `scrollIntoView`.
    let _ = element.extras().scroll_into_view(&options);
}

/// Scrolls a box inside `inner` into view, with some of what lies beyond so that a windowed list mounts it.
pub fn reveal_box(inner: &Element, mut rect: Rect) {
    for scroller in Scroller::around(inner) {
        let view = if scroller.is_window { scroller.view() } else { scroller.element.rect() };
        let by = Point::new(view.x.scroll_to_show(rect.x), view.y.scroll_to_show(rect.y));
        if by != Point::ZERO && rect.exists() {
            let scale = if scroller.is_window { Point::ONE } else { measure::scale(&scroller.element) };
            rect = rect.moved(scroller.scroll_by(by.over(scale)).times(scale) * -1.0);
        }
    }
}
