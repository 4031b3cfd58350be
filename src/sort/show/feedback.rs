//! What a sorting drag shows: the dimmed items, and the gap or the line.

use super::{line::Line, placeholder::Placeholder};
use crate::{
    core::{
        cell::VecCell,
        geometry::Rect,
        sort::transfer::{Route, Transfer},
    },
    dom::{animation::Animation, element::Element, measure, slides::Shift},
    preview::landing::Landing,
    protocol::key::Key,
    sort::{
        predict::{Predictor, prediction::Prediction},
        read::{
            dragged_item::DraggedItem,
            list::{LONG_LIST, List},
            page::Page,
        },
        structure::{
            Structure, can_show_gap,
            place::{Place, Plan},
            shows_gap,
        },
    },
};
use std::{cell::Cell, rc::Rc};

/// An item shows faintly in its old place when no gap stands for it.
const FAINT: &str = "0.4";

#[derive(Default)]
pub struct Feedback {
    /// Whether the dragged elements themselves slide into the gap, there being no preview to show them.
    carries: Cell<bool>,
    /// Whether the gap stands for a drop that has been made, and so shows with line feedback too.
    is_held: Cell<bool>,
    landing_box: Cell<Rect>,
    gap_box: Cell<Rect>,
    predictor: Predictor,
    line: Line,
    placeholder: Placeholder,
    dimmed: VecCell<Animation>,
    /// Keeps scroll anchoring from chasing the items that slide.
    pinned: VecCell<Animation>,
}

impl Feedback {
    pub fn new(page: &Page) -> Self {
        let feedback = Self::default();
        feedback.placeholder.prepare(page);
        feedback
    }

    /// The space that stands open for the items, if there is one.
    pub fn gap_box(&self) -> Rect {
        self.gap_box.get()
    }

    /// Where the item that was picked up would land.
    pub fn landing_box(&self) -> Rect {
        self.landing_box.get()
    }

    /// Hides or dims the dragged items, unless they are to show in the gap themselves.
    pub fn dim(&self, page: &Page, has_preview: bool) {
        let selection = &page.selection;
        self.carries.set(!has_preview);
        self.dimmed.clear();
        // All are found before any fades, so that the browser works out styles once.
        let mut boxes = Vec::new();
        for item in &selection.items {
            let has_gap = shows_gap(page, &item.list);
            if !selection.copies && (has_preview || !has_gap) {
                let opacity = if has_gap { "0" } else { FAINT };
                for part in item.parts().into_iter().chain(item.followers()) {
                    measure::for_each_box(&part, &mut |inner| boxes.push((inner.clone(), opacity)));
                }
            }
        }
        for (element, opacity) in boxes {
            self.dimmed.push(Animation::hold(&element, "opacity", &opacity.into()));
        }
    }

    /// Undoes what depends on one reading of a page that is about to be read again.
    pub fn forget_page(&self, page: &Page) {
        self.predictor.forget(page);
        self.dimmed.clear();
    }

    /// Shows `plan`, or no drop. The gap is that of `gap`, which differs while the items are held over another.
    pub fn show(&self, page: &Page, plan: Option<&Plan>, gap: Option<&Plan>, duration_ms: f64) {
        let gap = gap.filter(|gap| !gap.transfers.is_empty());
        self.open_gap(page, gap, duration_ms);
        let list = gap.map_or(&page.selection.picked().list, |gap| &gap.place.list);
        self.placeholder.cover(page, if list.is_foreign { Rect::default() } else { self.gap_box() }, &|| {
            page.layout.clip(list)
        });
        let marked = plan.filter(|plan| plan.keeps_gap()).or(gap).filter(|plan| !plan.place.list.is_foreign);
        match marked.filter(|plan| !self.has_gap_for(page, plan)) {
            Some(plan) => self.landing_box.set(self.line.draw(page, plan)),
            None => self.line.clear(),
        }
    }

    fn has_gap(&self, page: &Page, list: &List) -> bool {
        if self.is_held.get() { can_show_gap(page, list) } else { shows_gap(page, list) }
    }

    /// If a replaced item could not be seen to slide to its new spot, there is no gap, and the item is framed.
    fn has_gap_for(&self, page: &Page, plan: &Plan) -> bool {
        let list = &plan.place.list;
        let can_slide = |(item, transfer): (&DraggedItem, &Transfer<_>)| {
            transfer.route != Route::Replace
                || (self.has_gap(page, &item.list) && can_carry(page, item, list))
        };
        self.has_gap(page, list)
            && !plan.transfers.is_empty()
            && page.selection.items.iter().zip(&plan.transfers.dragged).all(can_slide)
    }

    fn open_gap(&self, page: &Page, plan: Option<&Plan>, duration_ms: f64) {
        let (selection, layout, place) = (&page.selection, &page.layout, plan.map(|plan| &plan.place));
        let gap = plan.filter(|plan| self.has_gap_for(page, plan)).and(place);
        // Items that go to a list with a line still close up the list that they leave.
        let predicted = plan.filter(|plan| gap.is_some() || plan.place.is_between());
        let prediction = predicted.and_then(|plan| self.predict(page, plan));
        if prediction.is_none() {
            self.predictor.close_space(page);
        }
        let Prediction { mut shifts, landings } = prediction.unwrap_or_default();
        self.gap_box.set(gap_box(page, place, &landings));
        self.landing_box.set(layout.box_of(&selection.picked().element));
        for (item, landing) in selection.items.iter().zip(&landings) {
            if item.element == selection.picked().element {
                self.landing_box.set(if item.inset.size() == item.size {
                    *landing
                } else {
                    item.inset.moved(landing.origin())
                });
            }
            if self.carries.get() && gap.is_some_and(|place| can_carry(page, item, &place.list)) {
                let holders = shifts
                    .iter()
                    .filter(|shift| shift.holds_others && item.wrapper.is_within(&shift.element));
                let start =
                    holders.fold(layout.box_around(&item.parts()).origin(), |start, shift| start + shift.by);
                for part in item.parts() {
                    shifts.push(Shift::new(part, landing.origin() - start));
                }
            }
        }
        slide_followers(&selection.picked().list, &mut shifts);
        let had_slid_lists = layout.slides.moves_containers();
        layout.slides.apply(shifts, duration_ms, gap.is_some_and(|place| place.list.len >= LONG_LIST));
        if had_slid_lists || layout.slides.moves_containers() {
            layout.forget_regions();
        }
    }

    /// What a drop does to those of its lists that have a gap. If that cannot be known, its own list shows a line.
    fn predict(&self, page: &Page, plan: &Plan) -> Option<Prediction> {
        let (mut lists, mut shows_all) = (Vec::new(), true);
        for list in page.selection.lists_with(&plan.place.list) {
            if self.has_gap(page, list) {
                self.pin(list);
                lists.push(list);
                // A clone would slide the items around a nested list, and those are being aimed at.
                shows_all &= Structure::of(page, list) == Structure::Plain;
                // In a clone, the followers would stay behind, and give a table's columns the wrong widths.
                shows_all &= !list.companions.has_followers;
            } else {
                shows_all = false;
            }
        }
        let prediction = self.predictor.predict(page, plan, &lists, shows_all);
        if prediction.is_none() && !plan.place.list.cache.lacks_gap.replace(true) && !self.is_held.get() {
            self.dim(page, !self.carries.get());
        }
        prediction
    }

    /// Scroll anchoring would follow a sliding item, and again when the drop moves it.
    pub fn pin(&self, list: &List) {
        if !list.cache.is_pinned.replace(true) && list.element.css_is("overflow-anchor", "auto") {
            self.pinned.push(Animation::hold(&list.element, "overflowAnchor", &"none".into()));
        }
    }

    pub fn clear_markers(&self) {
        self.line.clear();
        self.placeholder.clear();
    }

    /// Gives the items up to the host, which may be about to remove them, so nothing is left sliding or hidden.
    pub fn let_go(&self, page: &Page) {
        page.layout.slides.clear();
        self.forget_page(page);
    }

    /// Shows the dropped order without touching the host's nodes. Returns whether the items' own elements show
    /// it, so that the preview is not needed once it has landed.
    pub fn hold(&self, page: &Page, plan: &Plan, landing: Option<&Landing>) -> bool {
        let place = &plan.place;
        self.carries.set(true);
        self.is_held.set(true);
        page.layout.is_aimed_at.set(false);
        page.layout.forget();
        self.open_gap(page, Some(plan), 0.0);
        let Some(landing) = landing else { return true };
        landing.glide_to(self.landing_box());
        let is_carried = can_show_gap(page, &place.list)
            && !place.list.cache.lacks_gap.get()
            && page.selection.items.iter().all(|item| can_carry(page, item, &place.list));
        if is_carried {
            self.dimmed.move_to(&landing.animations);
        }
        is_carried
    }

    /// Slides everything back to where it was.
    pub fn go_back(&self, page: &Page, landing: &Rc<Landing>) {
        page.layout.forget();
        self.open_gap(page, None, landing.duration_ms);
        page.layout.slides.hand_over(&landing.animations);
        landing.glide_to(self.landing_box());
        if landing.has_preview() {
            Key::of(page.manager(), &page.selection.picked().element).guide(landing);
        }
        self.dimmed.move_to(&landing.animations);
        self.pinned.move_to(&landing.animations);
    }

    /// The page now has the new order, so the preview slides on to the item, which shows when it arrives.
    /// `arrival` is that item's element and its wrapper.
    pub fn arrive(&self, page: &Page, arrival: Option<(&Element, &Element)>, landing: &Rc<Landing>) {
        let (slides, picked) = (&page.layout.slides, &page.selection.picked().element);
        let element = arrival.map(|(element, _)| element);
        // A host that keys rows by index has put other items in the elements that slid or were hidden.
        if !page.selection.copies && picked.is_connected() && element != Some(picked) {
            slides.clear();
        }
        slides.run_out(landing.duration_ms);
        // Kept until the preview has been measured where its earlier glide has got to.
        let _earlier = landing.animations.take();
        slides.hand_over(&landing.animations);
        self.predictor.forget(page);
        // Kept until the item is hidden anew, as showing it in between would have the whole list laid out again.
        let _dimmed = self.dimmed.take();
        self.pinned.move_to(&landing.animations);
        let Some((element, wrapper)) = arrival.filter(|_| landing.has_preview()) else {
            return landing.glide_to(Rect::default());
        };
        // Hidden before it is measured, as hiding it afterwards would have the whole list laid out again.
        fade(wrapper, "0", &landing.animations);
        if !page.manager().options().controlled {
            page.selection
                .picked()
                .followers()
                .iter()
                .for_each(|follower| fade(follower, "0", &landing.animations));
        }
        landing.glide_to(measure::bounds(element));
        Key::of(page.manager(), element).guide(landing);
    }
}

/// The gap for items that would land on `landings`, or with no `place` the one that the first has left.
fn gap_box(page: &Page, place: Option<&Place>, landings: &[Rect]) -> Rect {
    let picked = page.selection.picked();
    match place {
        // Tiles on several lines make no one box.
        Some(place) if page.layout.flow(&place.list).wraps => {
            landings.get(page.selection.picked_nth).copied().unwrap_or_default()
        }
        Some(_) => landings.iter().fold(Rect::default(), |gap, landing| gap.union(landing)),
        None if !page.selection.copies && shows_gap(page, &picked.list) => {
            page.layout.box_around(&picked.parts())
        }
        None => Rect::default(),
    }
}

fn fade(element: &Element, opacity: &str, animations: &VecCell<Animation>) {
    measure::for_each_box(element, &mut |inner| {
        animations.push(Animation::hold(inner, "opacity", &opacity.into()))
    });
}

/// Whether `item` can be drawn in `list` without leaving a box that clips it.
fn can_carry(page: &Page, item: &DraggedItem, list: &List) -> bool {
    !page.selection.copies
        && item.element.is_connected()
        && (item.list.element == list.element || page.layout.clip(&item.list) == page.layout.clip(list))
}

/// Adds a shift for the followers of each item of `list` that has one.
fn slide_followers(list: &List, shifts: &mut Vec<Shift>) {
    for slot in list.slots().take_while(|_| list.companions.has_followers) {
        let wrapper = list.wrapper(slot);
        if let Some(by) =
            shifts.iter().find(|shift| Some(&shift.element) == wrapper.as_ref()).map(|shift| shift.by)
        {
            shifts.extend(list.followers(slot).into_iter().map(|follower| Shift::new(follower, by)));
        }
    }
}
