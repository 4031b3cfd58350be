//! The pick-up, at which a manager's own preview appears where the item was grabbed.

use super::Drag;
use crate::{core::geometry::Point, preview::Preview};
use std::rc::Rc;

pub fn show_preview(drag: &Drag) {
    if let Some(options) = &drag.manager.options().preview {
        let (within, size) = (drag.start - drag.home.origin(), drag.home.size());
        let grab = if size.x * size.y > 0.0 { within.over(size) } else { Point::ZERO };
        let preview = Preview::new(&drag.element(), options, Some(grab), &drag.strategy.load());
        preview.move_to(drag.start);
        drag.preview.set(Rc::new(preview));
    }
}
