//! The items being dragged, and keeping hold of them while the host changes the page.

use super::{Sorter, list::List, place::position};
use crate::{
    core::geometry::Point,
    dom::{
        effects::{Animation, Mark},
        node::Node,
        value::{Value, number, text},
    },
    engine::{drag::Drag, focus::Identity, strategy::Source},
};
use alloc::{rc::Rc, vec::Vec};

const SELECTED: &str = "[data-selected]:not([data-selected=false]),[aria-selected=true]";
/// An item shows faintly in its old place when no gap stands for it.
const FAINT: f64 = 0.4;

/// One dragged item. In a windowed list its element may have been unmounted.
#[derive(Clone)]
pub struct Moved {
    pub element: Node,
    pub list: Rc<List>,
    pub index: usize,
    pub size: Point,
    /// The space between it and its neighbour.
    pub spacing: f64,
    /// The space that it keeps before itself, beyond what its neighbours do.
    pub headroom: f64,
    /// Its `offsetHeight`, which tells a new layout from a transform.
    height: Value,
    identity: Identity,
}

impl Moved {
    /// An element off the page for an unmounted row. The virtualiser may have given its own to another.
    fn stand_in(&self) -> Node {
        if !self.element.is_connected() {
            return self.element.clone();
        }
        let element = self.element.create("div");
        for (name, value) in [("data-kind", &self.element.kind()), ("data-id", &self.identity.id)] {
            if !value.is_nullish() {
                element.invoke("setAttribute", &[&text(name), value]);
            }
        }
        element
    }
}

impl Sorter {
    pub(super) fn moved(&self) -> Rc<Vec<Moved>> {
        self.moved.get().unwrap_or_default()
    }

    /// The item that was picked up.
    pub(super) fn lead(&self) -> Option<Moved> {
        self.moved().get(self.lead.get()).cloned()
    }

    pub(super) fn is_moved(&self, node: &Node) -> bool {
        self.moved().iter().any(|moved| moved.element == *node)
    }

    /// Whether the drop would take `moved` out of `list`.
    pub(super) fn leaves(&self, moved: &Moved, list: &List) -> bool {
        !self.copies && moved.list.element == list.element
    }

    /// Takes `element`, and the rest of the selection if it is part of one.
    pub(super) fn select(&self, element: &Node) -> Option<()> {
        let manager = &self.manager;
        let mut elements = Vec::new();
        if element.matches(SELECTED) {
            manager.container.walk(&mut |node| {
                // What is inside a selected item goes with it.
                let is_taken = manager.is_item(node)
                    && node.matches(SELECTED)
                    && (node == element || !element.is_within(node));
                if is_taken {
                    elements.push(node.clone());
                }
                !is_taken && !node.is_preview()
            });
        } else {
            elements.push(element.clone());
        }
        let mut moved = Vec::new();
        for each in &elements {
            let item = self.measure(each);
            if each == element {
                self.lead.set(moved.len());
                moved.push(item?);
            } else if let Some(item) = item.filter(|item| self.may_join(item)) {
                moved.push(item);
            }
        }
        self.moved.set(Rc::new(moved));
        self.lead().map(drop)
    }

    fn may_join(&self, item: &Moved) -> bool {
        item.list.element.has_attribute("data-copy") == self.copies
            && self
                .manager
                .host
                .allows("canDrag", &[&item.element, &position(&item.list.element, item.index)])
    }

    fn measure(&self, element: &Node) -> Option<Moved> {
        let list = self.list_of(element)?;
        let slot = list.slot_of(element)?;
        Some(Moved {
            element: element.clone(),
            index: list.index_at(slot),
            size: self.box_at(&list, slot).size(),
            spacing: self.spacing(&list, slot),
            headroom: self.headroom(&list, slot),
            height: element.get("offsetHeight"),
            identity: Identity::of(element),
            list,
        })
    }

    /// Marks and dims the dragged items.
    pub(super) fn mark_moved(&self, drag: &Drag) {
        self.marks.clear();
        self.dimmed.clear();
        let Some(lead) = self.lead() else { return };
        let position = position(&lead.list.element, lead.index);
        drag.adopt(Source { item: Value::clone(&lead.element), element: lead.element.clone(), position });
        for moved in self.moved().iter() {
            if moved.element != lead.element {
                self.marks.add(Mark::new(&moved.element, "data-dragging", "true"));
            }
            let shows_gap = self.shows_gap(&moved.list);
            if !(self.copies || (shows_gap && self.carries.get())) {
                self.dimmed.add(Animation::hold(
                    &moved.element,
                    "opacity",
                    &number(if shows_gap { 0.0 } else { FAINT }),
                ));
            }
        }
    }

    /// Reads the page again after nodes have come or gone. Fails if the item that was picked up is gone.
    pub(super) fn catch_up(&self, drag: &Drag) -> Option<()> {
        self.lists.clear();
        self.roots.clear();
        self.room.clear();
        self.shown_at.take();
        let (mut found, lead) = (Vec::new(), self.lead.get());
        for (nth, moved) in self.moved().iter().enumerate() {
            let again = self.find_again(moved);
            if nth == lead {
                self.lead.set(found.len());
                found.push(again?);
            } else if let Some(again) = again {
                found.push(again);
            }
        }
        self.moved.set(Rc::new(found));
        self.mark_moved(drag);
        self.place.put(self.place.get().and_then(|place| self.renew(&place)));
        self.manager.container.is_connected().then_some(())
    }

    /// Whether the host has resized the item that was picked up, as when a section folds up to be dragged.
    pub(super) fn is_resized(&self) -> bool {
        self.lead().is_some_and(|lead| {
            lead.element.is_connected() && lead.element.get("offsetHeight") != lead.height
        })
    }

    fn find_again(&self, moved: &Moved) -> Option<Moved> {
        let is_it = |node: &Node| self.manager.is_item(node) && moved.identity.matches(node);
        let element = &moved.element;
        let is_reused =
            element.attribute("data-id") != moved.identity.id || (moved.list.is_windowed && !is_it(element));
        if element.is_connected() && !is_reused {
            return self.measure(element);
        }
        // The focus must not stay on a row that is now another item. The drop gives it back.
        element.focused().filter(|focused| focused.is_within(element)).map(|focused| focused.run("blur"));
        if moved.list.is_windowed && moved.list.element.is_connected() {
            let list = self.list(&moved.list.element)?;
            let at_index =
                list.item(list.slot_for(moved.index)).filter(|item| list.index_of(item) == Some(moved.index));
            let by_id = list.items().find(|item| !moved.identity.id.is_nullish() && is_it(item));
            return match by_id.or(at_index) {
                Some(item) => self.measure(&item),
                None => Some(Moved { list, element: moved.stand_in(), ..moved.clone() }),
            };
        }
        // Text alone may be shared with an item of another list, such as a palette's.
        let stays_in_list = moved.identity.id.is_nullish() && moved.list.element.is_connected();
        let scope = if stays_in_list { &moved.list.element } else { &self.manager.container };
        self.measure(scope.find_all(&is_it).first()?)
    }
}
