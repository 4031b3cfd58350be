//! Puts widgets in their cells, for now or for good, and slides them there.

use super::{layout::Layout, template::resolved};
use crate::{
    core::{
        cell::{OptionCell, VecCell},
        gather::Gather,
        geometry::{Axis, Point, Rect},
        grid::{
            Area,
            order::{longest_ascending, reading_order},
        },
    },
    dom::{
        animation::{Animation, Composite, motion_time},
        element::Element,
        listener::Listener,
        measure,
        relocate::{Insertion, ScrollOffsets},
        surface,
        text::Text,
        tree,
        value::HostValue,
    },
    protocol::manager::Manager,
};
use js_sys::Array;
use std::{cell::Cell, rc::Rc, slice};
use wasm_bindgen::JsCast;

pub fn grid_area(Area { x, y, w, h }: Area) -> Text {
    Text::numbers("@ / @ / span @ / span @", &[y + 1, x + 1, h, w].map(f64::from))
}

#[derive(Default)]
pub struct Display {
    /// By widget. An animation overrides the host's styles without touching them, so no render can undo it.
    holds: VecCell<Option<Animation>>,
    slides: VecCell<(Element, Animation)>,
    slides_end: OptionCell<Listener>,
    /// Set during a change that will be slid, so that its steps are not.
    is_changing: Cell<bool>,
}

impl Display {
    /// Shows the widget at index `nth` in `area`, until `release`.
    pub fn hold(&self, layout: &Layout, nth: usize, area: Area) {
        let hold = Animation::hold(&layout.element(nth), "gridArea", &grid_area(area));
        self.holds.edit(|holds| {
            holds.resize_with(layout.widgets.len(), || None);
            holds[nth] = Some(hold);
        });
    }

    pub fn hold_all(&self, layout: &Layout) {
        self.release();
        (0..).zip(&layout.widgets).for_each(|(nth, widget)| self.hold(layout, nth, widget.area));
    }

    /// Lets `read` see the styles that the host has given the widgets.
    pub fn without_holds<T>(&self, container: &Element, read: impl FnOnce() -> T) -> T {
        let holds = self.holds.take();
        // Under a container query, reading a style lays the page out. A grid that shrank would make it scroll.
        let _rows = (!holds.is_empty())
            .then(|| Animation::hold(container, "gridTemplateRows", &resolved(container, Axis::Y)));
        holds.iter().flatten().for_each(Animation::suspend);
        let found = read();
        holds.iter().flatten().for_each(Animation::resume);
        self.holds.put(holds);
        found
    }

    pub fn has_holds(&self) -> bool {
        self.holds.edit(|holds| !holds.is_empty())
    }

    pub fn release(&self) {
        self.holds.clear();
    }

    /// Makes a `change`, and slides the `elements` from where they were drawn to where that leaves them.
    pub fn sliding(self: &Rc<Self>, manager: &Manager, elements: &Array<Element>, change: &mut dyn FnMut()) {
        let (container, duration_ms) =
            (&manager.container, motion_time(&manager.container, manager.options().animation));
        if duration_ms == 0.0 || elements.length() == 0 || self.is_changing.replace(true) {
            return change();
        }
        // The change may scroll the page, so boxes are taken from the container's corner.
        let boxes = || -> Vec<Rect> {
            let corner = Point::ZERO - container.rect().origin() + container.scroll_offset();
            elements.iter().map(|element| element.rect().moved(corner)).gather()
        };
        let before = boxes();
        self.slides.retain(&|(element, _)| !elements.includes(element, 0));
        change();
        self.is_changing.set(false);
        let (after, inverse) = (boxes(), surface::transform_in(container).inverse());
        let view = measure::viewport(container).moved(container.scroll_offset() - container.rect().origin());
        let mut starting = Vec::new();
        for (element, (before, after)) in elements.iter().zip(before.iter().zip(&after)) {
            let from = inverse.vector(before.origin() - after.origin());
            if before.exists() && !from.shorter_than(0.5) && before.union(after).intersect(&view).exists() {
                // The compositor cannot add, so only a widget with a `translate` of its own is slid that way.
                let composite =
                    if element.css_is("translate", "none") { Composite::Replace } else { Composite::Add };
                starting.push((element, Text::numbers("@px @px", &[from.x, from.y]), composite));
            }
        }
        for (element, from, composite) in starting {
            let slide =
                Animation::new(&element, "translate", [&from, &"0px 0px".into()], duration_ms, composite);
            self.slides.push((element, slide));
        }
        // Even a `translate` of zero would trap the fixed menus inside a widget.
        let end = Listener::new(self, |display, _| display.slides.clear());
        self.slides_end.set(end.after(&manager.window(), duration_ms));
    }

    pub fn stop_sliding(&self, element: &Element) {
        self.slides.retain(&|(other, _)| other != element);
    }
}

/// Writes each widget's `grid-area`, and puts the elements in reading order for the Tab key and screen readers.
pub fn write(container: &Element, layout: &Layout) {
    let moves = moves_to_reading_order(container, layout);
    // All are read before the first change, because each reading after a change would lay the grid out again.
    let mut offsets = ScrollOffsets::default();
    moves.iter().for_each(|(element, _)| offsets.add(element));
    for (element, widget) in layout.elements.iter().zip(&layout.widgets) {
        element.style().set("grid-area", &grid_area(widget.area));
    }
    for (element, insertion) in &moves {
        insertion.insert(slice::from_ref(element), &mut Vec::new());
    }
    offsets.restore();
}

/// The fewest moves that do it, to be made one after another.
fn moves_to_reading_order(container: &Element, layout: &Layout) -> Vec<(Element, Insertion)> {
    let (elements, mut areas) = (layout.elements.slice(0, u32::MAX), layout.areas());
    for (heading, area) in layout.headings.iter().zip(&layout.obstacles) {
        if let Some(heading) = heading {
            elements.push(heading);
            areas.push(*area);
        }
    }
    // Indexes in the document, which may no longer be those in the layout.
    let in_document = container.children().filter(&mut |child, _, _| elements.includes(&child, 0));
    let index_now = |nth| usize::try_from(in_document.index_of(&elements.get(nth as u32), 0)).ok();
    let order: Vec<usize> = reading_order(&areas).into_iter().filter_map(index_now).gather();
    let (staying, mut previous, mut moves) = (longest_ascending(&order), None, Vec::new());
    let reloads_frames = container.unchecked_ref::<HostValue>().get("moveBefore").is_undefined();
    for index in order {
        let element = in_document.get(index as u32);
        if staying.binary_search(&index).is_err() {
            if reloads_frames && tree::count(&element, "iframe") > 0 {
                continue;
            }
            let follows = previous.is_some();
            let neighbour = previous.or_else(|| Some(in_document.get(0)));
            moves.push((element.clone(), Insertion { parent: container.clone(), neighbour, follows }));
        }
        previous = Some(element);
    }
    moves
}

pub fn unplace(element: &Element) {
    element.style().set("grid-area", &"".into());
}
