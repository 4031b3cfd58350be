//! Keeps a grid's rows from shrinking during a drag. A page or a scroller that became shorter would scroll, and that would
//! move the cells under the pointer.

use super::template::hold_implicit_size;
use crate::{
    core::{cell::OptionCell, geometry::Axis, grid::tracks::Tracks},
    dom::{animation::Animation, element::Element, text::Text},
};
use std::cell::Cell;

pub struct SteadyRows {
    container: Element,
    /// The rows at the pick-up, and how many they are.
    template: Text,
    count: u32,
    further_row: Text,
    most_rows: Cell<u32>,
    hold: OptionCell<Animation>,
    /// Rows that fit their content shrink again when a tall widget leaves them. The grid must not: if it is centred, it would move
    /// under the pointer, and the widget would go back and forth.
    fits_content: bool,
    least_height: OptionCell<Animation>,
    /// How far it has grown upwards, as in a bottom sheet. A pointer below it would ask for more rows without end.
    pub rise: Cell<f64>,
    first_height: f64,
    _no_anchoring: Animation,
}

impl SteadyRows {
    /// With `may_grow`, rows that are as high as their content still make room for a taller widget.
    pub fn new(container: &Element, rows: &Tracks, may_grow: bool) -> Self {
        let fits_content = may_grow && container.css("grid-auto-rows").matches("auto|content");
        let scale =
            Some(100.0 / hold_implicit_size(container, Axis::Y, 100.0).1).filter(|scale| scale.is_finite());
        let row = if fits_content { "minmax(calc($& * @),auto)" } else { "calc($& * @)" };
        let steady = |sizes: Text| sizes.replace_with(r"\S+px", &Text::numbers(row, &[scale.unwrap_or(1.0)]));
        Self {
            container: container.clone(),
            template: steady(container.css("grid-template-rows").replace("^none$", "")),
            count: rows.count(),
            further_row: steady(Text::numbers("@px", &[rows.further()])),
            most_rows: Cell::default(),
            hold: OptionCell::empty(),
            fits_content,
            least_height: OptionCell::empty(),
            rise: Cell::default(),
            first_height: container.rect().y.size(),
            _no_anchoring: Animation::hold(container, "overflowAnchor", &"none".into()),
        }
    }

    /// Goes back to the rows that it had at first.
    pub fn relax(&self) {
        self.most_rows.set(0);
        self.keep(self.count);
        self.least_height.clear();
        self.rise.take();
    }

    /// On screen.
    pub fn added_height(&self) -> f64 {
        self.container.rect().y.size() - self.first_height
    }

    /// Gives the grid at least this many `rows` from now on, and the height that it has.
    pub fn keep(&self, rows: u32) {
        if self.fits_content {
            let stretches = self.container.css_is("align-content", "normal stretch");
            let held = if stretches { "minHeight:@px;alignContent:start" } else { "minHeight:@px" };
            self.least_height.set(Animation::hold_all(
                &self.container,
                held,
                &[self.container.css_pixels("height")],
            ));
        }
        if rows > self.most_rows.get() && !self.template.starts_with("subgrid") {
            self.most_rows.set(rows.max(self.count));
            let template = match rows.saturating_sub(self.count) {
                0 => self.template.clone(),
                more => Text::fill("@ repeat(@,@)", &[&self.template, &more.into(), &self.further_row]),
            };
            let measure = || (self.container.rect().y.end, self.container.offset_size().y);
            let (foot, height) = measure();
            self.hold.set(Animation::hold(&self.container, "gridTemplateRows", &template));
            let (new_foot, new_height) = measure();
            if new_foot - foot < 1.0 {
                self.rise.update(|rise| rise + new_height - height);
            }
        }
    }
}
