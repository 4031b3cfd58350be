//! Asking the browser where a drop would put things, on a copy of the lists and of what is around them.
//!
//! The copy is on the page only within a call, so it is never painted. It hangs beside the body, where the page's
//! own rules style it and no node of the host's is touched.

use super::{Forecast, around, twin};
use crate::{
    core::{
        geometry::{Point, Rect},
        sort::run::SHORT_LIST,
    },
    dom::{
        animation::{self, Animation},
        element::Element,
        measure,
        relocate::Relocation,
        scroller::scroll_to,
        text::Text,
        tree,
    },
    sort::{board::Board, list::List, place::Place, rearrange::rearrange, room::Growth, slides::Shift},
};
use js_sys::{Map, Set};
use std::iter::successors;
use wasm_bindgen::JsCast;

/// The most elements inside the lists. Each is copied once, and laid out for every new place.
const MOST_INSIDE: usize = 3000;
/// The most elements copied from around the lists. Beyond that, a neighbour is an empty box.
const MOST_AROUND: usize = 300;
const LARGEST_NEIGHBOUR: usize = 60;
const MOST_PARTS: usize = 800;

/// An element whose movement is followed: a list, one around it, or a child of either.
struct Part {
    real: Element,
    twin: Element,
    /// The part that it is in.
    parent: Option<usize>,
    /// Whether its children are parts too.
    is_open: bool,
    is_in_list: bool,
    has_columns: bool,
    /// From the twin to the element, before any drop.
    offset: Point,
}

pub struct StandIn {
    top: Element,
    /// The root element, or the shadow root whose rules it needs.
    home: Element,
    /// Parents before their children.
    parts: Vec<Part>,
    twins: Map,
    /// The height of the list that is dropped on, and of its content.
    heights: Growth,
}

/// What a drop did to the stand-in.
pub struct Outcome {
    boxes: Vec<Rect>,
    landings: Vec<Rect>,
    pub growth: Growth,
}

impl StandIn {
    /// Fails if the lists are too large, or if the copy is not laid out as they are.
    pub fn new(board: &Board, place: &Place, lists: &[&List]) -> Option<Self> {
        let open = open_elements(lists)?;
        let top = ancestors(&place.list.element).take_while(|outer| !outer.is_tag("html")).last()?;
        let mut copier = Copier { open, lists, parts: Vec::new(), around: 0 };
        let mut stand_in = Self {
            top: copier.copy(&top, None),
            home: top.parent_node()?,
            parts: copier.parts,
            twins: Map::new(),
            heights: Growth::default(),
        };
        for part in &stand_in.parts {
            stand_in.twins.set(&part.real, &part.twin);
        }
        let is_complete = stand_in.parts.len() < MOST_PARTS
            && stand_in.twins.has(&place.list.holder())
            && board.selection.items.iter().all(|moved| stand_in.twins.has(&moved.unit));
        is_complete.then_some(())?;
        stand_in.top.set_attribute("inert", "");
        stand_in.top.force_styles(
            "position:absolute;left:0;top:0;box-sizing:border-box;width:@px",
            &[top.rect().x.size() / measure::scale(&top).x],
        );
        stand_in.attach();
        let is_true = stand_in.compare(board, &place.list);
        stand_in.top.remove();
        is_true.then_some(stand_in)
    }

    fn twin_of(&self, element: &Element) -> Element {
        self.twins.get(element).unchecked_into()
    }

    fn attach(&self) {
        self.home.append(&self.top);
        animation::cancel_all(&self.top);
        // Sticky boxes depend on the scroll, and a list that gets shorter may have to give some of it up.
        for part in self.parts.iter().filter(|part| part.is_open) {
            let offset = part.real.scroll_offset();
            if offset != Point::ZERO {
                scroll_to(&part.twin, offset);
            }
        }
    }

    /// Notes how far each twin is from its element, and says whether those in the lists are all in their places.
    fn compare(&mut self, board: &Board, list: &List) -> bool {
        // Margins that collapse through the body put it a little way off, which would change what is stuck.
        let holder = list.holder();
        let Point { x, y } =
            board.layout.box_of(&holder).origin() - measure::bounds(&self.twin_of(&holder)).origin();
        self.top.force_styles("left:@px;top:@px", &[x, y]);
        self.heights = self.heights_of(list);
        let mut is_true = true;
        for nth in 0..self.parts.len() {
            let part = &self.parts[nth];
            let (real, twin) = (board.layout.box_of(&part.real), measure::bounds(&part.twin));
            if let Some(parent) = part.parent.filter(|_| part.is_in_list && (real.exists() || twin.exists()))
            {
                is_true &= twin.moved(self.parts[parent].offset).is_near(&real);
            }
            let inherited = part.parent.map(|parent| self.parts[parent].offset).unwrap_or_default();
            self.parts[nth].offset = if real.exists() { real.origin() - twin.origin() } else { inherited };
        }
        is_true
    }

    fn heights_of(&self, list: &List) -> Growth {
        let track = measure::layout_root(&self.twin_of(&list.holder()));
        Growth {
            outer: track.rect().y.size() / measure::scale(&track).y,
            inner: track.members().scroll_height().into(),
        }
    }

    /// Makes the drop, measures, and undoes it. Fails if sliding cannot show the outcome.
    pub fn play(&self, board: &Board, place: &Place) -> Option<Outcome> {
        let (selection, mut arrivals) = (&board.selection, Vec::new());
        for twin in selection.items.iter().map(|moved| self.twin_of(&moved.unit)) {
            arrivals.push(if selection.copies { twin.deep_copy() } else { twin });
        }
        self.attach();
        let relocations = rearrange(board, place, &arrivals, &|element| self.twin_of(element));
        let offset = self
            .parts
            .iter()
            .find(|part| part.real == place.list.holder())
            .map(|part| part.offset)
            .unwrap_or_default();
        let now = self.heights_of(&place.list);
        let outcome = Outcome {
            boxes: self.parts.iter().map(|part| measure::bounds(&part.twin).moved(part.offset)).collect(),
            landings: arrivals.iter().map(|twin| measure::bounds(twin).moved(offset)).collect(),
            growth: Growth { outer: now.outer - self.heights.outer, inner: now.inner - self.heights.inner },
        };
        relocations.iter().rev().for_each(Relocation::undo);
        let can_slide =
            self.parts.iter().zip(&outcome.boxes).all(|(part, wanted)| self.can_slide(board, part, wanted));
        self.top.remove();
        can_slide.then_some(outcome)
    }

    /// WebKit cuts CSS columns after sliding, so there an item that passes the foot of its column goes to the next.
    fn can_slide(&self, board: &Board, part: &Part, wanted: &Rect) -> bool {
        let is_in_columns = part.parent.is_some_and(|parent| self.parts[parent].has_columns);
        if !is_in_columns || board.selection.contains(&part.real) || !wanted.exists() {
            return true;
        }
        let before = part.twin.rect();
        let by = wanted.origin() - part.offset - before.origin();
        let Point { x, y } = by.over(measure::scale(&part.twin));
        let _slide = Animation::hold(&part.twin, "translate", &Text::numbers("@px @px", &[x, y]));
        part.twin.rect().is_near(&before.moved(by))
    }

    /// How far each element must slide from where it is now, given how far those around it do.
    pub fn forecast(&self, board: &Board, Outcome { boxes, landings, .. }: Outcome) -> Forecast {
        let view = around(board, measure::viewport(&self.parts[0].real));
        let (mut shifts, mut totals) = (Vec::new(), Vec::<Point>::new());
        for (part, wanted) in self.parts.iter().zip(&boxes) {
            let inherited = part.parent.map(|parent| totals[parent]).unwrap_or_default();
            let mut total = inherited;
            let leaves = !board.selection.copies && board.selection.contains(&part.real);
            // The top is not slid, and nor is an element with no box of its own whose children are parts.
            if part.parent.is_some()
                && wanted.exists()
                && !leaves
                && (!part.is_open || part.real.rect().exists())
            {
                let now = board.layout.box_of(&part.real);
                let by = wanted.origin() - now.origin() - inherited;
                if !by.shorter_than(0.5)
                    && (now.intersect(&view).exists() || wanted.intersect(&view).exists())
                {
                    total = inherited + by;
                    shifts.push(Shift {
                        element: part.real.clone(),
                        by,
                        holds_others: part.is_open || !part.is_in_list,
                    });
                }
            }
            totals.push(total);
        }
        Forecast { shifts, landings }
    }
}

/// The element and those around it in its own tree.
fn ancestors(element: &Element) -> impl Iterator<Item = Element> {
    successors(Some(element.clone()), Element::parent_element)
}

/// The elements around the lists' items, unless a copy would be too large or could not show a move.
fn open_elements(lists: &[&List]) -> Option<Set<Element>> {
    let (open, mut count) = (Set::new_typed(), 0);
    for list in lists {
        // Items that are out of the flow are placed by the host's code.
        let is_placed =
            list.is_windowed || list.unit(0).is_some_and(|unit| unit.css_is("position", "absolute"));
        (!is_placed && list.len <= SHORT_LIST).then_some(())?;
        count += tree::count(&list.element, "*");
        for parent in (0..list.len)
            .filter_map(|slot| list.unit(slot)?.parent_node())
            .chain([list.holder()])
            .chain(list.empty_groups().iter().filter_map(|heading| heading.1.parent_node()))
        {
            for outer in ancestors(&parent).take_while(|outer| !open.has(outer)) {
                open.add(&outer);
            }
        }
    }
    (count <= MOST_INSIDE).then_some(open)
}

struct Copier<'a> {
    open: Set<Element>,
    lists: &'a [&'a List],
    parts: Vec<Part>,
    /// How many elements have been copied from around the lists.
    around: usize,
}

impl Copier<'_> {
    fn copy(&mut self, real: &Element, parent: Option<usize>) -> Element {
        let (nth, is_open) = (self.parts.len(), self.open.has(real));
        if nth >= MOST_PARTS {
            return real.create("template");
        }
        let is_in_list = parent.map(|parent| &self.parts[parent]).is_some_and(|parent| {
            parent.is_in_list || self.lists.iter().any(|list| list.element == parent.real)
        });
        self.parts.push(Part {
            real: real.clone(),
            twin: real.clone(),
            parent,
            is_open,
            is_in_list,
            has_columns: is_open
                && !(real.css_is("column-count", " auto") && real.css_is("column-width", " auto")),
            offset: Point::ZERO,
        });
        let twin = if is_open {
            twin::filled(real, &mut |child| self.copy(child, Some(nth)))
        } else if is_in_list || self.affords(real) {
            twin::whole(real)
        } else {
            twin::fixed(real)
        };
        self.parts[nth].twin = twin.clone();
        twin
    }

    fn affords(&mut self, neighbour: &Element) -> bool {
        let count = tree::count(neighbour, "*");
        let affords = count <= LARGEST_NEIGHBOUR && self.around + count <= MOST_AROUND;
        self.around += if affords { count } else { 0 };
        affords
    }
}
