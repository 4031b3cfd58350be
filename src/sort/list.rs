//! One list's items, in order.

use super::{headings, wrappers};
use crate::{
    core::{cell::OptionCell, flow::Flow, sort::run::SHORT_LIST},
    dom::{
        element::Element,
        measure,
        text::Text,
        tree,
        value::{HostValue, OrReport, remove_from},
    },
    drag::manager::Manager,
};
use js_sys::Array;
use std::{cell::Cell, iter::successors, rc::Rc};
use wasm_bindgen::JsValue;

thread_local! {
    static DEPARTED: Array<Element> = Array::new_typed();
}

/// An element that no list counts for as long as this lives.
pub struct Departed(Element);

impl Departed {
    pub fn new(element: &Element) -> Self {
        DEPARTED.with(|departed| departed.push(element));
        Self(element.clone())
    }
}

impl Drop for Departed {
    fn drop(&mut self) {
        DEPARTED.with(|departed| remove_from(departed, &self.0));
    }
}

/// A *slot* counts the items that are mounted. An *index* counts those in the host's data.
pub struct List {
    pub element: Element,
    /// The manager whose list it is.
    pub owner: Rc<Manager>,
    items: Array<Element>,
    pub len: usize,
    /// Whether the items carry `data-index`.
    pub is_windowed: bool,
    /// The `aria-level` of each item, in a flat tree.
    levels: Vec<u32>,
    /// The pixels of one level. It is zero unless the list is a flat tree.
    pub indent: f64,
    /// The depth below the list beyond which an element wraps one item. `None` if no item is that deep.
    holder_depth: Option<usize>,
    pub known: Known,
    track: OptionCell<Element>,
}

/// What has been worked out about a list. It holds until the list is read again.
#[derive(Default)]
pub struct Known {
    pub flow: OptionCell<Flow>,
    /// Whether a list that takes the drag is inside this one or around it.
    pub is_tree: OptionCell<bool>,
    /// The space between items where no two neighbours show it.
    pub declared_spacing: Cell<Option<f64>>,
    /// Whether scroll anchoring has been turned off.
    pub is_pinned: Cell<bool>,
    /// Whether the items are all alike, and evenly spaced on one line.
    pub is_even: OptionCell<bool>,
    /// Whether a forecast has failed, so that the list shows a line.
    pub lacks_gap: Cell<bool>,
    /// The position of the tree item around it, as hosts are given that.
    pub outer: OptionCell<Option<HostValue>>,
    empty_groups: OptionCell<Rc<Vec<(usize, Element)>>>,
    locked: OptionCell<Rc<Vec<usize>>>,
}

impl List {
    /// Reads the list, or reports a bad `data-index` or `aria-level` and returns nothing.
    pub fn read(manager: &Rc<Manager>, element: &Element) -> Option<Self> {
        let options = manager.options();
        let mut items = tree::find_kinds(element, &options.items.0, &|inner| {
            !options.targets.has(inner) && !tree::is_preview(inner)
        });
        DEPARTED.with(|departed| departed.iter().for_each(|element| remove_from(&items, &element)));
        let len = items.length();
        let mut is_windowed = len > 0 && items.get(0).has_attribute("data-index");
        if is_windowed {
            let sorted = in_index_order(&items).or_report()?;
            if options.controlled {
                items = sorted;
            } else {
                // Moving the elements leaves their numbers behind, unless the host writes them again.
                let index = |slot| data_index(&items.get(slot));
                is_windowed = (1..len).all(|slot| index(slot) == index(0).map(|first| first + slot as usize));
            }
        }
        let mut levels = Vec::new();
        for item in items.iter().take_while(|_| options.indent > 0.0) {
            levels.push(aria_level(&item).or_report()?);
        }
        let is_nested = |item: Element| item.parent_node().as_ref() != Some(element);
        let holder_depth = items
            .iter()
            .take(SHORT_LIST)
            .any(is_nested)
            .then(|| wrappers::holder_depth(manager, element, &items));
        let (element, len) = (element.clone(), len as usize);
        Some(Self {
            element,
            owner: manager.clone(),
            items,
            len,
            is_windowed,
            levels,
            indent: options.indent,
            holder_depth,
            known: Known::default(),
            track: OptionCell::empty(),
        })
    }

    pub fn item(&self, slot: usize) -> Option<Element> {
        (slot < self.len).then(|| self.items.get(slot as u32))
    }

    /// What moves when the item at `slot` does: the item, or the outermost element that wraps it alone.
    pub fn unit(&self, slot: usize) -> Option<Element> {
        let item = self.item(slot)?;
        let Some(depth) = self.holder_depth else { return Some(item) };
        let neighbours = [self.item(slot.wrapping_sub(1)), self.item(slot + 1)];
        let wraps = |outer: &Element| {
            *outer != self.element
                && !neighbours.iter().flatten().any(|other| outer.members().contains(Some(other.node())))
                && wrappers::is_wrapper(outer, &item, &self.element, depth)
        };
        successors(Some(item.clone()), |inner| inner.parent_element().filter(wraps)).last()
    }

    /// The headings that have no item under them, each with the number of items before it.
    pub fn empty_groups(&self) -> Rc<Vec<(usize, Element)>> {
        let is_searched = self.len <= SHORT_LIST && !self.is_windowed;
        self.known
            .empty_groups
            .get_or_set(|| Rc::new(if is_searched { headings::empty_groups(self) } else { Vec::new() }))
    }

    pub fn items(&self) -> impl Iterator<Item = Element> {
        self.items.iter()
    }

    pub fn slot_of(&self, item: &Element) -> Option<usize> {
        self.items.index_of(item, 0).try_into().ok()
    }

    pub fn index_of(&self, item: &Element) -> Option<usize> {
        self.slot_of(item).map(|slot| self.index_at(slot))
    }

    pub fn index_at(&self, slot: usize) -> usize {
        self.is_windowed.then(|| data_index(&self.item(slot)?)).flatten().unwrap_or(slot)
    }

    /// The slot of the first mounted item whose index is `index` or more.
    pub fn slot_for(&self, index: usize) -> usize {
        if self.is_windowed {
            (0..self.len).find(|slot| self.index_at(*slot) >= index).unwrap_or(self.len)
        } else {
            index.min(self.len)
        }
    }

    /// The length of the host's data, which a windowed list only knows from `aria-setsize`.
    pub fn total(&self) -> Option<usize> {
        if self.is_windowed {
            self.item(0)?.attribute("aria-setsize")?.whole_number()
        } else {
            Some(self.len)
        }
    }

    /// Whether its items are copied out of it, and none is taken in.
    pub fn is_palette(&self) -> bool {
        self.element.has_attribute("data-copy")
    }

    /// Whether it has no order to change.
    pub fn is_unsorted(&self) -> bool {
        is_on(&self.element, "data-unsorted")
    }

    pub fn is_flat_tree(&self) -> bool {
        self.indent > 0.0
    }

    /// The level of the row at `slot` in a flat tree, and otherwise one.
    pub fn level(&self, slot: usize) -> u32 {
        self.levels.get(slot).copied().unwrap_or(1)
    }

    /// Whether there is an item at `slot` that is not hidden. Where nothing has a box (jsdom), none is.
    pub fn shows(&self, slot: usize) -> bool {
        self.item(slot).is_some_and(|item| measure::bounds(&item).exists() || !self.element.rect().exists())
    }

    /// The slots of the locked items.
    pub fn locked(&self) -> Rc<Vec<usize>> {
        self.known.locked.get_or_set(|| {
            let may_have_any = self.len <= SHORT_LIST || tree::count(&self.element, "[data-locked]") > 0;
            let items = self.items().take_while(|_| may_have_any).enumerate();
            Rc::new(items.filter_map(|(slot, item)| is_locked(&item).then_some(slot)).collect())
        })
    }

    /// The element that the items stand in, which may be some way inside the list.
    pub fn holder(&self) -> Element {
        let inner = || {
            self.element.children().iter().find(|child| {
                child.is_tag("tbody") || (child.is_tag("ul ol") && child.first_child().is_none())
            })
        };
        self.unit(0).and_then(|unit| unit.parent()).or_else(inner).unwrap_or_else(|| self.element.clone())
    }

    /// The first of the children that follow the items. An empty list has only their tags to go by.
    pub fn tail(&self) -> Option<Element> {
        if let Some(last) = self.unit(self.len.wrapping_sub(1)) {
            return last.next_sibling();
        }
        let backwards = successors(self.holder().last_child(), Element::previous_sibling);
        backwards.take_while(|child| child.is_tag("button footer form input textarea tfoot")).last()
    }

    /// The element that lays the items out.
    pub fn track(&self) -> Element {
        self.track.get_or_set(|| measure::layout_root(&self.holder()))
    }
}

/// Frameworks write a false `data-` attribute as "false".
fn is_on(element: &Element, attribute: &str) -> bool {
    element.attribute(attribute).is_some_and(|value| !value.is("false"))
}

pub fn is_locked(item: &Element) -> bool {
    is_on(item, "data-locked")
}

fn aria_level(item: &Element) -> Result<u32, JsValue> {
    let Some(written) = item.attribute("aria-level") else { return Ok(1) };
    let message = "Dragline: aria-level must be a positive whole number, but got \"@\"";
    let level = written.whole_number().filter(|level| *level > 0);
    level.map(|level| level as u32).ok_or_else(|| Text::fill(message, &[&written]).into_error())
}

fn data_index(item: &Element) -> Option<usize> {
    item.attribute("data-index")?.whole_number()
}

/// Checks each `data-index`. A virtualiser may keep its rows in any order, so they are sorted too.
fn in_index_order(items: &Array<Element>) -> Result<Array<Element>, JsValue> {
    let sorted = Array::new_typed();
    for item in items.iter() {
        let Some(index) = data_index(&item) else {
            let written = item.attribute("data-index").unwrap_or_default();
            return Err(Text::fill(
                "Dragline: data-index must be a whole number, but got \"@\"",
                &[&written],
            )
            .into_error());
        };
        let stays_before = |slot: &u32| data_index(&sorted.get(*slot)) <= Some(index);
        sorted.splice((0..sorted.length()).rfind(stays_before).map_or(0, |slot| slot + 1), 0, &item);
    }
    Ok(sorted)
}
