//! What one drag shows on a canvas: an item with its selection, a placeholder for one that arrives, or a marquee.

use super::{
    change::type_of,
    grip::{self, Grip},
    overlay::Overlay,
    piece::Piece,
    reach::{Pull, Reach, lasting_shift},
    sheet::Sheet,
};
use crate::{
    core::{
        affine::Affine,
        canvas::{angle, pose::Pose},
        cell::OptionCell,
        constraint::Constraint,
        geometry::{Axis, Direction, Point, Rect, Span, max, min, round},
        scroll::NOWHERE,
    },
    dom::{element::Element, listener::Listeners, measure, surface::Surface, text::Text, value::HostValue},
    protocol::{
        manager::Manager,
        receiver::{Leap, OwnTerms},
        underway::Grasp,
    },
};
use js_sys::Array;
use std::{cell::Cell, rc::Rc};
use wasm_bindgen::{JsCast, JsValue};

/// The steps of a turn, in degrees: by pointer, by key, and with Shift.
const FINE_TURN: f64 = 0.1;
const KEY_TURN: f64 = 1.0;
const COARSE_TURN: f64 = 15.0;

const LARGE_SELECTION: usize = 20;

pub struct Visit {
    pub reach: Reach,
    pub grip: Grip,
    /// The item first, and then the rest of its selection.
    pub pieces: Vec<Rc<Piece>>,
    /// For each of the rest, from the item's pixels to its own.
    ratios: Vec<Affine>,
    /// The element that is shown, if that is the engine's own.
    pub overlay: Option<Overlay>,
    /// How the surface was drawn at first, and the centre there of the part that was picked up.
    first: Affine,
    part: Point,
    /// What `getDrag` says of the item and of all the pieces, until they change.
    described: [OptionCell<HostValue>; 2],
    pub has_news: Cell<bool>,
    /// What hears of the host's changes to the items' styles.
    pub observer: Listeners,
}

impl Visit {
    pub fn of_items(
        manager: &Rc<Manager>,
        item: &Element,
        others: &[Element],
        part: &Element,
    ) -> Result<Self, JsValue> {
        let reach = Reach::new(Sheet::under(manager, item), Piece::new(manager, item), item)?;
        let grip = match Grip::at(item, part)? {
            Grip::Whole if reach.is_in_flow => grip::of_flow_item(item)?,
            grip => grip,
        };
        let mut visit = Self::new(reach, grip, None, part);
        match grip {
            Grip::Whole => others.iter().for_each(|other| visit.take_along(manager, other)),
            Grip::Sides(sides) if visit.reach.is_in_flow => visit.reach.probe(sides),
            _ => {}
        }
        if visit.pieces.len() > LARGE_SELECTION {
            visit.pieces[1..].iter().for_each(|piece| piece.shift.prefer_inline(&piece.element()));
        }
        Ok(visit)
    }

    /// The `overlay` has the limits of `item`.
    pub fn of_overlay(sheet: Sheet, overlay: Overlay, item: &Element, grip: Grip) -> Result<Self, JsValue> {
        let (piece, part) = (Piece::new(&sheet.manager, &overlay.0), overlay.0.clone());
        piece.sized.set([true; 2]);
        Ok(Self::new(Reach::new(sheet, piece, item)?, grip, Some(overlay), &part))
    }

    fn new(reach: Reach, grip: Grip, overlay: Option<Overlay>, part: &Element) -> Self {
        let (first, pieces) = (reach.sheet.transform(), vec![reach.piece.clone()]);
        let (part, (ratios, described, has_news, observer)) =
            (first.inverse().point(part.rect().centre()), Default::default());
        Self { reach, grip, pieces, ratios, overlay, first, part, described, has_news, observer }
    }

    fn take_along(&mut self, manager: &Rc<Manager>, other: &Element) {
        let (lead, piece) = (self.reach.piece.clone(), Piece::new(manager, other));
        let is_beside =
            other.parent() == lead.element().parent() && other.css("zoom") == lead.element().css("zoom");
        let own = if is_beside { self.first } else { Surface::under(other).transform() };
        let ratio = self.first.then(&own.inverse());
        let drawn = piece.first.get().moved(lasting_shift(other, &piece.first.get(), &own)).rect();
        let rect = ratio.inverse().rect(&drawn).moved(lead.first.get().corner * -1.0);
        self.reach.company.update(|others| Some(others.map_or(rect, |others| others.union(&rect))));
        self.pieces.push(piece);
        self.ratios.push(ratio);
    }

    pub fn pose(&self) -> Pose {
        self.reach.piece.pose.get()
    }

    /// Says that a drop would give the item this `pose`, without showing it.
    pub fn suppose(&self, pose: Pose) {
        let by = pose.corner - self.reach.piece.first.get().corner;
        self.reach.piece.pose.set(pose);
        for (piece, ratio) in self.pieces[1..].iter().zip(&self.ratios) {
            piece.pose.set(piece.first.get().moved(ratio.vector(by)).tidied());
        }
        self.described.iter().for_each(OptionCell::clear);
    }

    pub fn adopt_shapes(&self) {
        for piece in self.pieces.iter().filter(|piece| self.grip == Grip::Whole && piece.adopt_shape()) {
            piece.show_again();
            self.described.iter().for_each(OptionCell::clear);
            self.has_news.set(true);
        }
    }

    pub fn show(&self) {
        match &self.overlay {
            Some(overlay) => overlay.cover(&self.pose()),
            None => self.pieces.iter().for_each(|piece| piece.show(piece.pose.get())),
        }
        self.observer.take_records();
        let has_guides = matches!(self.grip, Grip::Whole | Grip::Sides(_)) && !self.reach.is_in_flow;
        self.reach
            .sheet
            .show_guides(&self.reach.piece.element(), has_guides.then(|| self.reach.rect_at(&self.pose())));
    }

    pub fn hide(&self) {
        self.pieces.iter().for_each(|piece| piece.put_down());
        self.observer.take_records();
        self.reach.sheet.show_guides(&self.reach.piece.element(), None);
    }

    /// Shows the pose that is `wanted`, if the host `allows` what the pieces then say. Returns false if it is refused.
    pub fn go_to(&self, wanted: Option<Pose>, allows: &dyn Fn() -> bool) -> bool {
        let (before, Some(wanted)) = (self.pose(), wanted.map(|pose| pose.tidied())) else { return false };
        if wanted == before && matches!(self.grip, Grip::Whole | Grip::Knob) {
            return true;
        }
        self.suppose(wanted);
        let is_allowed = wanted == before || allows();
        if !is_allowed {
            self.suppose(before);
        }
        self.has_news.update(|had| had || self.pose() != before);
        self.show();
        is_allowed
    }

    /// The pose that the drag's point asks for.
    pub fn at_point(&self, grasp: &Grasp) -> Pose {
        let (reach, is_held) = (&self.reach, grasp.input.is_pointer());
        let from = if is_held || matches!(self.grip, Grip::Knob | Grip::Pencil) {
            reach.piece.first.get()
        } else {
            self.pose()
        };
        let grab = match self.grip {
            _ if is_held => self.first.inverse().point(grasp.start),
            Grip::Whole => reach.drawn(&from).centre(),
            Grip::Sides(sides) => reach.drawn(&from).point_at(sides),
            Grip::Knob => self.part,
            Grip::Pencil => from.corner,
        };
        // The surface of an item in flow may move as the item is resized.
        let by = match grasp.offset.filter(|_| is_held && !reach.is_in_flow) {
            Some(offset) => offset,
            None if reach.is_in_flow => self.first.inverse().point(grasp.point) - grab,
            None => reach.sheet.point_under(grasp.point) - grab,
        };
        let pull = Pull {
            by,
            axis: reach.sheet.manager.options().axis,
            follows_guides: true,
            has_shift: grasp.keys.shift,
        };
        match self.grip {
            Grip::Whole => reach.moved(&from, pull),
            Grip::Sides(sides) => reach.resized(&from, sides, pull),
            Grip::Knob => {
                let arm = grab - reach.drawn(&from).centre();
                reach.turned(
                    &from,
                    angle::of(arm + by) - angle::of(arm),
                    if pull.has_shift { COARSE_TURN } else { FINE_TURN },
                )
            }
            Grip::Pencil => self.drawn_between(grab, grab + by),
        }
    }

    /// The pose whose centre is nearest to `point` on screen.
    pub fn centred_at(&self, point: Point) -> Pose {
        let (reach, from) = (&self.reach, self.pose());
        let by = reach.sheet.point_under(point) - reach.drawn(&from).centre();
        reach.moved(&from, Pull { by, axis: None, follows_guides: true, has_shift: false })
    }

    /// The box between two points, out to the lines of `snap`.
    pub fn drawn_between(&self, from: Point, to: Point) -> Pose {
        let (snap, room) = (self.reach.sheet.options().snap, self.reach.sheet.room());
        let [x, y] = Axis::BOTH.map(|axis| {
            let (step, start, end) =
                (snap.on(axis), min(from.on(axis), to.on(axis)), max(from.on(axis), to.on(axis)));
            let (start, end) = if step > 0.0 {
                ((start / step).floor() * step, (end / step).floor() * step + step)
            } else {
                (start, end)
            };
            let clamp = |value: f64| room.map_or(value, |room| room.on(axis).clamp(value));
            Span { start: clamp(start), end: clamp(end) }
        });
        Rect { x, y }.into()
    }

    /// The pose that an arrow key asks for.
    pub fn after_step(&self, direction: Direction, has_shift: bool) -> Option<Pose> {
        let (reach, from, step) = (&self.reach, self.pose(), self.reach.sheet.step_towards(direction));
        let along = |step: Point| if step.x == 0.0 { Axis::Y } else { Axis::X };
        let pull = |step: Point, axis: Axis| {
            // Just over half a step is snapped to the next line, from wherever between two the item is.
            let snap = reach.sheet.options().snap.on(axis);
            let distance =
                if snap > 0.0 { snap * 0.501 } else { reach.sheet.manager.options().keyboard_step };
            Pull { by: step * distance, axis: Some(axis), follows_guides: false, has_shift: false }
        };
        let sides = match self.grip {
            Grip::Knob => {
                let size = if has_shift { COARSE_TURN } else { KEY_TURN };
                return Some(reach.turned(
                    &from,
                    size * if direction.reversed { -0.501 } else { 0.501 },
                    size,
                ));
            }
            Grip::Sides(sides) => sides,
            _ if has_shift && self.pieces.len() == 1 => grip::sides_for_keys(&reach.piece.element()),
            _ => return Some(reach.moved(&from, pull(step, along(step)))),
        };
        // The item's own axis that is nearest to the key's.
        let turn = angle::turn(reach.drawn(&from).angle);
        let own = angle::nearest_axis(turn.inverse().vector(step));
        let sides = sides.times(own).times(own);
        let resized =
            (sides != Point::ZERO).then(|| reach.resized(&from, sides, pull(turn.vector(own), along(own))));
        // An overlay is sized by its inline styles, which the trial's hold would hide.
        self.overlay.as_ref().inspect(|_| reach.piece.put_down());
        resized
    }

    /// The pose that Home, End, PageUp or PageDown asks for. With no bounds, it keeps to the container.
    pub fn after_leap(&self, leap: Leap) -> Option<Pose> {
        let (reach, from, sheet) = (&self.reach, self.pose(), &self.reach.sheet);
        let (inverse, container) = (sheet.transform().inverse(), &sheet.manager.container);
        let view = measure::clip(sheet.under.as_ref().unwrap_or(container));
        let bounds =
            sheet.room().or_else(|| leap.is_whole.then(|| inverse.rect(&container.rect().or(|| view))));
        let sides = if let Grip::Sides(sides) = self.grip { Some(sides) } else { None };
        let held = sides.map_or_else(
            || reach.rect_at(&from),
            |sides| Rect::around(reach.drawn(&from).point_at(sides), Point::ZERO),
        );
        let by =
            Constraint { bounds, ..Constraint::default() }.apply(leap.by(inverse.extent(view.size())), &held);
        let axis = sheet.manager.options().axis.or((!leap.is_whole).then_some(Axis::Y));
        let pull = Pull { by, axis, follows_guides: false, has_shift: false };
        (self.grip != Grip::Knob).then(|| {
            sides.map_or_else(|| reach.moved(&from, pull), |sides| reach.resized(&from, sides, pull))
        })
    }

    /// The item's box on screen.
    pub fn landing_box(&self) -> Rect {
        match self.reach.is_in_flow {
            true => self.reach.piece.element().rect(),
            false => self.reach.sheet.transform().rect(&self.reach.drawn(&self.pose()).rect()),
        }
    }

    /// Scrolling takes the edge of an item in flow no further.
    pub fn scroll_area(&self, scroller: &Element) -> Option<Rect> {
        if self.reach.is_in_flow {
            Some(NOWHERE)
        } else {
            self.reach.sheet.scroll_area(&self.reach.piece.element(), scroller)
        }
    }

    /// What `getDrag().type` says.
    pub fn kind(&self) -> &'static str {
        match self.grip {
            Grip::Whole => type_of(Some(self.reach.piece.first.get()), Some(self.pose())),
            Grip::Sides(_) => "resize",
            Grip::Knob => "rotate",
            Grip::Pencil => "marquee",
        }
    }

    pub fn describe(&self) -> HostValue {
        self.described[0].get_or_set(|| self.reach.piece.describe())
    }

    pub fn boxes(&self) -> HostValue {
        self.described[1].get_or_set(|| {
            let boxes = Array::<HostValue>::new_typed();
            self.pieces.iter().for_each(|piece| _ = boxes.push(&piece.describe()));
            boxes.unchecked_into()
        })
    }

    pub fn terms(&self) -> OwnTerms {
        let Pose { corner, size, angle } = self.pose();
        let whole = [size.x, size.y, corner.x, corner.y, angle].map(|number| round(number) + 0.0);
        let wording = match (self.reach.is_in_flow, angle == 0.0 && self.grip != Grip::Knob) {
            (true, _) => ", @ wide, @ high",
            (_, true) => ", @ wide, @ high, at @ across and @ down",
            _ => ", @ wide, @ high, at @ across and @ down, turned @ degrees",
        };
        OwnTerms { name: "box", value: self.describe(), words: Text::numbers(wording, &whole) }
    }
}
