//! A place in a list, and the move that dropping there would make.

use super::{Sorter, list::List};
use crate::{
    core::{geometry::Rect, sort::final_index},
    dom::{
        hook::Hook,
        node::Node,
        value::{Value, array, object},
    },
    engine::drag::{Drag, Edge},
};
use alloc::rc::Rc;

/// How long the drag rests inside a tree item before `onExpand`.
const EXPAND_MS: f64 = 600.0;

#[derive(Clone)]
pub struct Place {
    pub list: Rc<List>,
    /// The index that the items would go in before.
    pub boundary: usize,
    /// Whether the place is next to the item before it rather than the one after. Other children may lie between.
    pub follows: bool,
    /// The tree item whose middle is aimed at.
    pub inside: Option<Node>,
}

impl Place {
    /// Just before the item at `slot`, or just after it.
    pub fn beside(list: &Rc<List>, slot: usize, follows: bool) -> Self {
        Self {
            list: list.clone(),
            boundary: list.index_at(slot) + usize::from(follows),
            follows,
            inside: None,
        }
    }

    pub fn end_of(list: &Rc<List>) -> Self {
        Self::beside(list, list.len.saturating_sub(1), list.len > 0)
    }

    /// The slot of the item that the place is next to. The list may have no such item.
    pub fn anchor(&self) -> usize {
        self.list.slot_for(self.boundary).wrapping_sub(usize::from(self.follows))
    }

    fn is_same_as(&self, other: &Self) -> bool {
        self.list.element == other.list.element
            && (self.boundary, self.follows) == (other.boundary, other.follows)
            && self.inside == other.inside
    }
}

/// `{ list, index }`.
pub fn position(list: &Node, index: usize) -> Value {
    object().with("list", list).with_number("index", index as f64)
}

impl Sorter {
    /// Where the item that was picked up stands.
    pub(super) fn home(&self) -> Option<Place> {
        self.lead().map(|lead| Place { list: lead.list, boundary: lead.index, follows: false, inside: None })
    }

    /// The place that puts the dragged item where the item at `slot` is.
    pub(super) fn instead_of(&self, list: &Rc<List>, slot: usize) -> Place {
        Place::beside(list, slot, self.own_slot(list).is_some_and(|own| list.index_at(slot) > own.1))
    }

    /// The slot and index in `list` of the item that was picked up, or else of the first that leaves it.
    pub(super) fn own_slot(&self, list: &List) -> Option<(usize, usize)> {
        let moved = self.moved();
        let own = moved
            .get(self.lead.get())
            .into_iter()
            .chain(moved.iter())
            .find(|moved| self.leaves(moved, list))?;
        Some((list.slot_for(own.index), own.index))
    }

    /// The place for `dropOn`: that of an item, or the end of a list.
    pub(super) fn place_on(&self, element: &Node) -> Option<Place> {
        let manager = &self.manager;
        let target = element.closest(&|node| {
            manager.is_item(node) || *node == manager.container || super::board::is_list(manager, node)
        })?;
        let place = match self.list_of(&target).filter(|_| manager.is_item(&target)) {
            Some(list) => self.instead_of(&list, list.slot_of(&target)?),
            None => Place::end_of(&self.list(&target)?),
        };
        let list = &place.list.element;
        let is_open =
            list.is_within(&manager.container) && list.closest(&|node| self.is_moved(node)).is_none();
        (is_open && self.accepts(list) && self.allows(&place)).then_some(place)
    }

    /// The same place in a page that has changed: by the same neighbour, if that is still there.
    pub(super) fn renew(&self, old: &Place) -> Option<Place> {
        let element = &old.list.element;
        let Some(list) = self.list(element).filter(|_| element.is_connected()) else { return self.home() };
        let place = match old.list.item(old.anchor()).and_then(|item| list.slot_of(&item)) {
            Some(slot) if !list.is_windowed => Place::beside(&list, slot, old.follows),
            _ if !list.is_windowed && old.boundary >= list.len => Place::end_of(&list),
            _ => Place { list, ..old.clone() },
        };
        Some(Place { inside: old.inside.clone(), ..place })
    }

    pub(super) fn final_index(&self, place: &Place) -> usize {
        final_index(
            place.boundary,
            self.moved().iter().filter(|moved| self.leaves(moved, &place.list)).map(|moved| moved.index),
        )
    }

    pub(super) fn changes_nothing(&self, place: &Place) -> bool {
        let first = self.final_index(place);
        let stays = |(nth, moved): (usize, &super::Moved)| {
            self.leaves(moved, &place.list) && moved.index == first + nth
        };
        place.list.element.has_attribute("data-copy") || self.moved().iter().enumerate().all(stays)
    }

    /// Whether the host lets the items go to `place`.
    pub(super) fn allows(&self, place: &Place) -> bool {
        let host = &self.manager.host;
        !host.has("canDrop")
            || self.changes_nothing(place)
            || (self.manager.is_dragging() && host.allows("canDrop", &[&self.describe(place)]))
    }

    /// The `move` that hosts are given.
    pub(super) fn describe(&self, place: &Place) -> Value {
        let (description, items) = (object(), array());
        for (nth, moved) in self.moved().iter().enumerate() {
            let from = || position(&moved.list.element, moved.index);
            items.push(&from().with("element", &moved.element));
            if nth == self.lead.get() {
                description.set("element", &moved.element);
                description.set("from", &from());
            }
        }
        description
            .with("to", &position(&place.list.element, self.final_index(place)))
            .with("items", &items)
            .with_flag("copy", self.copies)
    }

    /// Makes `place` the one that a drop would use, and shows it.
    pub(super) fn go_to(self: &Rc<Self>, drag: &Drag, place: Option<Place>) {
        if !drag.is_live() {
            return;
        }
        let before = self.place.take();
        let is_new = !before
            .as_ref()
            .zip(place.as_ref())
            .map_or(before.is_none() && place.is_none(), |(a, b)| a.is_same_as(b));
        self.place.put(place.clone());
        let Some(shown) = place.clone().or_else(|| self.home()) else { return };
        let at = Some(self.box_at(&shown.list, shown.anchor())).filter(Rect::exists);
        let at = at.unwrap_or_else(|| shown.list.element.rect());
        if self.shown_at.replace(at) == at && !is_new {
            return;
        }
        let inside = shown.inside.clone();
        if before.and_then(|before| before.inside) != inside {
            self.expansion.put(inside.as_ref().map(|_| {
                Hook::new(self, |sorter, _| sorter.expand()).after(&self.manager.window, EXPAND_MS)
            }));
        }
        self.open_gap(place.as_ref(), if is_new { self.duration_ms } else { 0.0 }, false);
        let has_line = !self.shows_gap(&shown.list);
        let changes = place.is_some() && !self.changes_nothing(&shown);
        self.draw_line(Some(&shown).filter(|_| has_line && changes));

        let side = if shown.follows { Edge::After } else { Edge::Before };
        let neighbour = shown
            .list
            .item(shown.anchor())
            .filter(|_| changes && (has_line || self.manager.options().drop_edge));
        let edge =
            inside.as_ref().map(|item| (item, Edge::Inside)).or(neighbour.as_ref().map(|item| (item, side)));
        drag.hover(place.as_ref().map(|place| inside.as_ref().unwrap_or(&place.list.element)), edge);
        if is_new {
            drag.touch();
        }
    }

    fn expand(&self) {
        if let Some(item) = self.place.get().and_then(|place| place.inside) {
            self.manager.host.call("onExpand", &[&item]);
            if let Some(drag) = self.manager.drag.get() {
                drag.look_again();
            }
        }
    }
}
