//! Reads the host's CSS grid: its tracks, and the cells that each widget is in.

use super::layout::Layout;
use crate::{
    core::{
        affine::Affine,
        geometry::{Axis, Point, Rect, Span},
        grid::{Area, LONGEST_SPAN, Limit, MOST_ROWS, Widget, reach::Cells, tracks::Tracks},
    },
    dom::{animation::Animation, element::Element, style::Style, surface, text::Text},
    drag::manager::Manager,
};
use js_sys::Array;
use std::cell::LazyCell;

/// The tracks of a grid. Along a line, pixels count from its start, which may be on the right.
pub struct Geometry {
    columns: Tracks,
    rows: Tracks,
    pub is_right_to_left: bool,
}

impl Geometry {
    pub fn of(container: &Element) -> Self {
        let style = container.computed();
        let tracks = |template, gap, further: f64| {
            let sizes = sizes(&style.get(template));
            let further = if further > 0.0 { further } else { sizes.last().copied().unwrap_or(0.0) };
            Tracks::new(&sizes, style.get(gap).pixels(), further)
        };
        let further_rows = sizes(&style.get("grid-auto-rows")).first().copied().unwrap_or(0.0);
        Self {
            columns: tracks("grid-template-columns", "column-gap", 0.0),
            rows: tracks("grid-template-rows", "row-gap", further_rows),
            is_right_to_left: style.is("direction", "rtl"),
        }
    }

    pub fn on(&self, axis: Axis) -> &Tracks {
        if axis == Axis::X { &self.columns } else { &self.rows }
    }

    /// Converts between a movement on screen and one along the tracks, either way.
    pub fn mirror(&self, movement: Point) -> Point {
        if self.is_right_to_left { Point::new(-movement.x, movement.y) } else { movement }
    }
}

fn sizes(template: &Text) -> Vec<f64> {
    let lengths = template.replace(r"\[.*?\]", "").split(" ");
    lengths.iter().filter(|length| length.contains("px")).map(|length| length.pixels()).collect()
}

/// How many columns the host's CSS has, or `None` while the grid is not laid out.
pub fn count_columns(container: &Element) -> Option<u32> {
    // The browser also lists the columns that it adds for a widget that overflows. This size tells those apart.
    let _marked = Animation::hold(container, "gridAutoColumns", &"0.25px".into());
    let sizes = sizes(&container.css("grid-template-columns"));
    let own = sizes.iter().filter(|size| !(0.2..0.3).contains(*size)).count();
    let count = if own > 0 { own } else { sizes.len() };
    (count > 0 && container.offset_size().x > 0.0).then_some(count as u32)
}

/// What the page says of its widgets.
pub struct Page {
    pub layout: Layout,
    pub is_laid_out: bool,
    /// Whether the browser chose the place of any widget. That widget would move if another did.
    pub has_flowing_widgets: bool,
}

impl Page {
    pub fn read(manager: &Manager) -> Self {
        let container = &manager.container;
        let columns = count_columns(container);
        let measurer = LazyCell::new(|| Measurer::of(container));
        let mut page = Self {
            layout: Layout { elements: Array::new_typed(), ids: Vec::new(), widgets: Vec::new(), columns: 1 },
            is_laid_out: columns.is_some(),
            has_flowing_widgets: false,
        };
        for element in container.children().iter().filter(|child| manager.is_item(child)) {
            let style = element.computed();
            if style.is("display", "none") {
                continue;
            }
            let measured = LazyCell::new(|| columns.map(|_| measurer.box_of(&element)));
            let mut is_placed = true;
            let [across, down] = Axis::BOTH.map(|axis| {
                let (first, count) = declared(&style, axis);
                is_placed &= first.is_some();
                let tracks = || measurer.geometry.on(axis);
                let first = first
                    .or_else(|| Some(tracks().index_at(measured.as_ref()?.on(axis).start + 1.0)))
                    .unwrap_or(0);
                let last = || Some(tracks().index_at(measured.as_ref()?.on(axis).end - 1.0));
                Cells { first, count: count.or_else(|| Some(last()?.saturating_sub(first) + 1)).unwrap_or(1) }
            });
            page.has_flowing_widgets |= !is_placed;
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
        page.layout.columns = columns.unwrap_or_else(|| page.layout.extent().min(LONGEST_SPAN));
        page
    }
}

/// The first track and the number of tracks, as far as a widget's CSS gives them in numbers.
fn declared(style: &Style, axis: Axis) -> (Option<u32>, Option<u32>) {
    let names = if axis == Axis::X {
        ["grid-column-start", "grid-column-end"]
    } else {
        ["grid-row-start", "grid-row-end"]
    };
    let [start, end] = names.map(|name| style.get(name));
    let number = |text: &Text| {
        text.whole_number()
            .filter(|number| *number > 0)
            .map(|number| number.min(MOST_ROWS as usize * 100) as u32)
    };
    let span = |text: &Text| text.starts_with("span ").then(|| number(&text.split(" ").get(1))).flatten();
    let first = number(&start).map(|line| line - 1);
    let between = || number(&end)?.checked_sub(first? + 1);
    (first, span(&end).or_else(|| span(&start)).or_else(between))
}

fn limit(element: &Element, names: [&str; 2]) -> Limit {
    let [min, max] =
        names.map(|name| Some(element.attribute(name)?.whole_number()? as u32).filter(|cells| *cells > 0));
    Limit { min: min.unwrap_or(Limit::NONE.min), max: max.unwrap_or(Limit::NONE.max) }
}

/// Measures widgets from the start of the first tracks.
struct Measurer {
    geometry: Geometry,
    transform: Affine,
    origin: Point,
}

impl Measurer {
    fn of(container: &Element) -> Self {
        let (geometry, style) = (Geometry::of(container), container.computed());
        let [left, right, top] =
            ["padding-left", "padding-right", "padding-top"].map(|name| style.get(name).pixels());
        let width = f64::from(container.native().client_width()) - left - right;
        let free = width - geometry.columns.extent();
        let lead = match style.get("justify-content") {
            justified if justified.is("center") => free / 2.0,
            justified if justified.contains("end") => free,
            _ => 0.0,
        };
        let x = if geometry.is_right_to_left { left + width - lead } else { left + lead };
        Self { geometry, transform: surface::transform_in(container), origin: Point::new(x, top) }
    }

    fn box_of(&self, element: &Element) -> Rect {
        let Rect { x, y } = surface::box_on(&self.transform, element).moved(Point::ZERO - self.origin);
        Rect { x: if self.geometry.is_right_to_left { Span { start: -x.end, end: -x.start } } else { x }, y }
    }
}
