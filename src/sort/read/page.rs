//! The page as one drag sees it: the dragged items, and the lists that take them. It is read anew when the host
//! changes it.

use super::{layout::Layout, list::List, lists::Lists, selection::Selection, spacing};
use crate::{
    core::{
        cell::OptionCell,
        sort::{plan::Parts, position::Slot},
    },
    dom::{element::Element, frame_space, tree},
    protocol::{items::takes_kind, manager::Manager},
};
use js_sys::Array;
use std::rc::Rc;

pub struct Page {
    pub lists: Lists,
    pub layout: Rc<Layout>,
    pub selection: Selection,
    /// Whether no list can show a gap, as when the items run with the text and so cannot slide.
    pub needs_line: bool,
    /// What the managers' selectors matched.
    pub matches: OptionCell<Array<Element>>,
    roots: OptionCell<Array<Element>>,
}

impl Parts for Page {
    type List = Rc<List>;
    type Element = Element;
}

impl Page {
    pub fn new(lists: Lists, picked: &Element) -> Option<Self> {
        let layout = Rc::default();
        let selection = Selection::of(picked, &lists, &layout)?;
        let is_inline = selection.picked().wrapper.css_is("display", "inline");
        Some(Self::of(lists, layout, selection, is_inline))
    }

    /// The page for something from outside it. That is taken for an item of a palette that is not on the page.
    pub fn for_newcomer(manager: &Rc<Manager>) -> Option<Self> {
        let palette = Rc::new(List::read(manager, &manager.container.create("div"))?);
        Some(Self::of(Lists::new(manager), Rc::default(), Selection::of_newcomer(palette), true))
    }

    fn of(lists: Lists, layout: Rc<Layout>, selection: Selection, needs_line: bool) -> Self {
        let (matches, roots) = Default::default();
        Self { lists, layout, selection, needs_line, matches, roots }
    }

    /// Reads the page again after the host has changed it. Fails if the item that was picked up is gone.
    pub fn read_again(&self) -> Option<Self> {
        let (lists, layout) = (self.lists.afresh(), self.layout.clone());
        layout.forget();
        let selection = self.selection.find_again(&lists, &layout)?;
        self.manager().container.is_connected().then(|| Self::of(lists, layout, selection, self.needs_line))
    }

    pub fn manager(&self) -> &Rc<Manager> {
        &self.lists.manager
    }

    /// Whether there may be more lists than the one container.
    pub fn may_have_several(&self) -> bool {
        !self.manager().options().lists.is_empty()
            || self.lists.group.members().len() > 1
            || self.lists.visitor.is_some()
    }

    /// Whether `element` is a list that takes every dragged item.
    pub fn accepts(&self, element: &Element) -> bool {
        // A container whose lists are marked is one itself only if it has items of its own.
        let is_list = self.lists.group.owner_of(element).is_some_and(|owner| {
            owner.is_list(element)
                || owner.options().lists.is_empty()
                || self.lists.get(element).is_some_and(|list| list.len > 0)
        });
        is_list && !element.is_on("data-copy") && self.takes_all(element)
    }

    /// Whether the `data-accepts` of a list lets every dragged item in. What comes from outside has no kind.
    pub fn takes_all(&self, element: &Element) -> bool {
        !element.has_attribute("data-accepts")
            || self.selection.is_newcomer()
            || self.selection.items.iter().all(|item| takes_kind(element, &item.element))
    }

    /// Whether the item at `slot` shows, and is not dragged.
    pub fn is_neighbour(&self, list: &List, slot: Slot) -> bool {
        list.item(slot).is_some_and(|item| !self.selection.takes_away(&item)) && list.shows(slot)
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
                if let Some(framed) = frame_space::inside(inner) {
                    self.lists_in(&framed).iter().for_each(|list| _ = lists.push(&list));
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

    /// The list and the slot of the item that `list` is in, if that outer list takes the dragged items.
    pub fn parent_of(&self, list: &List) -> Option<(Rc<List>, Slot)> {
        self.lists.item_around(list).filter(|(outer, _)| self.accepts(&outer.element))
    }

    /// The list at the top of the tree that `list` is part of, which may be `list` itself.
    pub fn outermost(&self, list: &Rc<List>) -> Rc<List> {
        self.parent_of(list).map_or_else(|| list.clone(), |(outer, _)| self.outermost(&outer))
    }

    /// The space that comes and goes with the item at `slot`, or with a dragged one that joins an empty list.
    pub fn spacing(&self, list: &List, slot: Option<Slot>) -> f64 {
        spacing::spacing(&self.layout, list, slot, &self.selection.picked().wrapper)
    }
}
