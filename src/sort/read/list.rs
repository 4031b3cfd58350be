//! One list's items, in order.

use super::{
    companions::{Companions, Party},
    wrappers,
};
use crate::{
    core::{
        cell::{OptionCell, VecCell},
        flow::Flow,
        gather::Gather,
        geometry::Direction,
        sort::{
            position::{Index, Slot},
            search::SHORT_LIST,
        },
    },
    dom::{
        element::Element,
        lookup::Lookup,
        measure,
        text::Text,
        tree,
        value::{HostValue, OrReport, remove_from},
    },
    protocol::{key::Key, manager::Manager},
    sort::options::SortOptions,
};
use js_sys::Array;
use serde::Serialize;
use std::{cell::Cell, iter::successors, ptr, rc::Rc};
use wasm_bindgen::JsValue;

/// From this many items on, the browser takes a noticeable time to lay a list out or to hit-test it.
pub const LONG_LIST: usize = 500;

/// Far deeper than any real tree. Each level is a place to offer, so there must be some limit.
pub const DEEPEST_LEVEL: u32 = 1000;

/// After this many searches for an item, a table of all the items pays for itself.
const FEW_SEARCHES: u32 = 20;

thread_local! {
    static UNCOUNTED: Array<Element> = Array::new_typed();
}

/// An element that no list counts as an item for as long as this value lives.
pub struct Uncounted(Element);

impl Uncounted {
    pub fn new(element: &Element) -> Self {
        UNCOUNTED.with(|uncounted| uncounted.push(element));
        Self(element.clone())
    }
}

impl Drop for Uncounted {
    fn drop(&mut self) {
        UNCOUNTED.with(|uncounted| remove_from(uncounted, &self.0));
    }
}

/// A list as it was when it was read.
pub struct List {
    pub element: Element,
    /// Its `data-id`. A host that keys by index may give the element to another list.
    pub id: Option<Text>,
    /// The manager whose list it is.
    pub owner: Rc<Manager>,
    /// Whether that is a manager of another class, whose container stands as a list in a trade.
    pub is_foreign: bool,
    items: Array<Element>,
    pub len: usize,
    pub companions: Companions,
    /// Whether the page may show only some of the rows, each with its `data-index`.
    pub is_virtual: bool,
    /// The `data-index` of each item, in a virtual list.
    indexes: Vec<Index>,
    /// The `aria-level` of each item, in a flat tree.
    levels: Vec<u32>,
    /// The pixels of one level, if the list is a flat tree.
    pub indent: Option<f64>,
    /// How deep inside the list the items' common parents are. `None` if the items are the list's own children.
    parent_depth: Option<usize>,
    pub cache: Cache,
}

/// What has been worked out about a list. It holds until the list is read again.
#[derive(Default)]
pub struct Cache {
    pub flow: OptionCell<Flow>,
    /// Whether a list that takes the drag is inside this one or around it.
    pub is_nested: OptionCell<bool>,
    /// Whether it is a nested list that shows a gap.
    pub is_container: OptionCell<bool>,
    /// The list and the slot of the item that this list is in.
    pub parent_item: OptionCell<Option<(Rc<List>, Slot)>>,
    /// The position of that item, as hosts are given it.
    pub parent_position: OptionCell<Option<HostValue>>,
    /// The ids of the rows, as `applyMove` is given them.
    pub rows: OptionCell<Option<HostValue>>,
    /// The space between items, where no two neighbours show it.
    pub declared_spacing: Cell<Option<f64>>,
    /// Whether scroll anchoring has been turned off.
    pub is_pinned: Cell<bool>,
    /// Whether the items are all alike, and evenly spaced on one line.
    pub is_even: OptionCell<bool>,
    /// Whether the gap could not be predicted, so that the list shows a line.
    pub lacks_gap: Cell<bool>,
    pub empty_groups: OptionCell<Rc<Vec<(Slot, Element)>>>,
    /// The positions of the locked items, as hosts are given them.
    pub locked_positions: OptionCell<Array>,
    /// What some of the rows showed, kept because the host may give their elements to other items.
    pub identities: VecCell<(Slot, Key)>,
    /// The length of the data, and the text of the item around the list, when the first of those was kept.
    pub surroundings: OptionCell<(Option<usize>, Option<Text>)>,
    pub slots_by_id: OptionCell<Lookup>,
    pub slots_by_content: OptionCell<Lookup>,
    /// Whether this list's rows show other items than they did in the list that it was last compared with.
    pub reuses_rows: OptionCell<bool>,
    pub ids_count_rows: OptionCell<bool>,
    slots_by_element: OptionCell<Lookup>,
    searches: Cell<u32>,
    locked: OptionCell<Rc<Vec<Index>>>,
    layout_parent: OptionCell<Element>,
}

impl PartialEq for List {
    fn eq(&self, other: &Self) -> bool {
        ptr::eq(self, other) || self.element == other.element
    }
}

impl List {
    /// Reads the list, or reports a bad `data-index` or `aria-level` and returns nothing.
    pub fn read(manager: &Rc<Manager>, element: &Element) -> Option<Self> {
        let (options, indent) = (manager.options(), SortOptions::of(manager).indent);
        let items = tree::find_matches(element, &options.items, &|inner| {
            !options.lists.has(inner) && !tree::is_preview(inner)
        });
        UNCOUNTED.with(|uncounted| uncounted.iter().for_each(|element| remove_from(&items, &element)));
        let (companions, mut items) = Companions::read(manager, items);
        let (len, mut indexes, mut levels) = (items.length() as usize, Vec::new(), Vec::new());
        let is_foreign = !SortOptions::is_sort(manager);
        if len > 0 && !is_foreign && items.get(0).has_attribute("data-index") {
            let (sorted, rising) = in_index_order(&items).or_report()?;
            // Moving the elements leaves their numbers behind, unless the host writes them again.
            let counts_up =
                || items.iter().zip(rising[0].0..).all(|(item, nth)| data_index(&item) == Some(Index(nth)));
            if options.controlled || counts_up() {
                (items, indexes) = (sorted, rising);
            }
        }
        for item in items.iter().take_while(|_| indent.is_some()) {
            levels.push(aria_level(&item).or_report()?);
        }
        let is_wrapped = |item: Element| item.parent_node().as_ref() != Some(element);
        let has_wrappers = !is_foreign && items.iter().take(SHORT_LIST).any(is_wrapped);
        let list = Self {
            element: element.clone(),
            id: element.attribute("data-id"),
            owner: manager.clone(),
            is_foreign,
            parent_depth: has_wrappers.then(|| wrappers::parent_depth(manager, element, &items)),
            items,
            len,
            companions,
            is_virtual: !indexes.is_empty(),
            indexes,
            levels,
            indent,
            cache: Cache::default(),
        };
        if let Some(parent) = has_wrappers.then(|| list.wrapper(Slot::FIRST)?.parent_element()).flatten()
            && parent != *element
        {
            wrappers::remember_parent(manager, element, &parent);
        }
        Some(list)
    }

    /// The slot after the last item.
    pub fn end(&self) -> Slot {
        Slot(self.len)
    }

    pub fn last(&self) -> Option<Slot> {
        self.end().previous()
    }

    pub fn slots(&self) -> impl DoubleEndedIterator<Item = Slot> + use<> {
        Slot::FIRST.until(self.end())
    }

    pub fn item(&self, slot: Slot) -> Option<Element> {
        (slot < self.end()).then(|| self.items.get(slot.0 as u32))
    }

    pub fn items(&self) -> impl Iterator<Item = Element> {
        self.items.iter()
    }

    /// Whether the item at `slot` has left since the list was read. Observers tell of that too late, if a host's callback
    /// has done it.
    pub fn has_lost(&self, slot: Slot) -> bool {
        self.item(slot).is_some_and(|item| !(item.is_connected() && item.is_within(&self.element)))
    }

    /// What moves when the item at `slot` does: the outermost element that wraps it alone, or else the item itself.
    pub fn wrapper(&self, slot: Slot) -> Option<Element> {
        let item = self.item(slot)?;
        let Some(depth) = self.parent_depth else { return Some(item) };
        let neighbours = [slot.previous().and_then(|before| self.item(before)), self.item(slot.next())];
        let wraps = |outer: &Element| {
            *outer != self.element
                && !neighbours.iter().flatten().any(|other| outer.native().contains(Some(other.node())))
                && wrappers::is_wrapper(outer, &item, &self.element, depth)
        };
        successors(Some(item.clone()), |inner| inner.parent_element().filter(wraps)).last()
    }

    /// The wrapper at `slot` and its companions, in order.
    pub fn parts(&self, slot: Slot) -> Vec<Element> {
        let parts = || Some(self.companions.parts_of(&self.item(slot)?, self.wrapper(slot)?));
        parts().unwrap_or_default()
    }

    pub fn followers(&self, slot: Slot) -> Vec<Element> {
        self.item(slot).map(|item| self.companions.followers_of(&item)).unwrap_or_default()
    }

    /// The first of its parts, or the last.
    pub fn edge(&self, slot: Slot, is_last: bool) -> Option<Element> {
        let mut parts = self.parts(slot).into_iter();
        if is_last { parts.next_back() } else { parts.next() }
    }

    /// Whether nothing stands between the item at `slot` and the next.
    pub fn touches_next(&self, slot: Slot) -> bool {
        self.edge(slot, true).and_then(|last| last.next_sibling()) == self.edge(slot.next(), false)
    }

    /// Adds the items that have companions to `parties`, each with them.
    pub fn add_parties(&self, parties: &mut Vec<Party>) {
        for slot in self.slots().take_while(|_| !self.companions.is_empty()) {
            if let Some(party) = self.wrapper(slot).and_then(|wrapper| Party::of(&wrapper, self.parts(slot)))
            {
                parties.push(party);
            }
        }
    }

    pub fn slot_of(&self, item: &Element) -> Option<Slot> {
        if self.cache.searches.replace(self.cache.searches.get().saturating_add(1)) < FEW_SEARCHES {
            return self.items.index_of(item, 0).try_into().ok().map(Slot);
        }
        self.look_up(&self.cache.slots_by_element, item, &|item| item.into())
    }

    /// The slot of the only item whose key is `key`. The `table` is filled at its first use.
    pub fn look_up(
        &self,
        table: &OptionCell<Lookup>,
        key: &JsValue,
        key_of: &dyn Fn(Element) -> JsValue,
    ) -> Option<Slot> {
        table
            .get_or_set(|| Lookup::new(self.len, &|nth| key_of(self.items.get(nth as u32))))
            .get(key)
            .map(Slot)
    }

    pub fn index_at(&self, slot: Slot) -> Index {
        self.indexes.get(slot.0).copied().unwrap_or(Index(slot.0))
    }

    /// The slot of the first row on the page whose index is `index` or more.
    pub fn slot_for(&self, index: Index) -> Slot {
        Slot(if self.is_virtual {
            self.indexes.partition_point(|each| *each < index)
        } else {
            index.0.min(self.len)
        })
    }

    /// The slot of the row with exactly this `index`, if that row is on the page.
    pub fn slot_at(&self, index: Index) -> Option<Slot> {
        Some(self.slot_for(index)).filter(|slot| *slot < self.end() && self.index_at(*slot) == index)
    }

    /// The `{ list, index }` that hosts are given.
    pub fn position(&self, index: Index) -> HostValue {
        #[derive(Serialize)]
        struct Position<'a> {
            list: &'a Element,
            index: u32,
        }
        HostValue::plain(&Position { list: &self.element, index: index.0 as u32 })
    }

    /// The length of the host's data, which a virtual list only knows from `aria-setsize`.
    pub fn total(&self) -> Option<usize> {
        if self.is_virtual {
            self.item(Slot::FIRST)?.attribute("aria-setsize")?.whole_number()
        } else {
            Some(self.len)
        }
    }

    /// Whether its items are copied out of it, and none is taken in.
    pub fn is_palette(&self) -> bool {
        self.element.is_on("data-copy")
    }

    /// Whether it has no order to change.
    pub fn is_unsorted(&self) -> bool {
        self.element.is_on("data-unsorted")
    }

    pub fn is_flat_tree(&self) -> bool {
        self.indent.is_some()
    }

    /// The level of the row at `slot` in a flat tree. In any other list, all rows are at the first level.
    pub fn level(&self, slot: Slot) -> u32 {
        self.levels.get(slot.0).copied().unwrap_or(1)
    }

    /// The direction in which rows are indented.
    pub fn inwards(&self) -> Direction {
        if self.element.css_is("direction", "rtl") { Direction::LEFT } else { Direction::RIGHT }
    }

    /// Whether there is an item at `slot` that is not hidden. In jsdom nothing has a box, and every item shows.
    pub fn shows(&self, slot: Slot) -> bool {
        self.item(slot).is_some_and(|item| measure::bounds(&item).exists() || !self.element.rect().exists())
    }

    /// The indexes of the locked items, in rising order.
    pub fn locked(&self) -> Rc<Vec<Index>> {
        self.cache.locked.get_or_set(|| {
            let may_have_any = !self.is_foreign
                && (self.len <= SHORT_LIST || tree::count(&self.element, "[data-locked]") > 0);
            let items = self.items().take_while(|_| may_have_any).zip(self.slots());
            Rc::new(items.filter(|(item, _)| is_locked(item)).map(|(_, slot)| self.index_at(slot)).gather())
        })
    }

    /// The element that the items are children of, which may be some way inside the list.
    pub fn items_parent(&self) -> Element {
        let parent = self.wrapper(Slot::FIRST).and_then(|first| first.parent());
        parent
            .or_else(|| (!self.is_foreign).then(|| wrappers::empty_parent(&self.owner, &self.element))?)
            .unwrap_or_else(|| self.element.clone())
    }

    /// The first of the children that follow the items, such as an "Add" button. In an empty list its tag tells.
    pub fn tail(&self) -> Option<Element> {
        if let Some(last) = self.last() {
            return self.edge(last, true)?.next_sibling();
        }
        let backwards = successors(self.items_parent().last_child(), Element::previous_sibling);
        backwards.take_while(|child| child.is_tag("button footer form input textarea tfoot")).last()
    }

    /// The element that lays the items out.
    pub fn layout_parent(&self) -> Element {
        self.cache.layout_parent.get_or_set(|| measure::layout_root(&self.items_parent()))
    }
}

pub fn is_locked(item: &Element) -> bool {
    item.is_on("data-locked")
}

/// Whether the item's own attributes let it be dragged. As in dnd-manager, any value of `data-empty` counts.
pub fn is_movable(item: &Element) -> bool {
    !is_locked(item) && !item.has_attribute("data-empty")
}

fn aria_level(item: &Element) -> Result<u32, JsValue> {
    let Some(written) = item.attribute("aria-level") else { return Ok(1) };
    let expected = match written.whole_number().filter(|level| *level > 0) {
        Some(level) if level <= DEEPEST_LEVEL as usize => return Ok(level as u32),
        Some(_) => Text::numbers("at most @", &[DEEPEST_LEVEL.into()]),
        None => "a positive whole number".into(),
    };
    Err(Text::fill("Dragline: aria-level must be @, but got \"@\"", &[&expected, &written.excerpt()])
        .into_error())
}

fn data_index(item: &Element) -> Option<Index> {
    item.attribute("data-index")?.whole_number().map(Index)
}

/// The items and their indexes, sorted by `data-index`. A virtualiser may keep its rows in any order.
fn in_index_order(items: &Array<Element>) -> Result<(Array<Element>, Vec<Index>), JsValue> {
    let (sorted, mut indexes) = (Array::new_typed(), Vec::new());
    for item in items.iter() {
        let index = data_index(&item).ok_or_else(|| {
            let message = "Dragline: data-index must be a whole number, but got \"@\"";
            Text::fill(message, &[&item.attribute("data-index").unwrap_or_default().excerpt()]).into_error()
        })?;
        let slot = indexes.partition_point(|earlier| *earlier <= index);
        indexes.insert(slot, index);
        sorted.splice(slot as u32, 0, &item);
    }
    Ok((sorted, indexes))
}
