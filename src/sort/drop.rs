//! A drop that changes the order, and moving the elements for it.

use super::{board::Board, copy::copy_of, feedback::Feedback, place::Place};
use crate::{
    dom::{
        element::Element,
        relocate::{Relocation, next_node},
    },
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
    pub fn relocate(&self, landing: &Landing) -> Vec<Relocation> {
        let (selection, place) = (&self.board.selection, &self.place);
        let anchor = place.list.item(place.anchor());
        let parent = anchor.as_ref().and_then(Element::parent_node).unwrap_or_else(|| place.list.holder());
        let mut next = match anchor {
            Some(anchor) if place.follows => next_node(&anchor),
            anchor => anchor.or_else(|| place.list.tail()).map(|next| next.node().clone()),
        };
        let (mut relocations, mut lead) = (Vec::new(), None);
        for moved in selection.items.iter().filter(|moved| moved.element.is_connected()) {
            let element =
                if selection.copies { copy_of(&moved.element, &parent) } else { moved.element.clone() };
            relocations.push(Relocation::new(&element, &parent, next.as_ref()));
            next = next_node(&element);
            if moved.element == selection.lead().element {
                lead = Some(element);
            }
        }
        self.feedback.arrive(&self.board, lead.as_ref(), landing);
        relocations
    }
}
