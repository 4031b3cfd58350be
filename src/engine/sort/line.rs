//! Line feedback: one floating element marks the place, and nothing else moves.

use super::{Sorter, aim::own_row, place::Place};
use crate::{
    core::geometry::{Point, Rect, Span, max},
    dom::{layer::Layer, node::Node},
};
use alloc::rc::Rc;

const THICKNESS: f64 = 2.0;
/// A preview that follows the keys sits this far off the line, so as not to hide it.
const PREVIEW_OFFSET: Point = Point::new(24.0, 6.0);

impl Sorter {
    /// Draws the line at `place`, or a frame around the tree item that it is inside.
    pub(super) fn draw_line(&self, place: Option<&Place>) {
        let rect = place.map(|place| {
            let rect = self.line_box(place);
            let size = self.lead().map(|lead| lead.size).unwrap_or_default();
            self.landing_box.set(Rect::new(rect.x.start, rect.y.end, size.x, size.y).moved(PREVIEW_OFFSET));
            let clip = place.inside.as_ref().map_or_else(|| self.clip(&place.list), Node::clip);
            rect.intersect(&Rect::around(clip.centre(), clip.size() + Point::new(THICKNESS, THICKNESS)))
        });
        let Some(rect) = rect.filter(Rect::exists) else { return self.line.clear() };
        let line = self.line.get_or_set(|| {
            let container = &self.manager.container;
            let element = container.create("div");
            element.set_attribute("data-drop-line", "");
            // It is above the preview, which would otherwise cover it whenever the pointer is near.
            element.set_styles(
                "z-index:10000;padding:0;border:0;border-radius:3px;background:none;will-change:transform;\
                 box-shadow:inset 0 0 0 2px var(--dragline-accent,#2563eb)",
                &[],
            );
            element.take_accent(container);
            Rc::new(Layer::new(element, None, container))
        });
        let size = rect.size();
        line.0.set_styles(
            "width:@px;height:@px;transform:translate(@px,@px)",
            &[size.x, size.y, rect.x.start, rect.y.start],
        );
    }

    fn line_box(&self, place: &Place) -> Rect {
        let list = &place.list;
        if let Some(item) = &place.inside {
            return own_row(item, &list.element);
        }
        let (main, anchor) = (self.flow(list).main, place.anchor());
        let beside = self.anchor_box(list, anchor);
        let Span { start, end } = main.span(&beside);
        let half_gap = if self.flow(list).wraps { 3.0 } else { max(self.spacing(list, anchor), 0.0) / 2.0 };
        let at = main.by(if place.follows { end + half_gap } else { start - half_gap });
        Rect::around(
            beside.centre().with(main.axis, at.on(main.axis)),
            beside.size().with(main.axis, THICKNESS),
        )
    }
}
