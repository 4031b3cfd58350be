//! One list's items, in order.

use crate::{
    core::{cell::OptionCell, flow::Flow},
    dom::{
        element::Element,
        measure,
        text::Text,
        tree,
        value::{OrReport, remove_from},
    },
    drag::manager::Manager,
};
use js_sys::Array;
use std::{cell::Cell, iter::successors};
use wasm_bindgen::JsValue;

thread_local! {
    static DEPARTED: Array<Element> = Array::new_typed();
}

/// An element that no list counts for as long as this lives.
pub struct Departed(pub Element);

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
    items: Array<Element>,
    pub len: usize,
    /// Whether the items carry `data-index`.
    pub is_windowed: bool,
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
}

impl List {
    /// Reads the list, or reports a bad `data-index` and returns nothing.
    pub fn read(manager: &Manager, element: &Element) -> Option<Self> {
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
        let (element, len) = (element.clone(), len as usize);
        Some(Self { element, items, len, is_windowed, known: Known::default(), track: OptionCell::empty() })
    }

    pub fn item(&self, slot: usize) -> Option<Element> {
        (slot < self.len).then(|| self.items.get(slot as u32))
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

    /// The element that the items stand in, which may be some way inside the list.
    pub fn holder(&self) -> Element {
        let table_body = || self.element.children().iter().find(|child| child.is_tag("tbody"));
        self.item(0)
            .and_then(|item| item.parent())
            .or_else(table_body)
            .unwrap_or_else(|| self.element.clone())
    }

    /// The first of the children that follow the items. An empty list has only their tags to go by.
    pub fn tail(&self) -> Option<Element> {
        if let Some(last) = self.item(self.len.wrapping_sub(1)) {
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
