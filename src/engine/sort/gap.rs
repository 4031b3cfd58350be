//! Gap feedback: the items near the view slide to where a drop would put them.

use super::{Sorter, list::List, place::Place, selection::Moved, slides::Wanted};
use crate::{
    core::{
        geometry::{Direction, Point, Rect},
        sort::shift::{Leaver, Opening},
    },
    dom::{effects::Animation, node::Node, value::text},
};
use alloc::vec::Vec;
use core::{iter::successors, ops::Range};

/// How far beyond the view items are kept in place, ready to scroll into it.
const MARGIN: f64 = 120.0;
/// From this many items, laying a list out costs more than readying those in view to slide.
const LONG_LIST: usize = 500;
/// As a long list scrolls, its rows are readied and let go this many at a time.
const BATCH: usize = 16;

impl Sorter {
    /// Arranges the lists for a drop at `place`, or for none. `everywhere` overrides line feedback.
    pub(super) fn open_gap(&self, place: Option<&Place>, duration_ms: f64, everywhere: bool) {
        let (moved, mut wanted) = (self.moved(), Wanted::new());
        let has_gap = |list: &List| if everywhere { !self.is_tree(list) } else { self.shows_gap(list) };
        if let Some(lead) = self.lead() {
            self.landing_box.set(self.slides.layout_box(&lead.element));
        }
        let place = place.filter(|place| !self.changes_nothing(place));
        let gap = place.filter(|place| has_gap(&place.list));
        self.make_room(gap.filter(|place| self.own_slot(&place.list).is_none()));
        if let Some(place) = place {
            let mut last = &place.list;
            if gap.is_some() {
                self.arrange(last, gap, &mut wanted);
            }
            for list in moved.iter().map(|moved| &moved.list) {
                if list.element != last.element
                    && list.element != place.list.element
                    && !self.copies
                    && has_gap(list)
                {
                    self.arrange(list, None, &mut wanted);
                }
                last = list;
            }
        }
        self.slides.apply(wanted, duration_ms, gap.is_some_and(|place| place.list.len >= LONG_LIST));
    }

    fn arrange(&self, list: &List, gap: Option<&Place>, wanted: &mut Wanted) {
        let flow = self.flow(list);
        self.pin(list);
        let extent =
            self.moved().iter().fold(Point::new(MARGIN, MARGIN), |extent, moved| extent + moved.size);
        let clip = Some(self.clip(list)).filter(Rect::exists).unwrap_or_else(|| list.element.viewport());
        let mut view = Rect::around(clip.centre(), clip.size() + extent * 2.0);
        // A key may have taken the gap out of view; a grid needs the tiles around it to find it.
        if let Some(place) = gap.filter(|_| flow.wraps) {
            let anchor = self.box_at(list, place.anchor());
            view = if anchor.intersect(&view).exists() {
                view
            } else {
                Rect::around(anchor.centre(), view.size())
            };
        }
        let near = self.search(list, |run| run.within(&view));
        if flow.wraps && list.len > 0 {
            self.arrange_grid(list, near, gap, wanted)
        } else if list.len >= LONG_LIST {
            self.arrange_line(list, near.start / BATCH * BATCH..near.end.next_multiple_of(BATCH), gap, wanted)
        } else {
            self.arrange_line(list, near, gap, wanted)
        }
    }

    fn arrange_line(&self, list: &List, near: Range<usize>, gap: Option<&Place>, wanted: &mut Wanted) {
        let (main, moved) = (self.flow(list).main, self.moved());
        let anchor = gap.map_or(0, Place::anchor);
        let spacing = self.spacing(list, anchor.min(list.len.saturating_sub(1)));
        let pitch = |item: &Moved| {
            item.headroom
                + item.size.on(main.axis)
                + if self.leaves(item, list) { item.spacing } else { spacing }
        };
        let mut leavers = Vec::new();
        for item in moved.iter().filter(|item| self.leaves(item, list)) {
            leavers.push(Leaver { index: item.index, pitch: pitch(item) });
        }
        let opening = Opening {
            leavers: &leavers,
            boundary: gap.map_or(usize::MAX, |place| place.boundary),
            size: moved.iter().map(pitch).sum(),
        };

        for (slot, item) in near.filter_map(|slot| Some((slot, list.item(slot)?))) {
            let index = list.index_at(slot);
            // Children between this item and the next go with whichever side of the gap they are on.
            let is_ahead_of_gap = gap.is_some_and(|place| place.boundary == index + 1 && !place.follows);
            let by = main.by(opening.shift(index + 1) - if is_ahead_of_gap { opening.size } else { 0.0 });
            let is_cut_off = |next: Node| {
                item.next_sibling().as_ref() != Some(&next)
                    && next.get("parentNode") == item.get("parentNode")
            };
            if list.item(slot + 1).is_some_and(is_cut_off) {
                for other in successors(item.next_sibling(), Node::next_sibling)
                    .take_while(|other| !self.manager.is_item(other))
                {
                    wanted.push((other, by));
                }
            }
            if !self.is_moved(&item) || self.copies {
                wanted.push((item, main.by(opening.shift(index))));
            }
        }

        let Some(place) = gap else { return };
        if main != Direction::DOWN {
            self.push_tail(list, opening.shift(usize::MAX), wanted);
        }
        let beside = self.anchor_box(list, anchor);
        let edge = if place.follows { main.span(&beside).end + spacing } else { main.span(&beside).start };
        let mut cursor = edge - opening.closing(place.boundary);
        for (nth, item) in moved.iter().enumerate() {
            // Across the flow an item keeps its place in its own list, and lines up with its neighbour in another.
            let own = self.slides.layout_box(&item.element);
            let across = if self.leaves(item, list) && own.exists() {
                own.centre()
            } else {
                beside.origin() + item.size * 0.5
            };
            let along = main.by(cursor + item.headroom + item.size.on(main.axis) / 2.0);
            self.land(
                nth,
                item,
                Rect::around(across.with(main.axis, along.on(main.axis)), item.size),
                list,
                wanted,
            );
            cursor += pitch(item);
        }
    }

    /// Slides what follows close on the items of a row, which is not made longer as a column is.
    fn push_tail(&self, list: &List, distance: f64, wanted: &mut Wanted) {
        let (main, last) = (self.flow(list).main, self.box_at(list, list.len.wrapping_sub(1)));
        let is_in_the_way = |tail: &Node| {
            list.len == 0 || last.on(main.axis).gap(self.slides.layout_box(tail).on(main.axis)) < distance
        };
        for other in successors(list.tail().filter(is_in_the_way), Node::next_sibling) {
            wanted.push((other, main.by(distance)));
        }
    }

    /// Notes that `item` would land on `rect`, and sends its element there if it is to be seen there.
    pub(super) fn land(&self, nth: usize, item: &Moved, rect: Rect, list: &List, wanted: &mut Wanted) {
        if nth == self.lead.get() {
            self.landing_box.set(rect);
        }
        if self.carries.get() && self.can_carry(item, list) {
            wanted
                .push((item.element.clone(), rect.centre() - self.slides.layout_box(&item.element).centre()));
        }
    }

    /// Whether `item` can be drawn in `list` without leaving a box that clips it.
    pub(super) fn can_carry(&self, item: &Moved, list: &List) -> bool {
        !self.copies
            && item.element.is_connected()
            && (self.leaves(item, list) || self.clip(&item.list) == self.clip(list))
    }

    /// Scroll anchoring would follow a sliding item, and again when the drop moves it.
    pub(super) fn pin(&self, list: &List) {
        if !list.is_pinned.replace(true) && list.element.css("overflow-anchor").is("auto") {
            self.pinned.add(Animation::hold(&list.element, "overflowAnchor", &text("none")));
        }
    }
}
