//! Measurements that are kept from one pointer move to the next, so that most moves ask the browser little.

use super::{Sorter, list::List};
use crate::{core::geometry::Rect, dom::slot::Bag};
use core::{cell::Cell, ops::Range};

/// More than a search and a screenful of tiles need. It bounds the time that a look-up takes.
const MOST_KEPT: usize = 200;

/// What was measured. A list's address is only compared, and all is forgotten when lists are read again.
#[derive(Clone, Copy, PartialEq)]
pub enum Subject {
    Item(*const List, usize),
    Clip(*const List),
    /// The region of the nth outermost list, and then the part of it that shows.
    Region(usize),
    Seen(usize),
}

#[derive(Default)]
pub struct Survey {
    kept: Bag<(Subject, Rect)>,
    count: Cell<usize>,
    /// Stretches of items with no box. A filtered list has thousands, which a search must step over.
    hidden: Bag<(*const List, Range<usize>)>,
    /// The boxes of the dragged item and of the list that it is over.
    landmarks: Cell<[Rect; 2]>,
}

impl Survey {
    /// The box of `subject`, from `measure` unless it is known.
    pub fn recall(&self, subject: Subject, measure: &dyn Fn() -> Rect) -> Rect {
        if let Subject::Item(list, slot) = subject
            && self.hidden.find(&|run| run.0 == list && run.1.contains(&slot)).is_some()
        {
            return Rect::default();
        }
        self.kept.find(&|kept| kept.0 == subject).map(|kept| kept.1).unwrap_or_else(|| {
            let rect = measure();
            match subject {
                Subject::Item(list, slot) if !rect.exists() => self.note_hidden(list, slot),
                _ if self.count.replace(self.count.get() + 1) < MOST_KEPT => self.kept.add((subject, rect)),
                _ => {}
            }
            rect
        })
    }

    fn note_hidden(&self, list: *const List, slot: usize) {
        let mut runs = self.hidden.take();
        match runs.last_mut().filter(|run| run.0 == list) {
            Some((_, run)) if run.end == slot => run.end += 1,
            Some((_, run)) if run.start == slot + 1 => run.start = slot,
            _ => runs.push((list, slot..slot + 1)),
        }
        self.hidden.put(runs);
    }

    pub fn forget(&self) {
        self.kept.clear();
        self.hidden.clear();
        self.count.set(0);
    }

    fn is_blank(&self) -> bool {
        self.count.get() == 0
    }
}

impl Sorter {
    /// Whether the page may have moved since it was measured. A change of style sends no event, but most
    /// that matter move one of two landmarks.
    pub(super) fn has_shifted(&self) -> bool {
        let item = self.lead().map(|lead| self.slides.layout_box(&lead.element));
        let list = self.place.get().map(|place| place.list.element.rect());
        let landmarks = [item.unwrap_or_default(), list.unwrap_or_default()];
        self.survey.landmarks.replace(landmarks) != landmarks || self.survey.is_blank()
    }

    /// An item's layout box: where it would be if it were not sliding.
    pub(super) fn box_at(&self, list: &List, slot: usize) -> Rect {
        if slot >= list.len {
            return Rect::default();
        }
        let measure = || list.item(slot).map(|item| self.slides.layout_box(&item)).unwrap_or_default();
        self.survey.recall(Subject::Item(list, slot), &measure)
    }

    /// The part of the window in which the list's items can show.
    pub(super) fn clip(&self, list: &List) -> Rect {
        self.survey.recall(Subject::Clip(list), &|| list.track().clip())
    }
}
