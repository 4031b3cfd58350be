//! A drop that changes the order, and moving the elements for it.

use super::{board::Board, copy::copy_of, feedback::Feedback, place::Place};
use crate::{
    dom::{relocate::Relocation, tree},
    drag::landing::Landing,
};
use std::rc::Rc;

#[derive(Clone)]
pub struct Dropped {
    pub board: Rc<Board>,
    pub feedback: Rc<Feedback>,
    pub place: Place,
}

impl Dropped {
    /// Moves or copies the elements to the place.
    pub fn relocate(&self, landing: &Rc<Landing>) -> Vec<Relocation> {
        let selection = &self.board.selection;
        let insertion = self.place.insertion();
        let (mut units, mut lead) = (Vec::new(), None);
        for moved in selection.items.iter().filter(|moved| moved.element.is_connected()) {
            let unit =
                if selection.copies { copy_of(&moved.unit, &insertion.parent) } else { moved.unit.clone() };
            if moved.element == selection.lead().element {
                let wrapped =
                    || tree::find_kinds(&unit, &moved.list.owner.options().items.0, &|_| true).iter().next();
                lead = if moved.unit == moved.element { Some(unit.clone()) } else { wrapped() }
                    .zip(Some(unit.clone()));
            }
            units.push(unit);
        }
        let relocations = insertion.insert(&units);
        self.feedback.arrive(&self.board, lead.as_ref().map(|(element, unit)| (element, unit)), landing);
        relocations
    }
}
