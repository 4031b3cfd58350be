//! The page as one drag sees it: the dragged items, and the lists that take them. A page that changes gets a
//! new board.

use super::{layout::Layout, list::List, lists::Lists, selection::Selection, spacing};
use crate::{
    core::cell::OptionCell,
    dom::{element::Element, space, tree},
    drag::manager::Manager,
};
use js_sys::Array;
use std::rc::Rc;

pub struct Board {
    pub lists: Lists,
    pub layout: Rc<Layout>,
    pub selection: Selection,
    /// Whether the items run with the text. Those cannot slide, so they get a line.
    is_inline: bool,
    roots: OptionCell<Array<Element>>,
}

impl Board {
    pub fn new(manager: &Rc<Manager>, picked: &Element) -> Option<Self> {
        let (lists, layout) = (Lists::new(manager), Rc::default());
        let selection = Selection::of(picked, &lists, &layout)?;
        Some(Self {
            lists,
            layout,
            is_inline: selection.lead().unit.css_is("display", "inline"),
            selection,
            roots: OptionCell::empty(),
        })
    }

    /// Reads the page again after nodes have come or gone. Fails if the item that was picked up is gone.
    pub fn read_again(&self) -> Option<Self> {
        let (lists, layout) = (self.lists.afresh(), self.layout.clone());
        layout.forget();
        let selection = self.selection.find_again(&lists, &layout)?;
        let board = Self { lists, layout, selection, is_inline: self.is_inline, roots: OptionCell::empty() };
        self.manager().container.is_connected().then_some(board)
    }

    pub fn manager(&self) -> &Rc<Manager> {
        &self.lists.manager
    }

    /// Whether there may be more lists than the one container.
    fn may_have_several(&self) -> bool {
        !self.manager().options().targets.is_empty() || self.lists.group.members().len() > 1
    }

    /// Whether `element` is a list that takes every dragged item.
    pub fn accepts(&self, element: &Element) -> bool {
        // A container whose lists are marked is one itself only if it has items of its own.
        let is_list = self.lists.group.owner_of(element).is_some_and(|owner| {
            owner.is_target(element)
                || owner.options().targets.is_empty()
                || self.lists.get(element).is_some_and(|list| list.len > 0)
        });
        let takes_all = || self.selection.items.iter().all(|moved| takes_kind(element, &moved.element));
        is_list
            && !element.has_attribute("data-copy")
            && (!element.has_attribute("data-accepts") || takes_all())
    }

    /// Whether the items change places with those that they are dropped on in `list`.
    pub fn swaps_in(&self, list: &List) -> bool {
        list.owner.options().swap
            && list.len > 0
            && !list.is_unsorted()
            && !self.selection.copies
            && !self.selection.lead().list.is_flat_tree()
    }

    /// Whether the item at `slot` shows, and is not dragged.
    pub fn is_neighbour(&self, list: &List, slot: usize) -> bool {
        list.item(slot).is_some_and(|item| !self.selection.contains(&item)) && list.shows(slot)
    }

    /// The lists that a drop in `target` changes, with that one first.
    pub fn changed_lists<'a>(&'a self, target: &'a Rc<List>) -> Vec<&'a Rc<List>> {
        let mut lists = vec![target];
        for moved in &self.selection.items {
            if !lists.iter().any(|known| Rc::ptr_eq(known, &moved.list)) {
                lists.push(&moved.list);
            }
        }
        lists
    }

    /// The outermost accepting lists inside `root`. None is inside a dragged item, so no tree can get a cycle.
    pub fn lists_in(&self, root: &Element) -> Array<Element> {
        let lists = Array::new_typed();
        if self.may_have_several() && !self.selection.contains(root) {
            tree::walk(root, &mut |inner| {
                let accepts = self.accepts(inner);
                if accepts {
                    lists.push(inner);
                }
                for framed in space::inside(inner).iter().flat_map(|root| self.lists_in(root)) {
                    lists.push(&framed);
                }
                !accepts && !self.selection.contains(inner) && !tree::is_preview(inner)
            });
        }
        lists
    }

    /// The outermost lists that take the items.
    pub fn roots(&self) -> Array<Element> {
        self.roots.get_or_set(|| {
            let mut roots = Array::new_typed();
            for container in self.lists.group.containers() {
                if self.accepts(container) {
                    roots.push(container);
                } else {
                    roots = roots.concat(&self.lists_in(container));
                }
            }
            roots
        })
    }

    /// The list, and the slot in it, of the item that holds `list`.
    pub fn holder_of(&self, list: &Element) -> Option<(Rc<List>, usize)> {
        let item = list.parent()?.closest(&|outer| self.lists.group.is_item(outer))?;
        let outer = self.lists.of_item(&item)?;
        let slot = outer.slot_of(&item)?;
        Some((outer, slot))
    }

    /// The same, if that list takes the items.
    pub fn parent_of(&self, list: &Element) -> Option<(Rc<List>, usize)> {
        self.holder_of(list).filter(|(outer, _)| self.accepts(&outer.element))
    }

    /// Whether `list` shows a gap. In a tree a gap would move the very rows being aimed at, so it shows a line.
    pub fn shows_gap(&self, list: &List) -> bool {
        !self.manager().options().line_feedback
            && !self.is_inline
            && !list.known.lacks_gap.get()
            && !self.is_tree(list)
    }

    /// Whether `list` is part of a tree, or is being given rows of one.
    pub fn is_tree(&self, list: &List) -> bool {
        list.known.is_tree.get_or_set(|| {
            // Counting the marked elements spares a flat list from having each item searched.
            let may_nest = || {
                tree::count(&list.element, "[data-kind]") != list.len
                    || list.item(0).is_some_and(|item| item.shadow_root().is_some())
                    || self.lists.group.members().iter().any(|member| {
                        member.container != list.element && member.container.is_within(&list.element)
                    })
            };
            let nests = || may_nest() && list.items().any(|item| self.lists_in(&item).length() > 0);
            let is_nested =
                || self.parent_of(&list.element).is_some() || (self.accepts(&list.element) && nests());
            list.is_flat_tree()
                || self.selection.items.iter().any(|moved| moved.list.is_flat_tree())
                || (self.may_have_several() && is_nested())
        })
    }

    /// The space that comes and goes with the item at `slot`.
    pub fn spacing(&self, list: &List, slot: usize) -> f64 {
        spacing::spacing(&self.layout, list, slot, &self.selection.lead().unit)
    }
}

/// Whether the `data-accepts` of `list` lets `item` in.
pub fn takes_kind(list: &Element, item: &Element) -> bool {
    let kind = item.kind();
    list.attribute("data-accepts")
        .is_none_or(|accepted| accepted.squeeze().split(" ").includes(&kind, 0) || accepted == kind)
}
