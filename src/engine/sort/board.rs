//! Which lists there are, and which of them take the dragged items.

use super::{Sorter, list::List};
use crate::{
    core::{flow::Flow, sort::run::Run},
    dom::{
        node::Node,
        value::{global, text},
    },
    engine::manager::Manager,
};
use alloc::{rc::Rc, vec::Vec};

pub fn is_list(manager: &Manager, node: &Node) -> bool {
    manager.options().targets.has(node)
}

/// The list that holds `item`. The container stands in for items that are in no other.
pub fn list_around(manager: &Manager, item: &Node) -> Option<Node> {
    let list = item.parent()?.closest(&|node| *node == manager.container || is_list(manager, node))?;
    list.is_within(&manager.container).then_some(list)
}

impl Sorter {
    /// The list's items, read once until the page changes.
    pub(super) fn list(&self, element: &Node) -> Option<Rc<List>> {
        self.lists.find(&|list| list.element == *element).or_else(|| {
            if self.unreadable.includes(element) {
                return None;
            }
            let list = List::read(&self.manager, element).map(Rc::new);
            match &list {
                Some(list) => self.lists.add(list.clone()),
                None => self.unreadable.push(element),
            }
            list
        })
    }

    pub(super) fn list_of(&self, item: &Node) -> Option<Rc<List>> {
        self.list(&list_around(&self.manager, item)?)
    }

    /// Whether `node` is a list that takes every dragged item.
    pub(super) fn accepts(&self, node: &Node) -> bool {
        let manager = &self.manager;
        let is_the_list =
            || manager.options().targets.is_empty() || self.list(node).is_some_and(|list| list.len > 0);
        if !(is_list(manager, node) || (*node == manager.container && is_the_list()))
            || node.has_attribute("data-copy")
        {
            return false;
        }
        let accepted = node.attribute("data-accepts");
        let kinds = accepted.invoke("split", &[&global().invoke("RegExp", &[&text("\\s+")])]);
        accepted.is_nullish()
            || self
                .moved()
                .iter()
                .map(|moved| moved.element.kind())
                .all(|kind| kinds.includes(&kind) || accepted == kind)
    }

    /// The outermost accepting lists inside `root`. None is inside a dragged item, so no tree can get a cycle.
    pub(super) fn lists_in(&self, root: &Node) -> Vec<Node> {
        let mut lists = Vec::new();
        if !self.manager.options().targets.is_empty() && !self.is_moved(root) {
            root.walk(&mut |node| {
                let accepts = self.accepts(node);
                if accepts {
                    lists.push(node.clone());
                }
                !accepts && !self.is_moved(node) && !node.is_preview()
            });
        }
        lists
    }

    pub(super) fn roots(&self) -> Rc<Vec<Node>> {
        let container = &self.manager.container;
        self.roots.get_or_set(|| {
            Rc::new(if self.accepts(container) {
                alloc::vec![container.clone()]
            } else {
                self.lists_in(container)
            })
        })
    }

    /// The item that holds `list`, and the accepting list that it is in.
    pub(super) fn parent_of(&self, list: &Node) -> Option<(Rc<List>, usize)> {
        let item = self.manager.item_around(&list.parent()?)?;
        let outer = self.list_of(&item).filter(|outer| self.accepts(&outer.element))?;
        let slot = outer.slot_of(&item)?;
        Some((outer, slot))
    }

    /// Whether `list` shows a gap. In a tree a gap would move the very rows being aimed at, so it shows a line.
    pub(super) fn shows_gap(&self, list: &List) -> bool {
        !self.manager.options().line_feedback && !self.is_inline && !self.is_tree(list)
    }

    pub(super) fn is_tree(&self, list: &List) -> bool {
        let is_tree = list.is_tree.get().unwrap_or_else(|| {
            // Counting the marked elements spares a flat list from having each item searched.
            let may_nest = || {
                let marked =
                    list.element.invoke("querySelectorAll", &[&text("[data-kind]")]).length() as usize;
                marked != list.len || list.item(0).is_some_and(|item| item.shadow_root().is_some())
            };
            let nests = || may_nest() && list.items().any(|item| !self.lists_in(&item).is_empty());
            !self.manager.options().targets.is_empty()
                && (self.parent_of(&list.element).is_some() || (self.accepts(&list.element) && nests()))
        });
        list.is_tree.set(Some(is_tree));
        is_tree
    }

    pub(super) fn flow(&self, list: &List) -> Flow {
        list.flow(&|slot| self.box_at(list, slot))
    }

    /// Searches `list` by position.
    pub(super) fn search<R>(&self, list: &List, search: impl FnOnce(&Run) -> R) -> R {
        search(&Run { len: list.len, flow: self.flow(list), measure: &|slot| self.box_at(list, slot) })
    }
}
