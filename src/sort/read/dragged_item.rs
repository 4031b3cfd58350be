//! One dragged item, and finding it again after the host has changed the page.

use super::{layout::Layout, list::List, lists::Lists, spacing};
use crate::{
    core::{
        geometry::{Point, Rect},
        sort::position::{Index, Position, Slot},
    },
    dom::{element::Element, space, tree, value::HostValue},
    drag::identity::Identity,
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
    pub identity: Identity,
}

impl DraggedItem {
    pub fn measure(element: &Element, lists: &Lists, layout: &Layout) -> Option<Self> {
        let list = lists.of_item(element)?;
        let slot = list.slot_of(element)?;
        let (wrapper, rect) = (list.wrapper(slot)?, layout.item(&list, slot));
        Some(Self {
            element: element.clone(),
            inset: if wrapper == *element { rect } else { layout.box_of(element) }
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
            identity: Identity::of(element),
            list,
        })
    }

    pub fn position(&self) -> Position<Rc<List>> {
        Position { list: self.list.clone(), index: self.index, level: self.list.indent.map(|_| self.level) }
    }

    /// The wrapper's size in `list`, whose frame may be drawn at another scale.
    pub fn size_in(&self, list: &List) -> Point {
        let scale = |list: &List| space::projection(&list.element).scale;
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
            identity: Identity::of(&element),
            element,
            ..self.clone()
        })
    }

    /// The same row, now that `list` has unmounted it.
    pub fn unmounted(&self, list: Rc<List>, index: Index) -> Self {
        let element = self.substitute();
        Self { list, index, wrapper: element.clone(), element, ..self.clone() }
    }

    /// The same item in a page that has changed.
    pub fn find_again(&self, lists: &Lists, layout: &Layout) -> Option<Self> {
        let (element, list) = (&self.element, &self.list);
        let is_it = |other: &Element| list.owner.is_item(other) && self.identity.matches(other);
        let is_reused =
            element.attribute("data-id") != self.identity.id || (list.is_virtual && !is_it(element));
        if element.is_connected() && !is_reused {
            return Self::measure(element, lists, layout);
        }
        let has_id = self.identity.id.is_some();
        if list.is_virtual && list.element.is_connected() {
            let list = lists.get(&list.element)?;
            let slot = list.slot_for(self.index);
            let at_index = list.item(slot).filter(|_| list.index_at(slot) == self.index);
            let by_id = list.items().find(|item| has_id && is_it(item));
            return match by_id.or(at_index) {
                Some(item) => Self::measure(&item, lists, layout),
                None => Some(self.unmounted(list, self.index)),
            };
        }
        // Text alone may be shared with an item of another list, such as a palette's.
        let scope =
            if !has_id && list.element.is_connected() { &list.element } else { &list.owner.container };
        Self::measure(&tree::find_all(scope, &is_it).iter().next()?, lists, layout)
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

/// What `getItemData` says of an item, if its manager has that.
pub fn data_of(list: &List, item: &Element, index: Index) -> Option<HostValue> {
    let host = &list.owner.host;
    host.has("getItemData").then(|| host.call("getItemData", &[item, &list.position(index)]))
}
