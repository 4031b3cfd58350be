//! A grid between drags. The page's CSS is the record of the layout.
//!
//! The record is written for a drop, for a layout that is set, and for a widget that comes or goes. What only has to fit for
//! now, such as fewer columns or a hidden widget, is held over the record and leaves that as it is.

use super::{
    awaited::Awaited,
    display::{self, Display},
    layout::Layout,
    memory::Memory,
    options::GridOptions,
    page::Page,
    places::Places,
    template::Template,
    watch::Watch,
};
use crate::{
    core::{cell::OptionCell, grid::Rules},
    dom::{event::Event, listener::Listener, text::Text},
    protocol::{edit::Scope, manager::Manager, underway::Underway},
};
use js_sys::{Array, Symbol};
use std::{
    cell::Cell,
    rc::{Rc, Weak},
};
use wasm_bindgen::JsCast;

pub struct Board {
    pub manager: Rc<Manager>,
    pub display: Rc<Display>,
    pub(super) awaited: Awaited,
    pub(super) memory: Memory,
    watch: Watch,
    /// The reading that `shown` was made from.
    page: OptionCell<Rc<Page>>,
    shown: OptionCell<Rc<Layout>>,
    /// A drag adds rows to the template, so it goes by those of its pick-up.
    rows: OptionCell<Rc<Template>>,
    /// Until a layout is made, or a widget is added or removed, the page keeps any free cells that it came with.
    pub(super) is_arranged: Cell<bool>,
    /// The widgets that were hidden from the first, whose cells are among those free cells.
    hidden_at_first: OptionCell<Places>,
    /// How many cells the other children had when the record was written. A media query may hide a heading for now.
    obstacle_cells: Cell<u32>,
    /// Nothing slides before the first frame, so that a stored layout is simply there when the page loads.
    has_been_drawn: Cell<bool>,
    /// Set if the layout is to be fitted again although the page is as it was.
    must_refit: Cell<bool>,
    next_frame: OptionCell<Listener>,
    /// The drag that it shows, which may be another manager's.
    visitor: OptionCell<Weak<dyn Underway>>,
    /// Whether the widgets are held for a drag.
    pub(super) is_prepared: Cell<bool>,
    /// The container's width when the drag's layout was last shown.
    width: Cell<f64>,
}

impl Board {
    pub fn watch(manager: &Rc<Manager>) -> Rc<Self> {
        let board = Rc::new(Self {
            manager: manager.clone(),
            display: Rc::default(),
            awaited: Awaited::default(),
            memory: Memory::of(&manager.container),
            watch: Watch::default(),
            page: OptionCell::empty(),
            shown: OptionCell::empty(),
            rows: OptionCell::empty(),
            is_arranged: Cell::default(),
            hidden_at_first: OptionCell::empty(),
            obstacle_cells: Cell::default(),
            has_been_drawn: Cell::default(),
            must_refit: Cell::default(),
            next_frame: OptionCell::empty(),
            visitor: OptionCell::empty(),
            is_prepared: Cell::default(),
            width: Cell::default(),
        });
        board.watch.start(&board, &manager.container, Self::on_mutation, Self::on_resize);
        board.refit();
        board
    }

    pub fn rules<'a>(&self, layout: &'a Layout) -> Rules<'a> {
        let options = self.manager.options().own::<GridOptions>();
        Rules {
            columns: layout.columns,
            compacts: options.compacts,
            swaps: options.swaps,
            obstacles: &layout.obstacles,
        }
    }

    /// The layout as the page has it now or, during a drag, as it was before.
    pub fn current(self: &Rc<Self>) -> Rc<Layout> {
        if self.live_drag().is_none() {
            let page = self.read();
            if self.page.get().as_ref() != Some(&page) {
                self.sliding(&mut || _ = self.show(page.clone()));
            }
        }
        self.shown()
    }

    /// The manager still has its drag while `onLayout` is called, but the page is at rest by then.
    fn live_drag(&self) -> Option<Rc<dyn Underway>> {
        self.manager.drag().or_else(|| self.visitor.get()?.upgrade()).filter(|drag| drag.is_live())
    }

    pub(super) fn cancel_drag(&self) {
        self.live_drag().inspect(|drag| drag.cancel());
    }

    pub(super) fn begin_visit(&self, drag: &Rc<dyn Underway>) {
        self.visitor.set(Rc::downgrade(drag));
        self.note_width();
    }

    pub(super) fn end_visit(&self) {
        self.visitor.clear();
        self.is_prepared.set(false);
    }

    pub(super) fn note_width(&self) {
        self.width.set(self.manager.container.offset_size().x);
    }

    /// Whether a drag's layout no longer holds.
    pub(super) fn is_outdated(&self) -> bool {
        self.has_changed() || self.manager.container.offset_size().x != self.width.get()
    }

    pub(super) fn has_id(&self, id: &Text) -> bool {
        let (page, shown) = (self.page(), self.shown.get());
        shown
            .as_deref()
            .into_iter()
            .chain([&page.hidden])
            .any(|layout| layout.ids.iter().flatten().any(|own| own == id))
    }

    pub fn shown(self: &Rc<Self>) -> Rc<Layout> {
        self.shown.get().unwrap_or_else(|| self.refit())
    }

    pub fn page(&self) -> Rc<Page> {
        self.page.get().unwrap_or_else(|| self.read())
    }

    /// The layout for a drag to begin from, with every widget held where it is.
    pub fn prepare(self: &Rc<Self>) -> Rc<Layout> {
        let layout = self.refit();
        self.is_prepared.set(true);
        self.note_width();
        if self.page().has_flowing_widgets() {
            self.display.hold_all(&layout);
        }
        layout
    }

    /// Whether the host has changed the widgets since they were last fitted. A new class or style need not do that.
    pub fn has_changed(&self) -> bool {
        self.watch.flush(&self.manager.container);
        let has_changed = self.must_refit.get() || (self.watch.has_news.get() && self.read() != self.page());
        self.watch.has_news.set(has_changed);
        has_changed
    }

    /// Makes a `change`, and slides the widgets to where it leaves them.
    pub fn sliding(&self, change: &mut dyn FnMut()) {
        let shown = self.shown.get().filter(|_| self.has_been_drawn.get());
        let elements = shown.map_or_else(Array::new_typed, |layout| layout.elements.clone());
        self.display.sliding(&self.manager, &elements, change);
    }

    /// Writes a `layout` that was asked for, in place of the `record`.
    pub(super) fn commit(self: &Rc<Self>, record: &Layout, layout: &Layout) {
        self.is_arranged.set(true);
        self.memory.keep_if_wide(record);
        self.write(layout);
        self.refit();
    }

    /// Puts the widgets of the layout `scope` back in their `places`, if that layout is still there.
    pub(super) fn restore(self: &Rc<Self>, places: &Places, scope: &Scope) {
        self.cancel_drag();
        self.current();
        if *scope == self.memory.scope() {
            self.sliding(&mut || {
                self.write(&self.page().with(places).layout);
                self.refit();
            });
        } else if let Some((wide, _)) = self.memory.wide().filter(|_| scope.1.is_undefined()) {
            wide.replace_with(places);
        }
    }

    fn write(&self, layout: &Layout) -> Rc<Page> {
        self.display.hold_all(layout);
        display::write(&self.manager.container, layout);
        let page = self.read();
        self.obstacle_cells.set(page.layout.obstacle_cells());
        self.page.set(page.clone());
        page
    }

    pub(super) fn read(&self) -> Rc<Page> {
        self.watch.flush(&self.manager.container);
        self.watch.has_news.set(false);
        if self.manager.drag().is_none() && self.visitor.get().is_none() {
            self.rows.clear();
        }
        Rc::new(Page::read(&self.manager, &self.display, &self.rows))
    }

    /// Reads the page, and shows the layout that fits.
    pub(super) fn refit(self: &Rc<Self>) -> Rc<Layout> {
        self.show(self.read())
    }

    fn show(self: &Rc<Self>, mut page: Rc<Page>) -> Rc<Layout> {
        let container = &self.manager.container;
        let is_own = !self.manager.options().controlled && page.layout.is_laid_out;
        let before = self.page.take();
        self.must_refit.set(false);
        if before.as_ref() != Some(&page) {
            self.watch.observe_children(container, Listener::new(self, Self::on_resize));
        }
        before.as_ref().inspect(|before| self.awaited.follow(&before.layout, &page.layout));
        let count = |page: &Page| page.layout.widgets.len() + page.hidden.widgets.len();
        let before = before.filter(|before| !before.has_flowing_widgets() && count(before) > 0);
        self.is_arranged
            .update(|was| was || before.as_ref().is_some_and(|before| count(before) != count(&page)));
        let recalled = || {
            let removed = || self.memory.recall_removed(&before?.layout, &page.layout);
            self.memory.recall_wide(&page.layout).or_else(removed)
        };
        if let Some(places) = is_own.then(recalled).flatten() {
            page = self.write(&page.with(&places).layout);
        }

        let layout = self.fit(&page);
        let lacks_obstacles =
            page.layout.obstacle_cells() < self.obstacle_cells.get() && !page.has_flowing_widgets();
        let is_for_now = page.layout.overflows()
            || lacks_obstacles
            || !page.hidden.widgets.is_empty()
            || self.memory.wide().is_some();
        let is_settled = layout.is_laid_out && !is_own && self.awaited.applied_to(&page).is_none();
        let differs = layout.areas() != page.layout.areas();
        // A newcomer that the browser placed would move again whenever cells before it became free.
        if is_own && self.is_arranged.get() && !is_for_now && (differs || page.has_flowing_widgets()) {
            page = self.write(&layout);
        }
        self.display.release();
        if layout.is_laid_out && (layout.areas() != page.layout.areas() || page.has_leading_columns()) {
            self.display.hold_all(&layout);
        }
        self.page.set(page);
        self.shown.set(layout.clone());
        if is_settled {
            self.tell_adapter(&layout);
        }
        layout
    }

    /// A framework's adapter keeps the host's data in step with what is shown.
    fn tell_adapter(&self, shown: &Layout) {
        let listener = self.manager.host.0.get_by(&Symbol::for_("dragline.fitted"));
        if listener.is_function() {
            listener.call(&[&self.page().layout.describe(), &shown.describe(), &shown.columns.into()]);
        }
    }

    fn fit(&self, page: &Page) -> Rc<Layout> {
        let awaited = self.awaited.applied_to(page);
        let page = awaited.as_ref().unwrap_or(page);
        let hidden_at_first = self.hidden_at_first.get_or_set(|| Places::new(&page.hidden));
        let has_lost_widgets = !page.has_flowing_widgets()
            && (0..page.hidden.widgets.len()).any(|nth| hidden_at_first.of(&page.hidden, nth).is_none());
        let rules = self.rules(&page.layout);
        let as_it_is = page.layout.fitted(Rules { compacts: false, ..rules });
        let is_left_alone = (self.awaited.has_newcomer() || !(self.is_arranged.get() || has_lost_widgets))
            && as_it_is.areas() == page.layout.areas();
        if is_left_alone { as_it_is } else { page.fitted(rules) }
    }

    /// Fits the widgets again although the page is as it was, or has the drag do so.
    pub(super) fn reconsider(self: &Rc<Self>) {
        match self.live_drag() {
            Some(drag) => {
                self.must_refit.set(true);
                drag.on_page_change();
            }
            None => self.sliding(&mut || _ = self.refit()),
        }
    }

    fn on_mutation(self: &Rc<Self>, records: &Event) {
        if self.watch.note(&self.manager.container, records.unchecked_ref(), self.display.has_holds()) {
            match self.live_drag() {
                Some(drag) => drag.on_page_change(),
                None => _ = self.current(),
            }
        }
    }

    /// A change of size inside the observer's callback would be reported to the page as an error, so this waits.
    fn on_resize(self: &Rc<Self>, _: &Event) {
        self.has_been_drawn.set(true);
        let check = Listener::new(self, |board, _| {
            board.watch.has_news.set(true);
            match board.live_drag() {
                Some(drag) => drag.request_remeasure(),
                None => _ = board.current(),
            }
        });
        self.next_frame.set(check.next_frame(&self.manager.window()));
    }
}
