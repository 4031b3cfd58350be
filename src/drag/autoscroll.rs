//! Scrolling while the pointer is near an edge.

use crate::{
    core::{
        cell::{OptionCell, VecCell},
        gather::Gather,
        geometry::{Axis, Point, Rect, Span},
        scroll::{Clock, Intent, within_area, zone_edges},
    },
    dom::{effects::StyleOverride, element::Element, frame_space, scroller::Scroller, value::HostValue},
    protocol::options::{Options, ScrollOptions},
};
use serde::Serialize;
use std::{cell::Cell, rc::Rc};

/// How far past a scroller's edge the pointer may stray and still scroll it.
pub const OVERSHOOT: f64 = 150.0;

/// What one frame of autoscroll did.
#[derive(Default)]
pub struct Outcome {
    pub moved: bool,
    /// Whether the pointer is in a zone, so that the next frame may scroll.
    pub continues: bool,
}

/// What autoscroll asks of its drag.
pub struct Surroundings<'a> {
    pub is_live: &'a dyn Fn() -> bool,
    /// The part of what a scroller moves that has anywhere to drop. Autoscroll goes no further.
    pub scroll_area: &'a dyn Fn(&Element) -> Option<Rect>,
}

pub struct Autoscroll {
    press: Point,
    /// The element around the item, whose scrollers are tried until the pointer is over something.
    first_parent: Element,
    intent: Cell<Intent>,
    clock: Cell<Clock>,
    under: OptionCell<Element>,
    /// The scrollers to try, innermost first: those that the pointer has just left, then those around the
    /// pointer.
    scrollers: OptionCell<Rc<Vec<Scroller>>>,
    /// For each axis, the scroller that moved last.
    last_scrolled: [OptionCell<Element>; 2],
    has_scrolled: Cell<bool>,
    overrides: VecCell<StyleOverride>,
}

impl Autoscroll {
    pub fn new(press: Point, first_parent: Element) -> Self {
        Self {
            press,
            first_parent,
            intent: Cell::new(Intent::new(press)),
            clock: Cell::default(),
            under: OptionCell::empty(),
            scrollers: OptionCell::empty(),
            last_scrolled: Default::default(),
            has_scrolled: Cell::default(),
            overrides: VecCell::default(),
        }
    }

    pub fn note(&self, pointer: Point) {
        let mut intent = self.intent.get();
        intent.note(pointer);
        self.intent.set(intent);
    }

    pub fn has_scrolled(&self) -> bool {
        self.has_scrolled.get()
    }

    pub fn stop(&self) {
        self.overrides.clear();
    }

    pub fn forget_layout(&self) {
        self.scrollers.get().inspect(|all| all.iter().for_each(Scroller::forget_view));
    }

    /// Notes the element that is now under the pointer, and says whether it is another than before.
    pub fn move_over(&self, under: &Element, hovered: Option<Element>, options: &Options) -> bool {
        if self.under.get().as_ref() == Some(under) {
            return false;
        }
        self.under.set(under.clone());
        let mut around = Scroller::around(under, &options.custom_scroll);
        // A scroller that the pointer has left keeps scrolling, unless the pointer is over an unrelated drop
        // target.
        let is_kept = |left: &&Scroller| {
            let element = &left.element;
            !under.is_within(element)
                && hovered
                    .as_ref()
                    .is_none_or(|target| element.is_within(target) || target.is_within(element))
        };
        let mut scrollers: Vec<Scroller> = self.scrollers(options).iter().filter(is_kept).cloned().gather();
        scrollers.append(&mut around);
        self.scrollers.set(Rc::new(scrollers));
        true
    }

    fn scrollers(&self, options: &Options) -> Rc<Vec<Scroller>> {
        self.scrollers.get_or_set(|| Rc::new(Scroller::around(&self.first_parent, &options.custom_scroll)))
    }

    /// Scrolls for one frame. On each axis, only the innermost scroller that can move is scrolled.
    pub fn advance(
        &self,
        options: &Options,
        drag: &Surroundings,
        pointer: Point,
        time_ms: Option<f64>,
    ) -> Outcome {
        let mut outcome = Outcome::default();
        let Some(scroll) = &options.scroll else { return outcome };
        let pointer = options.axis.map_or(pointer, |axis| self.press.with(axis, pointer.on(axis)));
        let mut clock = self.clock.get();
        clock.advance(time_ms);
        let mut open = Point::ONE;
        let scrollers = self.scrollers(options);
        let viewport = scrollers.last().map(Scroller::view).unwrap_or_default();
        for scroller in scrollers.iter().take_while(|_| (drag.is_live)()) {
            let strength =
                self.intent.get().allow(strength(scroll, scroller, self.press, pointer, &viewport));
            let speed = |axis| {
                let allowed = scroller.scrolls(axis) && options.axis != Some(axis.cross());
                let full =
                    || scroll.speed.unwrap_or_else(|| clock.paced_speed(scroller.view().on(axis).size()));
                if allowed { strength.on(axis) * open.on(axis) * full() } else { 0.0 }
            };
            let speed = Point::new(speed(Axis::X), speed(Axis::Y));
            let element = &scroller.element;
            if speed == Point::ZERO
                || (scroll.can_scroll.is_function() && scroll.can_scroll.call(&[element]).is_falsy())
            {
                continue;
            }
            if !(drag.is_live)() {
                break;
            }
            outcome.continues = true;
            let pixels = Point::new(clock.pixels(speed.x), clock.pixels(speed.y));
            let wanted = (drag.scroll_area)(element).map_or(pixels, |area| {
                let reach = scroller.unobstructed_view().clamp(pointer);
                Point::new(within_area(pixels.x, area.x, reach.x), within_area(pixels.y, area.y, reach.y))
            });
            let moved = self.scroll(scroller, wanted);
            for (axis, last) in Axis::BOTH.into_iter().zip(&self.last_scrolled) {
                // At low speed some frames move less than a pixel. That must not hand the scrolling to the
                // next scroller out.
                let is_under_a_pixel =
                    speed.on(axis) != 0.0 && pixels.on(axis) == 0.0 && last.get().as_ref() == Some(element);
                if moved.on(axis) != 0.0 || is_under_a_pixel {
                    last.set(element.clone());
                    open = open.with(axis, 0.0);
                }
            }
            if moved != Point::ZERO {
                outcome.moved = true;
                self.has_scrolled.set(true);
                scroll.on_scroll.call(&[element]);
            }
        }
        self.clock.set(if outcome.continues { clock } else { Clock::default() });
        outcome
    }

    fn scroll(&self, scroller: &Scroller, pixels: Point) -> Point {
        if pixels == Point::ZERO {
            return pixels;
        }
        // Scroll snapping would undo each small step.
        if !scroller.element.css_is_unset_or("scroll-snap-type", "none") {
            self.overrides.push(StyleOverride::new(&scroller.element, "scroll-snap-type", "none"));
        }
        scroller.scroll_by(pixels)
    }
}

/// How hard to scroll `scroller`, from -1 to 1 on each axis.
fn strength(
    options: &ScrollOptions,
    scroller: &Scroller,
    press: Point,
    pointer: Point,
    viewport: &Rect,
) -> Point {
    let view = scroller.view();
    let on_screen = viewport.clamp(pointer);
    let outside = Point::new(view.x.distance(on_screen.x), view.y.distance(on_screen.y));
    if !view.exists() || !outside.shorter_than(OVERSHOOT) {
        return Point::ZERO;
    }
    let clear = scroller.unobstructed_view();
    let view = Rect { x: zone_edges(view.x, clear.x, press.x), y: zone_edges(view.y, clear.y, press.y) };
    let strength = if options.strength.is_function() {
        custom_strength(options, &view, pointer)
    } else {
        let is_page = scroller.is_window && frame_space::frame_around(&scroller.element).is_none();
        options.curve.strength(&view, pointer, options.zone, if is_page { 0.5 } else { 0.25 })
    };
    // A pointer to the side of a scroller does not scroll it. Only a pointer in line with it does.
    Point::new(if outside.y > 0.0 { 0.0 } else { strength.x }, if outside.x > 0.0 { 0.0 } else { strength.y })
}

/// What the host's `strength` is given: the fields of a `DOMRect`.
#[derive(Serialize)]
struct View {
    x: f64,
    y: f64,
    width: f64,
    height: f64,
    left: f64,
    top: f64,
    right: f64,
    bottom: f64,
}

fn custom_strength(options: &ScrollOptions, Rect { x, y }: &Rect, pointer: Point) -> Point {
    let (left, top, right, bottom) = (x.start, y.start, x.end, y.end);
    let view = View { x: left, y: top, width: x.size(), height: y.size(), left, top, right, bottom };
    let strength = options.strength.call(&[&HostValue::plain(&view), &HostValue::plain(&pointer)]);
    let strength = strength.point().unwrap_or_default();
    let range = Span { start: -1.0, end: 1.0 };
    Point::new(range.clamp(strength.x), range.clamp(strength.y))
}
