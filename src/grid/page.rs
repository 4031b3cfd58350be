//! Reads the cells that the page has each widget in.

use super::{
    geometry::{Measurer, count_columns, repeated_columns},
    layout::Layout,
};
use crate::{
    core::{
        geometry::Axis,
        grid::{Area, LONGEST_SPAN, Limit, MOST_ROWS, Widget, reach::Cells},
    },
    dom::{element::Element, text::Text},
    drag::manager::Manager,
};
use js_sys::Array;
use std::cell::LazyCell;

/// What the page says of its widgets.
pub struct Page {
    pub layout: Layout,
    /// Whether the browser chose the cells of any widget. Those could change if another widget moved.
    pub has_flowing_widgets: bool,
}

impl Page {
    pub fn read(manager: &Manager) -> Self {
        let container = &manager.container;
        let columns = count_columns(container);
        let measurer = LazyCell::new(|| Measurer::of(container));
        let mut page = Self {
            layout: Layout {
                elements: Array::new_typed(),
                ids: Vec::new(),
                widgets: Vec::new(),
                columns: 1,
                is_laid_out: columns.is_some(),
            },
            has_flowing_widgets: false,
        };
        for element in container.children().iter().filter(|child| manager.is_item(child)) {
            let style = element.computed();
            if style.is("display", "none") {
                continue;
            }
            let measured = LazyCell::new(|| columns.map(|_| measurer.box_of(&element)));
            // The shorthand is all that jsdom knows. It may leave out its last parts.
            let lines = Text::fill("@///", &[&style.get("grid-area")]).split("/");
            let (mut is_placed, mut is_sized) = (true, true);
            let [across, down] = Axis::BOTH.map(|axis| {
                let (first, count) = declared(&lines, axis);
                is_placed &= first.is_some();
                is_sized &= count.is_some();
                let tracks = || measurer.geometry.on(axis);
                let first = first
                    .or_else(|| Some(tracks().index_at(measured.as_ref()?.on(axis).start + 1.0)))
                    .unwrap_or(0);
                let last = || Some(tracks().index_at(measured.as_ref()?.on(axis).end - 1.0));
                Cells { first, count: count.or_else(|| Some(last()?.saturating_sub(first) + 1)).unwrap_or(1) }
            });
            page.has_flowing_widgets |= !(is_placed && is_sized);
            page.layout.widgets.push(Widget {
                area: Area::of(across, down),
                width: limit(&element, ["data-min-w", "data-max-w"]),
                height: limit(&element, ["data-min-h", "data-max-h"]),
                is_locked: element.is_on("data-locked"),
                needs_place: !is_placed && columns.is_none(),
            });
            page.layout.ids.push(manager.id_of(&element));
            page.layout.elements.push(&element);
        }
        page.layout.columns = columns.unwrap_or_else(|| {
            page.layout.extent().max(repeated_columns(container).unwrap_or(1)).min(LONGEST_SPAN)
        });
        page
    }
}

/// The first track and the number of tracks, as far as the `lines` of a `grid-area` give them in numbers.
fn declared(lines: &Array<Text>, axis: Axis) -> (Option<u32>, Option<u32>) {
    let [start, end] = [0, 2].map(|part| lines.get(part + u32::from(axis == Axis::X)).trim());
    let number = |text: &Text| {
        text.whole_number()
            .filter(|number| *number > 0)
            .map(|number| number.min(MOST_ROWS as usize * 100) as u32)
    };
    let span = |text: &Text| text.starts_with("span ").then(|| number(&text.split(" ").get(1))).flatten();
    let first = number(&start).map(|line| line - 1);
    let between = || {
        let line = first? + 1;
        if end.is_one_of(" auto") { Some(1) } else { number(&end)?.checked_sub(line) }
    };
    (first, span(&end).or_else(|| span(&start)).or_else(between))
}

fn limit(element: &Element, names: [&str; 2]) -> Limit {
    let [min, max] =
        names.map(|name| Some(element.attribute(name)?.whole_number()? as u32).filter(|cells| *cells > 0));
    Limit { min: min.unwrap_or(Limit::NONE.min), max: max.unwrap_or(Limit::NONE.max) }
}
