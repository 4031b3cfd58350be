//! What a drag draws: the placeholder in the cells that the widget would take, and the widget under the pointer.

use super::{aim::Held, display::grid_area};
use crate::{
    core::{
        cell::VecCell,
        geometry::{Point, Rect},
        grid::Area,
    },
    dom::{
        effects::StyleOverride,
        element::Element,
        layer::set_default_styles,
        marker::{PLACEHOLDER, PLACEHOLDER_LOOK},
        surface, tree,
    },
};
use std::cell::Cell;

const MARGINS: [&str; 4] = ["margin-top", "margin-right", "margin-bottom", "margin-left"];

/// It lasts for as long as the layout that the drag works from. Boxes are in the container's pixels.
pub struct Lift {
    container: Element,
    widget: Element,
    /// It is a child of the grid, so the browser gives it exactly the widget's cells.
    placeholder: Element,
    margins: [f64; 4],
    /// The corner of the cells that the widget came from.
    pub home: Point,
    /// The placeholder's box.
    cells: Cell<Rect>,
    overrides: VecCell<StyleOverride>,
}

impl Lift {
    pub fn new(container: &Element, held: &Held) -> Self {
        let (widget, placeholder) = (held.element(), container.create("div"));
        let style = widget.computed();
        let margins = MARGINS.map(|name| style.get(name).pixels());
        placeholder.set_attribute(PLACEHOLDER, "");
        placeholder.set_attribute("aria-hidden", "true");
        placeholder.set_styles("order:-1;pointer-events:none;place-self:stretch;margin:0", &[]);
        placeholder.style().set("--dragline-radius", &style.get("border-radius"));
        placeholder.style().set("grid-area", &grid_area(held.home()));
        set_default_styles(&placeholder, PLACEHOLDER_LOOK);
        tree::mark_as_own(&placeholder);
        container.append(&placeholder);
        let cells = surface::box_on(&surface::transform_in(container), &placeholder);
        Self {
            container: container.clone(),
            widget,
            placeholder,
            margins,
            home: cells.origin(),
            cells: Cell::new(cells),
            overrides: VecCell::new(),
        }
    }

    /// Call it once the widgets have been rearranged.
    pub fn cover(&self, area: Area) {
        self.placeholder.style().set("grid-area", &grid_area(area));
        self.cells.set(surface::box_on(&surface::transform_in(&self.container), &self.placeholder));
    }

    pub fn placeholder_box(&self) -> Rect {
        self.placeholder.rect()
    }

    /// Draws the widget over `wanted`, a box along the tracks.
    pub fn draw(&self, held: &Held, wanted: &Rect, resizes: bool) {
        let [from, wanted] = [&held.box_of(held.home()), wanted].map(|rect| held.geometry.mirror_box(rect));
        let (Rect { x, y }, cells) = (wanted.moved(self.home - from.origin()), self.cells.get());
        if self.overrides.edit(|overrides| overrides.is_empty()) {
            self.take_over_styles(resizes);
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
            self.widget.force_styles("margin:@px @px @px @px", &margins);
        } else {
            self.widget
                .force_styles("translate:@px @px", &[x.start - cells.x.start, y.start - cells.y.start]);
        }
    }

    fn take_over_styles(&self, resizes: bool) {
        let take = |name, value| self.overrides.push(StyleOverride::new(&self.widget, name, value));
        take("z-index", "1000");
        take("transition", "none");
        if resizes {
            take("width", "auto");
            take("height", "auto");
            MARGINS.into_iter().for_each(|name| take(name, "0"));
        } else {
            take("translate", "0 0");
            take("will-change", "translate");
        }
    }
}

impl Drop for Lift {
    fn drop(&mut self) {
        self.placeholder.remove();
        // The first override knows whether the widget had a `style` attribute, so it goes last.
        self.overrides.take().into_iter().rev().for_each(drop);
    }
}
