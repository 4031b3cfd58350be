//! A grid's explicit tracks on one axis, and the names of its lines.

use crate::{
    core::{
        gather::Gather,
        geometry::{Axis, max, round},
        grid::{LONGEST_SPAN, MOST_ROWS},
    },
    dom::{animation::Animation, element::Element, text::Text},
};

/// The template as the browser reports it: a size in pixels for every track, implicit ones too.
pub fn resolved(container: &Element, axis: Axis) -> Text {
    container.css(if axis == Axis::X { "grid-template-columns" } else { "grid-template-rows" })
}

pub fn sizes(template: &Text) -> Vec<f64> {
    let lengths = template.replace(r"\[.*?\]|minmax\(", "").split(" ");
    lengths.iter().filter(|length| length.contains("px")).map(|length| length.pixels()).gather()
}

/// Gives the implicit tracks a `size`. Also returns the size that they get, as Firefox 153 applies `zoom` twice to a track
/// that is animated.
pub fn hold_implicit_size(container: &Element, axis: Axis, size: f64) -> (Animation, f64) {
    let [animated, name] = if axis == Axis::X {
        ["gridAutoColumns", "grid-auto-columns"]
    } else {
        ["gridAutoRows", "grid-auto-rows"]
    };
    let hold = Animation::hold(container, animated, &Text::numbers("@px", &[size]));
    (hold, container.css_pixels(name))
}

#[derive(Default)]
pub struct Template {
    /// How many tracks are explicit.
    pub tracks: u32,
    pub is_subgrid: bool,
    names: Vec<(Text, u32)>,
    /// The names in `grid-template-areas`, each with a track that it covers.
    areas: Vec<(Text, u32)>,
}

impl Template {
    pub fn of(container: &Element, axis: Axis) -> Self {
        let (mut template, mut tracks) = (Self::default(), resolved(container, axis));
        template.is_subgrid = tracks.starts_with("subgrid");
        if container.offset_size().x == 0.0 {
            // Of a grid that is not laid out, the browser reports only what the CSS says.
            let count = tracks.replace(r"^repeat\((\d+),.*", "$1").whole_number().unwrap_or(0);
            template.tracks = count.min(LONGEST_SPAN as usize) as u32;
        } else if template.is_subgrid {
            template.add_tracks(&tracks.replace(r"\] \[", "] 0px ["), -1.0);
        } else {
            // Only its size can tell an implicit track. One that shrank for the purpose could make the page scroll.
            let marked = round(sizes(&tracks).into_iter().fold(0.0, max)) + 1.25;
            let (_marking, marked) = hold_implicit_size(container, axis, marked);
            tracks = resolved(container, axis);
            template.add_tracks(&tracks, marked);
        }
        template.add_areas(&container.css("grid-template-areas"), axis);
        template
    }

    fn add_tracks(&mut self, tracks: &Text, implicit_size: f64) {
        for word in tracks.replace(r"^(none|subgrid)|[\[\]]", "").split(" ").iter() {
            if !word.matches(r"^\d") {
                self.names.push((word, self.tracks));
            } else if (word.pixels() - implicit_size).abs() > 0.1 {
                self.tracks += 1;
            }
        }
    }

    fn add_areas(&mut self, areas: &Text, axis: Axis) {
        for (y, row) in (0..).zip(areas.split("\"").iter().filter_map(|row| row.trim().non_empty())) {
            for (x, name) in (0..).zip(row.split(" ").iter().filter(|name| !name.is("none"))) {
                let track = if axis == Axis::X { x } else { y };
                self.tracks = self.tracks.max(track + 1);
                self.areas.push((name, track));
            }
        }
    }

    /// The lines that have this `name`, in order. The area `main` names the lines `main-start` and `main-end`.
    pub fn lines_named(&self, name: &Text) -> Vec<i32> {
        let area = name.replace("-(start|end)$", "");
        let mut covered =
            self.areas.iter().filter(|(each, _)| *each == area && area != *name).map(|each| each.1);
        let edge =
            if name.matches("-end$") { covered.next_back().map(|last| last + 1) } else { covered.next() };
        let has_name = |line: &u32| {
            edge == Some(*line) || self.names.iter().any(|each| each.1 == *line && each.0 == *name)
        };
        (0..=self.tracks.min(MOST_ROWS)).filter(has_name).map(|line| line as i32).gather()
    }
}
