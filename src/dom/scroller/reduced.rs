//! Stand-ins for `dragline/pointer`, which scrolls only the window, and only by autoscroll.

pub mod nested {
    use crate::{
        core::geometry::Rect,
        dom::{
            element::Element,
            scroller::{CustomScroll, Scroller},
        },
    };

    pub fn around(inner: &Element, _: &CustomScroll) -> (Vec<Scroller>, Element) {
        (Vec::new(), inner.clone())
    }

    pub fn view(_: &Element, screen: &Rect) -> Rect {
        *screen
    }
}

pub mod reveal {
    use crate::{
        core::geometry::{Point, Rect},
        dom::{element::Element, scroller::CustomScroll},
    };

    pub fn pan(_: &Element, _: Point) -> Option<Point> {
        None
    }

    pub fn element(_: &Element, _: &CustomScroll) {}

    pub fn rect(_: &Element, _: Rect, _: &CustomScroll) {}
}

pub mod sticky_insets {
    use crate::{core::geometry::Rect, dom::scroller::Scroller};

    #[derive(Clone, Default)]
    pub struct InsetCache {}

    impl InsetCache {
        pub fn subtract(&self, scroller: &Scroller) -> Rect {
            scroller.view()
        }
    }
}
