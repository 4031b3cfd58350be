//! Puts widgets in their cells, for now or for good, and slides them there.

use super::layout::Layout;
use crate::{
    core::{
        cell::{OptionCell, VecCell},
        gather::Gather,
        geometry::{Point, Rect},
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
    drag::manager::Manager,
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
        for (element, (before, after)) in elements.iter().zip(before.iter().zip(&after)) {
            let from = inverse.vector(before.origin() - after.origin());
            if before.exists() && !from.shorter_than(0.5) && before.union(after).intersect(&view).exists() {
                let values = [&Text::numbers("@px @px", &[from.x, from.y]), &"0px 0px".into()];
                self.slides.push((
                    element.clone(),
                    Animation::new(&element, "translate", values, duration_ms, Composite::Replace),
                ));
            }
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
    // Indexes in the document, which may no longer be those in the layout.
    let in_document = container.children().filter(&mut |child, _, _| layout.index_of(&child).is_some());
    let index_now = |nth| usize::try_from(in_document.index_of(&layout.element(nth), 0)).ok();
    let order: Vec<usize> = reading_order(&layout.areas()).into_iter().filter_map(index_now).gather();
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
