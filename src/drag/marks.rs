//! The attributes that a drag keeps on the page.
//!
//! An editor may redraw an element whose attributes change. Marking the new one has it redraw again, with no
//! frame in between, so after a change to the page the marks are written at most once until the next frame.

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
    /// It has changed once, which earns this frame's one retry.
    Retried,
    /// It has changed again, perhaps because of that retry, so nothing is written until the next frame.
    Holding,
}

#[derive(Default)]
pub struct Marks {
    groups: [VecCell<Mark>; 2],
    pace: Cell<Pace>,
}

impl Marks {
    /// Replaces the marks of a group. Those that it begins with already are not touched.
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

    /// Writes what was held back.
    pub fn on_frame(&self) {
        if self.pace.take() == Pace::Holding && self.write() {
            self.pace.set(Pace::Retried);
        }
    }

    /// Whether anything had to be written.
    fn write(&self) -> bool {
        let mut has_written = false;
        for group in self.groups.iter().filter(|_| self.pace.get() != Pace::Holding) {
            // Taken out, as setting an attribute may run a custom element's code.
            for mark in group.take() {
                has_written |= mark.write();
                group.push(mark);
            }
        }
        has_written
    }
}
