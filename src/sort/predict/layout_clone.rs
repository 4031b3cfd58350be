//! Asking the browser where a drop would put things, on a clone of the lists and of what is around them.
//!
//! The clone is on the page only within one prediction, so it is never painted. It hangs beside the body, where the page's
//! own rules style it and no node of the host's is touched.

use super::{
    free_space::{Growth, has_columns},
    prediction::{Prediction, around},
    rearrange::{arrival, rearrange},
};
use crate::{
    core::{
        geometry::{Point, Rect},
        sort::{position::Slot, search::SHORT_LIST},
    },
    dom::{
        animation::{self, Animation},
        element::Element,
        layout_copy, measure,
        relocate::Relocation,
        scroller::scroll_to,
        slides::Shift,
        text::Text,
        tree,
    },
    sort::{
        read::{list::List, page::Page},
        structure::{headings::empty_groups, place::Plan},
    },
};
use js_sys::{Map, Set};
use std::{iter::successors, rc::Rc};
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
    copy: Element,
    /// The part that it is in.
    parent: Option<usize>,
    /// Whether its children are parts too.
    is_open: bool,
    is_in_list: bool,
    has_columns: bool,
    /// From the copy to the element, before any drop.
    offset: Point,
}

pub struct LayoutClone {
    top: Element,
    /// The root element, or the shadow root whose rules it needs.
    home: Element,
    /// Parents before their children.
    parts: Vec<Part>,
    copies: Map,
    /// The height of each list, and of its content.
    heights: Vec<(Rc<List>, Growth)>,
}

/// What a drop did to the clone.
pub struct Outcome {
    boxes: Vec<Rect>,
    landings: Vec<Rect>,
    pub growths: Vec<(Rc<List>, Growth)>,
}

impl LayoutClone {
    /// Fails if the lists are too large, or if the copy is not laid out as they are. The clone is left on the page
    /// for the `play` that must follow, which spares the browser from styling it twice.
    pub fn new(page: &Page, target: &List, lists: &[&Rc<List>]) -> Option<Self> {
        let open = open_elements(lists)?;
        let top = ancestors(&target.element).take_while(|outer| !outer.is_tag("html")).last()?;
        let mut copier = Copier { open, lists, parts: Vec::new(), around: 0 };
        let mut clone = Self {
            top: copier.copy(&top, None),
            home: top.parent_node()?,
            parts: copier.parts,
            copies: Map::new(),
            heights: Vec::new(),
        };
        for part in &clone.parts {
            clone.copies.set(&part.real, &part.copy);
        }
        let is_complete = clone.parts.len() < MOST_PARTS
            && lists.iter().all(|list| clone.copies.has(&list.items_parent()))
            && page.selection.items.iter().all(|item| clone.copies.has(&item.wrapper));
        is_complete.then_some(())?;
        tree::mark_as_own(&clone.top);
        clone.top.force_styles(
            "position:absolute;left:0;top:0;box-sizing:border-box;width:@px",
            &[top.rect().x.size() / measure::scale(&top).x],
        );
        clone.attach();
        let is_faithful = clone.compare(page, target);
        clone.heights = lists.iter().map(|&list| (list.clone(), clone.heights_of(list))).collect();
        if !is_faithful {
            clone.top.remove();
        }
        is_faithful.then_some(clone)
    }

    fn copy_of(&self, element: &Element) -> Element {
        self.copies.get(element).unchecked_into()
    }

    fn attach(&self) {
        if self.top.is_connected() {
            return;
        }
        // The host may have scrolled by a transform since the copy was made.
        for part in self.parts.iter().filter(|part| part.is_open) {
            part.copy.style().set("transform", &part.real.css("transform"));
        }
        self.home.append(&self.top);
        animation::cancel_all(&self.top);
        // Sticky boxes depend on the scroll, and a list that gets shorter may have to give some of it up. Reading it
        // also lays the clone out in the page's order, on which Firefox's balancing of columns depends afterwards.
        for part in self.parts.iter().filter(|part| part.is_open) {
            let offset = part.real.scroll_offset();
            if offset != Point::ZERO {
                scroll_to(&part.copy, offset);
            }
        }
    }

    /// Notes how far each copy is from its element, and says whether those in the lists are all in their places.
    fn compare(&mut self, page: &Page, list: &List) -> bool {
        // Margins that collapse through the body put it a little way off, which would change what is stuck.
        let items_parent = list.items_parent();
        let Point { x, y } = page.layout.box_of(&items_parent).origin()
            - measure::bounds(&self.copy_of(&items_parent)).origin();
        self.top.force_styles("left:@px;top:@px", &[x, y]);
        let mut is_faithful = true;
        for nth in 0..self.parts.len() {
            let part = &self.parts[nth];
            let (real, copy) = (page.layout.box_of(&part.real), measure::bounds(&part.copy));
            if let Some(parent) = part.parent.filter(|_| part.is_in_list && (real.exists() || copy.exists()))
            {
                is_faithful &= copy.moved(self.parts[parent].offset).is_near(&real);
            }
            let inherited = part.parent.map(|parent| self.parts[parent].offset).unwrap_or_default();
            self.parts[nth].offset = if real.exists() { real.origin() - copy.origin() } else { inherited };
        }
        is_faithful
    }

    fn heights_of(&self, list: &List) -> Growth {
        let parent = measure::layout_root(&self.copy_of(&list.items_parent()));
        Growth {
            outer: parent.rect().y.size() / measure::scale(&parent).y,
            inner: parent.native().scroll_height().into(),
        }
    }

    /// Makes the drop, measures, and undoes it. Fails if sliding cannot show the outcome.
    pub fn play(&self, page: &Page, plan: &Plan) -> Option<Outcome> {
        let node_of = |part: &Element| {
            if page.selection.copies { self.copy_of(part).deep_copy() } else { self.copy_of(part) }
        };
        let arrivals: Vec<_> = page.selection.items.iter().map(|item| arrival(item, &node_of)).collect();
        self.attach();
        let relocations = rearrange(page, plan, &arrivals, &|element| self.copy_of(element));
        let offset = self
            .parts
            .iter()
            .find(|part| part.real == plan.place.list.items_parent())
            .map(|part| part.offset)
            .unwrap_or_default();
        let growth = |(list, before): &(Rc<List>, Growth)| {
            let now = self.heights_of(list);
            (list.clone(), Growth { outer: now.outer - before.outer, inner: now.inner - before.inner })
        };
        let outcome = Outcome {
            boxes: self.parts.iter().map(|part| measure::bounds(&part.copy).moved(part.offset)).collect(),
            landings: arrivals
                .iter()
                .map(|party| {
                    party
                        .parts
                        .iter()
                        .fold(Rect::default(), |around, part| around.union(&measure::bounds(part)))
                        .moved(offset)
                })
                .collect(),
            growths: self.heights.iter().map(growth).collect(),
        };
        relocations.iter().rev().for_each(Relocation::undo);
        let can_slide =
            self.parts.iter().zip(&outcome.boxes).all(|(part, wanted)| self.can_slide(page, part, wanted));
        self.top.remove();
        can_slide.then_some(outcome)
    }

    /// WebKit cuts CSS columns after sliding, so there an item that passes the foot of its column goes to the next.
    fn can_slide(&self, page: &Page, part: &Part, wanted: &Rect) -> bool {
        let is_in_columns = part.parent.is_some_and(|parent| self.parts[parent].has_columns);
        if !is_in_columns || page.selection.contains(&part.real) || !wanted.exists() {
            return true;
        }
        let before = part.copy.rect();
        let by = wanted.origin() - part.offset - before.origin();
        let Point { x, y } = by.over(measure::scale(&part.copy));
        let _slide = Animation::hold(&part.copy, "translate", &Text::numbers("@px @px", &[x, y]));
        part.copy.rect().is_near(&before.moved(by))
    }

    /// How far each element must slide from where it is now, given how far those around it do.
    pub fn predict(&self, page: &Page, Outcome { boxes, landings, .. }: Outcome) -> Prediction {
        let view = around(page, measure::viewport(&self.parts[0].real));
        let (mut shifts, mut totals) = (Vec::new(), Vec::<Point>::new());
        for (part, wanted) in self.parts.iter().zip(&boxes) {
            let inherited = part.parent.map(|parent| totals[parent]).unwrap_or_default();
            let mut total = inherited;
            let leaves = page.selection.takes_away(&part.real);
            // The top is not slid, and nor is an element with no box of its own whose children are parts.
            if part.parent.is_some()
                && wanted.exists()
                && !leaves
                && (!part.is_open || part.real.rect().exists())
            {
                let now = page.layout.box_of(&part.real);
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
        Prediction { shifts, landings }
    }
}

/// The element and those around it in its own tree.
fn ancestors(element: &Element) -> impl Iterator<Item = Element> {
    successors(Some(element.clone()), Element::parent_element)
}

/// The elements around the lists' items, unless a copy would be too large or could not show a move.
fn open_elements(lists: &[&Rc<List>]) -> Option<Set<Element>> {
    let (open, mut count) = (Set::new_typed(), 0);
    for list in lists {
        // Items that are out of the flow are placed by the host's code.
        let is_placed = list.is_virtual
            || list.wrapper(Slot::FIRST).is_some_and(|wrapper| wrapper.css_is("position", "absolute"));
        (!is_placed && list.len <= SHORT_LIST).then_some(())?;
        count += tree::count(&list.element, "*");
        for parent in list
            .slots()
            .filter_map(|slot| list.wrapper(slot)?.parent_node())
            .chain([list.items_parent()])
            .chain(empty_groups(list).iter().filter_map(|heading| heading.1.parent_node()))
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
    lists: &'a [&'a Rc<List>],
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
            copy: real.clone(),
            parent,
            is_open,
            is_in_list,
            has_columns: is_open && has_columns(real),
            offset: Point::ZERO,
        });
        let copy = if is_open {
            layout_copy::filled(real, &mut |child| self.copy(child, Some(nth)))
        } else if is_in_list || self.affords(real) {
            layout_copy::whole(real)
        } else {
            layout_copy::fixed(real)
        };
        self.parts[nth].copy = copy.clone();
        copy
    }

    fn affords(&mut self, neighbour: &Element) -> bool {
        let count = tree::count(neighbour, "*");
        let affords = count <= LARGEST_NEIGHBOUR && self.around + count <= MOST_AROUND;
        self.around += if affords { count } else { 0 };
        affords
    }
}
