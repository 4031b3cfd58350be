//! One dragged item, and finding it again after the host has changed the page.

use super::{identity, layout::Layout, list::List, lists::Lists, spacing};
use crate::{
    core::{
        geometry::{Point, Rect},
        sort::position::{Index, Position, Slot},
    },
    dom::{element::Element, frame_space, value::HostValue},
    protocol::key::Key,
};
use std::rc::Rc;

/// In a virtual list, its element may have been unmounted.
#[derive(Clone)]
pub struct DraggedItem {
    pub element: Element,
    /// The wrapper that travels with it, or else the element itself.
    pub wrapper: Element,
    pub list: Rc<List>,
    pub index: Index,
    /// What `getItemData` said.
    pub data: Option<HostValue>,
    /// The wrapper's size, and the element's box within it.
    pub size: Point,
    pub inset: Rect,
    /// The space between it and its neighbour.
    pub spacing: f64,
    /// The margin that it keeps before itself, beyond what its neighbours keep.
    pub extra_margin: f64,
    /// Its level in a flat tree, and how many levels it is below the row that takes it along.
    pub level: u32,
    pub depth: u32,
    /// How many indexes it and its descendants cover. In a virtual tree, the last of them may not have been seen yet.
    pub span: Option<usize>,
    pub identity: Key,
    /// False once the data has changed around a row that is unmounted. Only its id can find it then.
    pub is_index_known: bool,
}

impl DraggedItem {
    pub fn measure(element: &Element, lists: &Lists, layout: &Layout) -> Option<Self> {
        let list = lists.of_item(element)?;
        let slot = list.slot_of(element)?;
        let (wrapper, rect) = (list.wrapper(slot)?, layout.item(&list, slot));
        Some(Self {
            element: element.clone(),
            inset: if wrapper == *element && list.companions.is_empty() {
                rect
            } else {
                layout.box_of(element)
            }
            .moved(rect.origin() * -1.0),
            index: list.index_at(slot),
            data: None,
            size: rect.size(),
            spacing: spacing::spacing(layout, &list, Some(slot), &wrapper),
            extra_margin: spacing::extra_margin(layout, &list, slot),
            level: list.level(slot),
            depth: 0,
            span: None,
            wrapper,
            identity: identity::remember(&list, slot)?,
            is_index_known: true,
            list,
        })
    }

    /// Stands for something from outside the page. It has no element, so that of its list serves.
    pub fn newcomer(list: Rc<List>) -> Self {
        let (data, size, inset, spacing, extra_margin, depth, span) = Default::default();
        let (element, wrapper, identity) =
            (list.element.clone(), list.element.clone(), Key::of(&list.owner, &list.element));
        Self {
            element,
            wrapper,
            list,
            index: Index(0),
            data,
            size,
            inset,
            spacing,
            extra_margin,
            level: 1,
            depth,
            span,
            identity,
            is_index_known: true,
        }
    }

    /// The wrapper and its companions, in order.
    pub fn parts(&self) -> Vec<Element> {
        self.list.companions.parts_of(&self.element, self.wrapper.clone())
    }

    /// The companions that are in other parents.
    pub fn followers(&self) -> Vec<Element> {
        self.list.companions.followers_of(&self.element)
    }

    pub fn position(&self) -> Position<Rc<List>> {
        Position { list: self.list.clone(), index: self.index, level: self.list.indent.map(|_| self.level) }
    }

    /// The wrapper's size in `list`, whose frame may be drawn at another scale.
    pub fn size_in(&self, list: &List) -> Point {
        let scale = |list: &List| frame_space::projection(&list.element).scale;
        self.size.times(scale(list).over(scale(&self.list)))
    }

    /// The row at `slot`, which is below this one in a flat tree. Trees show no gap, so it is not measured.
    pub fn descendant(&self, slot: Slot) -> Option<Self> {
        let (element, level) = (self.list.item(slot)?, self.list.level(slot));
        Some(Self {
            wrapper: self.list.wrapper(slot)?,
            index: self.list.index_at(slot),
            data: None,
            level,
            depth: level - self.level,
            identity: identity::of(&self.list, slot)?,
            element,
            ..self.clone()
        })
    }

    /// The same row, now that `list` has unmounted it.
    pub fn unmounted(&self, list: Rc<List>, index: Index) -> Self {
        let element = self.substitute();
        Self { list, index, wrapper: element.clone(), element, ..self.clone() }
    }

    /// Whether the row is still on the page, as far as this reading of its list knows.
    pub fn is_mounted(&self) -> bool {
        !self.list.is_virtual || self.list.slot_of(&self.element).is_some()
    }

    /// Whether the element may show another item by now.
    pub fn is_outdated(&self) -> bool {
        let is_sure = identity::is_sure(&self.identity, self.index);
        self.is_mounted()
            && !(self.identity.has_id_of(&self.element)
                && (is_sure || self.identity.is_shown_by(&self.element)))
    }

    /// The same item in a page that has changed. Fails if it is gone, or cannot be told from the others.
    pub fn find_again(&self, lists: &Lists, layout: &Layout) -> Option<Self> {
        let (old, identity) = (&self.list, &self.identity);
        let Some(list) = lists.find_again(old) else { return self.find_elsewhere(lists, layout) };
        let slot = if self.is_mounted() {
            identity::follow(old, old.slot_for(self.index), &list)
        } else if identity::is_found_by_id(identity, self.index, &list) {
            identity::find(&list, identity)
        } else {
            list.slot_at(self.index).filter(|_| self.shift_in(&list) == 0)
        };
        match slot {
            Some(slot) => Self::measure(&list.item(slot)?, lists, layout),
            None if list.is_virtual => match self.find_unmounted(list) {
                Some(item) if item.is_index_known => Some(item),
                unmounted => self.find_elsewhere(lists, layout).or(unmounted),
            },
            None => self.find_elsewhere(lists, layout),
        }
    }

    /// The host may have moved the item to another list.
    fn find_elsewhere(&self, lists: &Lists, layout: &Layout) -> Option<Self> {
        let is_kept = self.element.is_connected() && self.identity.matches(&self.element);
        let may_be_elsewhere = self.identity.id.is_some() || !self.list.element.is_connected();
        let anywhere = || may_be_elsewhere.then(|| lists.find_anywhere(&self.list.owner, &self.identity))?;
        let element = is_kept.then(|| self.element.clone()).or_else(anywhere)?;
        Self::measure(&element, lists, layout).filter(|item| item.list != self.list)
    }

    /// The item as a row that a virtual `list` does not show.
    fn find_unmounted(&self, list: Rc<List>) -> Option<Self> {
        identity::remember_around(&list, list.slot_for(self.index));
        let shift = self.shift_in(&list);
        let index = Index(self.index.0.checked_add_signed(shift)?);
        // If the data has got shorter, this may be the row that has gone.
        let has_shrunk = list.total() < identity::surroundings(&self.list).0;
        let is_index_known = self.is_index_known && shift == 0 && !has_shrunk;
        // If the list shows the rows where the item should be, the item has been removed.
        let is_gone = list.slot_at(index).is_some() && self.is_index_known && shift == 0;
        let can_be_found = is_index_known || identity::is_found_by_id(&self.identity, self.index, &list);
        let index = if list.slot_at(index).is_some() {
            Index(list.index_at(Slot::FIRST).0.checked_sub(1)?)
        } else {
            index
        };
        (!is_gone && can_be_found).then(|| Self { is_index_known, ..self.unmounted(list, index) })
    }

    /// By how much the indexes of the rows nearest to this item differ in `list`, a later reading of its list.
    fn shift_in(&self, list: &List) -> isize {
        let (old, own) = (&self.list, self.list.slot_for(self.index));
        let shift = |slot| {
            Some(list.index_at(identity::follow(old, slot, list)?).0 as isize - old.index_at(slot).0 as isize)
        };
        Slot::FIRST.until(own).rev().chain(own.until(old.end())).find_map(shift).unwrap_or(0)
    }

    /// An element off the page for an unmounted row. The virtualiser may have given the row's own to another.
    fn substitute(&self) -> Element {
        if !self.element.is_connected() {
            return self.element.clone();
        }
        let element = self.element.create("div");
        element.set_attribute_text("data-kind", &self.element.kind());
        if let Some(id) = &self.identity.id {
            element.set_attribute_text("data-id", id);
        }
        element
    }
}
