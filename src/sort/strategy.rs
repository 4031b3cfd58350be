//! One sorting drag: it aims to a place, and has that place shown.

use super::{
    ROW_ATTRIBUTES,
    aim::{self, Hand, Pointer},
    board::Board,
    combine, description,
    drop::Dropped,
    feedback::Feedback,
    list::List,
    moves, outline, outside,
    overlay::Overlays,
    place::{Action, Place},
    rules, settlement, standing, steps,
};
use crate::{
    core::{
        cell::OptionCell,
        geometry::{Direction, Point, Rect},
    },
    dom::{
        animation::motion_time,
        bindings::RecordExt,
        element::Element,
        event::Event,
        focus,
        listener::{Changes, Listener, Listeners},
        scroller, tree,
        value::HostValue,
    },
    drag::{
        Drag,
        landing::Landing,
        manager::Manager,
        strategy::{Outcome, Source, Standing, Strategy},
    },
};
use js_sys::Array;
use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};
use wasm_bindgen::JsCast;

/// How long the drag rests inside a tree item before `onExpand`.
const EXPAND_MS: f64 = 600.0;
/// How many items on each side of the dragged one are watched for a change of size.
const WATCHED: usize = 12;

pub struct Sort {
    board: RefCell<Rc<Board>>,
    feedback: Rc<Feedback>,
    duration_ms: f64,
    /// Where a drop would go.
    place: OptionCell<Place>,
    /// Where the gap is. It stays while the items are held over another, so that nothing slides away.
    gap: OptionCell<Place>,
    /// Whether a drop would be outside every list, for a host that wants to know.
    is_outside: Cell<bool>,
    /// How far the press was from the start of its list.
    grab: Cell<f64>,
    /// Where the place was on screen when it was last shown, to tell when it has scrolled.
    shown_at: Cell<Rect>,
    expansion: OptionCell<Listener>,
    /// What watches the elements of the board.
    observers: Listeners,
    overlays: Overlays,
}

impl Sort {
    pub fn new(manager: &Rc<Manager>, picked: &Element) -> Option<Self> {
        let board = Board::new(manager, picked)?;
        Some(Self {
            feedback: Rc::new(Feedback::new(&board)),
            board: RefCell::new(Rc::new(board)),
            duration_ms: motion_time(&manager.container, manager.options().animation),
            place: OptionCell::empty(),
            gap: OptionCell::empty(),
            is_outside: Cell::default(),
            grab: Cell::default(),
            shown_at: Cell::default(),
            expansion: OptionCell::empty(),
            observers: Listeners::default(),
            overlays: Overlays::default(),
        })
    }

    fn board(&self) -> Rc<Board> {
        self.board.borrow().clone()
    }

    /// Marks the items of a new board as dragged, and watches it.
    fn mark(&self, drag: &Rc<Drag>, board: &Rc<Board>) {
        let lead = board.selection.lead();
        let position = description::position(&lead.list.element, lead.index);
        let mut others = Vec::new();
        for moved in board.selection.items.iter().filter(|moved| moved.element != lead.element) {
            others.push(&moved.element);
        }
        drag.adopt(
            Source { item: lead.element.clone().unchecked_into(), element: lead.element.clone(), position },
            &others,
        );
        self.feedback.dim(board, drag.preview.get().is_some());
        let (list, slot) = (&lead.list, lead.list.slot_for(lead.index));
        let mut near = (slot.saturating_sub(WATCHED)..slot + WATCHED).filter_map(|slot| list.item(slot));
        self.observers.clear();
        self.observers.add(Listener::new(board, on_resize).on_resize(&drag.manager.window(), &mut near));
        for member in board.lists.group.members() {
            let changes = Changes { attributes: Some(ROW_ATTRIBUTES), text: false };
            self.observers.add(Listener::new(drag, on_row_change).on_mutation(
                &member.window(),
                &member.container,
                changes,
            ));
            drag.watcher.watch_around(drag, &member.container);
        }
    }

    /// Reads the page again. Fails if the item that was picked up is gone.
    fn read_again(&self, drag: &Rc<Drag>) -> Option<()> {
        self.feedback.forget_board();
        self.shown_at.take();
        let earlier = self.board();
        let found = earlier.read_again().map(Rc::new);
        // The focus must not stay on a row that is now another item. The drop gives it back.
        for moved in &earlier.selection.items {
            if !found.as_ref().is_some_and(|board| board.selection.contains(&moved.element)) {
                focus::blur_within(&moved.element);
            }
        }
        let board = found?;
        self.board.replace(board.clone());
        let (before, now) = (earlier.selection.lead(), board.selection.lead());
        if now.inset.exists() && !(now.inset.size() - before.inset.size()).shorter_than(0.5) {
            drag.resize(now.inset.size());
        }
        self.mark(drag, &board);
        for kept in [&self.place, &self.gap] {
            kept.put(kept.get().and_then(|place| rules::renew(&board, &place)));
        }
        Some(())
    }

    fn measure_afresh(&self, drag: &Rc<Drag>) {
        self.forget_layout();
        if self.board().selection.lead().is_resized() {
            self.refresh(drag, true);
        }
    }

    fn has_shifted(&self) -> bool {
        let board = self.board();
        let list = self.place.get().map(|place| board.layout.box_of(&place.list.element));
        board
            .layout
            .has_shifted([board.layout.box_of(&board.selection.lead().element), list.unwrap_or_default()])
    }

    /// Makes `place` the one that a drop would use, and shows it.
    fn go_to(&self, drag: &Rc<Drag>, place: Option<Place>) {
        if !drag.is_live() {
            return;
        }
        let (board, before) = (self.board(), self.place.take());
        let is_new = before != place;
        self.place.put(place.clone());
        if place.as_ref().is_none_or(|place| place.action != Action::Combine) {
            self.gap.put(place.clone());
        }
        let shown = place.clone().unwrap_or_else(|| Place::home(&board));
        let at =
            board.layout.item(&shown.list, shown.anchor()).or(|| board.layout.box_of(&shown.list.element));
        if self.shown_at.replace(at) == at && !is_new {
            return;
        }
        if before.and_then(|before| before.inside) != shown.inside {
            let timer = || Listener::new(drag, expand).after(&drag.manager.window(), EXPAND_MS);
            self.expansion.put(shown.inside.is_some().then(timer));
        }
        self.feedback.show(
            &board,
            place.as_ref(),
            self.gap.get().as_ref(),
            if is_new { self.duration_ms } else { 0.0 },
        );
        standing::hover(drag, &board, place.as_ref());
        if is_new {
            drag.note_change();
        }
    }

    fn place_at(&self, drag: &Drag, board: &Board, list: &Rc<List>, point: Point) -> Option<Place> {
        let (combines, held_back) = (combine::is_on(board), drag.held_back());
        // An item that is kept inside its list could not get past the middle of the last.
        let point = if combines && held_back.is_some() { drag.pointer() } else { point };
        // Items are aimed at as they are shown, and in the gap there is none to go by.
        if combines && self.feedback.gap_box().contains(point) {
            return self.gap.get().or_else(|| rules::offer(board, Place::home(board)));
        }
        let hand = Some(Hand { point: drag.pointer(), grab: self.grab.get() });
        aim::place_in(board, list, &Pointer { point, held_back, hand })
    }
}

impl Strategy for Sort {
    fn item_count(&self) -> usize {
        self.board().selection.items.len()
    }

    fn start(&self, drag: &Rc<Drag>) {
        let board = self.board();
        self.mark(drag, &board);
        self.grab.set(outline::offset_in(&board.selection.lead().list, drag.start));
        self.go_to(drag, rules::resolve(&board, Place::home(&board), &|_| true));
    }

    fn aim_at(&self, drag: &Rc<Drag>, point: Point) -> Option<Element> {
        // Measuring has the browser work out styles, which it then need not do again for the preview.
        drag.move_preview();
        if self.has_shifted() {
            self.measure_afresh(drag);
        }
        let board = self.board();
        let is_hidden = |list: &List| self.overlays.hide(&board, list, point, drag.is_releasing.get());
        let list = aim::list_at(&board, point, drag.tracker.autoscroll.has_scrolled(), &is_hidden);
        self.go_to(drag, list.as_ref().and_then(|list| self.place_at(drag, &board, list, point)));
        let found =
            list.as_ref().map(|list| list.track()).or_else(|| tree::hit(&drag.manager.container, point));
        self.is_outside
            .set(drag.is_releasing.get() && list.is_none() && outside::is_outside(&board, found.as_ref()));
        found
    }

    fn aim_on(&self, drag: &Rc<Drag>, element: &Element) -> bool {
        self.forget_layout();
        aim::place_on(&self.board(), element).map(|place| self.go_to(drag, Some(place))).is_some()
    }

    fn aim_outside(&self) -> bool {
        self.is_outside.set(outside::is_on(&self.board()));
        self.is_outside.get()
    }

    fn step(&self, drag: &Rc<Drag>, direction: Direction) {
        self.measure_afresh(drag);
        let board = self.board();
        let from = self.place.get().unwrap_or_else(|| Place::home(&board));
        if let Some(place) = steps::place_towards(&board, &from, &self.feedback.landing_box(), direction) {
            let track = place.list.track();
            self.go_to(drag, Some(place));
            scroller::reveal_box(&track, self.feedback.landing_box());
            self.refresh(drag, false);
        }
    }

    fn refresh(&self, drag: &Rc<Drag>, nodes_changed: bool) {
        self.forget_layout();
        let is_outdated = nodes_changed || self.board().selection.lead().is_resized();
        if is_outdated && self.read_again(drag).is_none() {
            return drag.cancel();
        }
        self.go_to(drag, self.place.get());
    }

    fn forget_layout(&self) {
        self.board().layout.forget();
    }

    fn landing_box(&self, _: &Drag) -> Rect {
        self.feedback.landing_box()
    }

    fn standing(&self, _: &Drag) -> Standing {
        if self.is_outside.get() {
            return Standing { outcome: Some(Outcome::Outside), ..Standing::default() };
        }
        self.place.get().map(|place| standing::at(&self.board(), &place)).unwrap_or_default()
    }

    fn finish(&self, drag: &Drag, dropped: bool) -> Option<HostValue> {
        let (board, feedback) = (self.board(), self.feedback.clone());
        self.expansion.clear();
        self.observers.clear();
        feedback.clear_markers();
        drag.unmark();
        let landing = Landing::begin(drag);
        if dropped && self.is_outside.get() {
            feedback.let_go(&board, &landing);
            outside::tell_host(drag, &board);
            return None;
        }
        let is_taken =
            |place: &Place| place.list.owner.is_enabled() || Rc::ptr_eq(&place.list.owner, &drag.manager);
        let Some(place) = self
            .place
            .get()
            .filter(|place| dropped && is_taken(place) && !moves::changes_nothing(&board, place))
        else {
            feedback.go_back(&board, &landing);
            return None;
        };
        if place.action == Action::Combine {
            feedback.let_go(&board, &landing);
            combine::tell_host(&board, &place);
            return None;
        }
        let description = description::describe(&board, &place);
        settlement::report(drag, Dropped { board, feedback, place }, landing, &description);
        Some(description)
    }
}

/// The drag has rested inside the tree item that it hovers.
fn expand(drag: &Rc<Drag>, _: &Event) {
    if let Some(item) = drag.hovered() {
        drag.manager.host.call("onExpand", &[&item]);
        drag.look_again();
    }
}

fn on_resize(board: &Rc<Board>, _: &Event) {
    if let Some(drag) = board.manager().drag().filter(|_| board.selection.lead().is_resized()) {
        drag.look_again();
    }
}

fn on_row_change(drag: &Rc<Drag>, records: &Event) {
    if records.unchecked_ref::<Array<RecordExt>>().iter().any(|record| record.attribute_name().is_some()) {
        drag.on_page_change();
    }
}
