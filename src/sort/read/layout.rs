//! Where things would be if nothing were sliding. Boxes are kept from one pointer move to the next, so that
//! most moves ask the browser little.

use super::list::List;
use crate::{
    core::{
        cell::VecCell,
        flow::Flow,
        geometry::{Direction, Rect},
        sort::{
            position::Slot,
            reach,
            search::{Rows, SHORT_LIST},
        },
    },
    dom::{element::Element, measure, slides::Slides},
};
use std::{cell::Cell, ops::Range};

/// Enough for all of a short list. It bounds the time that a look-up takes.
const MOST_CACHED: usize = SHORT_LIST + 50;
/// A long list's flow is told from this many items at its start, and as many spread over the rest.
const FLOW_SAMPLE: usize = 12;

/// What was measured. A list's address is only compared, and all is forgotten when lists are read again.
#[derive(Clone, Copy, PartialEq)]
enum Subject {
    Item(*const List, Slot),
    Clip(*const List),
    /// The region of the nth outermost list, and then the part of it that shows.
    Region(usize),
    Seen(usize),
}

#[derive(Default)]
pub struct Layout {
    pub slides: Slides,
    /// The lists that are held shorter than their items, which are about to leave.
    pub shortened: VecCell<Element>,
    /// Whether a pointer is aiming at the lists, so that none may be pulled from under it.
    pub is_aimed_at: Cell<bool>,
    /// Whether a list has been given another height since the pointer's list was last looked for.
    pub has_resized_lists: Cell<bool>,
    kept: VecCell<(Subject, Rect)>,
    count: Cell<usize>,
    /// Stretches of items with no box. A filtered list has thousands, which a search must step over.
    hidden: VecCell<(*const List, Range<Slot>)>,
    landmarks: Cell<[Rect; 2]>,
}

impl Layout {
    pub fn box_of(&self, element: &Element) -> Rect {
        self.slides.layout_box(element)
    }

    pub fn box_around(&self, parts: &[Element]) -> Rect {
        parts.iter().fold(Rect::default(), |around, part| around.union(&self.box_of(part)))
    }

    /// The box of the item at `slot`, which does not exist if the item is hidden or missing.
    pub fn item(&self, list: &List, slot: Slot) -> Rect {
        if slot >= list.end() || self.hidden.find(&|run| run.0 == list && run.1.contains(&slot)).is_some() {
            return Rect::default();
        }
        self.cached(Subject::Item(list, slot), &|| self.box_around(&list.parts(slot)))
    }

    /// Where the item at `slot` comes to rest once the slides that are under way have ended.
    pub fn shown_item(&self, list: &List, slot: Slot) -> Rect {
        let rect = self.item(list, slot);
        list.wrapper(slot)
            .filter(|_| rect.exists())
            .map_or(rect, |wrapper| rect.moved(self.slides.goal_of(&wrapper)))
    }

    /// The part of the window in which the list's items can show.
    pub fn clip(&self, list: &List) -> Rect {
        self.cached(Subject::Clip(list), &|| measure::clip(&list.layout_parent()))
    }

    /// Where the element comes to rest once the slides that are under way have ended.
    pub fn shown_box(&self, element: &Element) -> Rect {
        self.box_of(element).moved(self.slides.goal_of(element))
    }

    /// The area in which `list` takes drops, as it is shown.
    pub fn reach_of(&self, list: &Element) -> Rect {
        // The items of a list that has been cut short only spill out of it until they have slid.
        let last = list.last_child().filter(|_| self.shortened.find(&|each| each == list).is_none());
        let own = self.box_of(list).or(|| self.box_of(&measure::layout_root(list)));
        let region = reach::region(&own, &last.map(|last| self.box_of(&last)).unwrap_or_default());
        if region.exists() { region.moved(self.slides.goal_of(list)) } else { region }
    }

    /// The same for the `nth` of the outermost lists.
    pub fn region(&self, nth: usize, list: &Element) -> Rect {
        self.cached(Subject::Region(nth), &|| self.reach_of(list))
    }

    /// Lists may have been slid, so their regions are measured again.
    pub fn forget_regions(&self) {
        self.kept.retain(&|(subject, _)| !matches!(subject, Subject::Region(_) | Subject::Seen(_)));
    }

    /// What shows of that region.
    pub fn seen_region(&self, nth: usize, list: &Element) -> Rect {
        self.cached(Subject::Seen(nth), &|| {
            let is_reachable = measure::is_reachable(&measure::layout_root(list));
            // The list may be slid along with whatever clips it.
            let clip = measure::clip(list);
            let clip = clip.union(&clip.moved(self.slides.goal_of(list) - self.slides.offset_of(list)));
            if is_reachable { self.region(nth, list).intersect(&clip) } else { Rect::default() }
        })
    }

    /// How the list's items run.
    pub fn flow(&self, list: &List) -> Flow {
        list.cache.flow.get_or_set(|| {
            let parent = list.layout_parent();
            let declared = measure::declared_flow(&parent);
            let detect = |is_in_flow: &dyn Fn(Slot) -> bool| {
                Flow::detect(&self.sample(list, is_in_flow), Some(declared.main.axis)).unwrap_or(declared)
            };
            // A sticky item is not where the flow put it. Styles are slow to read, so only a surprise is looked into.
            let is_in_flow =
                |slot| list.wrapper(slot).is_some_and(|wrapper| !wrapper.css_is("position", "sticky"));
            let flow = if detect(&|_| true) == declared { declared } else { detect(&is_in_flow) };
            // One row of a grid wraps as soon as it is given another tile.
            let may_wrap = parent.css_is("flex-wrap", "wrap")
                || (parent.css("display").contains("grid") && parent.css("grid-auto-flow").is("row"));
            Flow { wraps: flow.wraps || (may_wrap && flow.cross == Direction::DOWN), ..flow }
        })
    }

    /// The boxes of the items that pass `test`: all of them in a short list, and some in a long one.
    fn sample(&self, list: &List, test: &dyn Fn(Slot) -> bool) -> Vec<Rect> {
        let (mut boxes, mut slot) = (Vec::new(), 0);
        while slot < list.len {
            let rect = self.item(list, Slot(slot));
            let counts = rect.exists() && test(Slot(slot));
            let leaps = counts && list.len > SHORT_LIST && boxes.len() >= FLOW_SAMPLE;
            if counts {
                boxes.push(rect);
            }
            slot = if leaps {
                (slot + list.len / FLOW_SAMPLE).min(list.len - 1).max(slot + 1)
            } else {
                slot + 1
            };
        }
        boxes
    }

    /// Searches `list` by position.
    pub fn search<R>(&self, list: &List, search: impl FnOnce(&Rows) -> R) -> R {
        search(&Rows { len: list.len, flow: self.flow(list), measure: &|slot| self.item(list, slot) })
    }

    /// Whether the page may have moved since it was measured. A change of style sends no event, but most
    /// that matter move one of two `landmarks`.
    pub fn has_shifted(&self, landmarks: [Rect; 2]) -> bool {
        self.landmarks.replace(landmarks) != landmarks || self.count.get() == 0
    }

    pub fn forget(&self) {
        self.kept.clear();
        self.hidden.clear();
        self.count.set(0);
    }

    fn cached(&self, subject: Subject, measure: &dyn Fn() -> Rect) -> Rect {
        self.kept.find(&|kept| kept.0 == subject).map(|kept| kept.1).unwrap_or_else(|| {
            let rect = measure();
            match subject {
                Subject::Item(list, slot) if !rect.exists() => self.note_hidden(list, slot),
                _ if self.count.replace(self.count.get() + 1) < MOST_CACHED => {
                    self.kept.push((subject, rect))
                }
                _ => {}
            }
            rect
        })
    }

    fn note_hidden(&self, list: *const List, slot: Slot) {
        self.hidden.edit(|runs| match runs.last_mut().filter(|run| run.0 == list) {
            Some((_, run)) if run.end == slot => run.end = slot.next(),
            Some((_, run)) if run.start == slot.next() => run.start = slot,
            _ => runs.push((list, slot..slot.next())),
        });
    }
}
