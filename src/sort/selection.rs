//! The items being dragged, and keeping hold of them while the host changes the page.

use super::{layout::Layout, list::List, lists::Lists, moves::position, spacing};
use crate::{
    core::geometry::{Point, Rect},
    dom::{element::Element, space, tree, value::HostValue},
    drag::identity::Identity,
};
use js_sys::Set;
use std::rc::Rc;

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
            extent: extent(element, &list),
            unit,
            identity: Identity::of(element),
            list,
        })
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
                None => {
                    let element = self.substitute();
                    Some(Self { list, unit: element.clone(), element, ..self.clone() })
                }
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
                selection.add(lead.clone(), true);
            } else if let Some(item) = Moved::measure(each, lists, layout)
                && item.list.is_palette() == selection.copies
                && !selection.contains(each)
                && item.list.owner.host.allows("canDrag", &[each, &position(&item.list.element, item.index)])
            {
                selection.add(item, false);
            }
        }
        for moved in &mut selection.items {
            let host = &moved.list.owner.host;
            moved.data = host.has("getItemData").then(|| {
                host.call("getItemData", &[&moved.element, &position(&moved.list.element, moved.index)])
            });
        }
        selection.contains(element).then_some(selection)
    }

    /// The same items in a page that has changed. Fails if the one that was picked up is gone.
    pub fn find_again(&self, lists: &Lists, layout: &Layout) -> Option<Self> {
        let mut selection = Self::empty(self.copies);
        for (nth, moved) in self.items.iter().enumerate() {
            match moved.find_again(lists, layout) {
                Some(again) => {
                    selection.add(Moved { data: moved.data.clone(), ..again }, nth == self.lead_index)
                }
                None if nth == self.lead_index => return None,
                None => {}
            }
        }
        Some(selection)
    }

    fn empty(copies: bool) -> Self {
        Self { items: Vec::new(), lead_index: 0, copies, elements: Set::new_typed() }
    }

    fn add(&mut self, moved: Moved, is_lead: bool) {
        if is_lead {
            self.lead_index = self.items.len();
        }
        self.elements.add(&moved.element);
        self.elements.add(&moved.unit);
        self.items.push(moved);
    }

    /// The item that was picked up.
    pub fn lead(&self) -> &Moved {
        &self.items[self.lead_index]
    }

    /// Whether `element` is one of the items, or the wrapper of one.
    pub fn contains(&self, element: &Element) -> bool {
        self.elements.has(element)
    }

    /// The index of `moved` in `list`, if a drop would take it out of there.
    pub fn origin(&self, moved: &Moved, list: &List) -> Option<usize> {
        (!self.copies && moved.list.element == list.element).then_some(moved.index)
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
