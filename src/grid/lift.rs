//! Draws the dragged widget under the pointer.

use super::{aim::Held, placeholder::Placeholder};
use crate::{
    core::{
        cell::{OptionCell, VecCell},
        geometry::{Point, Rect},
        grid::Area,
    },
    dom::{
        animation::{Animation, Composite, Hold},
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
    shift: Hold,
    /// What hides the widget and the placeholder while the drag is elsewhere.
    absence: VecCell<Animation>,
    /// Whether the pointer is to find what is under the widget.
    pub is_see_through: Cell<bool>,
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
            shift: Hold::default(),
            absence: VecCell::new(),
            is_see_through: Cell::default(),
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

    /// Leaves the widget in its cells: faintly, or unseen if its place `is_closed`.
    pub fn leave(&self, is_closed: bool) {
        self.shift.clear();
        self.above.clear();
        let fade = |element, opacity: &str| Animation::hold(element, "opacity", &opacity.into());
        let (widget, out_of_reach) = (
            fade(&self.widget, if is_closed { "0" } else { "0.4" }),
            Animation::hold(&self.widget, "pointerEvents", &"none".into()),
        );
        self.absence.put(vec![widget, out_of_reach, fade(&self.placeholder.element, "0")]);
    }

    pub fn come_back(&self) {
        self.absence.clear();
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
        self.shift.set(&self.widget, "translate", Some(by), Composite::Add);
        let above = self.above.take();
        self.above.put(above.or_else(|| {
            Some(Animation::hold_all(
                &self.widget,
                if self.is_see_through.get() { "zIndex:1000;pointerEvents:none" } else { "zIndex:1000" },
                &[],
            ))
        }));
    }
}
