//! Telling a host that has rendered a move from one that has only changed its rows, say to "saving…".

use super::{
    board::Board,
    drop::Dropped,
    list::List,
    moves::{changes_nothing, landings},
    place::Action,
    selection::Moved,
};
use crate::dom::{element::Element, label::label, text::Text};
use std::rc::Rc;

/// What the rows around both ends of a move showed at the drop. A host that keys rows by index renders a move
/// by changing that, and no element.
#[derive(Default)]
pub struct Captions(Vec<(Element, usize, Text)>);

impl Captions {
    pub fn of(Dropped { board, place, .. }: &Dropped) -> Self {
        let lead = board.selection.lead();
        let mut captions = Vec::new();
        for (list, middle) in [(&lead.list, lead.index), (&place.list, place.boundary)] {
            for index in middle.saturating_sub(1)..middle + 2 {
                if let Some(caption) = caption(list, index) {
                    captions.push((list.element.clone(), index, caption));
                }
            }
        }
        Self(captions)
    }

    /// Whether one of the rows now shows what another did.
    fn have_moved(&self, board: &Board) -> bool {
        self.0.iter().any(|(list, index, own)| {
            let now = board.lists.get(list).and_then(|list| caption(&list, *index));
            now.is_some_and(|now| !now.has_words(own) && self.0.iter().any(|other| now.has_words(&other.2)))
        })
    }
}

/// In a list that is all mounted, a row with an id needs none: it is followed by that.
fn caption(list: &List, index: usize) -> Option<Text> {
    let item = list.item(list.slot_for(index))?;
    match item.attribute("data-id") {
        Some(id) => list.is_windowed.then_some(id),
        None => label(&item),
    }
}

/// The same drop in the page as it is now, unless the host has rendered it, or put the items elsewhere.
pub fn still_unrendered(dropped: &Dropped, captions: &Captions) -> Option<Dropped> {
    let board = dropped.board.read_again()?;
    let place = dropped.place.renewed(&board);
    let (before, now) = (&dropped.board.selection.items, &board.selection.items);
    let is_same =
        |old: &List, new: &List| board.lists.find_again(old).is_some_and(|list| list.element == new.element);
    let has_moved = |(old, new): (&Moved, &Moved)| {
        // A row that comes or goes above an item changes its index too.
        let is_comparable = old.list.is_windowed || old.list.len == new.list.len;
        !is_same(&old.list, &new.list) || old.level != new.level || (is_comparable && old.index != new.index)
    };
    let has_arrived =
        place.list.len > dropped.place.list.len && board.selection.own_index(&place.list).is_none();
    let is_rendered = has_arrived
        || !is_same(&dropped.place.list, &place.list)
        || before.len() != now.len()
        || before.iter().zip(now).any(has_moved)
        || changes_nothing(&board, &place)
        || captions.have_moved(&board);
    (!is_rendered).then(|| Dropped { board: Rc::new(board), feedback: dropped.feedback.clone(), place })
}

/// The element and the unit of each item, in a page that has the move rendered.
pub fn arrivals(Dropped { board, place, .. }: &Dropped) -> Vec<(Element, Element)> {
    let (selection, mut arrivals) = (&board.selection, Vec::new());
    // A host that has removed the items has others at their indexes.
    let expected =
        place.list.len + if place.action == Action::Swap { 0 } else { selection.joining(&place.list) };
    let has_them =
        |list: &Rc<List>| list.is_windowed || list.len >= expected || selection.lead().element.is_connected();
    if let Some(list) = board.lists.afresh().find_again(&place.list).filter(has_them) {
        for slot in landings(board, place).into_iter().map(|index| list.slot_for(index)) {
            if let Some(arrival) = list.item(slot).zip(list.unit(slot)) {
                arrivals.push(arrival);
            }
        }
    }
    arrivals
}
