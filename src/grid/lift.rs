//! What a drag draws: the placeholder in the cells that the widget would take, and the widget under the pointer.

use super::{aim::Held, display::grid_area};
use crate::{
    core::{
        cell::VecCell,
        geometry::{Point, Rect, Span},
        grid::Area,
    },
    dom::{
        animation::Animation, effects::StyleOverride, element::Element, layer::set_default_styles,
        marker::PLACEHOLDER_LOOK, surface, text::Text, tree,
    },
};
use std::cell::{Cell, RefCell};

pub const PLACEHOLDER: &str = "data-drop-placeholder";
const MARGINS: [&str; 4] = ["margin-top", "margin-right", "margin-bottom", "margin-left"];

pub struct Lift {
    container: Element,
    widget: RefCell<Element>,
    /// It is a child of the grid, so the browser gives it exactly the widget's cells.
    placeholder: Element,
    margins: [f64; 4],
    /// The placeholder's box in the container's pixels, at first and now.
    first: Rect,
    cells: Cell<Rect>,
    tallest: Cell<f64>,
    container_holds: VecCell<Animation>,
    overrides: VecCell<StyleOverride>,
}

impl Lift {
    pub fn new(container: &Element, widget: &Element, home: Area) -> Self {
        let (style, placeholder) = (widget.computed(), container.create("div"));
        let margins = MARGINS.map(|name| style.get(name).pixels());
        placeholder.set_attribute(PLACEHOLDER, "");
        placeholder.set_attribute("aria-hidden", "true");
        placeholder.set_styles("order:-1;pointer-events:none;place-self:stretch;margin:0", &[]);
        placeholder.style().set("--dragline-radius", &style.get("border-radius"));
        placeholder.style().set("grid-area", &grid_area(home));
        set_default_styles(&placeholder, PLACEHOLDER_LOOK);
        tree::mark_as_own(&placeholder);
        container.append(&placeholder);
        let first = surface::box_on(&surface::transform_in(container), &placeholder);
        Self {
            container: container.clone(),
            widget: RefCell::new(widget.clone()),
            placeholder,
            margins,
            first,
            cells: Cell::new(first),
            tallest: Cell::default(),
            container_holds: VecCell::new(),
            overrides: VecCell::new(),
        }
    }

    /// Call it before the widgets are rearranged. A grid that shrank, or a page that scrolled to follow a widget, would
    /// move the cells under the pointer.
    pub fn keep_steady(&self) {
        let height = self.container.css_pixels("height");
        if height > self.tallest.get() {
            self.tallest.set(height);
            let hold = |name, value: Text| Animation::hold(&self.container, name, &value);
            self.container_holds.put(vec![
                hold("minHeight", Text::numbers("@px", &[height])),
                hold("overflowAnchor", "none".into()),
            ]);
        }
    }

    pub fn cover(&self, area: Area) {
        self.placeholder.style().set("grid-area", &grid_area(area));
    }

    /// Call it once the widgets have been rearranged.
    pub fn measure(&self) {
        self.cells.set(surface::box_on(&surface::transform_in(&self.container), &self.placeholder));
    }

    pub fn placeholder_box(&self) -> Rect {
        self.placeholder.rect()
    }

    /// Draws the widget over `wanted`, a box along the tracks. `home` is the area that the lift began with.
    pub fn draw(&self, held: &Held, home: Area, wanted: &Rect, resizes: bool) {
        let (widget, from, cells) = (self.widget.borrow().clone(), held.box_of(home), self.cells.get());
        let moved =
            |first: Span, start: f64, end: f64| Span { start: first.start + start, end: first.end + end };
        let (start, end) = (wanted.x.start - from.x.start, wanted.x.end - from.x.end);
        let x = if held.geometry.is_right_to_left {
            moved(self.first.x, -end, -start)
        } else {
            moved(self.first.x, start, end)
        };
        let y = moved(self.first.y, wanted.y.start - from.y.start, wanted.y.end - from.y.end);
        if self.overrides.edit(|overrides| overrides.is_empty()) {
            let written: &[_] = if resizes {
                &[
                    ("width", "auto"),
                    ("height", "auto"),
                    (MARGINS[0], "0"),
                    (MARGINS[1], "0"),
                    (MARGINS[2], "0"),
                    (MARGINS[3], "0"),
                ]
            } else {
                &[("translate", "0 0"), ("will-change", "translate")]
            };
            for (name, value) in [("z-index", "1000"), ("transition", "none")].iter().chain(written) {
                self.overrides.push(StyleOverride::new(&widget, name, value));
            }
        }
        if resizes {
            // A larger width would widen the tracks too. A negative margin does not.
            let [top, right, bottom, left] = self.margins;
            let margins = [
                top + y.start - cells.y.start,
                right + cells.x.end - x.end,
                bottom + cells.y.end - y.end,
                left + x.start - cells.x.start,
            ];
            widget.force_styles("margin:@px @px @px @px", &margins);
        } else {
            let Point { x, y } = Point::new(x.start, y.start) - cells.origin();
            widget.force_styles("translate:@px @px", &[x, y]);
        }
    }

    /// Leaves the page as the host has it, so that the page can be read.
    pub fn step_aside(&self) {
        self.placeholder.remove();
        // The first override knows whether the widget had a `style` attribute, so it goes last.
        self.overrides.take().into_iter().rev().for_each(drop);
    }

    /// Goes on after `step_aside`, with a `widget` that the host may have made anew.
    pub fn resume(&self, widget: &Element, home: Area) {
        self.widget.replace(widget.clone());
        self.cover(home);
        self.container.append(&self.placeholder);
        self.measure();
    }
}

impl Drop for Lift {
    fn drop(&mut self) {
        self.step_aside();
    }
}
