//! The arithmetic of autoscroll: its strength, direction and distance.

use super::geometry::{Point, Rect, Span, max, min, round};

const FRAME_MS: f64 = 1000.0 / 60.0;
/// A longer gap between frames means that the page stalled. It is capped so that the scroll does not jump.
const LONGEST_STEP_MS: f64 = 100.0;
/// Pointer movement up to this many pixels is hand tremor, and does not count as heading for an edge.
const JITTER: f64 = 2.0;

/// How scroll strength grows as the pointer goes deeper into the zone at an edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Curve {
    Constant,
    Linear,
    Quadratic,
}

impl Curve {
    /// The strength at `point`, from -1 to 1 on each axis. A zone is `zone` wide, or `share` of the box if less.
    pub fn strength(self, view: &Rect, point: Point, zone: f64, share: f64) -> Point {
        Point::new(self.along(view.x, point.x, zone, share), self.along(view.y, point.y, zone, share))
    }

    fn along(self, view: Span, at: f64, zone: f64, share: f64) -> f64 {
        let zone = min(zone, view.size() * share);
        let from_edge = min(at - view.start, view.end - at);
        if zone <= 0.0 || from_edge >= zone {
            return 0.0;
        }
        let depth = min(1.0 - from_edge / zone, 1.0);
        let strength = match self {
            Self::Constant => 1.0,
            Self::Linear => depth,
            Self::Quadratic => depth * depth,
        };
        strength.copysign(at - view.centre())
    }
}

/// The edges from which scroll zones are measured: those of `clear`, the part of `view` that sticky bars
/// leave visible. If the drag began on such a bar, that side uses the edge of `view`, so that dragging a row
/// by a frozen cell does not scroll sideways.
pub fn zone_edges(view: Span, clear: Span, press: f64) -> Span {
    Span {
        start: if press < clear.start { view.start } else { clear.start },
        end: if press > clear.end { view.end } else { clear.end },
    }
}

/// An area that no scrolling brings the pointer any nearer to.
pub const NOWHERE: Rect = Rect { x: Span { start: 1e9, end: -1e9 }, y: Span { start: 1e9, end: -1e9 } };

/// As much of a step of `pixels` as it takes to bring the end of `area` just past `pointer`.
pub fn within_area(pixels: f64, area: Span, pointer: f64) -> f64 {
    const PAST: f64 = 8.0;
    let (back, forth) = (round(area.start - PAST - pointer), round(area.end + PAST - pointer));
    Span { start: min(back, 0.0), end: max(forth, 0.0) }.clamp(pixels)
}

/// How far `view` must scroll to show `inner`, which lies in a list of size `room` on this axis. Along the
/// list, a margin is shown too. Across the list, it scrolls only until `inner` is visible or fills the view.
pub fn to_reveal(view: Span, inner: Span, room: f64) -> f64 {
    if room > inner.size() * 1.5 {
        return view.scroll_to_show(inner);
    }
    let (to_start, to_end) = (inner.start - view.start, inner.end - view.end);
    Span { start: min(to_start, to_end), end: max(to_start, to_end) }.clamp(0.0)
}

/// The directions in which the pointer has travelled, so that picking up near an edge scrolls nothing.
#[derive(Clone, Copy, Debug)]
pub struct Intent {
    x: Travel,
    y: Travel,
}

#[derive(Clone, Copy, Debug)]
struct Travel {
    seen: Span,
    back: bool,
    forth: bool,
}

impl Travel {
    fn note(&mut self, at: f64) {
        self.back |= at < self.seen.end - JITTER;
        self.forth |= at > self.seen.start + JITTER;
        self.seen = Span { start: min(self.seen.start, at), end: max(self.seen.end, at) };
    }

    fn allow(&self, strength: f64) -> f64 {
        if (strength < 0.0 && self.back) || (strength > 0.0 && self.forth) { strength } else { 0.0 }
    }
}

impl Intent {
    pub fn new(press: Point) -> Self {
        let rest = |at| Travel { seen: Span { start: at, end: at }, back: false, forth: false };
        Self { x: rest(press.x), y: rest(press.y) }
    }

    /// Records where the pointer is now.
    pub fn note(&mut self, point: Point) {
        self.x.note(point.x);
        self.y.note(point.y);
    }

    /// `strength`, with zero on any axis where the pointer has not yet moved that way.
    pub fn allow(&self, strength: Point) -> Point {
        Point::new(self.x.allow(strength.x), self.y.allow(strength.y))
    }
}

/// The time spent scrolling without a break, in frames at 60 Hz.
#[derive(Clone, Copy, Debug, Default)]
pub struct Clock {
    last_ms: Option<f64>,
    frames: Span,
}

impl Clock {
    /// Moves on to the frame at `now_ms`. The first frame, or one with no usable time, counts as 1/60 s.
    pub fn advance(&mut self, now_ms: Option<f64>) {
        let elapsed = now_ms.zip(self.last_ms).map(|(now, last)| now - last).filter(|elapsed| *elapsed > 0.0);
        let step = min(elapsed.unwrap_or(FRAME_MS), LONGEST_STEP_MS) / FRAME_MS;
        self.last_ms = now_ms;
        self.frames = Span { start: self.frames.end, end: self.frames.end + step };
    }

    /// A speed for a scroller of this `size`. It starts slow enough to stop at a chosen row, and builds up for long ways.
    pub fn paced_speed(&self, size: f64) -> f64 {
        const FASTEST: f64 = 25.0;
        /// At its fastest, the content takes this many frames to cross the scroller.
        const FRAMES_TO_CROSS: f64 = 30.0;
        const FRAMES_TO_BUILD_UP: f64 = 120.0;
        min(size / FRAMES_TO_CROSS, FASTEST) * min(0.25 + 0.75 * self.frames.end / FRAMES_TO_BUILD_UP, 1.0)
    }

    /// The whole pixels to scroll in this frame at `speed` pixels a frame. Browsers drop fractions of a
    /// pixel, so those carry over to later frames.
    pub fn pixels(&self, speed: f64) -> f64 {
        round(self.frames.end * speed) - round(self.frames.start * speed)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn strength_follows_its_curve_and_is_full_past_the_edge() {
        let view = Rect::new(0.0, 0.0, 1000.0, 1000.0);
        let at = |curve: Curve, y| curve.strength(&view, Point::new(500.0, y), 100.0, 0.25);
        assert_eq!(at(Curve::Constant, 100.0), Point::ZERO);
        assert_eq!(at(Curve::Constant, 99.0).y, -1.0);
        assert_eq!(at(Curve::Linear, 950.0).y, 0.5);
        assert_eq!(at(Curve::Quadratic, 950.0).y, 0.25);
        assert_eq!(at(Curve::Quadratic, 1200.0).y, 1.0);
    }

    #[test]
    fn a_small_scroller_keeps_a_still_middle() {
        let view = Rect::new(0.0, 0.0, 120.0, 120.0);
        assert_eq!(
            Curve::Constant.strength(&view, Point::new(31.0, 91.0), 100.0, 0.25),
            Point::new(0.0, 1.0)
        );
    }

    #[test]
    fn a_cover_moves_a_zone_unless_the_drag_began_on_it() {
        let (view, clear) = (Span { start: 0.0, end: 500.0 }, Span { start: 100.0, end: 450.0 });
        assert_eq!(zone_edges(view, clear, 200.0), clear);
        assert_eq!(zone_edges(view, clear, 50.0), Span { start: 0.0, end: 450.0 });
        assert_eq!(zone_edges(view, clear, 480.0), Span { start: 100.0, end: 500.0 });
    }

    #[test]
    fn a_box_is_revealed_with_a_margin_only_along_its_list() {
        let view = Span { start: 100.0, end: 200.0 };
        assert_eq!(to_reveal(view, Span { start: 100.0, end: 120.0 }, 500.0), -20.0);
        let scroll = |start, end| to_reveal(view, Span { start, end }, end - start);
        assert_eq!([scroll(120.0, 150.0), scroll(0.0, 900.0)], [0.0, 0.0]);
        assert_eq!([scroll(80.0, 110.0), scroll(190.0, 220.0), scroll(150.0, 900.0)], [-20.0, 20.0, 50.0]);
    }

    #[test]
    fn a_step_ends_once_the_area_has_passed_the_pointer_and_never_goes_back() {
        let area = Span { start: 100.0, end: 600.0 };
        assert_eq!([500.0, 600.0, 700.0].map(|pointer| within_area(20.0, area, pointer)), [20.0, 8.0, 0.0]);
        assert_eq!([200.0, 100.0, 0.0].map(|pointer| within_area(-20.0, area, pointer)), [-20.0, -8.0, 0.0]);
    }

    #[test]
    fn a_paced_speed_suits_the_scroller_and_builds_up() {
        let after = |frames| Clock { frames: Span { start: 0.0, end: frames }, ..Clock::default() };
        assert_eq!([0.0, 60.0, 600.0].map(|frames| after(frames).paced_speed(480.0)), [4.0, 10.0, 16.0]);
        assert_eq!(after(600.0).paced_speed(2000.0), 25.0);
    }

    #[test]
    fn only_directions_travelled_may_scroll() {
        let mut intent = Intent::new(Point::new(20.0, 20.0));
        intent.note(Point::new(19.0, 60.0));
        assert_eq!(intent.allow(Point::new(-1.0, -1.0)), Point::ZERO);
        intent.note(Point::new(19.0, 50.0));
        assert_eq!(intent.allow(Point::new(-1.0, -1.0)), Point::new(0.0, -1.0));
    }

    #[test]
    fn a_second_covers_the_same_ground_at_any_frame_rate() {
        crate::core::seeds::for_each_seed(|rng| {
            let (rate, speed) = (rng.u32(15..240), rng.f64() * 40.0 - 20.0);
            let mut clock = Clock::default();
            let mut total = 0.0;
            for frame in 0..=rate {
                clock.advance(Some(f64::from(frame) * 1000.0 / f64::from(rate)));
                total += clock.pixels(speed);
            }
            assert!((total - speed * 61.0).abs() <= 0.51);
        });
    }
}
