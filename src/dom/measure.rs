//! What can be seen of an element, and how its children run.

use super::{
    node::Node,
    value::{Value, parse_float},
};
use crate::core::{
    flow::Flow,
    geometry::{Axis, Direction, Point, Rect, Span},
};
use alloc::vec::Vec;

impl Node {
    /// The window's client area.
    pub fn viewport(&self) -> Rect {
        let window = self.window();
        Rect::new(0.0, 0.0, window.number("innerWidth"), window.number("innerHeight"))
    }

    /// The part of the window in which this element's content can show.
    pub fn clip(&self) -> Rect {
        let mut clip = self.viewport();
        let mut escapes = false;
        for node in self.lineage().take_while(|node| !node.is_tag("body html")) {
            let style = node.computed();
            let position = style.read("position");
            if escapes && position.is("static") {
                continue;
            }
            if style.read("overflow-y").is_one_of("auto scroll hidden clip") && node.rect().exists() {
                clip = clip.intersect(&node.rect());
            }
            if position.is("fixed") {
                break;
            }
            escapes = position.is("absolute");
        }
        clip
    }

    /// Screen pixels for each of this element's own, under scaled or zoomed ancestors.
    pub fn scale(&self) -> Point {
        // Offset sizes are rounded, so a difference under a pixel says nothing.
        let ratio = |drawn: f64, laid_out: f64, expected: f64| {
            if laid_out > 0.0 && (drawn / expected - laid_out).abs() >= 1.0 {
                drawn / laid_out
            } else {
                expected
            }
        };
        let drawn = self.rect().size();
        let x = ratio(drawn.x, self.number("offsetWidth"), 1.0);
        Point::new(x, ratio(drawn.y, self.number("offsetHeight"), x))
    }

    /// The element that lays out this one's children: itself, unless it is a slot or has `display: contents`.
    pub fn layout_root(&self) -> Node {
        self.closest(&|node| !node.css("display").is("contents")).unwrap_or_else(|| self.clone())
    }

    /// Whether a person could point at this element, as they cannot in a hidden or inert panel.
    pub fn is_reachable(&self) -> bool {
        !self.css("visibility").is("hidden")
            && self.invoke("checkVisibility", &[]).as_bool() != Some(false)
            && self.closest(&|node| node.has_attribute("inert")).is_none()
    }

    /// A computed length in pixels; zero for a keyword.
    pub fn css_pixels(&self, name: &str) -> f64 {
        self.css(name).pixels()
    }

    /// The flow that this element's style promises, for when it has too few children to measure.
    pub fn declared_flow(&self) -> Flow {
        let style = self.computed();
        let (display, direction) = (style.read("display"), style.read("flex-direction"));
        let is_flex = display.mentions("flex");
        let is_row = if display.mentions("grid") {
            style.read("grid-template-columns").mentions(" ")
                || style.read("grid-auto-flow").mentions("column")
        } else {
            (is_flex && !direction.mentions("column")) || display.is("table-row")
        };
        let reversed =
            (is_flex && direction.mentions("reverse")) != (is_row && style.read("direction").is("rtl"));
        Flow::line(Direction { axis: if is_row { Axis::X } else { Axis::Y }, reversed })
    }

    /// The flow in which this element follows its neighbours of the same kind.
    pub fn flow_among_siblings(&self) -> Flow {
        let neighbour = |side| self.node(side).filter(|sibling| sibling.kind() == self.kind());
        let run = [neighbour("previousElementSibling"), Some(self.clone()), neighbour("nextElementSibling")];
        let boxes: Vec<Rect> = run.iter().flatten().map(Node::rect).filter(Rect::exists).collect();
        Flow::detect(&boxes).unwrap_or_else(|| self.parent().as_ref().unwrap_or(self).declared_flow())
    }
}

impl Value {
    /// A CSS length in pixels; zero for anything else.
    pub fn pixels(&self) -> f64 {
        let pixels = parse_float(self);
        if pixels.is_nan() { 0.0 } else { pixels }
    }

    /// The box of an element, or of an object with `left`, `top`, `right`, `bottom` or `x`, `y`, `width`, `height`.
    pub fn to_rect(&self) -> Option<Rect> {
        if let Some(element) = self.clone().into_element() {
            return Some(element.rect());
        }
        let either = |name, otherwise: f64| self.get(name).as_f64().unwrap_or(otherwise);
        let span = |start, origin, end, size| {
            let start = either(start, self.get(origin).to_number());
            Span { start, end: either(end, start + self.get(size).to_number()) }
        };
        let rect = Rect { x: span("left", "x", "right", "width"), y: span("top", "y", "bottom", "height") };
        (rect.x.size() >= 0.0 && rect.y.size() >= 0.0).then_some(rect)
    }
}
