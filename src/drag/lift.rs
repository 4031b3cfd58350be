//! What a drag shows at the pointer: the manager's own preview, and the cursor of a copy.

use crate::{
    core::{
        cell::OptionCell,
        geometry::{Point, Rect},
    },
    dom::{element::Element, layer::AdoptedRules},
    preview::{landing::Landing, picture::Preview},
    protocol::{manager::Manager, source::Cargo},
};
use std::{cell::Cell, rc::Rc};

#[derive(Default)]
pub struct Lift {
    preview: OptionCell<Rc<Preview>>,
    /// Whether the host has changed the size of the item during the drag.
    is_resized: Cell<bool>,
    copy_cursor: OptionCell<Rc<AdoptedRules>>,
}

impl Lift {
    /// Shows the preview where an item whose box is `home` was grabbed.
    pub fn show(&self, manager: &Manager, cargo: &Cargo, start: Point, home: Rect) {
        if let Some(options) = manager.options().preview.as_ref().filter(|_| self.preview().is_none()) {
            let (within, size) = (start - home.origin(), home.size());
            let grab = if size.x * size.y > 0.0 { within.over(size) } else { Point::ZERO };
            let preview = Preview::new(&cargo.lead.element, options, Some(grab), &cargo.load());
            preview.move_to(start);
            self.preview.set(Rc::new(preview));
        }
    }

    pub fn hide(&self) {
        self.preview.clear();
    }

    pub fn preview(&self) -> Option<Rc<Preview>> {
        self.preview.get()
    }

    /// The host has changed the item's size, as when a card folds up to be dragged.
    pub fn resize(&self, size: Point, point: Point) {
        self.is_resized.set(true);
        if let Some(preview) = self.preview() {
            preview.resize(size);
            preview.move_to(point);
        }
    }

    pub fn is_copying(&self) -> bool {
        self.copy_cursor.get().is_some()
    }

    /// Says whether that is a change.
    pub fn set_copying(&self, is_copying: bool, item: &Element) -> bool {
        let is_new = self.is_copying() != is_copying;
        if is_new {
            self.copy_cursor
                .put(is_copying.then(|| Rc::new(AdoptedRules::new(item, "*{cursor:copy!important}"))));
        }
        is_new
    }

    /// Gives the preview up to the drop animation.
    pub fn land(&self, manager: &Manager) -> Option<Rc<Landing>> {
        self.copy_cursor.clear();
        Some(Landing::begin(manager.runway(), self.preview.take(), self.is_resized.get()))
    }
}
