//! Draws the dragged widget under the pointer.

use super::{aim::Held, placeholder::Placeholder};
use crate::{
    core::{
        cell::OptionCell,
        geometry::{Point, Rect},
        grid::Area,
    },
    dom::{
        animation::{Animation, Composite},
        element::Element,
        text::Text,
    },
};
use std::cell::Cell;

/// It lasts for as long as the layout that the drag works from. It writes no inline style, as those are the host's.
pub struct Lift {
    pub placeholder: Placeholder,
    widget: Element,
    /// The widget's box before it was lifted.
    pub home: Rect,
    /// From the corner of its cells to its own.
    inset: Point,
    /// The placeholder's box.
    cells: Cell<Rect>,
    /// Where the layout has the widget now.
    corner: Cell<Point>,
    above: OptionCell<Animation>,
    size: OptionCell<Animation>,
    shift: OptionCell<Animation>,
}

impl Lift {
    pub fn new(placeholder: Placeholder, held: &Held) -> Self {
        let (cells, widget) = (placeholder.cover(held.home()), held.element());
        let home = if widget.is_html() { placeholder.box_of(&widget) } else { cells };
        Self {
            placeholder,
            widget,
            home,
            inset: home.origin() - cells.origin(),
            cells: Cell::new(cells),
            corner: Cell::new(home.origin()),
            above: OptionCell::empty(),
            size: OptionCell::empty(),
            shift: OptionCell::empty(),
        }
    }

    /// Call it once the widgets have been rearranged.
    pub fn cover(&self, area: Area) {
        self.size.clear();
        let cells = self.placeholder.cover(area);
        self.cells.set(cells);
        self.corner
            .set(if self.widget.is_html() { self.placeholder.box_of(&self.widget) } else { cells }.origin());
    }

    /// Draws the widget over `wanted`, a box along the tracks.
    pub fn draw(&self, held: &Held, wanted: &Rect, resizes: bool) {
        let [from, wanted] = [&held.box_of(held.home()), wanted].map(|rect| held.geometry.mirror_box(rect));
        let mut corner = self.corner.get();
        if resizes {
            // The margins keep its share of the tracks as it is. Limits size it, as they beat an important `width`.
            let (size, inset, cells) =
                (self.home.size() + wanted.size() - from.size(), self.inset, self.cells.get());
            let rest = cells.size() - inset - size;
            self.size.set(Animation::hold_all(
                &self.widget,
                "boxSizing:border-box;minWidth:@px;maxWidth:@px;minHeight:@px;maxHeight:@px;margin:@px @px @px @px",
                &[size.x, size.x, size.y, size.y, inset.y, rest.x, rest.y, inset.x],
            ));
            corner = cells.origin() + inset;
        }
        let by = self.home.origin() + wanted.origin() - from.origin() - corner;
        let by = Text::numbers("@px @px", &[by.x, by.y]);
        self.shift.set(Animation::new(&self.widget, "translate", [&by; 2], 0.0, Composite::Add));
        let above = self.above.take();
        self.above.put(above.or_else(|| Some(Animation::hold(&self.widget, "zIndex", &"1000".into()))));
    }
}
