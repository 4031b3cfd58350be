//! One list's items, in order.

use super::board::is_list;
use crate::{
    core::{
        flow::Flow,
        geometry::{Direction, Rect},
    },
    dom::{
        hook::report,
        node::Node,
        slot::Slot,
        value::{Value, array, error, fill, global, number, text},
    },
    engine::manager::Manager,
};
use alloc::vec::Vec;
use core::{cell::Cell, iter::successors};
use wasm_bindgen::JsCast;

/// Enough items to reach the second line of most grids.
const FLOW_SAMPLE: usize = 12;

/// A *slot* counts the items that are mounted. An *index* counts those in the host's data.
pub struct List {
    pub element: Node,
    /// An array of the item elements.
    items: Value,
    pub len: usize,
    /// Whether the items carry `data-index`.
    pub is_windowed: bool,
    /// Whether a list that takes the drag is inside this one or around it; unknown until asked.
    pub is_tree: Cell<Option<bool>>,
    pub is_pinned: Cell<bool>,
    /// The space between items where no two neighbours show it; unknown until asked.
    pub declared_spacing: Cell<Option<f64>>,
    flow: Cell<Option<Flow>>,
    track: Slot<Node>,
}

impl List {
    /// Reads the list, or reports a bad `data-index` and returns nothing.
    pub fn read(manager: &Manager, element: &Node) -> Option<Self> {
        let (options, mut items) = (manager.options(), array());
        element.gather_kinds(&options.items.0, &items, &|node| !is_list(manager, node) && !node.is_preview());
        let len = items.length() as usize;
        let is_indexed = |item: Value| item.unchecked_into::<Node>().has_attribute("data-index");
        let mut is_windowed = len > 0 && is_indexed(items.at(0));
        if is_windowed {
            let sorted = in_index_order(&items).inspect_err(report).ok()?;
            if options.controlled {
                items = sorted;
            } else {
                // Moving the elements leaves their numbers behind, unless the host writes them again.
                let index = |slot: usize| data_index(items.at(slot as u32).unchecked_ref());
                is_windowed = (1..len).all(|slot| index(slot) == index(0).map(|first| first + slot));
            }
        }
        Some(Self {
            element: element.clone(),
            items,
            len,
            is_windowed,
            is_tree: Cell::default(),
            is_pinned: Cell::default(),
            declared_spacing: Cell::default(),
            flow: Cell::default(),
            track: Slot::empty(),
        })
    }

    pub fn item(&self, slot: usize) -> Option<Node> {
        (slot < self.len).then(|| self.items.at(slot as u32).unchecked_into())
    }

    pub fn items(&self) -> impl Iterator<Item = Node> + use<> {
        self.items.items().map(JsCast::unchecked_into)
    }

    pub fn slot_of(&self, item: &Node) -> Option<usize> {
        let slot = self.items.invoke("indexOf", &[item]).to_number();
        (slot >= 0.0).then_some(slot as usize)
    }

    pub fn index_of(&self, item: &Node) -> Option<usize> {
        self.slot_of(item).map(|slot| self.index_at(slot))
    }

    pub fn index_at(&self, slot: usize) -> usize {
        self.item(slot).filter(|_| self.is_windowed).and_then(|item| data_index(&item)).unwrap_or(slot)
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
        if self.is_windowed { whole_number(&self.item(0)?.attribute("aria-setsize")) } else { Some(self.len) }
    }

    /// The element that the items stand in, which may be some way inside the list.
    pub fn holder(&self) -> Node {
        let inner =
            self.item(0).and_then(|item| item.parent()).or_else(|| self.element.get("tBodies").node("0"));
        inner.unwrap_or_else(|| self.element.clone())
    }

    /// The first of the children that follow the items. An empty list has only their tags to go by.
    pub fn tail(&self) -> Option<Node> {
        if let Some(last) = self.item(self.len.wrapping_sub(1)) {
            return last.next_sibling();
        }
        let backwards =
            successors(self.holder().node("lastElementChild"), |child| child.node("previousElementSibling"));
        backwards.take_while(|child| child.is_tag("button footer form input textarea tfoot")).last()
    }

    /// The element that lays the items out.
    pub fn track(&self) -> Node {
        self.track.get_or_set(|| self.holder().layout_root())
    }

    /// Whether both readings have the same elements in the same order.
    pub fn is_same_as(&self, other: &Self) -> bool {
        self.len == other.len && self.items().zip(other.items()).all(|(a, b)| a == b)
    }

    /// How the items run. `measure` gives an item's layout box.
    pub fn flow(&self, measure: &dyn Fn(usize) -> Rect) -> Flow {
        let flow = self.flow.get().unwrap_or_else(|| {
            let mut boxes = Vec::new();
            // A sticky item is not where the flow put it.
            let measure = |slot| {
                let is_sticky = || self.item(slot).is_some_and(|item| item.css("position").is("sticky"));
                Some(measure(slot)).filter(|rect| rect.exists() && !is_sticky()).unwrap_or_default()
            };
            for rect in (0..self.len).map(measure).filter(Rect::exists).take(FLOW_SAMPLE) {
                boxes.push(rect);
            }
            if let Some(last) = (FLOW_SAMPLE..self.len)
                .rev()
                .map(measure)
                .find(Rect::exists)
                .filter(|last| Some(last) != boxes.last())
            {
                boxes.push(last);
            }
            let track = self.track();
            let flow = Flow::detect(&boxes).unwrap_or_else(|| track.declared_flow());
            // One row of a grid wraps as soon as it is given another tile.
            let may_wrap = track.css("flex-wrap").is("wrap")
                || (track.css("display").mentions("grid") && track.css("grid-auto-flow").is("row"));
            Flow { wraps: flow.wraps || (may_wrap && flow.cross == Direction::DOWN), ..flow }
        });
        self.flow.set(Some(flow));
        flow
    }
}

fn data_index(item: &Node) -> Option<usize> {
    whole_number(&item.attribute("data-index"))
}

fn whole_number(written: &Value) -> Option<usize> {
    let value = global().invoke("Number", &[&written.run("trim").present()?]).to_number();
    (value == value as usize as f64).then_some(value as usize)
}

/// Checks each `data-index`. A virtualiser may keep its rows in any order, so they are sorted too.
fn in_index_order(items: &Value) -> Result<Value, Value> {
    let sorted = array();
    for (count, item) in items.items().map(JsCast::unchecked_into::<Node>).enumerate() {
        let Some(index) = data_index(&item) else {
            let written = item.attribute("data-index").present().unwrap_or_else(|| text(""));
            return Err(error(&fill(
                "Dragline: data-index must be a whole number, but got \"@\"",
                &[&written],
            )));
        };
        let stays_before = |slot: &u32| data_index(sorted.at(*slot).unchecked_ref()) <= Some(index);
        let slot = (0..count as u32).rfind(stays_before).map_or(0, |slot| slot + 1);
        sorted.invoke("splice", &[&number(slot.into()), &number(0.0), &item]);
    }
    Ok(sorted)
}
