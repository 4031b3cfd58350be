//! The box that shows which cells a widget would take.
//!
//! Boxes are those of the layout, in the container's pixels, so no transform or animation of the host's is in them.

use super::display::grid_area;
use crate::{
    core::{
        geometry::{Point, Rect},
        grid::Area,
    },
    dom::{
        element::Element,
        layer::set_default_styles,
        marker::{PLACEHOLDER, PLACEHOLDER_LOOK},
        tree,
    },
};
use wasm_bindgen::JsCast;

/// It is a child of the grid, so the browser gives it exactly its cells.
pub struct Placeholder {
    container: Element,
    pub element: Element,
}

impl Placeholder {
    pub fn new(container: &Element, widget: &Element) -> Self {
        let element = container.create("div");
        element.set_attribute(PLACEHOLDER, "");
        element.set_attribute("aria-hidden", "true");
        // The page's rules for the grid's children are meant for widgets.
        element.force_styles(
            "order:-1;pointer-events:none;place-self:stretch;margin:0;inset:auto;width:auto;height:auto;\
            min-width:0;min-height:0;max-width:none;max-height:none;aspect-ratio:auto;padding:0;\
            transform:none;translate:none;scale:none;rotate:none",
            &[],
        );
        element.style().set("--dragline-radius", &widget.css("border-radius"));
        set_default_styles(&element, PLACEHOLDER_LOOK);
        tree::mark_as_own(&element);
        Self { container: container.clone(), element }
    }

    /// Goes to `area`, and returns the box of those cells.
    pub fn cover(&self, area: Area) -> Rect {
        self.element.style().extras().set_property(
            &"grid-area".into(),
            &grid_area(area),
            &"important".into(),
        );
        if self.element.parent_node().is_none() {
            self.container.append(&self.element);
        }
        self.box_of(&self.element)
    }

    pub fn box_of(&self, child: &Element) -> Rect {
        let corner = |element: &Element| {
            Point::new(element.native().offset_left().into(), element.native().offset_top().into())
        };
        let is_inside = child.native().offset_parent().as_ref() == Some(self.container.unchecked_ref());
        let Point { x, y } = corner(child) - if is_inside { Point::ZERO } else { corner(&self.container) };
        Rect::new(x, y, child.offset_size().x, child.offset_size().y)
    }
}

impl Drop for Placeholder {
    fn drop(&mut self) {
        self.element.remove();
    }
}
