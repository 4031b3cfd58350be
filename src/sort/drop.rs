//! A drop that changes the order, and moving the elements for it.

use super::{board::Board, copy::copy_of, feedback::Feedback, place::Place, rearrange::rearrange};
use crate::{
    dom::{element::Element, relocate::Relocation, text::Text, tree},
    drag::landing::Landing,
};
use std::rc::Rc;

const LEVEL: &str = "aria-level";

#[derive(Clone)]
pub struct Dropped {
    pub board: Rc<Board>,
    pub feedback: Rc<Feedback>,
    pub place: Place,
}

/// What a drop has changed in the page.
#[derive(Default)]
pub struct Edits {
    relocations: Vec<Relocation>,
    /// Each row whose `aria-level` was written, with what it had.
    levels: Vec<(Element, Option<Text>)>,
}

impl Edits {
    fn set_level(&mut self, row: &Element, level: u32) {
        self.levels.push((row.clone(), row.attribute(LEVEL)));
        row.set_attribute_text(LEVEL, &Text::numbers("@", &[level.into()]));
    }

    pub fn undo(&self) {
        self.relocations.iter().rev().for_each(Relocation::undo);
        for (row, level) in &self.levels {
            match level {
                Some(level) => row.set_attribute_text(LEVEL, level),
                None => row.remove_attribute(LEVEL),
            }
        }
    }
}

impl Dropped {
    /// Moves or copies the elements to the place.
    pub fn relocate(&self, landing: &Rc<Landing>) -> Edits {
        let (selection, place) = (&self.board.selection, &self.place);
        let parent = place.insertion().parent;
        let (mut edits, mut units, mut lead) = (Edits::default(), Vec::new(), None);
        for moved in selection.items.iter().filter(|moved| moved.element.is_connected()) {
            let unit = if selection.copies { copy_of(&moved.unit, &parent) } else { moved.unit.clone() };
            let wrapped =
                || tree::find_kinds(&unit, &moved.list.owner.options().items.0, &|_| true).iter().next();
            let element = if moved.unit == moved.element { Some(unit.clone()) } else { wrapped() };
            if let Some(row) = element.as_ref().filter(|_| place.level > 0) {
                edits.set_level(row, place.level + moved.depth);
            }
            if moved.element == selection.lead().element {
                lead = element.zip(Some(unit.clone()));
            }
            units.push(unit);
        }
        edits.relocations = rearrange(&self.board, place, &units, &Element::clone);
        self.feedback.arrive(&self.board, lead.as_ref().map(|(element, unit)| (element, unit)), landing);
        edits
    }
}
