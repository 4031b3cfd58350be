//! What a sorting drag shows: the dimmed items, and the gap or the line.

use super::{
    board::Board,
    forecast::{Forecast, Forecaster, LONG_LIST},
    line::Line,
    list::List,
    moves::changes_nothing,
    place::{Action, Place},
    placeholder::Placeholder,
    selection::Moved,
    slides::Shift,
};
use crate::{
    core::{cell::VecCell, geometry::Rect},
    dom::{animation::Animation, element::Element, measure},
    drag::landing::Landing,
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
    forecaster: Forecaster,
    line: Line,
    placeholder: Placeholder,
    dimmed: VecCell<Animation>,
    /// Keeps scroll anchoring from chasing the items that slide.
    pinned: VecCell<Animation>,
}

impl Feedback {
    pub fn new(board: &Board) -> Self {
        let feedback = Self::default();
        feedback.placeholder.prepare(board);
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
    pub fn dim(&self, board: &Board, has_preview: bool) {
        let selection = &board.selection;
        self.carries.set(!has_preview);
        self.dimmed.clear();
        // All are found before any fades, so that the browser works out styles once.
        let mut boxes = Vec::new();
        for moved in &selection.items {
            let shows_gap = board.shows_gap(&moved.list);
            if !selection.copies && (has_preview || !shows_gap) {
                let opacity = if shows_gap { "0" } else { FAINT };
                measure::for_each_box(&moved.unit, &mut |inner| boxes.push((inner.clone(), opacity)));
            }
        }
        for (element, opacity) in boxes {
            self.dimmed.push(Animation::hold(&element, "opacity", &opacity.into()));
        }
    }

    /// Undoes what depends on a board that is about to be read again.
    pub fn forget_board(&self) {
        self.forecaster.forget();
        self.dimmed.clear();
    }

    /// Shows a drop at `place`, or none. The gap is at `gap`, which differs while the items are held over another.
    pub fn show(&self, board: &Board, place: Option<&Place>, gap: Option<&Place>, duration_ms: f64) {
        let gap = gap.filter(|gap| !changes_nothing(board, gap));
        self.open_gap(board, gap, duration_ms);
        let list = gap.map_or(&board.selection.lead().list, |gap| &gap.list);
        self.placeholder.cover(board, self.gap_box(), &|| board.layout.clip(list));
        let marked = place.filter(|place| place.action == Action::Combine).or(gap);
        match marked.filter(|place| !self.has_gap_at(board, place)) {
            Some(place) => self.landing_box.set(self.line.draw(board, place)),
            None => self.line.clear(),
        }
    }

    fn has_gap(&self, board: &Board, list: &List) -> bool {
        if self.is_held.get() { !board.is_tree(list) } else { board.shows_gap(list) }
    }

    /// A partner that could not be seen to slide to the dragged item's place is framed instead.
    fn has_gap_at(&self, board: &Board, place: &Place) -> bool {
        let can_trade =
            |moved: &Moved| self.has_gap(board, &moved.list) && can_carry(board, moved, &place.list);
        self.has_gap(board, &place.list)
            && match place.action {
                Action::Insert => true,
                Action::Swap => board.selection.items.iter().all(can_trade),
                Action::Combine => false,
            }
    }

    fn open_gap(&self, board: &Board, place: Option<&Place>, duration_ms: f64) {
        let (selection, layout) = (&board.selection, &board.layout);
        let gap = place.filter(|place| self.has_gap_at(board, place));
        let foreseen = place.filter(|place| gap.is_some() || place.action == Action::Insert);
        let forecast = foreseen.and_then(|place| self.foresee(board, place));
        if forecast.is_none() {
            self.forecaster.close_room(board);
        }
        let Forecast { mut shifts, landings } = forecast.unwrap_or_default();
        self.gap_box.set(gap_box(board, place, &landings));
        self.landing_box.set(layout.box_of(&selection.lead().element));
        for (moved, landing) in selection.items.iter().zip(&landings) {
            if moved.element == selection.lead().element {
                self.landing_box.set(if moved.unit == moved.element {
                    *landing
                } else {
                    moved.inset.moved(landing.origin())
                });
            }
            if self.carries.get() && gap.is_some_and(|place| can_carry(board, moved, &place.list)) {
                let holders =
                    shifts.iter().filter(|shift| shift.holds_others && moved.unit.is_within(&shift.element));
                let start =
                    holders.fold(layout.box_of(&moved.unit).origin(), |start, shift| start + shift.by);
                shifts.push(Shift::new(moved.unit.clone(), landing.origin() - start));
            }
        }
        layout.slides.apply(shifts, duration_ms, gap.is_some_and(|place| place.list.len >= LONG_LIST));
    }

    /// What a drop does to those of its lists that have a gap. If that cannot be known, its own list shows a line.
    fn foresee(&self, board: &Board, place: &Place) -> Option<Forecast> {
        let (mut lists, mut shows_all) = (Vec::<&List>::new(), true);
        for list in board.changed_lists(&place.list) {
            if self.has_gap(board, list) {
                self.pin(list);
                lists.push(list);
            } else {
                shows_all = false;
            }
        }
        let forecast = self.forecaster.foresee(board, place, &lists, shows_all);
        if forecast.is_none() && !place.list.known.lacks_gap.replace(true) && !self.is_held.get() {
            self.dim(board, !self.carries.get());
        }
        forecast
    }

    /// Scroll anchoring would follow a sliding item, and again when the drop moves it.
    pub fn pin(&self, list: &List) {
        if !list.known.is_pinned.replace(true) && list.element.css_is("overflow-anchor", "auto") {
            self.pinned.push(Animation::hold(&list.element, "overflowAnchor", &"none".into()));
        }
    }

    pub fn clear_markers(&self) {
        self.line.clear();
        self.placeholder.clear();
    }

    /// Gives the items up to the host, which may be about to remove them, so nothing is left sliding or hidden.
    pub fn let_go(&self, board: &Board, landing: &Landing) {
        board.layout.slides.clear();
        self.forget_board();
        landing.fade_out();
    }

    /// Shows the dropped order without touching the host's nodes. Returns whether the items' own elements show
    /// it, so that the preview is not needed once it has landed.
    pub fn hold(&self, board: &Board, place: &Place, landing: Option<&Landing>) -> bool {
        self.carries.set(true);
        self.is_held.set(true);
        board.layout.forget();
        self.open_gap(board, Some(place), 0.0);
        let Some(landing) = landing else { return true };
        landing.glide_to(self.landing_box());
        let is_carried = !board.is_tree(&place.list)
            && !place.list.known.lacks_gap.get()
            && board.selection.items.iter().all(|moved| can_carry(board, moved, &place.list));
        if is_carried {
            self.dimmed.move_to(&landing.animations);
        }
        is_carried
    }

    /// Slides everything back to where it was.
    pub fn go_back(&self, board: &Board, landing: &Rc<Landing>) {
        board.layout.forget();
        self.open_gap(board, None, landing.duration_ms);
        board.layout.slides.hand_over(&landing.animations);
        landing.glide_to(self.landing_box());
        landing.follow(&board.selection.lead().element);
        self.dimmed.move_to(&landing.animations);
        self.pinned.move_to(&landing.animations);
    }

    /// The page now has the new order, so the preview slides on to the item, which shows when it arrives.
    /// `arrival` is that item's element and its unit.
    pub fn arrive(&self, board: &Board, arrival: Option<(&Element, &Element)>, landing: &Rc<Landing>) {
        let (slides, lead) = (&board.layout.slides, &board.selection.lead().element);
        let element = arrival.map(|(element, _)| element);
        // A host that keys rows by index has put other items in the elements that slid or were hidden.
        if !board.selection.copies && lead.is_connected() && element != Some(lead) {
            slides.clear();
        }
        slides.run_out(landing.duration_ms);
        // Kept until the preview has been measured where its earlier glide has got to.
        let _earlier = landing.animations.take();
        slides.hand_over(&landing.animations);
        self.forecaster.forget();
        // Kept until the item is hidden anew, as showing it in between would have the whole list laid out again.
        let _dimmed = self.dimmed.take();
        self.pinned.move_to(&landing.animations);
        let Some((element, unit)) = arrival.filter(|_| landing.has_preview()) else {
            return landing.glide_to(Rect::default());
        };
        // Hidden before it is measured, as hiding it afterwards would have the whole list laid out again.
        fade(unit, "0", &landing.animations);
        landing.glide_to(measure::bounds(element));
        landing.follow(element);
    }
}

/// The gap for items that would land on `landings`, or with no `place` the one that the first has left.
fn gap_box(board: &Board, place: Option<&Place>, landings: &[Rect]) -> Rect {
    let lead = board.selection.lead();
    match place {
        // Tiles on several lines make no one box.
        Some(place) if board.layout.flow(&place.list).wraps => {
            landings.get(board.selection.lead_index).copied().unwrap_or_default()
        }
        Some(_) => landings.iter().fold(Rect::default(), |gap, landing| gap.union(landing)),
        None if !board.selection.copies && board.shows_gap(&lead.list) => board.layout.box_of(&lead.unit),
        None => Rect::default(),
    }
}

fn fade(element: &Element, opacity: &str, animations: &VecCell<Animation>) {
    measure::for_each_box(element, &mut |inner| {
        animations.push(Animation::hold(inner, "opacity", &opacity.into()))
    });
}

/// Whether `moved` can be drawn in `list` without leaving a box that clips it.
fn can_carry(board: &Board, moved: &Moved, list: &List) -> bool {
    !board.selection.copies
        && moved.element.is_connected()
        && (moved.list.element == list.element || board.layout.clip(&moved.list) == board.layout.clip(list))
}
