//! Cells, and the widgets that take them.

use crate::core::geometry::Axis;
use serde::Serialize;

/// Firefox places nothing beyond this line. A widget that asks for a later row goes below the others.
pub const MOST_ROWS: u32 = 10_000;
/// The most rows or columns that one widget may span, and the most columns that a stored layout may have.
pub const LONGEST_SPAN: u32 = 1000;

/// A widget's cells on one axis.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cells {
    pub first: u32,
    pub count: u32,
}

/// Cells counted from zero, with `x` from the start of the line.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
pub struct Area {
    pub x: u32,
    pub y: u32,
    pub w: u32,
    pub h: u32,
}

impl Area {
    pub fn of(across: Cells, down: Cells) -> Self {
        Self { x: across.first, y: down.first, w: across.count, h: down.count }
    }

    pub fn on(self, axis: Axis) -> Cells {
        if axis == Axis::X {
            Cells { first: self.x, count: self.w }
        } else {
            Cells { first: self.y, count: self.h }
        }
    }

    pub fn right(self) -> u32 {
        self.x.saturating_add(self.w)
    }

    pub fn bottom(self) -> u32 {
        self.y.saturating_add(self.h)
    }

    pub fn shares_columns(self, other: Self) -> bool {
        self.x < other.right() && other.x < self.right()
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.shares_columns(other) && self.y < other.bottom() && other.y < self.bottom()
    }

    pub fn cells(self) -> u32 {
        self.w * self.h
    }

    pub fn shared_cells(self, other: Self) -> u32 {
        let w = self.right().min(other.right()).saturating_sub(self.x.max(other.x));
        w * self.bottom().min(other.bottom()).saturating_sub(self.y.max(other.y))
    }

    pub fn has_size_of(self, other: Self) -> bool {
        (self.w, self.h) == (other.w, other.h)
    }
}

/// Areas that others go around, in order from the top.
#[derive(Default)]
pub struct Walls(Vec<Area>);

impl Walls {
    pub fn of(areas: &[Area]) -> Self {
        let mut walls = Self::default();
        areas.iter().for_each(|area| walls.add(*area));
        walls
    }

    pub fn add(&mut self, area: Area) {
        self.0.insert(self.0.partition_point(|wall| wall.y <= area.y), area);
    }

    pub fn iter(&self) -> impl Iterator<Item = Area> {
        self.0.iter().copied()
    }

    /// Moves `area` down until it is clear of them.
    pub fn past(&self, area: Area) -> Area {
        self.iter().fold(
            area,
            |area, wall| if area.overlaps(wall) { Area { y: wall.bottom(), ..area } } else { area },
        )
    }

    pub fn forget_above(&mut self, row: u32) {
        self.0.retain(|wall| wall.bottom() > row);
    }
}

/// The least and the most cells that a widget spans on one axis.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Limit {
    pub min: u32,
    pub max: u32,
}

impl Limit {
    pub const NONE: Self = Self { min: 1, max: LONGEST_SPAN };

    /// The minimum wins over the maximum, as in CSS, and the `room` over both.
    pub fn clamp(self, span: u32, room: u32) -> u32 {
        span.min(self.max).max(self.min).min(room).max(1)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Widget {
    pub area: Area,
    pub width: Limit,
    pub height: Limit,
    pub is_locked: bool,
    /// Whether `area` gives only a size, and any free place will do.
    pub needs_place: bool,
}

impl Widget {
    /// The nearest area to `wanted` that the limits and the `columns` allow.
    pub fn limited(&self, wanted: Area, columns: u32) -> Area {
        let w = self.width.clamp(wanted.w, columns);
        Area { x: wanted.x.min(columns - w), y: wanted.y, w, h: self.height.clamp(wanted.h, LONGEST_SPAN) }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Rules<'a> {
    /// At least one.
    pub columns: u32,
    /// Whether widgets rise into free cells.
    pub compacts: bool,
    pub swaps: bool,
    /// The cells of the grid's other children, which widgets go around as they do around a lock.
    pub obstacles: &'a [Area],
}
