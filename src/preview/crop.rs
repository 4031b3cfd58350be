//! Cuts the preview of a source that is too large for its scroller down to the part that was showing.

use crate::{
    core::geometry::{Point, Rect, Span},
    dom::{element::Element, measure},
};

/// A span that cuts nothing, not even a shadow.
const UNCUT: Span = Span { start: -100.0, end: 100.0 };
const WHOLE: Rect = Rect { x: UNCUT, y: UNCUT };

/// The part of a source that is kept, in fractions of its width and height.
#[derive(Clone, Copy)]
pub struct Crop(Rect);

impl Crop {
    /// A source that would fit in its scroller is not cut, even if it is partly scrolled out of sight.
    pub fn of(source: &Element, bounds: &Rect) -> Option<Self> {
        let mut kept = WHOLE;
        for outer in measure::clipping_ancestors(source).skip(1) {
            let view = outer.rect();
            let cut = |overflow, view: Span, own: Span| {
                let is_cut = own.size() > view.size() + 1.0 && !outer.css_is(overflow, "visible");
                let share = |edge: f64| (edge - own.start) / own.size();
                if is_cut { Span { start: share(view.start), end: share(view.end) } } else { UNCUT }
            };
            if view.exists() && !outer.is_tag("body html") {
                let (x, y) = (cut("overflow-x", view.x, bounds.x), cut("overflow-y", view.y, bounds.y));
                kept = kept.intersect(&Rect { x, y });
            }
        }
        (kept != WHOLE).then_some(Self(kept))
    }

    /// Turns a point in fractions of the kept part into one in fractions of the whole source.
    pub fn anchor(self, anchor: Point) -> Point {
        let shown = self.0.intersect(&Rect::new(0.0, 0.0, 1.0, 1.0));
        shown.origin() + shown.size().times(anchor)
    }

    /// For a source whose height has changed, as when it folds.
    pub fn at_any_height(self) -> Self {
        Self(Rect { y: UNCUT, ..self.0 })
    }

    pub fn apply(self, copy: &Element) {
        let Rect { x, y } = self.0.zoomed(100.0);
        copy.set_styles("clip-path:inset(@% @% @% @%)", &[y.start, 100.0 - x.end, 100.0 - y.end, x.start]);
    }
}
