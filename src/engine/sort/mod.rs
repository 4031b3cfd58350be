//! `SortableManager`: items are moved within and between lists.
//!
//! A drag counts the items of each list that it enters, once. Beyond that it measures and moves only those
//! near the view.

mod aim;
mod board;
mod drop;
mod gap;
mod grid;
mod keys;
mod line;
mod list;
mod place;
mod rehearsal;
mod room;
mod selection;
pub mod settlement;
mod slides;
mod spacing;
mod survey;

use self::{list::List, place::Place, selection::Moved, slides::Slides, survey::Survey};
use super::{
    drag::Drag,
    manager::Manager,
    strategy::{Behaviour, Source, Spot, Strategy},
};
use crate::{
    core::geometry::{Direction, Point, Rect},
    dom::{
        effects::{Animation, Mark, motion_time},
        event::Event,
        hook::Hook,
        layer::Layer,
        node::Node,
        slot::{Bag, Slot},
        value::{Value, array, object, text, undefined},
    },
};
use alloc::{boxed::Box, rc::Rc, vec::Vec};
use core::cell::Cell;

pub static BEHAVIOUR: Behaviour = Behaviour { admit, begin };

fn admit(manager: &Manager, element: &Node) -> Option<Source> {
    if settlement::is_awaited(manager) || element.has_attribute("data-empty") {
        return None;
    }
    // Finding the index walks the list, so a press does it only for a host that will look.
    let host = &manager.host;
    let position = if host.has("canDrag") || host.has("onClick") {
        let list = List::read(manager, &board::list_around(manager, element)?)?;
        place::position(&list.element, list.index_of(element)?)
    } else {
        undefined()
    };
    host.allows("canDrag", &[element, &position]).then(|| Source {
        element: element.clone(),
        position,
        item: Value::clone(element),
    })
}

fn begin(manager: &Rc<Manager>, source: &Source) -> Option<Box<dyn Strategy>> {
    settlement::release_holds(manager);
    let sorter = Rc::new(Sorter {
        manager: manager.clone(),
        copies: board::list_around(manager, &source.element)?.has_attribute("data-copy"),
        is_inline: source.element.css("display").is("inline"),
        duration_ms: motion_time(&manager.container, manager.options().animation),
        moved: Slot::empty(),
        lead: Cell::default(),
        lists: Bag::default(),
        unreadable: array(),
        roots: Slot::empty(),
        place: Slot::empty(),
        shown_at: Cell::default(),
        landing_box: Cell::default(),
        carries: Cell::default(),
        slides: Slides::default(),
        survey: Survey::default(),
        room: Slot::empty(),
        dimmed: Bag::default(),
        pinned: Bag::default(),
        marks: Bag::default(),
        line: Slot::empty(),
        expansion: Slot::empty(),
    });
    sorter.select(&source.element)?;
    Some(Box::new(sorter))
}

/// Observer options for the attributes that say which item a row is.
fn row_attributes() -> Value {
    object().with("attributeFilter", &text("data-index data-id").split(" "))
}

/// A host that reuses its row elements changes what they stand for without adding or removing any.
fn on_attributes(sorter: &Rc<Sorter>, records: &Event) {
    let rows_changed = records.items().any(|record| record.has("attributeName"));
    if let Some(drag) = sorter.manager.drag.get().filter(|_| rows_changed) {
        drag.aiming(|| sorter.refresh(&drag, true));
        drag.look_again();
    }
}

/// One sorting drag.
pub struct Sorter {
    manager: Rc<Manager>,
    /// Whether the items come from a palette.
    copies: bool,
    /// Whether the items run with the text. Those cannot slide, so they get a line.
    is_inline: bool,
    duration_ms: f64,
    /// The dragged items, in document order.
    moved: Slot<Rc<Vec<Moved>>>,
    /// Which of them was picked up.
    lead: Cell<usize>,
    /// The lists read since the page last changed.
    lists: Bag<Rc<List>>,
    /// An array of the lists with a bad `data-index`, so that each is reported once.
    unreadable: Value,
    /// The outermost lists that take the items.
    roots: Slot<Rc<Vec<Node>>>,
    place: Slot<Place>,
    /// Where the place was on screen when it was last shown, to tell when it has scrolled.
    shown_at: Cell<Rect>,
    landing_box: Cell<Rect>,
    /// Whether the dragged elements themselves slide into the gap, there being no preview to show them.
    carries: Cell<bool>,
    slides: Slides,
    survey: Survey,
    /// The list that the items are joining, and what makes it longer for them.
    room: Slot<(Node, Option<Animation>)>,
    dimmed: Bag<Animation>,
    /// Keeps scroll anchoring from chasing the items that slide.
    pinned: Bag<Animation>,
    marks: Bag<Mark>,
    line: Slot<Rc<Layer>>,
    expansion: Slot<Hook>,
}

impl Sorter {
    fn measure_afresh(self: &Rc<Self>, drag: &Drag) {
        self.survey.forget();
        if self.is_resized() {
            self.refresh(drag, true);
        }
    }
}

impl Strategy for Rc<Sorter> {
    fn item_count(&self) -> usize {
        self.moved().len()
    }

    fn start(&self, drag: &Drag) {
        self.carries.set(drag.preview.get().is_none());
        let observer = Hook::new(self, on_attributes);
        drag.hooks.add(observer.on_mutation(&self.manager.window, &self.manager.container, row_attributes()));
        self.mark_moved(drag);
        self.go_to(drag, self.home());
    }

    fn aim_at(&self, drag: &Drag, point: Point) -> Option<Node> {
        // Measuring has the browser work out styles, which it then need not do again for the preview.
        drag.move_preview();
        if self.has_shifted() {
            self.measure_afresh(drag);
        }
        let list = self.list_at(drag, point);
        let place = list.as_ref().and_then(|list| self.place_in(list, point));
        self.go_to(drag, place);
        list.map(|list| list.track()).or_else(|| self.manager.container.hit(point))
    }

    fn aim_on(&self, drag: &Drag, element: &Node) -> bool {
        self.survey.forget();
        let place = self.place_on(element);
        place.is_some() && {
            self.go_to(drag, place);
            true
        }
    }

    fn step(&self, drag: &Drag, direction: Direction) {
        self.measure_afresh(drag);
        if let Some(place) = self.place_towards(direction) {
            self.go_to(drag, Some(place));
            self.reveal();
            self.survey.forget();
            self.go_to(drag, self.place.get());
        }
    }

    fn refresh(&self, drag: &Drag, nodes_changed: bool) {
        self.survey.forget();
        if nodes_changed && self.catch_up(drag).is_none() {
            return drag.cancel();
        }
        self.go_to(drag, self.place.get());
    }

    fn forget_layout(&self) {
        self.survey.forget();
    }

    fn landing_box(&self, _: &Drag) -> Option<Rect> {
        Some(self.landing_box.get()).filter(Rect::exists)
    }

    fn spot(&self, _: &Drag) -> Spot {
        let Some(place) = self.place.get() else { return Spot::default() };
        let arriving = self.moved().iter().filter(|moved| !self.leaves(moved, &place.list)).count();
        Spot {
            position: self.final_index(&place) + 1,
            count: place.list.total().map_or(0, |total| total + arriving),
            list: Some(place.list.element.clone()),
            target: place.inside,
        }
    }

    fn finish(&self, drag: &Drag, dropped: bool) -> Option<Value> {
        drop::finish(self, drag, dropped)
    }
}
