//! Finds the lists that get a tab stop, and searches their items. A tree counts as one list.

use crate::{
    core::{
        geometry::Direction,
        roving::{self, Row},
        spatial::cheapest_first,
    },
    dom::{
        element::Element,
        measure,
        peer::Peer,
        reading_order::{self, Way},
        tree,
    },
    protocol::manager::Manager,
};
use js_sys::Array;
use std::{iter::successors, rc::Rc};

/// How many items on each side an arrow key considers. It is more than a line of a grid, or the mounted rows
/// of a virtual list.
const MOST_NEIGHBOURS: u32 = 150;

/// The end of a list that Home or End goes to.
#[derive(Clone, Copy)]
pub enum End {
    First,
    Last,
}

impl End {
    pub fn opposite(self) -> Self {
        match self {
            Self::First => Self::Last,
            Self::Last => Self::First,
        }
    }
}

pub struct List {
    pub element: Element,
    pub manager: Rc<Manager>,
}

/// Whether items are in lists inside the container, rather than in the container as the one list.
fn has_lists(manager: &Manager) -> bool {
    !manager.options().lists.is_empty() && !manager.is_list(&manager.container)
}

/// The outermost lists of the manager. It does not search inside them.
pub fn all(manager: &Manager) -> Array<Element> {
    let (lists, container) = (Array::new_typed(), &manager.container);
    if !manager.is_focusable() {
        return lists;
    }
    let mut holds_items = !has_lists(manager);
    if !holds_items {
        tree::walk(container, &mut |inner| {
            let (is_item, is_list) = (manager.is_item(inner), manager.is_list(inner));
            holds_items |= is_item;
            if is_list && !is_item {
                lists.push(inner);
            }
            !is_item && !is_list
        });
    }
    if holds_items {
        lists.push(container);
    }
    lists
}

/// The list of `item`, if it is one of this manager's own.
pub fn around(manager: &Rc<Manager>, item: &Element) -> Option<Element> {
    if !manager.is_item(item) || Peer::focusing(item)? != manager.peer {
        return None;
    }
    let container = &manager.container;
    let parts = item.self_and_ancestors().take_while(|outer| outer != container);
    let outermost = parts.filter(|outer| manager.is_item(outer) || manager.is_list(outer)).last()?;
    Some(if has_lists(manager) && !manager.is_item(&outermost) { outermost } else { container.clone() })
}

impl List {
    pub fn new(manager: &Rc<Manager>, element: Element) -> Self {
        Self { element, manager: manager.clone() }
    }

    pub fn has(&self, item: &Element) -> bool {
        around(&self.manager, item).as_ref() == Some(&self.element)
    }

    /// Whether `item` is this list's and can be focused, or can be once the list is shown.
    pub fn can_focus(&self, item: &Element) -> bool {
        self.has(item)
            && (measure::is_reachable(item) || !measure::is_reachable(&measure::layout_root(&self.element)))
    }

    /// The next focusable item that passes `test`. If `from` is the list's own element, the search starts at
    /// one end.
    pub fn find(&self, from: &Element, way: Way, test: &dyn Fn(&Element) -> bool) -> Option<Element> {
        let step = |from: &Element| reading_order::next(&self.element, from, way);
        successors(step(from), step)
            .find(|each| self.manager.is_item(each) && test(each) && self.can_focus(each))
    }

    pub fn next(&self, from: &Element, way: Way) -> Option<Element> {
        self.find(from, way, &|_| true)
    }

    /// `item` and up to `MOST_NEIGHBOURS` items on each side of it, in reading order.
    fn near(&self, item: &Element) -> Array<Element> {
        let near = Array::new_typed();
        near.push(item);
        for way in [Way::Backwards, Way::Forwards] {
            let beyond = successors(self.next(item, way), |from| self.next(from, way));
            for other in beyond.take(MOST_NEIGHBOURS as usize) {
                near.splice(if way == Way::Forwards { near.length() } else { 0 }, 0, &other);
            }
        }
        near
    }

    /// The item that an arrow goes to.
    pub fn towards(&self, item: &Element, direction: Direction) -> Option<Element> {
        let (near, mut rows, mut previous) = (self.near(item), Vec::new(), None);
        for each in near.iter() {
            let is_nested = previous.is_some_and(|previous| each.is_within(&previous));
            rows.push(Row { rect: each.rect(), is_nested });
            previous = Some(each);
        }
        roving::towards(&rows, near.index_of(item, 0) as usize, direction).map(|nth| near.get(nth as u32))
    }

    /// The `data-index` of a row in a virtual list.
    pub fn index_of(&self, item: &Element) -> Option<usize> {
        item.attribute("data-index").filter(|_| self.manager.options().controlled)?.whole_number()
    }

    /// The mounted row whose `data-index` is nearest to `index`.
    pub fn nearest(&self, index: usize) -> Option<Element> {
        self.cheapest_row(&|other| other.abs_diff(index) as f64)
    }

    /// The mounted row with the lowest or the highest `data-index`.
    pub fn mounted_end(&self, end: End) -> Option<Element> {
        self.cheapest_row(&|index| match end {
            End::First => index as f64,
            End::Last => -(index as f64),
        })
    }

    /// The mounted row whose `data-index` has the lowest `cost`. Rows may be in any document order.
    fn cheapest_row(&self, cost: &dyn Fn(usize) -> f64) -> Option<Element> {
        let rows = self.near(&self.next(&self.element, Way::Forwards)?);
        let row_cost = |nth: usize| self.index_of(&rows.get(nth as u32)).map(cost);
        cheapest_first(0..rows.length() as usize, &row_cost).next().map(|nth| rows.get(nth as u32))
    }
}
