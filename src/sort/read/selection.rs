//! The items being dragged: the one that was picked up, with the rest of its selection and their descendants.

use super::{
    descendants::branch,
    dragged_item::DraggedItem,
    layout::Layout,
    list::{List, is_movable},
    lists::Lists,
    position::data_of,
};
use crate::{
    core::{
        geometry::Point,
        sort::position::{Index, Slot},
    },
    dom::{element::Element, relocate::precedes},
    protocol::selection,
};
use js_sys::Set;
use std::{ptr, rc::Rc};

/// The size of an item, and how far its list reaches. These are offsets, which no slide or scroll changes.
fn extent(item: &Element, list: &List) -> [Point; 2] {
    let corner = |slot| {
        let wrapper = list.wrapper(slot)?;
        let members = wrapper.native();
        Some((Point::new(members.offset_left().into(), members.offset_top().into()), wrapper.offset_size()))
    };
    let ends = corner(Slot::FIRST).zip(list.last().and_then(corner)).filter(|_| !list.is_virtual);
    [item.offset_size(), ends.map(|((first, _), (last, size))| last + size - first).unwrap_or_default()]
}

fn can_drag_alone(DraggedItem { element, list, index, .. }: &DraggedItem) -> bool {
    selection::is_within_reach(element)
        && list.owner.host.allows("canDrag", &[element, &list.position(*index)])
}

fn comes_before(one: &DraggedItem, other: &DraggedItem) -> bool {
    if one.list == other.list {
        return one.index < other.index;
    }
    // An unmounted row is in no document, so its list stands for it.
    let shown =
        |item: &DraggedItem| if item.is_mounted() { item.element.clone() } else { item.list.element.clone() };
    !precedes(&shown(other), &shown(one)) || other.element.document() != one.element.document()
}

pub struct Selection {
    /// In document order, and never empty.
    pub items: Vec<DraggedItem>,
    /// Which of them was picked up.
    pub picked_nth: usize,
    /// Whether a drop copies the items, as it does from a palette or while the `copyKey` is held.
    pub copies: bool,
    elements: Set<Element>,
    extent: [Point; 2],
}

impl Selection {
    /// Takes `element`, and the rest of the selection if it is part of one.
    pub fn of(element: &Element, lists: &Lists, layout: &Layout) -> Option<Self> {
        let picked = DraggedItem::measure(element, lists, layout)?;
        let (copies, mut elements) = (picked.list.is_palette(), Vec::new());
        if !selection::is_selected(element) || picked.list.is_foreign {
            return Self::gather(lists, vec![branch(picked, &[])], element, copies);
        }
        let is_item = |inner: &Element| lists.group.is_item(inner) && is_movable(inner);
        lists
            .group
            .containers()
            .for_each(|container| elements.append(&mut selection::within(container, element, &is_item)));
        let (mut branches, taken) = (Vec::new(), Set::<Element>::new_typed());
        for each in &elements {
            let Some(item) = DraggedItem::measure(each, lists, layout).filter(|_| !taken.has(each)) else {
                continue;
            };
            if each == element || (item.list.is_palette() == copies && can_drag_alone(&item)) {
                let rows = branch(item, &[]);
                // A row that is picked up leaves its selected ancestors behind.
                if each == element || rows.iter().all(|row| row.element != *element) {
                    rows.iter().for_each(|row| drop(taken.add(&row.element)));
                    branches.push(rows);
                }
            }
        }
        Self::gather(lists, branches, element, copies)
    }

    /// Something from outside the page, as the one item of `palette`.
    pub fn of_newcomer(palette: Rc<List>) -> Self {
        let items = vec![DraggedItem::newcomer(palette)];
        Self { items, picked_nth: 0, copies: true, elements: Set::new_typed(), extent: Default::default() }
    }

    pub fn is_newcomer(&self) -> bool {
        self.picked().element == self.picked().list.element
    }

    /// The same items in a page that has changed. Fails if the one that was picked up is gone.
    pub fn find_again(&self, lists: &Lists, layout: &Layout) -> Option<Self> {
        let (mut branches, mut picked) = (Vec::<Vec<DraggedItem>>::new(), None);
        for earlier in self.items.chunk_by(|_, next| next.depth > 0) {
            let Some(again) = earlier[0].find_again(lists, layout) else { continue };
            if ptr::eq(&earlier[0], self.picked()) {
                picked = Some(again.element.clone());
            }
            // The host may have changed their order.
            let nth =
                branches.iter().rposition(|other| comes_before(&other[0], &again)).map_or(0, |nth| nth + 1);
            let head = DraggedItem { data: earlier[0].data.clone(), span: earlier[0].span, ..again };
            branches.insert(nth, branch(head, earlier));
        }
        Self::gather(lists, branches, &picked?, self.copies)
    }

    /// Takes each of the `branches` that is not already under an earlier one. If `picked` is, that one stands for it.
    fn gather(
        lists: &Lists,
        branches: Vec<Vec<DraggedItem>>,
        picked: &Element,
        copies: bool,
    ) -> Option<Self> {
        let (mut items, elements) = (Vec::<DraggedItem>::new(), Set::new_typed());
        let (mut latest, mut picked_nth) = (0, None);
        for rows in branches {
            let head = &rows[0];
            let is_inside_latest = items
                .get(latest)
                .is_some_and(|latest| latest.list != head.list && head.element.is_within(&latest.element));
            let (is_new, is_picked) =
                (!elements.has(&head.element) && !is_inside_latest, head.element == *picked);
            if is_new {
                latest = items.len();
                for row in rows {
                    elements.add(&row.element);
                    row.parts().iter().for_each(|part| drop(elements.add(part)));
                    items.push(row);
                }
            }
            picked_nth = picked_nth.or(is_picked.then_some(latest));
        }
        for item in items.iter_mut().filter(|item| item.data.is_none()) {
            item.data = data_of(lists, &item.list, &item.element, item.index);
        }
        let picked_nth = picked_nth?;
        Some(Self {
            extent: extent(&items[picked_nth].element, &items[picked_nth].list),
            items,
            picked_nth,
            copies,
            elements,
        })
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

    /// Whether `element` is one of the items, or the wrapper or a companion of one.
    pub fn contains(&self, element: &Element) -> bool {
        self.elements.has(element)
    }

    /// Whether a drop would take `element` from where it is.
    pub fn takes_away(&self, element: &Element) -> bool {
        !self.copies && self.contains(element)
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
