//! Asking the browser where a drop would put things, on a clone of the lists and of what is around them.
//!
//! The clone is on the page only within one prediction, so it is never painted. It hangs beside the body, where the page's
//! own rules style it and no node of the host's is touched.

use super::{
    copier::{Part, copy_parts},
    free_space::{Growth, is_stacked, outer_height},
    outcome::Outcome,
    prediction::{Prediction, around},
    rearrange::{arrival, rearrange},
    stack::{ROUNDING, Stack},
};
use crate::{
    core::{
        cell::{OptionCell, VecCell},
        gather::Gather,
        geometry::{Point, Rect},
        sort::position::Slot,
    },
    dom::{
        animation::{self, Animation},
        element::Element,
        measure,
        relocate::Relocation,
        scroller::scroll_to,
        slides::Shift,
        text::Text,
        tree,
        value::HostValue,
    },
    sort::{
        read::{list::List, page::Page},
        structure::place::{Place, Plan},
    },
};
use js_sys::{Array, Map};
use std::rc::Rc;
use wasm_bindgen::JsCast;

pub struct LayoutClone {
    top: Element,
    /// The root element, or the shadow root whose rules it needs.
    home: Element,
    /// Parents before their children.
    parts: Vec<Part>,
    /// From an element to the number of its part.
    numbers: Map,
    /// The height of each list, and of its content.
    heights: Vec<(Rc<List>, Growth)>,
    /// The list that takes the drop, if its items have been found to stack.
    stack: OptionCell<Option<Rc<Stack>>>,
    /// The kinds of neighbours between which the stack has been seen to hold.
    tried_pairs: Array<Text>,
    /// Where the lists and the elements around them were at the last outcome. A stack holds only until one has moved.
    landmarks: VecCell<Point>,
}

impl LayoutClone {
    /// Fails if the lists are too large, or if the copy is not laid out as they are. The clone is left on the page
    /// for the `outcome` that must follow, which spares the browser from styling it twice.
    ///
    /// It takes what it can from an `earlier` clone, as a drag across a board needs much the same in every column.
    pub fn new(page: &Page, target: &List, lists: &[&Rc<List>], earlier: Option<&Self>) -> Option<Self> {
        let roots = page.roots();
        let attempt = |abridged: &Array<Element>, earlier: Option<&Self>| {
            let spare = |real: &Element| earlier?.closed_copy_of(real);
            Self::of(page, target, lists, copy_parts(page, lists, abridged, &spare)?)
        };
        // The host may have restyled what was copied earlier. And a list may depend on the content of another in a
        // way that the abridged copy loses.
        earlier.and_then(|_| attempt(&roots, earlier)).or_else(|| attempt(&roots, None)).or_else(|| {
            (roots.length() as usize > lists.len()).then(|| attempt(&Array::new_typed(), None))?
        })
    }

    fn of(page: &Page, target: &List, lists: &[&Rc<List>], parts: Vec<Part>) -> Option<Self> {
        let (top, numbers) = (parts[0].real.clone(), Map::new());
        for (nth, part) in parts.iter().enumerate() {
            numbers.set(&part.real, &(nth as u32).into());
        }
        let is_complete = lists.iter().all(|list| numbers.has(&list.items_parent()))
            && page.selection.items.iter().all(|item| numbers.has(&item.wrapper));
        is_complete.then_some(())?;
        let mut clone = Self {
            top: parts[0].copy.clone(),
            home: top.parent_node()?,
            parts,
            numbers,
            heights: Vec::new(),
            stack: OptionCell::empty(),
            tried_pairs: Array::new_typed(),
            landmarks: VecCell::new(),
        };
        tree::mark_as_own(&clone.top);
        clone.top.force_styles(
            "position:absolute;left:0;top:0;box-sizing:border-box;width:@px",
            &[top.rect().x.size() / measure::scale(&top).x],
        );
        clone.attach();
        let is_faithful = clone.compare(page, target);
        clone.heights = lists.iter().map(|&list| (list.clone(), clone.heights_of(list))).gather();
        if !is_faithful {
            clone.top.remove();
        }
        is_faithful.then_some(clone)
    }

    fn copy_of(&self, element: &Element) -> Element {
        self.parts[self.number_of(element)].copy.clone()
    }

    /// The copy of `element`, if that is a part with no others inside it.
    fn closed_copy_of(&self, element: &Element) -> Option<Element> {
        let part = self.numbers.has(element).then(|| &self.parts[self.number_of(element)])?;
        (!part.is_open).then(|| part.copy.clone())
    }

    fn number_of(&self, element: &Element) -> usize {
        self.numbers.get(element).unchecked_ref::<HostValue>().number() as usize
    }

    fn attach(&self) {
        if self.top.is_connected() {
            return;
        }
        // The host may have scrolled by a transform since the copy was made.
        for part in self.parts.iter().filter(|part| part.is_open) {
            part.copy.style().set("transform", &part.real.css("transform"));
            // One play would otherwise leave a scroller elsewhere for the next.
            part.copy.set_styles("overflow-anchor:none", &[]);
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

    /// Notes how far each copy is from its element, and says whether those in the lists are all in their places, and
    /// the abridged ones have their sizes.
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
            is_faithful &= !part.is_abridged || (copy.size() - real.size()).shorter_than(1.5);
            let inherited = part.parent.map(|parent| self.parts[parent].offset).unwrap_or_default();
            self.parts[nth].offset = if real.exists() { real.origin() - copy.origin() } else { inherited };
        }
        is_faithful
    }

    fn heights_of(&self, list: &List) -> Growth {
        let parent = measure::layout_root(&self.copy_of(&list.items_parent()));
        Growth { outer: outer_height(&parent), inner: parent.native().scroll_height().into() }
    }

    /// What `plan` would do. Fails if sliding cannot show that.
    pub fn outcome(&self, page: &Page, plan: &Plan) -> Option<Outcome> {
        let place = &plan.place;
        let stack = if self.has_moved(page) {
            // While the page scrolls, a stack would never be used twice.
            self.stack.clear();
            None
        } else {
            (place.is_between() && place.heading.is_none())
                .then(|| self.stack.get_or_set(|| self.find_stack(page, plan).map(Rc::new)))
                .flatten()
        };
        let outcome = match stack {
            Some(stack) => self.calculate(page, plan, &stack),
            None => self.play(page, plan, place),
        };
        self.top.remove();
        outcome
    }

    /// The outcome by arithmetic, unless no drop between such neighbours has been laid out yet.
    fn calculate(&self, page: &Page, plan: &Plan, stack: &Stack) -> Option<Outcome> {
        let calculated = stack.outcome_at(plan.place.boundary);
        let (before, after) = stack.neighbours(plan.place.boundary);
        let kind = |nth: Option<usize>| nth.map(|nth| kind_of(&self.parts[nth].real)).unwrap_or_default();
        let pair = Text::fill("@ + @", &[&kind(before), &kind(after)]);
        if self.tried_pairs.includes(&pair, 0) {
            return Some(calculated);
        }
        let played = self.play(page, plan, &plan.place)?;
        if played.is_near(&calculated) {
            self.tried_pairs.push(&pair);
        }
        Some(played)
    }

    fn has_moved(&self, page: &Page) -> bool {
        let mut now = Vec::new();
        for part in self.parts.iter().filter(|part| part.is_open) {
            now.push(page.layout.box_of(&part.real).origin());
        }
        for (list, _) in &self.heights {
            now.push(page.layout.item(list, Slot::FIRST).origin());
        }
        let before = self.landmarks.take();
        let has_moved = before.iter().zip(&now).any(|(before, now)| !(*now - *before).shorter_than(ROUNDING));
        // Many small movements must add up.
        self.landmarks.put(if has_moved || before.is_empty() { now } else { before });
        has_moved
    }

    fn find_stack(&self, page: &Page, plan: &Plan) -> Option<Stack> {
        let (list, flow) = (&plan.place.list, page.layout.flow(&plan.place.list));
        let has_locks = self.heights.iter().any(|(list, _)| !list.locked().is_empty());
        (!flow.wraps && !has_locks && list.companions.is_empty() && list.len > 1).then_some(())?;
        let (at_start, mut rows) = (self.play(page, plan, &Place::start_of(list))?, Vec::new());
        for slot in list.slots() {
            let part = self.number_of(&list.wrapper(slot)?);
            if at_start.boxes[part].exists() {
                rows.push((list.index_at(slot), part));
            }
        }
        let (stack, end) = (Stack::new(flow.main, at_start, rows)?, Place::end_of(list));
        self.play(page, plan, &end)?.is_near(&stack.outcome_at(end.boundary)).then_some(stack)
    }

    /// Makes the drop at `place`, measures, and undoes it. Fails if sliding cannot show the outcome.
    fn play(&self, page: &Page, plan: &Plan, place: &Place) -> Option<Outcome> {
        if self.heights.iter().any(|(list, _)| list.slots().any(|slot| list.has_lost(slot))) {
            return None;
        }
        let node_of = |part: &Element| {
            if page.selection.copies { self.copy_of(part).deep_copy() } else { self.copy_of(part) }
        };
        let arrivals = page.selection.items.iter().map(|item| arrival(item, &node_of)).gather();
        self.attach();
        let (heights, copy) =
            (self.heights_above(page, &place.list), self.copy_of(&place.list.items_parent()));
        let before = (!heights.is_empty()).then(|| measure::bounds(&copy).y);
        let relocations =
            rearrange(page, place, &plan.transfers, &arrivals, &|element| self.copy_of(element));
        // The lists that the items leave keep their heights, if they would pull this one from under a pointer at its middle.
        let is_pulled_away = before
            .is_some_and(|before| before.start - measure::bounds(&copy).y.start > before.size() / 2.0 + 1.0);
        let props = heights.iter().filter(|_| is_pulled_away);
        let _props = props.map(|(list, height)| Animation::hold(list, "minHeight", height)).gather();
        let offset = self.parts[self.number_of(&place.list.items_parent())].offset;
        let box_of = |part: &Part| {
            let leaves = page.selection.takes_away(&part.real);
            if leaves { Rect::default() } else { measure::bounds(&part.copy).moved(part.offset) }
        };
        let growth = |(list, before): &(Rc<List>, Growth)| {
            let now = self.heights_of(list);
            (list.clone(), Growth { outer: now.outer - before.outer, inner: now.inner - before.inner })
        };
        let outcome = Outcome {
            boxes: self.parts.iter().map(box_of).gather(),
            landings: arrivals
                .iter()
                .map(|party| {
                    party
                        .parts
                        .iter()
                        .fold(Rect::default(), |around, part| around.union(&measure::bounds(part)))
                        .moved(offset)
                })
                .gather(),
            growths: self.heights.iter().map(growth).gather(),
        };
        relocations.iter().rev().for_each(Relocation::undo);
        let can_slide =
            self.parts.iter().zip(&outcome.boxes).all(|(part, wanted)| self.can_slide(page, part, wanted));
        can_slide.then_some(outcome)
    }

    /// The copies and the heights of the lists above `target`, if a pointer is aiming at that and another list could take its place.
    fn heights_above(&self, page: &Page, target: &List) -> Vec<(Element, Text)> {
        let top = page.layout.box_of(&target.element).y.start;
        let is_above = |list: &&Rc<List>| page.layout.box_of(&list.element).y.end <= top + 1.0;
        let lists = self.heights.iter().map(|(list, _)| list).filter(is_above);
        let lists = lists.filter(|_| page.layout.is_aimed_at.get() && is_stacked(page, target));
        let copies = lists.map(|list| measure::layout_root(&self.copy_of(&list.items_parent())));
        copies.map(|copy| (copy.clone(), copy.css("height"))).gather()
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
            // The top is not slid, and nor is an element with no box of its own whose children are parts.
            if part.parent.is_some() && wanted.exists() && (!part.is_open || part.real.rect().exists()) {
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

/// What a selector is likely to tell an item from the others by.
fn kind_of(item: &Element) -> Text {
    Text::fill(
        "@ @ @ @",
        &[&item.tag(), &item.kind(), &item.attribute("class").unwrap_or_default(), &item.attribute_names()],
    )
}
