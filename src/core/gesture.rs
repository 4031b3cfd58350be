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
    /// A hold has started a drag, but the pointer has not moved yet, so it may still be a slow tap.
    Resting,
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
    /// End a drag that never moved.
    PutBack,
    Cancel,
    Click,
}

impl Stage {
    /// The stage that `signal` leads to, and the action to take.
    pub fn next(self, signal: Signal, thresholds: &Thresholds) -> (Self, Action) {
        use {Signal::*, Stage::*};
        let strays = |delta: Point| delta.length_squared() > thresholds.hold * thresholds.hold;
        match (self, signal) {
            (Pressed, Moved(delta)) if !delta.shorter_than(thresholds.drag) => (Dragging, Action::Start),
            (Holding, Held) => (Resting, Action::Start),
            (Holding, Moved(delta)) if strays(delta) => (Over, Action::Nothing),
            (Resting, Moved(delta)) if !strays(delta) => (Resting, Action::Move),
            (Resting, Released(delta)) if !strays(delta) => (Over, Action::PutBack),
            (Clicking, Moved(delta)) if !delta.shorter_than(thresholds.click) => (Over, Action::Nothing),
            (Pressed | Holding | Clicking, Released(delta)) if delta.shorter_than(thresholds.click) => {
                (Over, Action::Click)
            }
            (Resting | Dragging, Moved(_)) => (Dragging, Action::Move),
            (Resting | Dragging, Released(_)) => (Over, Action::Drop),
            (Resting | Dragging, Interrupted) => (Over, Action::Cancel),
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
        assert_eq!(Holding.next(Held, &LIMITS), (Resting, Action::Start));
    }

    #[test]
    fn a_hold_drops_only_once_it_has_moved() {
        let (near, far) = (Point::new(0.0, 8.0), Point::new(0.0, 8.1));
        assert_eq!(Resting.next(Moved(near), &LIMITS), (Resting, Action::Move));
        assert_eq!(Resting.next(Released(near), &LIMITS), (Over, Action::PutBack));
        assert_eq!(Resting.next(Released(far), &LIMITS), (Over, Action::Drop));
        assert_eq!(Resting.next(Moved(far), &LIMITS), (Dragging, Action::Move));
        assert_eq!(Dragging.next(Released(near), &LIMITS), (Over, Action::Drop));
    }

    #[test]
    fn any_press_is_nothing_a_click_or_one_drag_with_one_end() {
        crate::core::seeds::for_each_seed(|rng| {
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
                [Action::Start, between @ .., Action::Drop | Action::PutBack | Action::Cancel] => {
                    assert!(between.iter().all(|action| *action == Action::Move));
                }
                other => panic!("impossible gesture: {other:?}"),
            }
        });
    }
}
