//! A widget as the source of a drag.

use super::{
    aim::{WHOLE, grip_at},
    board::Board,
    change::Change as LayoutChange,
    display,
    edit::Rearrange,
    layout::Layout,
    options::GridOptions,
    places::Places,
    taker::GridTaker,
    visit::Visit,
};
use crate::{
    core::{cell::OptionCell, gather::Gather},
    dom::{
        element::Element,
        relocate::ScrollOffsets,
        value::{HostValue, array_of},
    },
    drag::{palette::describe_item, takers::Takers},
    preview::landing::Landing,
    protocol::{
        edit::Edit,
        key::Key,
        manager::Manager,
        receiver::Receiver,
        source::{Cargo, Change, Item, Source},
        trade::{Deal, Destination, Giver, Parcel},
        underway::Grasp,
    },
};
use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
};
use wasm_bindgen::JsCast;

pub struct WidgetDrag {
    board: Rc<Board>,
    taker: Rc<GridTaker>,
    /// The layout that the drag works from, and the widget's index in it.
    widget: RefCell<(Rc<Layout>, usize)>,
    cargo: OptionCell<Rc<Cargo>>,
    /// Set if the host changed the widgets as the drag began again. The next start then waits for a frame.
    is_restless: Cell<bool>,
}

impl WidgetDrag {
    pub fn new(board: &Rc<Board>, item: &Item, origin: &Element) -> Option<Rc<Self>> {
        let (layout, element) = (board.prepare(), &item.element);
        let is_free = |nth: &usize| !layout.widgets[*nth].is_locked && !element.css_is("position", "fixed");
        let Some(nth) = layout.index_of(element).filter(is_free) else {
            board.refit();
            return None;
        };
        board.display.stop_sliding(element);
        let drag = Rc::new_cyclic(|this: &Weak<Self>| Self {
            board: board.clone(),
            taker: Rc::new(GridTaker::new(board, this.clone(), grip_at(element, origin))),
            widget: RefCell::new((layout, nth)),
            cargo: OptionCell::empty(),
            is_restless: Cell::default(),
        });
        drag.load(item.clone(), false);
        Some(drag)
    }

    fn load(&self, item: Item, copies: bool) {
        let reshapes = self.taker.grip != WHOLE;
        let shows_itself =
            reshapes || !(copies || self.board.manager.options().own::<GridOptions>().always_previews);
        self.cargo.set(Rc::new(Cargo { reshapes, shows_itself, copies, ..Cargo::of(item) }));
    }

    fn widget(&self) -> (Rc<Layout>, usize) {
        self.widget.borrow().clone()
    }

    fn element(&self) -> Element {
        let (layout, nth) = self.widget();
        layout.element(nth)
    }

    fn copies(&self) -> bool {
        self.cargo.get().is_some_and(|cargo| cargo.copies)
    }

    /// The visit of the widget itself, rather than of a copy.
    fn own_visit(&self) -> Option<Rc<Visit>> {
        self.taker.visit.get().filter(|visit| visit.parcel.is_none())
    }

    /// Begins again from the widgets that the host has now. Returns `None` if the drag cannot go on.
    fn restart(&self, copies: bool, grasp: &Grasp) -> Option<()> {
        let ((before, nth), earlier) = (self.widget(), self.taker.pause());
        let layout = self.board.prepare();
        let nth = layout.counterpart(&before, nth).filter(|nth| !layout.widgets[*nth].is_locked)?;
        ((layout.columns, layout.is_laid_out) == (before.columns, before.is_laid_out) && grasp.is_live())
            .then_some(())?;
        self.widget.replace((layout.clone(), nth));
        self.load(Item { element: layout.element(nth), ..self.cargo.get()?.lead.clone() }, copies);
        let grasp = &Grasp { cargo: self.cargo.get()?, ..grasp.clone() };
        let is_away = self.taker.is_away.get() && !copies;
        self.taker.is_away.set(is_away);
        grasp.drag.show_preview(!grasp.cargo.shows_itself || is_away);
        if copies {
            self.taker.welcome_at(earlier, grasp);
        } else {
            let visit = self.taker.begin(
                Visit::of_own(&self.board, layout, nth),
                earlier.filter(|_| !is_away),
                grasp,
            );
            (grasp.input.is_pointer() && !is_away).then(|| self.taker.follow(&visit, grasp));
        }
        Some(())
    }

    /// The layout without the widget, and the change that says so.
    fn removal(&self) -> Option<(Rc<Layout>, LayoutChange)> {
        let (layout, nth) = self.widget();
        Some((
            self.own_visit()?.closed_up(),
            LayoutChange::of(&layout, nth, Some(layout.widgets[nth].area), None),
        ))
    }
}

impl Source for WidgetDrag {
    fn cargo(&self) -> Option<Rc<Cargo>> {
        self.cargo.get()
    }

    fn receiver(self: Rc<Self>) -> Rc<dyn Receiver> {
        Takers::new(self.clone(), self.taker.clone())
    }

    fn lift(&self, grasp: &Grasp) {
        if self.taker.visit.get().is_none() && !self.copies() {
            let (layout, nth) = self.widget();
            self.taker.begin(Visit::of_own(&self.board, layout, nth), None, grasp);
        }
    }

    fn is_outdated(&self) -> bool {
        self.board.is_outdated()
    }

    fn refresh(&self, change: Change, grasp: &Grasp) {
        let copies = grasp.is_copying && self.taker.grip == WHOLE;
        if copies == self.copies()
            && ((change == Change::Nodes && self.is_restless.get()) || !self.is_outdated())
        {
            return;
        }
        // Restarting puts the widgets back for a moment, which must not be seen as a slide.
        self.board.sliding(&mut || {
            if self.restart(copies, grasp).is_none() {
                grasp.drag.cancel();
            }
        });
        self.is_restless.set(grasp.is_live() && self.board.has_changed());
        if self.is_restless.get() {
            grasp.drag.request_remeasure();
        }
        if self.own_visit().is_some_and(|visit| visit.follows_pointer.get()) {
            self.board.display.stop_sliding(&self.element());
        }
    }

    fn instructions(&self) -> &'static str {
        if self.taker.grip == WHOLE {
            "@ Arrow keys move it, Shift and an arrow key resize it, Space drops it, Escape cancels."
        } else {
            "@ Arrow keys resize it, Space drops it, Escape cancels."
        }
    }

    fn put_back(&self, landing: &Rc<Landing>, _: &Grasp) -> Option<Rc<ScrollOffsets>> {
        self.let_go();
        Key::land_on(&self.board.manager, &self.element(), landing);
        None
    }
}

impl Giver for WidgetDrag {
    fn manager(&self) -> Rc<Manager> {
        self.board.manager.clone()
    }

    fn parcel(&self) -> Option<Parcel> {
        let (layout, nth) = self.widget();
        let cells = Some([layout.widgets[nth].area.w, layout.widgets[nth].area.h]);
        (self.taker.grip == WHOLE)
            .then(|| Parcel { cells, ..Parcel::of(&self.board.manager, &self.element(), self.copies()) })
    }

    fn index(&self) -> u32 {
        let (layout, nth) = self.widget();
        layout.rank(nth)
    }

    fn may_go_to(&self, to: Result<&Destination, &Element>) -> bool {
        let host = &self.board.manager.host;
        host.has("canDrop").then(|| self.removal()).flatten().is_none_or(|(layout, mut change)| {
            change.target = to.err().cloned();
            host.allows("canDrop", &[&layout.describe(), &change.describe()])
        })
    }

    fn show_leaving(&self, to: Option<&Destination>, grasp: &Grasp) {
        let Some(visit) = self.own_visit() else { return };
        if !self.taker.is_away.replace(true) {
            grasp.drag.show_preview(true);
        }
        visit.lift.leave(to.is_some() && grasp.has_preview());
        // Closing up would move a receiver that is inside one of the widgets.
        if !to.is_some_and(|to| to.list.is_within(&self.board.manager.container)) {
            let (layout, places) = (&visit.held.layout, to.map(|_| Places::new(&visit.closed_up())));
            let area = |nth: usize| {
                places.as_ref().and_then(|places| places.of(layout, nth)).unwrap_or(layout.widgets[nth].area)
            };
            visit.show(layout.with_areas(&(0..layout.widgets.len()).map(area).gather()));
            self.taker.relax_rows();
        }
    }

    fn unplace(&self, element: &Element) {
        display::unplace(element);
    }

    fn give(self: Rc<Self>, deal: &Rc<Deal>) -> Option<Rc<dyn Edit>> {
        let (after, mut change) = self.removal()?;
        change.data = deal.parcel.data.clone();
        let taker = self.taker.clone();
        Some(Rearrange::new(
            &self.board,
            [self.widget().0, after],
            change,
            Some(deal.clone()),
            Box::new(move |change| taker.finish(change)),
        ))
    }

    fn let_go(&self) {
        self.taker.finish(&mut || _ = self.board.refit());
    }

    fn items(&self) -> HostValue {
        array_of(&[&describe_item(self, &self.element(), self.index())]).unchecked_into()
    }
}
