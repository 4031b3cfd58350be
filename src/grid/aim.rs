//! From a pointer, a tap or an arrow key to the cells that are asked for.

use super::{geometry::Geometry, layout::Layout};
use crate::{
    core::{
        geometry::{Axis, Direction, Point, Rect},
        grid::{
            Area, MOST_ROWS,
            arrange::{Passing, Wish},
            reach::{Edges, Reach},
        },
    },
    dom::{element::Element, text::Text},
};
use std::rc::Rc;

/// The edges that follow a drag, across and down.
pub type Grip = [Edges; 2];

pub const WHOLE: Grip = [Edges::Both; 2];
pub const FAR_CORNER: Grip = [Edges::End; 2];

pub fn passing_for(grip: Grip) -> Passing {
    match grip[1] {
        Edges::Both => Passing::AtMiddle,
        Edges::Start => Passing::KeepsBelow,
        Edges::End | Edges::Neither => Passing::AtBottom,
    }
}

fn compass_of(part: &Element) -> Option<Text> {
    part.attribute("data-resize").filter(|compass| compass.is_one_of("n e s w ne nw se sw"))
}

/// The grip that a drag has if it begins on `part`.
pub fn grip_at(widget: &Element, part: &Element) -> Grip {
    let compass =
        part.self_and_ancestors().take_while(|outer| outer != widget).find_map(|outer| compass_of(&outer));
    let Some(compass) = compass else { return WHOLE };
    let across = if widget.parent().is_some_and(|grid| grid.css_is("direction", "rtl")) {
        ["e", "w"]
    } else {
        ["w", "e"]
    };
    [across, ["n", "s"]].map(|[start, end]| match () {
        () if compass.contains(start) => Edges::Start,
        () if compass.contains(end) => Edges::End,
        () => Edges::Neither,
    })
}

/// A widget at its pick-up, in the layout of that moment.
pub struct Held {
    pub layout: Rc<Layout>,
    pub nth: usize,
    pub geometry: Geometry,
}

impl Held {
    pub fn element(&self) -> Element {
        self.layout.element(self.nth)
    }

    pub fn home(&self) -> Area {
        self.layout.widgets[self.nth].area
    }

    pub fn stay(&self) -> Wish {
        Wish { area: self.home(), passing: Passing::AtBottom }
    }

    fn reach(&self, grip: Grip, axis: Axis) -> Reach {
        let widget = &self.layout.widgets[self.nth];
        match axis {
            Axis::X => Reach { edges: grip[0], limit: widget.width, room: self.layout.columns },
            Axis::Y => Reach {
                edges: grip[1],
                limit: widget.height,
                room: self.geometry.subgrid_rows.unwrap_or(MOST_ROWS),
            },
        }
    }

    /// The box of `area`, along the tracks.
    pub fn box_of(&self, area: Area) -> Rect {
        Rect {
            x: self.geometry.on(Axis::X).span(area.x, area.w),
            y: self.geometry.on(Axis::Y).span(area.y, area.h),
        }
    }

    /// The cells nearest to the widget once it has been dragged by `offset`, and the exact box along the tracks.
    pub fn follow(&self, grip: Grip, offset: Point) -> (Wish, Rect) {
        let (from, offset) = (self.home(), self.geometry.mirror(offset));
        let [(across, x), (down, y)] = Axis::BOTH.map(|axis| {
            self.reach(grip, axis).follow(self.geometry.on(axis), from.on(axis), offset.on(axis))
        });
        let area = Area::of(across, down);
        let is_short = y.start < self.box_of(area).y.start;
        (
            Wish {
                area,
                passing: if is_short && grip == WHOLE { Passing::PastMiddle } else { passing_for(grip) },
            },
            Rect { x, y },
        )
    }

    /// The cells for a tap at `offset` from the widget's centre.
    pub fn tap(&self, grip: Grip, offset: Point) -> Wish {
        let (from, offset) = (self.home(), self.geometry.mirror(offset));
        let [across, down] = Axis::BOTH
            .map(|axis| self.reach(grip, axis).tap(self.geometry.on(axis), from.on(axis), offset.on(axis)));
        Wish { area: Area::of(across, down), passing: passing_for(grip) }
    }

    /// One cell on from `from`, or `from` itself at a limit.
    pub fn step(&self, grip: Grip, from: Area, direction: Direction) -> Area {
        let steps = self.geometry.mirror(direction.by(1.0));
        let [across, down] =
            Axis::BOTH.map(|axis| self.reach(grip, axis).step(from.on(axis), steps.on(axis) as i32));
        Area::of(across, down)
    }
}
