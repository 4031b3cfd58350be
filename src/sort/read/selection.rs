//! The items being dragged: the one that was picked up, with the rest of its selection and their descendants.

use super::{
    descendants::branch,
    dragged_item::{DraggedItem, data_of},
    layout::Layout,
    list::{List, is_locked},
    lists::Lists,
};
use crate::{
    core::{
        geometry::Point,
        sort::position::{Index, Slot},
    },
    dom::{element::Element, tree},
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
        let (size, members) = list.wrapper(slot).map(|wrapper| (wrapper.offset_size(), wrapper.members()))?;
        Some((Point::new(members.offset_left().into(), members.offset_top().into()), size))
    };
    let ends = corner(Slot::FIRST).zip(list.last().and_then(corner)).filter(|_| !list.is_virtual);
    [item.offset_size(), ends.map(|((first, _), (last, size))| last + size - first).unwrap_or_default()]
}

pub struct Selection {
    /// In document order, and never empty.
    pub items: Vec<DraggedItem>,
    /// Which of them was picked up.
    pub picked_nth: usize,
    /// Whether the items come from a palette.
    pub copies: bool,
    elements: Set<Element>,
    extent: [Point; 2],
}

impl Selection {
    /// Takes `element`, and the rest of the selection if it is part of one.
    pub fn of(element: &Element, lists: &Lists, layout: &Layout) -> Option<Self> {
        let picked = DraggedItem::measure(element, lists, layout)?;
        let mut selection = Self::empty(picked.list.is_palette());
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
                selection.add_branch(branch(picked.clone(), &[]), true);
            } else if let Some(item) = DraggedItem::measure(each, lists, layout)
                && item.list.is_palette() == selection.copies
                && !selection.contains(each)
                && !is_locked(each)
                && item.list.owner.host.allows("canDrag", &[each, &item.list.position(item.index)])
            {
                let rows = branch(item, &[]);
                if rows.iter().all(|item| item.element != *element) {
                    selection.add_branch(rows, false);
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
            let (item, is_picked) = (&earlier[0], nth == self.picked_nth);
            match item.find_again(lists, layout) {
                Some(again) => {
                    let head = DraggedItem { data: item.data.clone(), span: item.span, ..again };
                    selection.add_branch(branch(head, earlier), is_picked);
                }
                None if is_picked => return None,
                None => {}
            }
            nth += earlier.len();
        }
        selection.ask_for_data();
        Some(selection)
    }

    fn ask_for_data(&mut self) {
        for item in self.items.iter_mut().filter(|item| item.data.is_none()) {
            item.data = data_of(&item.list, &item.element, item.index);
        }
    }

    fn empty(copies: bool) -> Self {
        Self {
            items: Vec::new(),
            picked_nth: 0,
            copies,
            elements: Set::new_typed(),
            extent: Default::default(),
        }
    }

    fn add_branch(&mut self, branch: Vec<DraggedItem>, is_picked: bool) {
        if is_picked {
            self.picked_nth = self.items.len();
            self.extent = extent(&branch[0].element, &branch[0].list);
        }
        for item in branch {
            self.elements.add(&item.element);
            self.elements.add(&item.wrapper);
            self.items.push(item);
        }
    }

    /// The item that was picked up.
    pub fn picked(&self) -> &DraggedItem {
        &self.items[self.picked_nth]
    }

    /// Whether the host has resized that item or others in its list, as when cards fold up to be dragged.
    pub fn is_resized(&self) -> bool {
        let DraggedItem { element, list, .. } = self.picked();
        element.is_connected() && extent(element, list) != self.extent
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

    /// The index of `item` in `list`, if a drop would take it out of there.
    pub fn origin(&self, item: &DraggedItem, list: &List) -> Option<Index> {
        (!self.copies && ptr::eq(&*item.list, list)).then_some(item.index)
    }

    /// Whether a drop in `list` would add any items to it.
    pub fn joins(&self, list: &List) -> bool {
        self.items.iter().any(|item| self.origin(item, list).is_none())
    }

    /// The index in `list` of the item that was picked up, or else of the first that leaves it.
    pub fn own_index(&self, list: &List) -> Option<Index> {
        self.origin(self.picked(), list)
            .or_else(|| self.items.iter().find_map(|item| self.origin(item, list)))
    }

    /// `target`, and then the other lists that the items are in.
    pub fn lists_with<'a>(&'a self, target: &'a Rc<List>) -> Vec<&'a Rc<List>> {
        let mut lists = vec![target];
        for item in &self.items {
            if !lists.iter().any(|known| Rc::ptr_eq(known, &item.list)) {
                lists.push(&item.list);
            }
        }
        lists
    }
}
