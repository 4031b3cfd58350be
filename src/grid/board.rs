//! A grid between drags. The page is the record of the layout: the board reads it, and corrects what does not fit.

use super::{
    display::{self, Display},
    geometry::count_columns,
    layout::Layout,
    page::Page,
    saving::Saving,
};
use crate::{
    core::{
        cell::OptionCell,
        grid::{LONGEST_SPAN, Rules, arrange::fit},
    },
    dom::{
        element::{Element, adopt},
        event::Event,
        listener::{Changes, Listener, Listeners},
        marker::PLACEHOLDER,
        tree,
        value::HostValue,
    },
    drag::{Drag, manager::Manager},
};
use js_sys::Array;
use std::{cell::Cell, iter::once, rc::Rc};
use wasm_bindgen::JsCast;
use web_sys::MutationRecord;

const WATCHED: &str =
    "style class hidden data-kind data-id data-locked data-min-w data-max-w data-min-h data-max-h";

pub struct Board {
    pub manager: Rc<Manager>,
    pub display: Rc<Display>,
    pub(super) saving: Saving,
    shown: OptionCell<Rc<Layout>>,
    /// The layout from before the columns became too few for it.
    wide: OptionCell<Rc<Layout>>,
    /// How many columns the grid had when it was last laid out.
    columns: Cell<u32>,
    /// Until a layout is made, or a widget is added or removed, the page keeps any free cells that it came with.
    pub(super) is_arranged: Cell<bool>,
    /// Whether every widget had a place of its own at the last reading.
    was_pinned: Cell<bool>,
    /// Nothing slides before the first frame, so that a stored layout is simply there when the page loads.
    has_been_drawn: Cell<bool>,
    /// Whether the host has changed the widgets during a drag.
    is_stale: Cell<bool>,
    listeners: Listeners,
    next_frame: OptionCell<Listener>,
}

impl Board {
    pub fn watch(manager: &Rc<Manager>) -> Rc<Self> {
        let board = Rc::new(Self {
            manager: manager.clone(),
            display: Rc::default(),
            saving: Saving::default(),
            shown: OptionCell::empty(),
            wide: OptionCell::empty(),
            columns: Cell::default(),
            is_arranged: Cell::default(),
            was_pinned: Cell::default(),
            has_been_drawn: Cell::default(),
            is_stale: Cell::default(),
            listeners: Listeners::default(),
            next_frame: OptionCell::empty(),
        });
        let (window, container) = (&manager.window(), &manager.container);
        let observer = Listener::new(&board, |board, records| {
            if board.concerns_widgets(records.unchecked_ref()) {
                board.on_change();
            }
        });
        board.listeners.add(observer.on_mutation(
            window,
            container,
            Changes { attributes: Some(WATCHED), text: false },
        ));
        board
            .listeners
            .add(Listener::new(&board, Self::on_resize).on_resize(window, &mut once(container.clone())));
        board.sync();
        board
    }

    pub fn rules(&self, columns: u32) -> Rules {
        Rules { columns, compacts: self.manager.options().compacts }
    }

    /// The layout as the page has it now or, during a drag, as it was before.
    pub fn current(&self) -> Rc<Layout> {
        if self.live_drag().is_some() { self.shown() } else { self.sync() }
    }

    /// The manager still has its drag while `onLayout` is called, but the page is at rest by then.
    fn live_drag(&self) -> Option<Rc<Drag>> {
        self.manager.drag().filter(|drag| drag.is_live())
    }

    /// The layout that was last read or written.
    pub fn shown(&self) -> Rc<Layout> {
        self.shown.get().unwrap_or_else(|| self.sync())
    }

    /// The layout for a drag to begin from, with every widget held where it is.
    pub fn prepare(&self) -> Rc<Layout> {
        self.is_stale.set(false);
        let (layout, page) = self.read();
        self.hold(&layout, &page);
        layout
    }

    /// Shows `layout` in place of what the `page` says, without writing to the page.
    fn hold(&self, layout: &Layout, page: &Page) {
        for (nth, (widget, declared)) in layout.widgets.iter().zip(&page.layout.widgets).enumerate() {
            if page.has_flowing_widgets || widget.area != declared.area {
                self.display.hold(layout, nth, widget.area);
            }
        }
    }

    /// Whether the host has changed the widgets since `prepare`.
    pub fn is_stale(&self) -> bool {
        if self.concerns_widgets(&self.listeners.take_records()) {
            self.is_stale.set(true);
        }
        self.is_stale.get()
    }

    /// Runs `write`, whose changes to the widgets are not the host's.
    pub fn unwatched(&self, write: &dyn Fn()) {
        self.is_stale();
        write();
        self.listeners.take_records();
    }

    /// Makes `layout` the page's own. The layout may need more columns than there are.
    pub fn set(&self, layout: &Rc<Layout>) {
        self.is_arranged.set(true);
        self.wide.put(Some(layout.clone()).filter(|layout| layout.extent() > layout.columns));
        self.write(&layout.with_areas(&fit(&layout.widgets, self.rules(layout.columns))));
    }

    pub(super) fn write(&self, layout: &Rc<Layout>) {
        self.display.release();
        display::write(&self.manager.container, layout);
        self.listeners.take_records();
        self.shown.set(layout.clone());
    }

    /// Makes a `change`, and slides the widgets to where it leaves them.
    pub fn sliding(&self, change: &mut dyn FnMut()) {
        let elements = self
            .shown
            .get()
            .filter(|_| self.has_been_drawn.get())
            .map_or_else(Array::new_typed, |layout| layout.elements.clone());
        self.display.sliding(&self.manager, &elements, change);
    }

    /// Reads the page, and shows the layout that fits.
    pub(super) fn sync(&self) -> Rc<Layout> {
        let (layout, page) = self.read();
        // A newcomer that the browser placed would move again whenever cells before it became free.
        let needs_pinning = page.has_flowing_widgets && self.is_arranged.get();
        if layout.is_laid_out && (needs_pinning || layout.areas() != page.layout.areas()) {
            if self.manager.options().controlled {
                self.hold(&layout, &page);
            } else {
                self.write(&layout);
            }
        }
        layout
    }

    fn read(&self) -> (Rc<Layout>, Page) {
        self.display.release();
        self.listeners.take_records();
        let (page, before) = (Page::read(&self.manager), self.shown.get());
        let mut wanted = page.layout.clone();
        if let Some(before) = before.as_ref().filter(|_| !wanted.is_laid_out) {
            wanted.columns = wanted.columns.max(before.columns);
        }
        let was_pinned = self.was_pinned.replace(!page.has_flowing_widgets && !wanted.widgets.is_empty());
        if was_pinned && before.is_some_and(|before| before.widgets.len() != wanted.widgets.len()) {
            self.is_arranged.set(true);
        }
        if let Some(awaited) = self.saving.awaited(&page.layout) {
            wanted.take_areas_from(&awaited);
        }
        // The page has only the narrow layout, so each change of the columns starts from the wide one again.
        if wanted.is_laid_out
            && self.columns.replace(wanted.columns) != wanted.columns
            && let Some(wide) = self.wide.take()
        {
            wanted.take_areas_from(&wide);
        }
        if !self.manager.options().controlled
            && (wanted.columns + 1..=LONGEST_SPAN).contains(&wanted.extent())
        {
            self.wide.get_or_set(|| Rc::new(wanted.clone()));
        }
        let as_it_is = fit(&wanted.widgets, Rules { compacts: false, ..self.rules(wanted.columns) });
        let is_left_alone = !self.is_arranged.get() && as_it_is == wanted.areas();
        let layout = wanted.with_areas(&if is_left_alone {
            as_it_is
        } else {
            fit(&wanted.widgets, self.rules(wanted.columns))
        });
        self.shown.set(layout.clone());
        (layout, page)
    }

    fn concerns_widgets(&self, records: &Array<MutationRecord>) -> bool {
        let container = &self.manager.container;
        records.iter().any(|record| {
            let target: Option<Element> = adopt(record.target());
            if record.unchecked_ref::<HostValue>().get("attributeName").is_null() {
                return target.as_ref() == Some(container) && tree::is_host_mutation(&record, false);
            }
            target.is_some_and(|target| {
                target == *container
                    || (target.parent_node().as_ref() == Some(container)
                        && !target.has_attribute(PLACEHOLDER))
            })
        })
    }

    /// Catches up with the page, or has the drag do so.
    pub(super) fn on_change(&self) {
        match self.live_drag() {
            Some(drag) => {
                self.is_stale.set(true);
                drag.on_page_change();
            }
            None => self.sliding(&mut || _ = self.sync()),
        }
    }

    /// A change of size inside the observer's callback would be reported to the page as an error, so this waits.
    fn on_resize(self: &Rc<Self>, _: &Event) {
        self.has_been_drawn.set(true);
        let check = Listener::new(self, |board, _| {
            if let Some(drag) = board.live_drag() {
                return drag.request_remeasure();
            }
            let shown = board.shown();
            if count_columns(&board.manager.container)
                .is_some_and(|now| !shown.is_laid_out || shown.columns != now)
            {
                board.on_change();
            }
        });
        self.next_frame.set(check.next_frame(&self.manager.window()));
    }
}
