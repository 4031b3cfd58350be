//! The pose that an item reaches when its grip is moved by so much.

use super::{grip::limits_of, piece::Piece, sheet::Sheet, styles};
use crate::{
    core::{
        affine::Affine,
        canvas::{
            angle,
            guides::marks,
            pose::Pose,
            resize::{Limits, Resize},
        },
        cell::OptionCell,
        constraint::Constraint,
        geometry::{Axis, Point, Rect, max, min, round},
    },
    dom::{animation, element::Element, surface, transforms},
};
use std::{cell::Cell, rc::Rc};
use wasm_bindgen::JsValue;

/// An item's own translation is taken for a hover effect if it is shorter than this.
const LEAST_SHIFT: f64 = 12.0;
/// The least size of an item that gives none, on a canvas with no `snap`.
const LEAST_SIZE: f64 = 10.0;

/// The change of size by which the layout is asked how it answers.
const TRIAL: f64 = 8.0;

/// How the grip is moved.
#[derive(Clone, Copy)]
pub struct Pull {
    pub by: Point,
    /// The only axis that changes.
    pub axis: Option<Axis>,
    /// Guides draw a pointer to them, but would keep an arrow key from leaving.
    pub follows_guides: bool,
    pub has_shift: bool,
}

pub struct Reach {
    pub sheet: Sheet,
    pub piece: Rc<Piece>,
    pub is_in_flow: bool,
    /// How far its own `translate` or `transform` moves it from its box, and turns it.
    shift: Point,
    tilt: f64,
    /// A shift in percentages grows with the item.
    drift: OptionCell<Affine>,
    /// The box around the rest of the selection, counted from the item's corner.
    pub company: Cell<Option<Rect>>,
    limits: Cell<Limits>,
    /// How far an edge of an item in flow goes for each pixel of size. That is a half if the item is centred.
    rates: Cell<Point>,
}

/// How far from its `pose` an item is drawn for good, as by `translate: -50% -50%`.
pub fn lasting_shift(item: &Element, pose: &Pose, transform: &Affine) -> Point {
    let shift = surface::box_on(transform, item).centre() - pose.centre();
    if shift.shorter_than(LEAST_SHIFT) || animation::is_changing(item, "transform translate") {
        Point::ZERO
    } else {
        shift
    }
}

impl Reach {
    /// The limits are those of `item`, which the `piece` may only stand in for.
    pub fn new(sheet: Sheet, piece: Rc<Piece>, item: &Element) -> Result<Self, JsValue> {
        let (element, first, snap) = (piece.element(), piece.first.get(), sheet.options().snap);
        let least = |axis| if snap.on(axis) > 0.0 { snap.on(axis) } else { LEAST_SIZE };
        let limits = limits_of(
            item,
            Point::new(min(least(Axis::X), first.size.x), min(least(Axis::Y), first.size.y)),
        )?;
        let is_in_flow = !styles::is_positioned(&element);
        let shift = lasting_shift(&element, &first, &sheet.transform());
        let tilt = angle::of(transforms::own(&element).x_axis) - element.css_pixels("rotate");
        let tilt = if angle::snapped(tilt, 0.05) == 0.0 || animation::is_changing(&element, "transform") {
            0.0
        } else {
            tilt
        };
        let (company, limits, rates) = (Cell::default(), Cell::new(limits), Cell::new(Point::ONE));
        Ok(Self { sheet, piece, is_in_flow, shift, tilt, drift: OptionCell::empty(), company, limits, rates })
    }

    /// A `pose` as it is drawn.
    pub fn drawn(&self, pose: &Pose) -> Pose {
        Pose { angle: pose.angle + self.tilt, ..pose.moved(self.shift_at(pose.size)) }
    }

    fn shift_at(&self, size: Point) -> Point {
        self.shift
            + self.drift.get().map_or(Point::ZERO, |drift| drift.vector(size - self.piece.first.get().size))
    }

    /// The box around all that moves, when the item has this `pose`.
    pub fn rect_at(&self, pose: &Pose) -> Rect {
        let own = self.drawn(pose).rect();
        self.company.get().map_or(own, |others| others.moved(pose.corner).union(&own))
    }

    pub fn moved(&self, from: &Pose, pull: Pull) -> Pose {
        let (rect, mut steps, mut by) = (self.rect_at(from), self.sheet.options().snap, pull.by);
        for axis in Axis::BOTH.into_iter().filter(|_| pull.follows_guides) {
            if let Some(rest) = self.sheet.pull(axis, &marks(rect.moved(pull.by).on(axis))) {
                (by, steps) = (by.with(axis, by.on(axis) + rest), steps.with(axis, 0.0));
            }
        }
        from.moved(
            Constraint { axis: pull.axis, steps, phase: from.corner, bounds: self.sheet.room() }
                .apply(by, &rect),
        )
    }

    /// Finds out how the layout answers to a change of size, for an item in flow that is held by these `sides`.
    pub fn probe(&self, sides: Point) {
        let (piece, transform) = (&self.piece, self.sheet.transform());
        let edges = || Pose::from(transform.inverse().rect(&piece.element().rect())).point_at(sides);
        let (before, first) = (edges(), piece.first.get());
        self.size_along(sides);
        let shrunk = piece.shape_as(&Pose { size: first.size - sides.times(sides) * TRIAL, ..first });
        let rates = (edges() - before).times(sides).over(shrunk.size - first.size);
        piece.put_down();
        let rate = |rate: f64| if (0.4..0.6).contains(&rate) { 0.5 } else { 1.0 };
        self.rates.set(Point::new(rate(rates.x), rate(rates.y)));
    }

    fn size_along(&self, sides: Point) {
        self.piece.sized.update(|[across, down]| [across || sides.x != 0.0, down || sides.y != 0.0]);
    }

    /// This leaves the item with the new size held, as only the browser knows which sizes its CSS allows.
    pub fn resized(&self, from: &Pose, sides: Point, pull: Pull) -> Pose {
        let element = self.piece.element();
        self.find_drift();
        let keeps_ratio = pull.has_shift || element.is_on("data-keep-ratio");
        let (drawn, mut steps, mut by) =
            (self.drawn(from), self.sheet.options().snap, pull.by.over(self.rates.get()));
        let follows_guides = pull.follows_guides && drawn.angle == 0.0 && !self.is_in_flow;
        for axis in Axis::BOTH.into_iter().filter(|axis| follows_guides && sides.on(*axis) != 0.0) {
            if let Some(rest) = self.sheet.pull(axis, &[(drawn.point_at(sides) + by).on(axis)]) {
                (by, steps) = (by.with(axis, by.on(axis) + rest), steps.with(axis, 0.0));
            }
        }
        let bounds = self.sheet.room();
        let wish = || {
            Resize { sides, limits: self.limits.get(), keeps_ratio, axis: pull.axis, steps, bounds }
                .apply(&drawn, by)
        };
        self.size_along(if keeps_ratio { Point::ONE } else { sides });
        let shape = |wanted: &Pose| self.piece.shape_as(&Pose { angle: from.angle, ..*wanted });
        let mut wanted = wish();
        let mut laid_out = shape(&wanted);
        if self.learn_limits(wanted.size, laid_out.size) {
            wanted = wish();
            laid_out = shape(&wanted);
        }
        if self.is_in_flow {
            return laid_out;
        }
        // The far side stays still, even if a size that was not asked for has followed.
        let anchor =
            Point::new(if sides.x < 0.0 { 1.0 } else { -1.0 }, if sides.y < 0.0 { 1.0 } else { -1.0 });
        let whole = Pose { size: laid_out.size, ..wanted };
        let corner = wanted.corner + wanted.point_at(anchor) - whole.point_at(anchor);
        Pose { corner: corner - self.shift_at(laid_out.size), ..laid_out }
    }

    /// How much further it is shifted for each pixel of size. That is tried out, so no hover effect or animation is in it.
    fn find_drift(&self) {
        self.drift.get_or_set(|| {
            let (piece, transform, sized) =
                (&self.piece, self.sheet.transform(), self.piece.sized.replace([true; 2]));
            let (element, base) = (piece.element(), piece.base.get());
            let is_shifted =
                !element.css_is_unset_or("transform", "none") || element.css("translate").contains("%");
            let shift_at = |growth: Point| {
                let laid_out = piece.shape_as(&Pose { size: base.size + growth, ..base });
                (
                    transform
                        .inverse()
                        .point(element.rect().zoomed(transforms::zoom_correction(&element)).centre())
                        - laid_out.centre(),
                    laid_out.size,
                )
            };
            let [x_axis, y_axis] = Axis::BOTH.map(|axis| {
                let trial = |length| shift_at(Point::ZERO.with(axis, length));
                // WebKit rounds a box to pixels before it transforms it, so the two sizes are whole, and far apart.
                let (length, zoom) = (base.size.on(axis), transforms::zoom(&element));
                let growths = [0.2 * length, length + TRIAL].map(|tried| round(tried * zoom) / zoom - length);
                let [(near, small), (far, large)] =
                    if is_shifted { growths.map(trial) } else { Default::default() };
                let rate = (far - near) * (1.0 / max((large - small).on(axis), 1.0));
                if rate.shorter_than(0.1) { Point::ZERO } else { rate }
            });
            piece.sized.set(sized);
            Affine { x_axis, y_axis, origin: Point::ZERO }
        });
    }

    /// Says whether the browser has refused a size, as for a `min-width`.
    fn learn_limits(&self, wanted: Point, given: Point) -> bool {
        let (mut limits, mut is_news) = (self.limits.get(), false);
        for axis in Axis::BOTH.into_iter().filter(|axis| self.piece.sized.get()[*axis as usize]) {
            let (length, excess) = (given.on(axis), given.on(axis) - wanted.on(axis));
            if excess.abs() >= 1.0 {
                let (least, most) = (limits.least.on(axis), limits.most.on(axis));
                let (least, most) =
                    if excess > 0.0 { (length, max(most, length)) } else { (min(least, length), length) };
                (limits, is_news) = (
                    Limits { least: limits.least.with(axis, least), most: limits.most.with(axis, most) },
                    true,
                );
            }
        }
        self.limits.set(limits);
        is_news
    }

    /// The pose `from`, turned by so many `degrees` and then to a multiple of `step`. It moves in if a corner would leave the bounds.
    pub fn turned(&self, from: &Pose, degrees: f64, step: f64) -> Pose {
        let to = Pose { angle: angle::snapped(from.angle + degrees, step), ..*from };
        let bounds = self.sheet.room().filter(|_| !self.is_in_flow);
        to.moved(Constraint { bounds, ..Constraint::default() }.apply(Point::ZERO, &self.drawn(&to).rect()))
    }
}
