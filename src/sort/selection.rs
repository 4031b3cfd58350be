//! The items being dragged, and keeping hold of them while the host changes the page.

use super::{
    description::position,
    layout::Layout,
    list::{List, is_locked},
    lists::Lists,
    outline, spacing,
};
use crate::{
    core::geometry::{Point, Rect},
    dom::{element::Element, space, tree, value::HostValue},
    drag::identity::Identity,
};
use js_sys::Set;
use std::{ptr, rc::Rc};

const SELECTED: &str = "[data-selected]:not([data-selected=false]),[aria-selected=true]";

/// The tab that is showing is marked as selected too, but alone in its list it is no selection.
fn is_selected(item: &Element) -> bool {
    let is_alone = || item.parent().is_none_or(|parent| tree::count(&parent, SELECTED) < 2);
    item.matches(SELECTED) && !(item.matches("[role=tab][aria-selected=true]") && is_alone())
}

/// The size of an item, and how far its list reaches. These are offsets, which no slide or scroll changes.
fn extent(item: &Element, list: &List) -> [Point; 2] {
    let corner = |slot| {
        let (unit, members) = list.unit(slot).map(|unit| (unit.offset_size(), unit.members()))?;
        Some((Point::new(members.offset_left().into(), members.offset_top().into()), unit))
    };
    let ends = corner(0).zip(corner(list.len.wrapping_sub(1))).filter(|_| !list.is_windowed);
    [item.offset_size(), ends.map(|((first, _), (last, size))| last + size - first).unwrap_or_default()]
}

/// What `getItemData` says of an item, if its manager has that.
pub fn data_of(list: &List, item: &Element, index: usize) -> Option<HostValue> {
    let host = &list.owner.host;
    host.has("getItemData").then(|| host.call("getItemData", &[item, &position(&list.element, index)]))
}

/// One dragged item. In a windowed list its element may have been unmounted.
#[derive(Clone)]
pub struct Moved {
    pub element: Element,
    /// The element, or the wrapper that travels with it.
    pub unit: Element,
    pub list: Rc<List>,
    pub index: usize,
    /// What `getItemData` said as the drag began.
    pub data: Option<HostValue>,
    /// The unit's size, and the element's box within it.
    pub size: Point,
    pub inset: Rect,
    /// The space between it and its neighbour.
    pub spacing: f64,
    /// The space that it keeps before itself, beyond what its neighbours do.
    pub headroom: f64,
    /// Its level in a flat tree, and how many levels it is below the row that takes it along.
    pub level: u32,
    pub depth: u32,
    /// How many indexes it and its descendants may cover. In a windowed tree, the end may not have been seen yet.
    pub span: usize,
    extent: [Point; 2],
    identity: Identity,
}

impl Moved {
    /// The unit's size in `list`, whose frame may be drawn at another scale.
    pub fn size_in(&self, list: &List) -> Point {
        let scale = |list: &List| space::projection(&list.element).scale;
        self.size.times(scale(list).over(scale(&self.list)))
    }

    fn measure(element: &Element, lists: &Lists, layout: &Layout) -> Option<Self> {
        let list = lists.of_item(element)?;
        let slot = list.slot_of(element)?;
        let (unit, rect) = (list.unit(slot)?, layout.item(&list, slot));
        Some(Self {
            element: element.clone(),
            inset: layout.box_of(element).moved(rect.origin() * -1.0),
            index: list.index_at(slot),
            data: None,
            size: rect.size(),
            spacing: spacing::spacing(layout, &list, slot, &unit),
            headroom: spacing::headroom(layout, &list, slot),
            level: list.level(slot),
            depth: 0,
            span: usize::MAX,
            extent: extent(element, &list),
            unit,
            identity: Identity::of(element),
            list,
        })
    }

    /// The row at `slot`, which is below this one in a flat tree. Trees show no gap, so it is not measured.
    pub fn descendant(&self, slot: usize) -> Option<Self> {
        let (element, level) = (self.list.item(slot)?, self.list.level(slot));
        Some(Self {
            unit: self.list.unit(slot)?,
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
    pub fn unmounted(&self, list: Rc<List>, index: usize) -> Self {
        let element = self.substitute();
        Self { list, index, unit: element.clone(), element, ..self.clone() }
    }

    /// Whether the host has resized the item or others in its list, as when cards fold up to be dragged.
    pub fn is_resized(&self) -> bool {
        self.element.is_connected() && extent(&self.element, &self.list) != self.extent
    }

    /// The same item in a page that has changed.
    fn find_again(&self, lists: &Lists, layout: &Layout) -> Option<Self> {
        let (element, list) = (&self.element, &self.list);
        let is_it = |other: &Element| list.owner.is_item(other) && self.identity.matches(other);
        let is_reused =
            element.attribute("data-id") != self.identity.id || (list.is_windowed && !is_it(element));
        if element.is_connected() && !is_reused {
            return Self::measure(element, lists, layout);
        }
        let has_id = self.identity.id.is_some();
        if list.is_windowed && list.element.is_connected() {
            let list = lists.get(&list.element)?;
            let at_index =
                list.item(list.slot_for(self.index)).filter(|item| list.index_of(item) == Some(self.index));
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

    /// An element off the page for an unmounted row. The virtualiser may have given its own to another.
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

pub struct Selection {
    /// In document order, and never empty.
    pub items: Vec<Moved>,
    /// Which of them was picked up.
    pub lead_index: usize,
    /// Whether the items come from a palette.
    pub copies: bool,
    elements: Set<Element>,
}

impl Selection {
    /// Takes `element`, and the rest of the selection if it is part of one.
    pub fn of(element: &Element, lists: &Lists, layout: &Layout) -> Option<Self> {
        let lead = Moved::measure(element, lists, layout)?;
        let mut selection = Self::empty(lead.list.is_palette());
        let mut elements = Vec::new();
        if is_selected(element) {
            let mut visit = |inner: &Element| {
                // What is inside a selected item goes with it.
                let is_taken = lists.group.is_item(inner)
                    && is_selected(inner)
                    && (inner == element || !element.is_within(inner));
                if is_taken {
                    elements.push(inner.clone());
                }
                !is_taken && !tree::is_preview(inner)
            };
            lists.group.containers().for_each(|container| tree::walk(container, &mut visit));
        } else {
            elements.push(element.clone());
        }
        for each in &elements {
            if each == element {
                selection.add_branch(outline::branch(lead.clone(), &[]), true);
            } else if let Some(item) = Moved::measure(each, lists, layout)
                && item.list.is_palette() == selection.copies
                && !selection.contains(each)
                && !is_locked(each)
                && item.list.owner.host.allows("canDrag", &[each, &position(&item.list.element, item.index)])
            {
                let branch = outline::branch(item, &[]);
                if branch.iter().all(|moved| moved.element != *element) {
                    selection.add_branch(branch, false);
                }
            }
        }
        selection.ask_for_data();
        selection.contains(element).then_some(selection)
    }

    /// The same items in a page that has changed. Fails if the one that was picked up is gone.
    pub fn find_again(&self, lists: &Lists, layout: &Layout) -> Option<Self> {
        let mut selection = Self::empty(self.copies);
        let mut nth = 0;
        for earlier in self.items.chunk_by(|_, next| next.depth > 0) {
            let (moved, is_lead) = (&earlier[0], nth == self.lead_index);
            match moved.find_again(lists, layout) {
                Some(again) => {
                    let head = Moved { data: moved.data.clone(), span: moved.span, ..again };
                    selection.add_branch(outline::branch(head, earlier), is_lead);
                }
                None if is_lead => return None,
                None => {}
            }
            nth += earlier.len();
        }
        selection.ask_for_data();
        Some(selection)
    }

    fn ask_for_data(&mut self) {
        for moved in self.items.iter_mut().filter(|moved| moved.data.is_none()) {
            moved.data = data_of(&moved.list, &moved.element, moved.index);
        }
    }

    fn empty(copies: bool) -> Self {
        Self { items: Vec::new(), lead_index: 0, copies, elements: Set::new_typed() }
    }

    fn add_branch(&mut self, branch: Vec<Moved>, is_lead: bool) {
        if is_lead {
            self.lead_index = self.items.len();
        }
        for moved in branch {
            self.elements.add(&moved.element);
            self.elements.add(&moved.unit);
            self.items.push(moved);
        }
    }

    /// The item that was picked up.
    pub fn lead(&self) -> &Moved {
        &self.items[self.lead_index]
    }

    /// Whether `element` is one of the items, or the wrapper of one.
    pub fn contains(&self, element: &Element) -> bool {
        self.elements.has(element)
    }

    /// Whether `element` is one of the items, or has one inside it.
    pub fn is_any_within(&self, element: &Element) -> bool {
        let mut by_list = self.items.chunk_by(|one, next| Rc::ptr_eq(&one.list, &next.list));
        self.contains(element) || by_list.any(|items| items[0].list.element.is_within(element))
    }

    /// The index of `moved` in `list`, if a drop would take it out of there.
    pub fn origin(&self, moved: &Moved, list: &List) -> Option<usize> {
        (!self.copies && ptr::eq(&*moved.list, list)).then_some(moved.index)
    }

    /// The [`origin`](Self::origin) of each item.
    pub fn origins(&self, list: &List) -> Vec<Option<usize>> {
        self.items.iter().map(|moved| self.origin(moved, list)).collect()
    }

    /// How many items a drop in `list` would add to it.
    pub fn joining(&self, list: &List) -> usize {
        self.items.iter().filter(|moved| self.origin(moved, list).is_none()).count()
    }

    /// The index in `list` of the item that was picked up, or else of the first that leaves it.
    pub fn own_index(&self, list: &List) -> Option<usize> {
        self.origin(self.lead(), list)
            .or_else(|| self.items.iter().find_map(|moved| self.origin(moved, list)))
    }
}
