//! Things that scroll: elements with overflow, and the window.

use super::{
    layer::zoomed,
    node::Node,
    value::{Value, number, object},
};
use crate::core::geometry::{Axis, Point, Rect};
use alloc::vec::Vec;
use core::cell::Cell;

/// An element that the user could scroll. The root element stands for the window.
#[derive(Clone)]
pub struct Scroller {
    pub element: Node,
    pub is_window: bool,
    scrolls_x: bool,
    scrolls_y: bool,
    view: Cell<Option<Rect>>,
}

impl Scroller {
    /// The scrollers around `node`, itself included: innermost first, the window last.
    pub fn around(node: &Node) -> Vec<Self> {
        let mut scrollers = Vec::new();
        for element in node.lineage().filter(|element| !element.is_tag("html textarea select")) {
            let scrolls = |property| element.css(property).is_one_of("auto scroll");
            let (scrolls_x, scrolls_y) = (scrolls("overflow-x"), scrolls("overflow-y"));
            if scrolls_x || scrolls_y {
                scrollers.push(Self {
                    element,
                    is_window: false,
                    scrolls_x,
                    scrolls_y,
                    view: Cell::default(),
                });
            }
        }
        scrollers.extend(Self::window_of(node));
        scrollers
    }

    fn window_of(node: &Node) -> Option<Self> {
        let document = node.document();
        let element = document.node("documentElement")?;
        // The window takes its overflow from the root, or from the body if the root leaves it visible.
        let styled = document.node("body").filter(|_| element.css("overflow").is("visible"));
        let scrolls = |property| !styled.as_ref().unwrap_or(&element).css(property).is_one_of("hidden clip");
        Some(Self {
            scrolls_x: scrolls("overflow-x"),
            scrolls_y: scrolls("overflow-y"),
            is_window: true,
            element,
            view: Cell::default(),
        })
    }

    pub fn scrolls(&self, axis: Axis) -> bool {
        if axis == Axis::X { self.scrolls_x } else { self.scrolls_y }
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
        let element = &self.element;
        if self.is_window {
            return element.viewport();
        }
        zoomed(&element.rect().intersect(&element.clip()), element.missing_zoom())
            .intersect(&element.viewport())
    }

    /// Scrolls at once, whatever `scroll-behavior` says, and returns how far it went.
    pub fn scroll_by(&self, by: Point) -> Point {
        let before = self.offset();
        let target = if self.is_window { self.element.window() } else { Value::clone(&self.element) };
        if self.element.css("scroll-behavior").is("smooth") {
            let options = object().with_number("left", by.x).with_number("top", by.y);
            target.invoke("scrollBy", &[&options.with_text("behavior", "instant")]);
        } else {
            target.invoke("scrollBy", &[&number(by.x), &number(by.y)]);
        }
        self.offset() - before
    }

    fn offset(&self) -> Point {
        let page = self.element.document().node("scrollingElement").filter(|_| self.is_window);
        let element = page.as_ref().unwrap_or(&self.element);
        Point::new(element.number("scrollLeft"), element.number("scrollTop"))
    }
}
