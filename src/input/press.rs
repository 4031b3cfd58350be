//! One pointer, from down to up: it becomes a click, a drag or nothing.

use super::{
    click_guard, drag_keys,
    grip::{Grip, is_plain},
    unheld,
};
use crate::{
    core::{
        cell::{OptionCell, VecCell},
        geometry::Point,
        gesture::{Action, Signal, Stage},
    },
    dom::{
        effects::StyleOverride,
        element::{Element, adopt},
        event::Event,
        focus::{blur_within, focus_as_pressed},
        listener::{Listener, Listeners, Phase},
        measure, scroller, space,
    },
    drag::{
        Drag,
        driver::{Driver, Input},
        manager::Manager,
        strategy::Source,
    },
};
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
    grip: Grip,
    input: Input,
    origin: Point,
    latest: Cell<Point>,
    stage: Cell<Stage>,
    /// Empty until the host has been asked, which a possible swipe puts off.
    source: OptionCell<Source>,
    /// Whether a click is to take the focus from whatever has it. A drag leaves it there.
    owes_blur: Cell<bool>,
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
        grip: Grip,
    ) {
        let input = input_of(down);
        let options = manager.options();
        // Beside a handle the wait is endless, so that the items around this one do not drag either.
        let wait = down.queue(if grip.drags(&item) { 0.0 } else { f64::INFINITY });
        let stage = if wait == f64::INFINITY {
            Stage::Clicking
        } else if input != Input::Mouse && can_pan(&target) {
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
            grip,
            input,
            origin: down.point(),
            latest: Cell::new(down.point()),
            stage: Cell::new(stage),
            source: OptionCell::empty(),
            owes_blur: Cell::default(),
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
        press.listen();
        if stage == Stage::Pressed && options.prevents_presses && is_plain(&press.target, &press.item) {
            down.prevent_default();
            // That also keeps the browser from moving the focus.
            press.owes_blur.set(!focus_as_pressed(&press.target, down));
        }
    }

    fn listen(self: &Rc<Self>) {
        self.listeners.on(
            self,
            &self.manager.window(),
            Phase::Capture,
            &[
                ("pointermove", Self::on_move),
                ("pointerup", Self::on_release),
                ("pointercancel", Self::on_cancel),
                ("pointerdown", Self::on_other_press),
            ],
        );
        // A press that cannot drag leaves selection, menus and native drags to the browser.
        if self.stage.get() != Stage::Clicking {
            self.take_over();
        }
    }

    fn take_over(self: &Rc<Self>) {
        let window = &self.manager.window();
        self.listeners.on(
            self,
            window,
            Phase::Capture,
            &[
                ("lostpointercapture", |press, _| press.capture()),
                // Browsers would scroll as they do for a selection.
                ("mousemove", Self::hold_still),
                ("pointerout", Self::on_pointer_out),
                ("contextmenu", Self::on_context_menu),
                ("selectstart", |_, event| event.prevent_default()),
                ("dragstart", |_, event| event.prevent_default()),
            ],
        );
        self.listeners.on(
            self,
            window,
            Phase::Bubble,
            &[("blur", |press, _| press.cancel()), ("mouseout", Self::on_out)],
        );
        if self.input == Input::Mouse {
            // Firefox scrolls for a selection whatever is prevented. Other browsers ignore this name.
            if let Some(root) = self.root() {
                self.styles.push(StyleOverride::new(&root, "-moz-user-select", "none"));
            }
        } else {
            // Touch events keep going to their first target, even once it has left the page.
            self.listeners.on(self, &self.target, Phase::Bubble, &[("touchmove", Self::hold_still)]);
            // A second finger would otherwise pinch or pan, and the browser would take the first away.
            self.listeners.on(
                self,
                window,
                Phase::Capture,
                &[("touchstart", Self::hold_still), ("touchmove", Self::hold_still)],
            );
            // iOS sends no event that could stop its callout or its selection.
            if is_ios(&self.item) {
                for name in ["-webkit-touch-callout", "-webkit-user-select"] {
                    self.styles.push(StyleOverride::new(&self.item, name, "none"));
                }
            }
        }
    }

    /// Stops following the pointer.
    pub fn stop(&self) {
        self.listeners.clear();
        self.styles.clear();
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
        self.stage.get() == Stage::Dragging
    }

    fn root(&self) -> Option<Element> {
        adopt(self.item.document().document_element())
    }

    /// Keeps a drag's events from going to an iframe under it. Any sooner, it would take a click from its target.
    fn capture(&self) {
        if self.is_dragging() {
            self.capture_now();
        }
    }

    fn on_pointer_out(self: &Rc<Self>, event: &Event) {
        let next = event.pointer().related_target().and_then(|next| Element::of(&next));
        if next.is_none_or(|next| next.is_tag("iframe")) {
            self.capture_now();
            // The move that leaps on to a frame is sent there, and may be the only one.
            if self.manager.options().crosses_frames && event.is_trusted() {
                self.on_move(event);
            }
        }
    }

    fn capture_now(&self) {
        let holder = if self.item.is_connected() { Some(self.item.clone()) } else { self.root() };
        if let Some((holder, id)) = holder.zip(self.pointer_id()) {
            // It is refused for the pointers that tests make up, and jsdom lacks it.
            let _ = holder.members().set_pointer_capture(id);
        }
    }

    /// Asks the host, once, unless a manager further in has taken this press.
    fn admit(&self) -> Option<Source> {
        self.source.get().or_else(|| {
            let is_free = !self.down.is_claimed() && self.item.is_connected();
            let source = is_free.then(|| self.manager.admit(&self.item))??;
            self.down.claim();
            self.source.set(source.clone());
            Some(source)
        })
    }

    fn owns(&self, event: &Event) -> bool {
        event.pointer_id() == self.pointer_id()
    }

    fn on_move(self: &Rc<Self>, event: &Event) {
        if !self.owns(event) {
            return;
        }
        // A trusted move with the button up means that the release happened where it could not be seen.
        if event.is_trusted() && event.pointer().buttons() & 1 == 0 {
            return self.signal(Signal::Interrupted, event);
        }
        self.latest.set(event.point());
        // A captured pointer sends no `mouseout` as it leaves the window.
        if event.is_trusted() && self.input != Input::Touch && !self.is_in_window(event) {
            self.on_leave();
        }
        if self.is_current() {
            self.signal(Signal::Moved(self.latest.get() - self.origin), event);
        }
    }

    fn on_release(self: &Rc<Self>, event: &Event) {
        if self.owns(event) {
            self.latest.set(event.point());
            self.signal(Signal::Released(self.latest.get() - self.origin), event);
        }
    }

    fn on_cancel(self: &Rc<Self>, event: &Event) {
        if self.owns(event) {
            self.signal(Signal::Interrupted, event);
        }
    }

    /// The same pointer going down again has lost its release. Any other starts nothing, in any manager.
    fn on_other_press(self: &Rc<Self>, event: &Event) {
        let is_first_finger_again =
            event.is_trusted() && event.pointer().is_primary() && input_of(event) == self.input;
        if !self.owns(event) && !is_first_finger_again {
            event.claim();
        } else if event.is_main_button() {
            self.signal(Signal::Interrupted, event);
        }
    }

    fn on_context_menu(self: &Rc<Self>, event: &Event) {
        if self.input != Input::Mouse || self.is_dragging() {
            event.prevent_default();
        }
    }

    fn on_out(self: &Rc<Self>, event: &Event) {
        // Browsers also send this when the element under the pointer is removed.
        let is_inside = event.is_trusted() && event.point() != Point::ZERO && self.is_in_window(event);
        if event.pointer().related_target().is_none() && !is_inside {
            self.on_leave();
        }
    }

    fn is_in_window(&self, event: &Event) -> bool {
        measure::viewport(&space::outermost(&self.item)).contains(event.point())
    }

    fn on_leave(&self) {
        if self.is_dragging() && self.manager.options().cancel_on_pointer_leave {
            self.cancel();
        }
    }

    fn hold_still(self: &Rc<Self>, event: &Event) {
        if self.is_dragging() && event.cancelable() {
            event.prevent_default();
        }
    }

    fn signal(self: &Rc<Self>, signal: Signal, event: &Event) {
        let manager = &self.manager;
        let (stage, action) = self.stage.get().next(signal, &manager.options().thresholds);
        self.stage.set(stage);
        match (action, manager.drag()) {
            (Action::Start, _) => self.start(),
            (Action::Move, Some(drag)) => drag.pointer_moved(self.latest.get()),
            (Action::Drop, Some(drag)) => {
                drag.release_at(self.latest.get());
                click_guard::after_release(manager, event);
            }
            (Action::Cancel, Some(drag)) => drag.cancel(),
            _ if stage == Stage::Over => {
                self.stop();
                if let Some(body) = self.item.body().filter(|_| self.owes_blur.get()) {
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
        if self.grip != Grip::Handle && Grip::of(&self.target, &self.item) == Grip::Field {
            return self.stop();
        }
        // A real drag takes over from one that a tap began.
        if let Some(earlier) = self.manager.drag() {
            earlier.cancel();
        }
        let source = self.admit().filter(|_| self.is_current());
        match source.and_then(|source| Drag::start(&self.manager, source, self.clone(), Some(self.origin))) {
            Some(drag) if drag.is_live() => {
                self.capture();
                drag.pointer_moved(self.latest.get());
            }
            _ => self.stop(),
        }
    }

    fn click(&self, release: &Event) {
        let manager = &self.manager;
        let Some(source) = self.admit() else { return };
        let picks_up = manager.options().tap_to_move && self.grip.takes_taps(&self.item);
        if picks_up && unheld::start(manager, source.clone(), Input::Tap) {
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

    fn on_page_change(&self) {
        if self.is_current() {
            self.capture();
        }
    }

    fn on_end(&self) {
        let is_still_down = self.is_current() && self.is_dragging();
        self.stop();
        if is_still_down {
            click_guard::until_release(&self.manager);
        }
    }
}

fn input_of(event: &Event) -> Input {
    match event.pointer_type() {
        kind if kind.is("touch") => Input::Touch,
        kind if kind.is("pen") => Input::Pen,
        _ => Input::Mouse,
    }
}

pub fn is_ios(element: &Element) -> bool {
    element.style().extras().webkit_touch_callout().is_some()
}

/// Whether a finger on `target` could scroll. `touch-action` does not reach into a scroller from outside.
fn can_pan(target: &Element) -> bool {
    let is_fixed = |element: &Element| element.css_is("touch-action", "none");
    !target
        .closest(&|outer| is_fixed(outer) || scroller::overflows(outer))
        .is_some_and(|outer| is_fixed(&outer))
}
