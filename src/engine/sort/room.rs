//! The free space in a list, and making more for items that join it.

use super::{Sorter, list::List, place::Place};
use crate::{
    core::geometry::{Direction, Point, Rect},
    dom::{
        effects::Animation,
        node::Node,
        value::{fill_numbers, object},
    },
};

impl Sorter {
    /// The box that a place is measured from: its neighbour's, or the start of a list that has none.
    pub(super) fn anchor_box(&self, list: &List, anchor: usize) -> Rect {
        if anchor < list.len { self.box_at(list, anchor) } else { self.empty_start(list) }
    }

    /// Where an empty list's first item would start: under whatever it holds but its tail.
    fn empty_start(&self, list: &List) -> Rect {
        let track = list.track();
        let mut start = content_box(&track);
        let above = list
            .tail()
            .map_or_else(|| track.node("lastElementChild"), |tail| tail.node("previousElementSibling"));
        if let Some(last) = above.map(|last| last.rect()).filter(Rect::exists)
            && self.flow(list).main == Direction::DOWN
        {
            start.y.start = last.y.end;
        }
        start
    }

    /// Makes a column that the items are joining as much longer as they need.
    pub(super) fn make_room(&self, gap: Option<&Place>) {
        let (list, room) = (gap.map(|place| &place.list), self.room.take());
        if room.as_ref().map(|room| &room.0) == list.map(|list| &list.element) {
            return self.room.put(room);
        }
        drop(room);
        self.survey.forget();
        self.room.put(list.map(|list| (list.element.clone(), self.lengthen(list))));
        self.survey.forget();
    }

    fn lengthen(&self, list: &List) -> Option<Animation> {
        let (track, last) = (list.track(), list.len.wrapping_sub(1));
        let (scale, spacing) = (track.scale().y, self.spacing(list, last));
        let height: f64 = self.moved().iter().map(|moved| moved.headroom + moved.size.y + spacing).sum();
        let pixels = |length: f64| fill_numbers("@px", &[length / scale]);
        let spacer =
            list.item(last).map(|item| (item, "marginBottom")).or_else(|| Some((list.tail()?, "marginTop")));
        if let Some((child, margin)) = spacer {
            let frame = object().with(margin, &pixels(height)).with_text("composite", "add");
            return (self.flow(list).main == Direction::DOWN)
                .then(|| Animation::new(&child, &frame, &frame, 0.0));
        }
        let missing = height - self.empty_start(list).y.size();
        let grown = track.css_pixels("height") * scale + missing;
        (missing > 0.0).then(|| Animation::hold(&track, "minHeight", &pixels(grown)))
    }
}

pub fn content_box(element: &Node) -> Rect {
    let inset = |padding, border| element.css_pixels(padding) + element.number(border);
    let inset = Point::new(inset("padding-left", "clientLeft"), inset("padding-top", "clientTop"));
    let rect = element.rect();
    Rect::around(rect.centre(), rect.size() - inset.times(element.scale()) * 2.0)
}
