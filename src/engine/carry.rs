//! Drags with no pointer held down: by keyboard, by taps, or by a screen reader's clicks.

use super::{
    click_guard,
    drag::{Drag, Input},
    focus,
    grip::{BUTTONS, FIELDS, Grip},
    manager::Manager,
};
use crate::{
    core::geometry::Direction,
    dom::{event::Event, hook::Listen, node::Node},
};
use alloc::rc::Rc;

const ARROWS: [(&str, Direction); 4] = [
    ("ArrowLeft", Direction::LEFT),
    ("ArrowRight", Direction::RIGHT),
    ("ArrowUp", Direction::UP),
    ("ArrowDown", Direction::DOWN),
];

pub fn attach(manager: &Rc<Manager>) {
    manager.hooks.listen(
        manager,
        &manager.container,
        Listen::Bubble,
        &[("keydown", on_key_at_rest), ("keyup", on_key_up), ("click", on_click_at_rest)],
    );
}

/// The item and the part of it that an event is aimed at, if the keyboard may pick it up.
fn aimed_at(manager: &Manager, event: &Event) -> Option<(Node, Grip)> {
    let target = event.origin().filter(|_| manager.options().keyboard && !event.is_claimed())?;
    let item = manager.item_around(&target)?;
    let grip = Grip::of(&target, &item);
    (grip == Grip::Handle || (grip == Grip::Body && target == item)).then_some((item, grip))
}

fn on_key_at_rest(manager: &Rc<Manager>, event: &Event) {
    let is_plain = !["ctrlKey", "metaKey", "altKey", "defaultPrevented"].iter().any(|flag| event.has(flag));
    let key = event.get("key");
    if let Some((item, grip)) = aimed_at(manager, event).filter(|_| is_plain)
        && (key.is(" ") || (grip == Grip::Handle && key.is("Enter")))
        // A key still held from a drop must not scroll the page, or click the handle and so pick up again.
        && (event.has("repeat") || manager.pick_up(&item, Input::Keyboard))
    {
        event.claim();
        event.prevent();
    }
}

/// Firefox clicks a button when Space comes up, even if its going down was prevented.
fn on_key_up(manager: &Rc<Manager>, event: &Event) {
    if event.get("key").is(" ") && aimed_at(manager, event).is_some() {
        event.prevent();
    }
}

fn is_synthetic(click: &Event) -> bool {
    !click.has("detail")
}

fn on_click_at_rest(manager: &Rc<Manager>, event: &Event) {
    if let Some((item, Grip::Handle)) = aimed_at(manager, event).filter(|_| is_synthetic(event))
        && manager.pick_up(&item, Input::Keyboard)
    {
        event.claim();
        event.prevent();
    }
}

pub fn listen(drag: &Rc<Drag>) {
    let window = &drag.manager.window;
    drag.hooks.listen(
        drag,
        window,
        Listen::Capture,
        &[("pointerdown", on_press), ("pointerup", on_release), ("click", on_click)],
    );
    if drag.input == Input::Keyboard {
        drag.hooks.listen(drag, window, Listen::Bubble, &[("blur", |drag, _| drag.cancel())]);
    }
}

/// Whether `target` is a control with business of its own, such as the menu that called `pickUp`.
fn is_other_control(drag: &Drag, target: &Node) -> bool {
    let control = target.closest(&|node| node.matches(BUTTONS) || node.matches(FIELDS));
    control.is_some_and(|control| control != drag.element() && !control.has_attribute("data-drag-handle"))
}

pub fn on_key(drag: &Rc<Drag>, event: &Event) {
    let is_keyboard = drag.input == Input::Keyboard;
    // A field keeps its keys from any drag. A button does unless it was the keys that began the drag.
    let elsewhere = event.origin().is_some_and(|target| {
        if is_keyboard {
            target.matches(FIELDS) && !event.get("key").is("Tab")
        } else {
            is_other_control(drag, &target)
        }
    });
    if drag.input.is_pointer() || elsewhere || !drag.manager.options().keyboard {
        return;
    }
    let key = event.get("key");
    if !drag.manager.container.is_connected() || (is_keyboard && key.is("Tab")) {
        drag.cancel();
    } else if key.is(" ") || key.is("Enter") {
        event.swallow();
        if !event.has("repeat") {
            drag.end(true);
        }
    } else if let Some((_, direction)) = ARROWS.iter().find(|(name, _)| key.is(name)) {
        event.swallow();
        drag.step(*direction);
    }
}

fn on_press(drag: &Rc<Drag>, event: &Event) {
    if drag.input == Input::Keyboard {
        drag.cancel();
        // Scrolling back to the item would move the page under the press.
        focus::stop_following();
    } else if !event.has("button") {
        drag.tap_down.set(Some(event.point()));
    }
}

fn on_release(drag: &Rc<Drag>, event: &Event) {
    let options = drag.manager.options();
    let is_tap = drag
        .tap_down
        .take()
        .is_some_and(|down| (event.point() - down).shorter_than(options.thresholds.click));
    let Some(target) = event.origin().filter(|_| is_tap && options.tap_to_move) else { return };
    if drag.input == Input::Code && is_other_control(drag, &target) {
        return;
    }
    event.claim();
    if target.is_within(&drag.element()) && !drag.strategy.is_free(drag) {
        drag.cancel();
    } else {
        drag.release_at(event.point());
    }
    click_guard::after_release(&drag.manager, event);
}

/// A screen reader's click: on the handle it drops where the drag is, and on a target it drops there.
fn on_click(drag: &Rc<Drag>, event: &Event) {
    let Some(target) = event.origin().filter(|_| is_synthetic(event)) else { return };
    if is_other_control(drag, &target) || (drag.input == Input::Code && !drag.manager.options().tap_to_move) {
        return;
    }
    if target.is_within(&drag.element()) {
        event.swallow();
        drag.end(true);
    } else if drag.drop_on(&target) {
        event.swallow();
    }
}
