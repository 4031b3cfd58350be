//! The items being dragged, and keeping hold of them while the host changes the page.

use super::{layout::Layout, list::List, lists::Lists, moves::position, spacing};
use crate::{
    core::geometry::Point,
    dom::{element::Element, tree},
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

/// One dragged item. In a windowed list its element may have been unmounted.
#[derive(Clone)]
pub struct Moved {
    pub element: Element,
    pub list: Rc<List>,
    pub index: usize,
    pub size: Point,
    /// The space between it and its neighbour.
    pub spacing: f64,
    /// The space that it keeps before itself, beyond what its neighbours do.
    pub headroom: f64,
    /// Its `offsetHeight`, which tells a new layout from a transform.
    height: f64,
    identity: Identity,
}

impl Moved {
    fn measure(element: &Element, lists: &Lists, layout: &Layout) -> Option<Self> {
        let list = lists.of_item(element)?;
        let slot = list.slot_of(element)?;
        Some(Self {
            element: element.clone(),
            index: list.index_at(slot),
            size: layout.item(&list, slot).size(),
            spacing: spacing::spacing(layout, &list, slot, element),
            headroom: spacing::headroom(layout, &list, slot),
            height: element.offset_size().y,
            identity: Identity::of(element),
            list,
        })
    }

    /// Whether the host has resized the item, as when a section folds up to be dragged.
    pub fn is_resized(&self) -> bool {
        self.element.is_connected() && self.element.offset_size().y != self.height
    }

    /// The same item in a page that has changed.
    fn find_again(&self, lists: &Lists, layout: &Layout) -> Option<Self> {
        let (element, list) = (&self.element, &self.list);
        let is_it = |other: &Element| lists.manager.is_item(other) && self.identity.matches(other);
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
                None => Some(Self { list, element: self.stand_in(), ..self.clone() }),
            };
        }
        // Text alone may be shared with an item of another list, such as a palette's.
        let scope =
            if !has_id && list.element.is_connected() { &list.element } else { &lists.manager.container };
        Self::measure(&tree::find_all(scope, &is_it).iter().next()?, lists, layout)
    }

    /// An element off the page for an unmounted row. The virtualiser may have given its own to another.
    fn stand_in(&self) -> Element {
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
        let (manager, lead) = (&lists.manager, Moved::measure(element, lists, layout)?);
        let mut selection = Self::empty(lead.list.is_palette());
        let mut elements = Vec::new();
        if is_selected(element) {
            tree::walk(&manager.container, &mut |inner| {
                // What is inside a selected item goes with it.
                let is_taken = manager.is_item(inner)
                    && is_selected(inner)
                    && (inner == element || !element.is_within(inner));
                if is_taken {
                    elements.push(inner.clone());
                }
                !is_taken && !tree::is_preview(inner)
            });
        } else {
            elements.push(element.clone());
        }
        for each in &elements {
            if each == element {
                selection.add(lead.clone(), true);
            } else if let Some(item) = Moved::measure(each, lists, layout)
                && item.list.is_palette() == selection.copies
                && manager.host.allows("canDrag", &[each, &position(&item.list.element, item.index)])
            {
                selection.add(item, false);
            }
        }
        selection.contains(element).then_some(selection)
    }

    /// The same items in a page that has changed. Fails if the one that was picked up is gone.
    pub fn find_again(&self, lists: &Lists, layout: &Layout) -> Option<Self> {
        let mut selection = Self::empty(self.copies);
        for (nth, moved) in self.items.iter().enumerate() {
            match moved.find_again(lists, layout) {
                Some(again) => selection.add(again, nth == self.lead_index),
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
        self.items.push(moved);
    }

    /// The item that was picked up.
    pub fn lead(&self) -> &Moved {
        &self.items[self.lead_index]
    }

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

    /// The index in `list` of the item that was picked up, or else of the first that leaves it.
    pub fn own_index(&self, list: &List) -> Option<usize> {
        self.origin(self.lead(), list)
            .or_else(|| self.items.iter().find_map(|moved| self.origin(moved, list)))
    }
}
