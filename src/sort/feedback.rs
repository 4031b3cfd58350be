//! What a sorting drag shows: the dimmed items, and the gap or the line.

use super::{
    board::Board,
    forecast::{Forecast, LONG_LIST},
    line::Line,
    list::List,
    moves::changes_nothing,
    place::Place,
    room::Room,
    selection::Moved,
};
use crate::{
    core::{cell::VecCell, geometry::Rect},
    dom::{animation::Animation, element::Element},
    drag::landing::Landing,
};
use std::cell::Cell;

/// An item shows faintly in its old place when no gap stands for it.
const FAINT: &str = "0.4";

#[derive(Default)]
pub struct Feedback {
    /// Whether the dragged elements themselves slide into the gap, there being no preview to show them.
    carries: Cell<bool>,
    /// Whether the gap stands for a drop that has been made, and so shows with line feedback too.
    is_held: Cell<bool>,
    landing_box: Cell<Rect>,
    room: Room,
    line: Line,

    dimmed: VecCell<Animation>,
    /// Keeps scroll anchoring from chasing the items that slide.
    pinned: VecCell<Animation>,
}

impl Feedback {
    /// Where the item that was picked up would land.
    pub fn landing_box(&self) -> Rect {
        self.landing_box.get()
    }

    /// Hides or dims the dragged items, unless they are to show in the gap themselves.
    pub fn dim(&self, board: &Board, has_preview: bool) {
        let selection = &board.selection;
        self.carries.set(!has_preview);
        for moved in &selection.items {
            let shows_gap = board.shows_gap(&moved.list);
            if !selection.copies && (has_preview || !shows_gap) {
                self.dimmed.push(Animation::hold(
                    &moved.element,
                    "opacity",
                    &if shows_gap { "0" } else { FAINT }.into(),
                ));
            }
        }
    }

    /// Undoes what depends on a board that is about to be read again.
    pub fn forget_board(&self) {
        self.room.clear();

        self.dimmed.clear();
    }

    /// Shows a drop at `place`, or none.
    pub fn show(&self, board: &Board, place: Option<&Place>, duration_ms: f64) {
        let place = place.filter(|place| !changes_nothing(board, place));
        self.open_gap(board, place, duration_ms);
        match place.filter(|place| !board.shows_gap(&place.list)) {
            Some(place) => self.landing_box.set(self.line.draw(board, place)),
            None => self.line.clear(),
        }
    }

    fn open_gap(&self, board: &Board, place: Option<&Place>, duration_ms: f64) {
        let (selection, layout) = (&board.selection, &board.layout);
        let has_gap =
            |list: &List| if self.is_held.get() { !board.is_tree(list) } else { board.shows_gap(list) };
        let gap = place.filter(|place| has_gap(&place.list));
        self.landing_box.set(layout.box_of(&selection.lead().element));
        self.room
            .make_in(board, gap.map(|place| &*place.list).filter(|list| selection.own_index(list).is_none()));

        let mut forecast = Forecast::default();
        let mut arrange = |list: &List, gap| {
            self.pin(list);
            forecast.add(board, list, gap);
        };
        if let Some(place) = place {
            if gap.is_some() {
                arrange(&place.list, gap);
            }
            let mut last = &place.list;
            for list in selection.items.iter().map(|moved| &moved.list).filter(|_| !selection.copies) {
                if list.element != last.element && list.element != place.list.element && has_gap(list) {
                    arrange(list, None);
                }
                last = list;
            }
        }
        let Forecast { mut shifts, landings } = forecast;
        for (moved, landing) in selection.items.iter().zip(&landings) {
            if moved.element == selection.lead().element {
                self.landing_box.set(*landing);
            }
            if self.carries.get() && gap.is_some_and(|place| can_carry(board, moved, &place.list)) {
                shifts
                    .push((moved.element.clone(), landing.centre() - layout.box_of(&moved.element).centre()));
            }
        }
        layout.slides.apply(shifts, duration_ms, gap.is_some_and(|place| place.list.len >= LONG_LIST));
    }

    /// Scroll anchoring would follow a sliding item, and again when the drop moves it.
    pub fn pin(&self, list: &List) {
        if !list.known.is_pinned.replace(true) && list.element.css_is("overflow-anchor", "auto") {
            self.pinned.push(Animation::hold(&list.element, "overflowAnchor", &"none".into()));
        }
    }

    pub fn clear_line(&self) {
        self.line.clear();
    }

    /// Shows the dropped order without touching the host's nodes. Returns whether the items' own elements show
    /// it, so that the preview is not needed once it has landed.
    pub fn hold(&self, board: &Board, place: &Place, landing: Option<&Landing>) -> bool {
        self.carries.set(true);
        self.is_held.set(true);
        board.layout.forget();
        self.open_gap(board, Some(place), 0.0);
        let Some(landing) = landing else { return true };
        landing.glide_to(Some(self.landing_box()));
        let is_carried = !board.is_tree(&place.list)
            && board.selection.items.iter().all(|moved| can_carry(board, moved, &place.list));
        if is_carried {
            self.dimmed.move_to(&landing.animations);
        }
        is_carried
    }

    /// Slides everything back to where it was.
    pub fn go_back(&self, board: &Board, landing: &Landing) {
        board.layout.forget();
        self.open_gap(board, None, landing.duration_ms);
        board.layout.slides.hand_over(&landing.animations);
        landing.glide_to(Some(self.landing_box()));
        self.dimmed.move_to(&landing.animations);
        self.pinned.move_to(&landing.animations);
    }

    /// The page now has the new order, so the preview slides on to `element`, which shows when it arrives.
    pub fn arrive(&self, board: &Board, element: Option<&Element>, landing: &Landing) {
        let (slides, lead) = (&board.layout.slides, &board.selection.lead().element);
        // A host that keys rows by index has put other items in the elements that slid or were hidden.
        if !board.selection.copies && lead.is_connected() && element != Some(lead) {
            slides.clear();
        }
        slides.run_out(landing.duration_ms);
        // Kept until the preview has been measured where its earlier glide has got to.
        let _earlier = landing.animations.take();
        slides.hand_over(&landing.animations);
        self.room.clear();
        self.dimmed.clear();
        self.pinned.move_to(&landing.animations);
        // Hidden before it is measured, as hiding it afterwards would have the whole list laid out again.
        let hidden = element.map(|element| Animation::hold(element, "opacity", &"0".into()));
        landing.glide_to(element.map(Element::rect));
        if let Some(hidden) = hidden.filter(|_| landing.has_preview()) {
            landing.animations.push(hidden);
        }
    }
}

/// Whether `moved` can be drawn in `list` without leaving a box that clips it.
fn can_carry(board: &Board, moved: &Moved, list: &List) -> bool {
    !board.selection.copies
        && moved.element.is_connected()
        && (moved.list.element == list.element || board.layout.clip(&moved.list) == board.layout.clip(list))
}
