//! Where things would be after a drop.

use crate::{
    core::geometry::{Point, Rect},
    dom::slides::Shift,
    sort::read::page::Page,
};

/// How far beyond the view items are kept in place, ready to scroll into it.
const MARGIN: f64 = 120.0;

#[derive(Default)]
pub struct Prediction {
    /// How far the elements that are not dragged move.
    pub shifts: Vec<Shift>,
    /// Where each dragged item lands, with its wrapper.
    pub landings: Vec<Rect>,
}

/// The area from which something may come into `view`, or to which it may leave, through the drop.
pub fn around(page: &Page, view: Rect) -> Rect {
    let reach = page.selection.items.iter().fold(Point::new(MARGIN, MARGIN), |reach, item| reach + item.size);
    view.grown(reach * 2.0)
}
