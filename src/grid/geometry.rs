//! The tracks of the host's CSS grid, and where boxes lie on them.

use crate::{
    core::{
        affine::Affine,
        gather::Gather,
        geometry::{Axis, Point, Rect, Span},
        grid::{LONGEST_SPAN, tracks::Tracks},
    },
    dom::{animation::Animation, element::Element, surface, text::Text},
};

/// The tracks of a grid. Along a line, pixels count from its start, which may be on the right.
pub struct Geometry {
    columns: Tracks,
    rows: Tracks,
    pub is_right_to_left: bool,
    /// The container's width when the tracks were measured.
    pub width: f64,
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
            width: container.offset_size().x,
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
    pub fn mirror_box(&self, &Rect { x, y }: &Rect) -> Rect {
        Rect { x: if self.is_right_to_left { Span { start: -x.end, end: -x.start } } else { x }, y }
    }
}

fn sizes(template: &Text) -> Vec<f64> {
    let lengths = template.replace(r"\[.*?\]|minmax\(", "").split(" ");
    lengths.iter().filter(|length| length.contains("px")).map(|length| length.pixels()).gather()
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

/// The number in `repeat(4, 1fr)`, which is all that can be known of the columns of a grid that is not laid out.
pub fn repeated_columns(container: &Element) -> Option<u32> {
    let count = container.css("grid-template-columns").replace(r"^repeat\((\d+),.*", "$1").whole_number()?;
    Some(count.min(LONGEST_SPAN as usize) as u32)
}

/// Measures widgets from the start of the first tracks.
pub struct Measurer {
    pub geometry: Geometry,
    transform: Affine,
    origin: Point,
}

impl Measurer {
    pub fn of(container: &Element) -> Self {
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

    pub fn box_of(&self, element: &Element) -> Rect {
        self.geometry.mirror_box(&surface::box_on(&self.transform, element).moved(Point::ZERO - self.origin))
    }
}
