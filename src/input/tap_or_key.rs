//! Drags with no pointer held down, which are started by a key, a tap or `pickUp`. This also handles the taps
//! and screen readers' clicks that end them.

use super::{
    click_guard, drag_keys,
    item_part::{ItemPart, is_other_control},
    screen_reader,
};
use crate::{
    core::geometry::Point,
    dom::{
        element::Element,
        event::Event,
        frame_space,
        listener::{Listeners, Phase},
    },
    drag::{driver::Driver, state::Drag},
    protocol::{items::is_any_item, manager::Manager, role::Origin, source::Item, underway::Input},
    settle::focus,
};
use std::{cell::Cell, rc::Rc};
use web_sys::Window;

/// Starts a drag of the item around `element`, if the host agrees.
pub fn pick_up(manager: &Rc<Manager>, element: &Element, input: Input) -> bool {
    let origin = Origin { part: element.clone(), input, point: None };
    let item = manager
        .subject_at(&origin)
        .filter(|item| item.is_connected() && !item.has_attribute("data-dragging"));
    let source = item.filter(|_| manager.drag().is_none()).and_then(|item| manager.admit(&item));
    source.is_some_and(|source| start(manager, &source, origin))
}

/// Starts a drag from a tap, if `tapToMove` is on and that `part` of the item takes taps.
pub(super) fn on_tap(manager: &Rc<Manager>, source: &Item, tap: Origin, part: ItemPart) -> bool {
    manager.options().tap_to_move
        && part.takes_taps(&source.element)
        && start(manager, source, Origin { input: Input::Tap, ..tap })
}

fn start(manager: &Rc<Manager>, source: &Item, origin: Origin) -> bool {
    let driver = TapOrKey { manager: manager.clone(), origin, tap_down: Cell::default() };
    Drag::start(manager, source, Rc::new(driver), None).is_some()
}

struct TapOrKey {
    manager: Rc<Manager>,
    origin: Origin,
    /// Where the tap that may end the drag went down.
    tap_down: Cell<Option<Point>>,
}

impl Driver for TapOrKey {
    fn origin(&self) -> Origin {
        self.origin.clone()
    }

    fn attach(self: Rc<Self>, listeners: &Listeners, window: &Window) {
        drag_keys::listen(&self.manager, listeners, window);
        listeners.on(
            &self,
            window,
            Phase::Capture,
            &[("pointerdown", Self::on_press), ("pointerup", Self::on_release)],
        );
        listeners.on(&self.manager, window, Phase::Capture, &[("click", on_click)]);
        if self.origin.input == Input::Keyboard {
            listeners.on(
                &self.manager,
                window,
                Phase::Bubble,
                &[("blur", |manager, _| manager.cancel_drag())],
            );
        }
    }
}

impl TapOrKey {
    fn on_press(self: &Rc<Self>, event: &Event) {
        if screen_reader::is_press(event) {
            // The screen reader's click follows, and is handled as in any other browser.
            event.claim();
        } else if let Some(drag) = self.manager.drag().filter(|_| self.origin.input == Input::Keyboard) {
            drag.cancel();
            // Scrolling back to the item would move the page under the press.
            focus::stop_following();
        } else if event.is_main_button() {
            self.tap_down.set(Some(event.point()));
        }
    }

    fn on_release(self: &Rc<Self>, event: &Event) {
        let options = self.manager.options();
        let is_tap = self
            .tap_down
            .take()
            .is_some_and(|down| (event.point() - down).shorter_than(options.thresholds.click));
        let Some(drag) = Drag::of(&self.manager) else { return };
        let Some(target) = event.origin() else { return };
        if !is_tap
            || !options.tap_to_move
            || (self.origin.input == Input::Code && is_other_control(&drag, &target))
        {
            return;
        }
        if is_other_control(&drag, &target) && target.closest(&is_place).is_none() {
            return drag.cancel();
        }
        event.claim();
        if target.is_within(&drag.element()) && !drag.aims_within_item() {
            drag.cancel();
        } else {
            drag.release_at(frame_space::point_of(event));
        }
        click_guard::after_release(&self.manager, event);
    }
}

/// Whether a tap in `element` chooses a place. A button that is only near a list keeps its tap.
fn is_place(element: &Element) -> bool {
    let has = |any: &Rc<Manager>| {
        any.is_list(element)
            || any.is_target(element)
            || (any.container == *element && any.options().lists.is_empty())
    };
    is_any_item(element) || Manager::find(&has).is_some()
}

/// Handles a screen reader's click. On the dragged item it drops where the drag is, and on a target it drops
/// there.
fn on_click(manager: &Rc<Manager>, event: &Event) {
    let Some(drag) = &Drag::of(manager) else { return };
    let Some(target) = event.origin().filter(|_| screen_reader::is_click(event)) else { return };
    if is_other_control(drag, &target) || (drag.input == Input::Code && !drag.manager.options().tap_to_move) {
        return;
    }
    if target.is_within(&drag.element()) {
        event.swallow();
        drag.release();
    } else if drag.drop_on(&target) {
        event.swallow();
    }
}
