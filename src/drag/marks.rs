//! The attributes that a drag keeps on the page, such as `data-dragging` and `data-hovered`.
//!
//! A rich-text editor may re-create an element whose attributes change. Setting them on the new element would
//! loop for ever without a frame in between, so after a page change they are written at most once until the
//! next frame.

use crate::{
    core::cell::VecCell,
    dom::{effects::Mark, element::Element},
};
use std::cell::Cell;

/// An element, and the name and value of its attribute.
pub type Wanted<'a> = (&'a Element, &'static str, &'static str);

#[derive(Clone, Copy)]
pub enum Group {
    Dragged,
    Hovered,
}

/// How the page has changed since the last frame.
#[derive(Clone, Copy, Default, PartialEq)]
enum Pace {
    #[default]
    Calm,
    /// The page has changed once, so the attributes may be written once more in this frame.
    Retried,
    /// The page has changed again, perhaps because of that write, so nothing is written until the next frame.
    Holding,
}

#[derive(Default)]
pub struct Marks {
    groups: [VecCell<Mark>; 2],
    pace: Cell<Pace>,
}

impl Marks {
    /// Replaces the attributes of a group. Leading ones that stay the same are not touched.
    pub fn set(&self, group: Group, wanted: &[Wanted]) {
        let group = &self.groups[group as usize];
        let mut marks = group.take();
        marks
            .truncate(marks.iter().zip(wanted).take_while(|(mark, wanted)| mark.parts() == **wanted).count());
        for (element, name, value) in &wanted[marks.len()..] {
            marks.push(Mark::unwritten(element, name, value));
        }
        group.put(marks);
        self.write();
    }

    pub fn clear(&self) {
        self.groups.iter().for_each(VecCell::clear);
    }

    pub fn on_page_change(&self) {
        self.pace.set(if self.pace.get() == Pace::Calm { Pace::Retried } else { Pace::Holding });
    }

    /// Writes the attributes that were put off until this frame.
    pub fn on_frame(&self) {
        if self.pace.take() == Pace::Holding && self.write() {
            self.pace.set(Pace::Retried);
        }
    }

    /// Sets any attribute that is missing, and returns whether there was one.
    fn write(&self) -> bool {
        let mut has_written = false;
        for group in self.groups.iter().filter(|_| self.pace.get() != Pace::Holding) {
            // The list is taken out of its cell, because setting an attribute may run a custom element's
            // code.
            for mark in group.take() {
                has_written |= mark.write();
                group.push(mark);
            }
        }
        has_written
    }
}
