//! The attributes that a drag keeps on the page, such as `data-dragging` and `data-hovered`.
//!
//! A rich-text editor may re-create an element whose attributes change. Setting them on the new element would
//! loop for ever without a frame in between, so after a page change they are written at most once until the
//! next frame.

use crate::{
    core::cell::VecCell,
    dom::{effects::TemporaryAttribute, element::Element},
};
use std::cell::Cell;

/// An element, and the name and value of its attribute.
pub type Wanted<'a> = (&'a Element, &'static str, &'static str);

#[derive(Clone, Copy)]
pub enum Group {
    Dragged,
    Hovered,
    Refused,
}

/// How the page has changed since the last frame.
#[derive(Clone, Copy, Default, PartialEq)]
enum PageChanges {
    #[default]
    None,
    /// The page has changed once, so the attributes may be written once more in this frame.
    Once,
    /// The page has changed again, perhaps because of that write, so nothing is written until the next frame.
    Repeated,
}

#[derive(Default)]
pub struct DragAttributes {
    groups: [VecCell<TemporaryAttribute>; 3],
    page_changes: Cell<PageChanges>,
}

impl DragAttributes {
    /// Replaces the attributes of a group. Leading ones that stay the same are not touched.
    pub fn set(&self, group: Group, wanted: &[Wanted]) {
        let group = &self.groups[group as usize];
        let mut attributes = group.take();
        attributes.truncate(
            attributes
                .iter()
                .zip(wanted)
                .take_while(|(attribute, wanted)| attribute.parts() == **wanted)
                .count(),
        );
        for (element, name, value) in &wanted[attributes.len()..] {
            attributes.push(TemporaryAttribute::unwritten(element, name, value));
        }
        group.put(attributes);
        self.write();
    }

    pub fn clear(&self) {
        self.groups.iter().for_each(VecCell::clear);
    }

    pub fn on_page_change(&self) {
        self.page_changes.set(if self.page_changes.get() == PageChanges::None {
            PageChanges::Once
        } else {
            PageChanges::Repeated
        });
    }

    /// Writes the attributes that were put off until this frame.
    pub fn on_frame(&self) {
        if self.page_changes.take() == PageChanges::Repeated && self.write() {
            self.page_changes.set(PageChanges::Once);
        }
    }

    /// Sets any attribute that is missing, and returns whether there was one.
    fn write(&self) -> bool {
        let mut has_written = false;
        for group in self.groups.iter().filter(|_| self.page_changes.get() != PageChanges::Repeated) {
            // The list is taken out of its cell, because setting an attribute may run a custom element's
            // code.
            for attribute in group.take() {
                has_written |= attribute.write();
                group.push(attribute);
            }
        }
        has_written
    }
}
