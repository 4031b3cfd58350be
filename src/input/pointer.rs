//! Mouse, touch and pen at rest: which presses are on an item.

use super::{
    grip::Grip,
    press::{Press, PressSlot, is_ios},
};
use crate::{
    core::geometry::Point,
    dom::{element::Element, event::Event, listener::Phase, scroller},
    drag::{manager::Manager, strategy::Source},
};
use std::rc::Rc;

pub struct Pointer {
    manager: Rc<Manager>,
    press: PressSlot,
}

impl Pointer {
    pub fn attach(manager: &Rc<Manager>) -> Rc<Self> {
        let pointer = Rc::new(Self { manager: manager.clone(), press: PressSlot::default() });
        let container = &manager.container;
        manager.listeners.on(&pointer, container, Phase::Bubble, &[("pointerdown", Self::on_press)]);
        // A browser may only let a touch be kept from scrolling if a blocking listener was there before it began.
        // iOS wants that listener on `touchmove` itself (WebKit bug 184250). Chromium repaints every item for
        // one, so a machine with no touch screen is spared.
        if manager.window().navigator().max_touch_points() > 0 {
            let blocker = if is_ios(container) { "touchmove" } else { "touchstart" };
            manager.listeners.on(&pointer, container, Phase::Bubble, &[(blocker, |_, _| {})]);
        }
        pointer
    }

    fn on_press(self: &Rc<Self>, event: &Event) {
        if !event.is_main_button() || event.is_claimed() || self.press.get().is_some() {
            return;
        }
        let Some(target) = event.origin() else { return };
        let Some(item) = self.manager.item_around(&target) else { return };
        let grip = Grip::of(&target, &item);
        if grip != Grip::Field && !is_on_scrollbar(event, &target) {
            Press::begin(&self.manager, &self.press, event, target, item, grip);
        }
    }

    /// Forgets a press that has not become a drag.
    pub fn cancel(&self) {
        if let Some(press) = self.press.get() {
            press.stop();
        }
    }

    pub fn pointer_id(&self) -> Option<i32> {
        self.press.get()?.pointer_id()
    }

    /// Where the pointer went down and on what, once the host has agreed to it.
    pub fn pressed(&self) -> Option<(Point, Source)> {
        self.press.get()?.admitted()
    }
}

fn is_on_scrollbar(event: &Event, target: &Element) -> bool {
    let (members, at) = (target.members(), event.pointer());
    let is_past = |offset: f64, size: i32| size > 0 && offset > f64::from(size);
    let is_outside_content = is_past(at.offset_x(), members.client_width())
        || is_past(at.offset_y(), members.client_height())
        || at.offset_x() < 0.0;
    is_outside_content && scroller::overflows(target)
}
