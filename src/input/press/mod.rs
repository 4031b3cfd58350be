//! One pointer, from down to up: it becomes a click, a drag or nothing.

mod browser_defaults;
pub mod device;
mod signals;

use super::{
    click_guard, drag_keys,
    exclusive::Exclusive,
    item_part::{ItemPart, is_plain},
    tap_or_key,
};
use crate::{
    core::{
        cell::{OptionCell, VecCell},
        geometry::Point,
        gesture::{Action, Signal, Stage},
    },
    dom::{
        effects::StyleOverride,
        element::Element,
        event::Event,
        focus::{blur_within, focus_as_pressed},
        listener::{Listener, Listeners},
    },
    drag::{
        Drag,
        driver::{Driver, Input},
        manager::Manager,
        strategy::Source,
    },
};
use device::{can_pan, input_of};
use std::{cell::Cell, ptr, rc::Rc};
use web_sys::Window;

/// Holds a manager's press for as long as it lasts.
pub type PressSlot = Rc<OptionCell<Rc<Press>>>;

pub struct Press {
    manager: Rc<Manager>,
    slot: PressSlot,
    down: Event,
    target: Element,
    item: Element,
    item_part: ItemPart,
    input: Input,
    origin: Point,
    latest: Cell<Point>,
    stage: Cell<Stage>,
    /// Empty until the host has been asked about the item. That is put off while a touch may still turn out
    /// to be a scroll.
    source: OptionCell<Source>,
    /// Whether to blur the focused element if this press ends without a drag, as the browser would have. A
    /// drag leaves the focus alone.
    blurs_on_release: Cell<bool>,
    has_captured: Cell<bool>,
    exclusive: OptionCell<Rc<Exclusive>>,
    listeners: Listeners,
    styles: VecCell<StyleOverride>,
}

impl Press {
    pub fn begin(
        manager: &Rc<Manager>,
        slot: &PressSlot,
        down: &Event,
        target: Element,
        item: Element,
        item_part: ItemPart,
    ) {
        let input = input_of(down);
        let options = manager.options();
        // A press outside the item's handle waits for ever, which also keeps the managers of outer items from
        // dragging.
        let wait = down.queue(if item_part.drags(&item) { 0.0 } else { f64::INFINITY });
        let is_pen_on_handle =
            input == Input::Pen && matches!(item_part, ItemPart::Handle | ItemPart::HandleButton);
        let stage = if wait == f64::INFINITY {
            Stage::Clicking
        } else if input != Input::Mouse && !is_pen_on_handle && can_pan(&target) {
            Stage::Holding
        } else {
            Stage::Pressed
        };
        let press = Rc::new(Self {
            manager: manager.clone(),
            slot: slot.clone(),
            down: down.clone(),
            target,
            item,
            item_part,
            input,
            origin: down.point(),
            latest: Cell::new(down.point()),
            stage: Cell::new(stage),
            source: OptionCell::empty(),
            blurs_on_release: Cell::default(),
            has_captured: Cell::default(),
            exclusive: OptionCell::empty(),
            listeners: Listeners::default(),
            styles: VecCell::new(),
        });
        if stage == Stage::Holding {
            let timer = Listener::new(&press, |press, event| press.signal(Signal::Held, event));
            press.listeners.add(timer.after(&manager.window(), down.queue(options.touch_delay)));
        } else if stage == Stage::Pressed && press.admit().is_none() {
            return;
        }
        slot.set(press.clone());
        if stage != Stage::Clicking
            && let Some(exclusive) = Exclusive::claim(down, &press.target, input, options.exclusive)
        {
            // This press can only be a click or a drag. A sheet would take its first few pixels for a flick.
            if stage == Stage::Pressed {
                exclusive.mute();
            }
            press.exclusive.set(exclusive);
        }
        press.listen();
        if stage == Stage::Pressed && options.prevents_press_default && is_plain(&press.target, &press.item) {
            down.prevent_default();
            // Preventing the default also stops the browser from moving the focus, so that is done here.
            press.blurs_on_release.set(!focus_as_pressed(&press.target, down));
        }
    }

    /// Stops following the pointer.
    pub fn stop(&self) {
        self.listeners.clear();
        self.styles.clear();
        self.exclusive.clear();
        if self.is_current() {
            self.slot.clear();
        }
    }

    fn is_current(&self) -> bool {
        self.slot.get().is_some_and(|press| ptr::eq(&*press, self))
    }

    fn cancel(&self) {
        match self.manager.drag() {
            Some(drag) => drag.cancel(),
            None => self.stop(),
        }
    }

    pub fn pointer_id(&self) -> Option<i32> {
        self.down.pointer_id()
    }

    pub fn admitted(&self) -> Option<(Point, Source)> {
        Some((self.origin, self.source.get()?))
    }

    /// Whether the pointer is still down in a drag.
    fn is_dragging(&self) -> bool {
        matches!(self.stage.get(), Stage::Resting | Stage::Dragging)
    }

    /// Asks the host, once, whether the item may be dragged, unless the manager of a nested item has claimed
    /// this press.
    fn admit(&self) -> Option<Source> {
        self.source.get().or_else(|| {
            let is_free = !self.down.is_claimed() && self.item.is_connected();
            let source = is_free.then(|| self.manager.admit(&self.item))??;
            self.down.claim();
            self.source.set(source.clone());
            Some(source)
        })
    }

    fn signal(self: &Rc<Self>, signal: Signal, event: &Event) {
        let manager = &self.manager;
        let (stage, action) = self.stage.get().next(signal, &manager.options().thresholds);
        self.stage.set(stage);
        match (action, manager.drag()) {
            (Action::Start, _) => self.start(),
            (Action::Move, Some(drag)) => self.follow(&drag),
            (Action::Drop | Action::PutBack, Some(drag)) => {
                self.release(&drag, action == Action::Drop, event)
            }
            (Action::Cancel, Some(drag)) => drag.cancel(),
            _ if stage == Stage::Over => {
                self.stop();
                if let Some(body) = self.item.body().filter(|_| self.blurs_on_release.get()) {
                    blur_within(&body);
                }
                if action == Action::Click && !event.is_claimed() {
                    self.click(event);
                }
            }
            _ => {}
        }
    }

    fn start(self: &Rc<Self>) {
        // The press may have opened a menu, which the pointer is now heading into.
        if self.item_part != ItemPart::Handle && ItemPart::of(&self.target, &self.item) == ItemPart::Field {
            return self.stop();
        }
        // A real drag takes over from one that a tap began.
        if let Some(earlier) = self.manager.drag() {
            earlier.cancel();
        }
        let source = self.admit().filter(|_| self.is_current());
        match source.and_then(|source| Drag::start(&self.manager, source, self.clone(), Some(self.origin))) {
            Some(drag) if drag.is_live() => self.follow(&drag),
            _ => self.stop(),
        }
    }

    fn follow(&self, drag: &Rc<Drag>) {
        let has_moved = self.stage.get() == Stage::Dragging;
        if let Some(exclusive) = self.exclusive.get() {
            if has_moved { exclusive.take_over() } else { exclusive.mute() }
        }
        if has_moved && !self.has_captured.replace(true) {
            self.capture();
        }
        // Browsers give a touch to a control nearby, so a resting finger may be over another item.
        if has_moved || drag.is_free() {
            drag.pointer_moved(self.latest.get());
        }
    }

    fn release(&self, drag: &Rc<Drag>, has_moved: bool, event: &Event) {
        let exclusive = self.exclusive.get();
        if has_moved || drag.is_free() {
            drag.release_at(self.latest.get());
        } else {
            drag.cancel();
        }
        click_guard::after_release(&self.manager, event);
        click_guard::keep(exclusive);
        // A hold that never moved is still a control's tap. A link is not followed, as whoever lifts a card and
        // thinks better of it would lose the page.
        let is_link = |part: &Element| part.matches("a[href]");
        if !has_moved && !is_plain(&self.target, &self.item) && self.target.closest(&is_link).is_none() {
            click_guard::allow_click();
        }
    }

    fn click(&self, release: &Event) {
        let manager = &self.manager;
        let Some(source) = self.admit() else { return };
        if tap_or_key::on_tap(manager, &source, &self.target, self.item_part) {
            click_guard::after_release(manager, release);
        } else if !manager.is_destroyed() {
            manager.host.call("onClick", &[&source.element, &source.position]);
        }
    }
}

impl Driver for Press {
    fn input(&self) -> Input {
        self.input
    }

    fn attach(self: Rc<Self>, drag: &Rc<Drag>, window: &Window) {
        drag_keys::listen(drag, window);
    }

    #[cfg(feature = "grid")]
    fn origin(&self) -> Option<Element> {
        Some(self.target.clone())
    }

    fn on_page_change(&self) {
        if self.is_current() {
            self.capture();
        }
    }

    fn on_end(&self) {
        let is_still_down = self.is_current() && self.is_dragging();
        let exclusive = self.exclusive.get();
        self.stop();
        if is_still_down {
            click_guard::until_release(&self.manager);
            click_guard::keep(exclusive);
        }
    }
}
