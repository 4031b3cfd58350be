//! The state machine of one press, from `pointerdown` to its end.

use super::geometry::Point;

/// The distances that tell a click, a swipe and a drag apart.
#[derive(Clone, Copy, Debug)]
pub struct Thresholds {
    /// A drag starts at this distance or more.
    pub drag: f64,
    /// A release strictly nearer than this is a click.
    pub click: f64,
    /// A finger that moves further than this during a long press is scrolling, not dragging.
    pub hold: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    /// The pointer is down, and a drag starts once it has moved far enough.
    Pressed,
    /// A finger or pen is down, and a drag starts once it has been held still for long enough.
    Holding,
    /// The pointer is down on an item but outside its handle, so it can click but never drag.
    Clicking,
    Dragging,
    Over,
}

/// Something that happened to the pointer. Movements are measured from the press.
#[derive(Clone, Copy, Debug)]
pub enum Signal {
    Moved(Point),
    /// The long-press delay has passed.
    Held,
    Released(Point),
    /// The release will never come, or must not count.
    Interrupted,
}

/// What the engine does about a signal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Nothing,
    Start,
    Move,
    Drop,
    Cancel,
    Click,
}

impl Stage {
    /// The stage that `signal` leads to, and the action to take.
    pub fn next(self, signal: Signal, thresholds: &Thresholds) -> (Self, Action) {
        use {Signal::*, Stage::*};
        match (self, signal) {
            (Pressed, Moved(delta)) if !delta.shorter_than(thresholds.drag) => (Dragging, Action::Start),
            (Holding, Held) => (Dragging, Action::Start),
            (Holding, Moved(delta)) if delta.length_squared() > thresholds.hold * thresholds.hold => {
                (Over, Action::Nothing)
            }
            (Clicking, Moved(delta)) if !delta.shorter_than(thresholds.click) => (Over, Action::Nothing),
            (Pressed | Holding | Clicking, Released(delta)) if delta.shorter_than(thresholds.click) => {
                (Over, Action::Click)
            }
            (Dragging, Moved(_)) => (Dragging, Action::Move),
            (Dragging, Released(_)) => (Over, Action::Drop),
            (Dragging, Interrupted) => (Over, Action::Cancel),
            (_, Released(_) | Interrupted) => (Over, Action::Nothing),
            (_, Moved(_) | Held) => (self, Action::Nothing),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{Signal::*, Stage::*, *};

    const LIMITS: Thresholds = Thresholds { drag: 10.0, click: 5.0, hold: 8.0 };

    #[test]
    fn the_drag_starts_at_exactly_the_straight_line_threshold() {
        assert_eq!(Pressed.next(Moved(Point::new(6.0, 7.9)), &LIMITS), (Pressed, Action::Nothing));
        assert_eq!(Pressed.next(Moved(Point::new(6.0, 8.0)), &LIMITS), (Dragging, Action::Start));
    }

    #[test]
    fn a_click_is_strictly_nearer_than_its_threshold() {
        assert_eq!(Pressed.next(Released(Point::new(3.0, 3.9)), &LIMITS), (Over, Action::Click));
        assert_eq!(Pressed.next(Released(Point::new(3.0, 4.0)), &LIMITS), (Over, Action::Nothing));
    }

    #[test]
    fn a_hold_survives_a_wobble_and_not_a_swipe() {
        assert_eq!(Holding.next(Moved(Point::new(0.0, 8.0)), &LIMITS), (Holding, Action::Nothing));
        assert_eq!(Holding.next(Moved(Point::new(0.0, 8.1)), &LIMITS), (Over, Action::Nothing));
        assert_eq!(Holding.next(Held, &LIMITS), (Dragging, Action::Start));
    }

    #[test]
    fn any_press_is_nothing_a_click_or_one_drag_with_one_end() {
        crate::core::for_each_seed(|rng| {
            let mut stage = [Pressed, Holding, Clicking][rng.usize(..3)];
            let mut actions = Vec::new();
            for step in 0..=20 {
                let delta = Point::new(rng.f64() * 9.0, rng.f64() * 9.0);
                let signal = match rng.u8(..12) {
                    _ if step == 20 => Interrupted,
                    0 => Interrupted,
                    1 => Released(delta),
                    2 => Held,
                    _ => Moved(delta),
                };
                let (next, action) = stage.next(signal, &LIMITS);
                stage = next;
                actions.extend((action != Action::Nothing).then_some(action));
            }
            assert_eq!(stage, Over);
            match actions.as_slice() {
                [] | [Action::Click] => {}
                [Action::Start, between @ .., Action::Drop | Action::Cancel] => {
                    assert!(between.iter().all(|action| *action == Action::Move));
                }
                other => panic!("impossible gesture: {other:?}"),
            }
        });
    }
}
