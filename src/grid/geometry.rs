//! The tracks of the host's CSS grid, in pixels.

use super::{
    placeholder::Placeholder,
    template::{resolved, sizes},
};
use crate::{
    core::{
        gather::Gather,
        geometry::{Axis, Point, Rect, Span},
        grid::{
            Area,
            tracks::{Spacing, Tracks},
        },
    },
    dom::{element::Element, text::Text},
};

/// The tracks of a grid. Along a line, pixels count from its start, which may be on the right.
pub struct Geometry {
    columns: Tracks,
    rows: Tracks,
    pub is_right_to_left: bool,
    /// How many rows there can be, if they are a parent's.
    pub subgrid_rows: Option<u32>,
}

impl Geometry {
    pub fn of(container: &Element, probe: &Placeholder) -> Self {
        let is_right_to_left = container.css_is("direction", "rtl");
        let mut subgrid_rows = None;
        let templates = Axis::BOTH.map(|axis| (axis, resolved(container, axis)));
        let [columns, rows] = templates.map(|(axis, template)| {
            if !template.starts_with("subgrid") {
                // `auto-fit` collapses an empty column, and its gap too. Unlike other empty tracks, that opens for an item.
                let empty = sizes(&template).iter().position(|size| *size == 0.0).filter(|_| axis == Axis::X);
                let opens = |x: usize| {
                    probe.cover(Area { x: x as u32, y: 0, w: 1, h: 1 });
                    probe.element.native().client_width() > 0
                };
                return own_tracks(container, axis, &template, empty.is_some_and(opens));
            }
            // The browser reports only the lines of a subgrid, and not their places.
            let count = template.split("[").length().saturating_sub(2);
            subgrid_rows = Some(count).filter(|_| axis == Axis::Y);
            let span = |nth| {
                let (x, y) = if axis == Axis::X { (nth, 0) } else { (0, nth) };
                mirror_box(&probe.cover(Area { x, y, w: 1, h: 1 }), is_right_to_left).on(axis)
            };
            Tracks::measured((0..count).map(span).gather())
        });
        Self { columns, rows, is_right_to_left, subgrid_rows }
    }

    /// A grid with no rows, and no size for them, takes its first widget's `height` for a row's.
    pub fn assume_row(&mut self, height: f64) {
        if self.rows.further() <= 1.0 {
            self.rows = Tracks::new(&[], self.rows.pitch() - self.rows.further(), height, false);
        }
    }

    pub fn on(&self, axis: Axis) -> &Tracks {
        if axis == Axis::X { &self.columns } else { &self.rows }
    }

    /// Converts between a movement on screen and one along the tracks, either way.
    pub fn mirror(&self, movement: Point) -> Point {
        if self.is_right_to_left { Point::new(-movement.x, movement.y) } else { movement }
    }

    /// The same for a box, about the start of the line.
    pub fn mirror_box(&self, rect: &Rect) -> Rect {
        mirror_box(rect, self.is_right_to_left)
    }
}

fn mirror_box(&Rect { x, y }: &Rect, is_right_to_left: bool) -> Rect {
    Rect { x: if is_right_to_left { Span { start: -x.end, end: -x.start } } else { x }, y }
}

fn own_tracks(container: &Element, axis: Axis, template: &Text, collapses: bool) -> Tracks {
    let (style, native, mut sizes) = (container.computed(), container.native(), sizes(template));
    let (outer, [gap, alignment, before, after]) = match axis {
        Axis::X => {
            (native.client_width(), ["column-gap", "justify-content", "padding-left", "padding-right"])
        }
        Axis::Y => (native.client_height(), ["row-gap", "align-content", "padding-top", "padding-bottom"]),
    };
    let room = f64::from(outer) - style.get(before).pixels() - style.get(after).pixels();
    let spacing = match style.get(alignment) {
        alignment if alignment.is("space-between") => Spacing::Between,
        alignment if alignment.is("space-around") => Spacing::Around,
        alignment if alignment.is("space-evenly") => Spacing::Evenly,
        _ => Spacing::Together,
    };
    let open = sizes.iter().copied().filter(|size| *size > 0.0 || !collapses).gather();
    // Collapsed columns at the end open as a widget comes to them.
    sizes.truncate(sizes.iter().rposition(|size| *size > 0.0 || !collapses).map_or(0, |last| last + 1));
    let further = (axis == Axis::Y).then(|| self::sizes(&style.get("grid-auto-rows")).first().copied());
    let further = further.flatten().filter(|size| *size > 0.0).or(sizes.last().copied()).unwrap_or(0.0);
    Tracks::new(&sizes, spacing.widen(length(&style.get(gap), room), &open, room), further, collapses)
}

/// The pixels in a computed length, such as `8px`, `2%` or `calc(2% - 8px)`, when 100% is `room`.
fn length(value: &Text, room: f64) -> f64 {
    let terms = value.replace(r"calc\(|\+ ", "").replace("- ", "-").split(" ");
    terms.iter().map(|term| term.pixels() * if term.contains("%") { room / 100.0 } else { 1.0 }).sum()
}
