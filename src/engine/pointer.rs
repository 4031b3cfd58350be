//! Mouse, touch and pen: turns one press into a click, a drag or nothing.

use super::{
    click_guard,
    drag::{Drag, Input},
    grip::Grip,
    manager::Manager,
    strategy::Source,
};
use crate::{
    core::{
        geometry::Point,
        gesture::{Action, Phase, Signal},
    },
    dom::{
        effects::StyleOverride,
        event::Event,
        hook::{Hook, Listen},
        node::Node,
        slot::{Bag, Slot},
        value::Value,
    },
};
use alloc::rc::Rc;
use core::cell::Cell;

pub fn attach(manager: &Rc<Manager>) {
    let container = &manager.container;
    manager.hooks.listen(manager, container, Listen::Bubble, &[("pointerdown", on_press)]);
    // A browser may only let a touch be kept from scrolling if a blocking listener was there before it began.
    // iOS wants that listener on `touchmove` itself (WebKit bug 184250). Chromium repaints every item for
    // one, so a machine with no touch screen is spared.
    if manager.window.get("navigator").has("maxTouchPoints") {
        let blocker = if is_ios(container) { "touchmove" } else { "touchstart" };
        manager.hooks.listen(manager, container, Listen::Bubble, &[(blocker, |_, _| {})]);
    }
}

fn is_ios(node: &Node) -> bool {
    node.get("style").get("webkitTouchCallout").is_string()
}

fn on_press(manager: &Rc<Manager>, event: &Event) {
    if event.has("button") || event.is_claimed() || manager.press.get().is_some() {
        return;
    }
    let Some(target) = event.origin() else { return };
    let Some(item) = manager.item_around(&target) else { return };
    let grip = Grip::of(&target, &item);
    if grip != Grip::Field && !is_on_scrollbar(event, &target) {
        Press::begin(manager, event, target, item, grip);
    }
}

/// Whether a finger on `target` could scroll. `touch-action` does not reach into a scroller from outside.
fn can_pan(target: &Node) -> bool {
    let is_fixed = |node: &Node| node.css("touch-action").is("none");
    !target.closest(&|node| is_fixed(node) || is_scroller(node)).is_some_and(|node| is_fixed(&node))
}

pub fn is_scroller(node: &Node) -> bool {
    let overflows = |content, size| node.number(content) > node.number(size);
    node.css("overflow-y").is_one_of("auto scroll")
        && (overflows("scrollHeight", "clientHeight") || overflows("scrollWidth", "clientWidth"))
}

fn is_on_scrollbar(event: &Event, target: &Node) -> bool {
    let past = |offset, size| target.number(size) > 0.0 && event.number(offset) > target.number(size);
    let outside_content =
        past("offsetX", "clientWidth") || past("offsetY", "clientHeight") || event.number("offsetX") < 0.0;
    outside_content && is_scroller(target)
}

/// One pointer, from down to up.
pub struct Press {
    manager: Rc<Manager>,
    down: Event,
    target: Node,
    item: Node,
    grip: Grip,
    input: Input,
    pub origin: Point,
    latest: Cell<Point>,
    phase: Cell<Phase>,
    /// Empty until the host has been asked, which a possible swipe puts off.
    pub source: Slot<Source>,
    hooks: Bag<Hook>,
    touch_styles: Bag<StyleOverride>,
}

impl Press {
    fn begin(manager: &Rc<Manager>, down: &Event, target: Node, item: Node, grip: Grip) {
        let input = Input::of_pointer(down);
        let phase = if !grip.drags(&item) {
            Phase::Clicking
        } else if input != Input::Mouse && can_pan(&target) {
            Phase::Holding
        } else {
            Phase::Pressed
        };
        let press = Rc::new(Self {
            manager: manager.clone(),
            down: down.clone(),
            target,
            item,
            grip,
            input,
            origin: down.point(),
            latest: Cell::new(down.point()),
            phase: Cell::new(phase),
            source: Slot::empty(),
            hooks: Bag::default(),
            touch_styles: Bag::default(),
        });
        if phase == Phase::Holding {
            let timer = Hook::new(&press, |press, event| press.signal(Signal::Held, event));
            press.hooks.add(timer.after(&manager.window, manager.options().touch_delay));
        } else if phase == Phase::Pressed {
            if press.admit().is_none() {
                return;
            }
            down.prevent();
        }
        manager.press.set(press.clone());
        press.listen();
    }

    fn listen(self: &Rc<Self>) {
        let window = &self.manager.window;
        self.hooks.listen(
            self,
            window,
            Listen::Capture,
            &[
                ("pointermove", Self::on_move),
                ("pointerup", Self::on_release),
                ("pointercancel", Self::on_cancel),
                ("pointerdown", Self::on_other_press),
            ],
        );
        // A press that cannot drag leaves selection, menus and native drags to the browser.
        if self.phase.get() != Phase::Clicking {
            self.take_over();
        }
    }

    fn take_over(self: &Rc<Self>) {
        let window = &self.manager.window;
        self.hooks.listen(
            self,
            window,
            Listen::Capture,
            &[
                ("lostpointercapture", |press, _| press.capture()),
                ("contextmenu", Self::on_context_menu),
                ("selectstart", |_, event| event.prevent()),
                ("dragstart", |_, event| event.prevent()),
            ],
        );
        self.hooks.listen(
            self,
            window,
            Listen::Bubble,
            &[("blur", |press, _| press.manager.cancel()), ("mouseout", Self::on_out)],
        );
        if self.input != Input::Mouse {
            // Touch events keep going to their first target, even once it has left the page.
            self.hooks.listen(self, &self.target, Listen::Bubble, &[("touchmove", Self::hold_still)]);
            // A second finger would otherwise pinch or pan, and the browser would take the first away.
            self.hooks.listen(
                self,
                window,
                Listen::Capture,
                &[("touchstart", Self::hold_still), ("touchmove", Self::hold_still)],
            );
            // iOS sends no event that could stop its callout or its selection.
            if is_ios(&self.item) {
                for name in ["-webkit-touch-callout", "-webkit-user-select"] {
                    self.touch_styles.add(StyleOverride::new(&self.item, name, "none"));
                }
            }
        }
        self.capture();
    }

    pub fn pointer_id(&self) -> Value {
        self.down.get("pointerId")
    }

    /// Whether the pointer is still down in a drag.
    pub fn is_dragging(&self) -> bool {
        self.phase.get() == Phase::Dragging
    }

    /// Keeps the pointer's events from going to an iframe under it. Until the drag starts the pressed
    /// element holds it, so that a click still lands there.
    pub fn capture(&self) {
        let holder = if self.is_dragging() { &self.item } else { &self.target };
        let holder = if holder.is_connected() {
            Value::clone(holder)
        } else {
            holder.document().get("documentElement")
        };
        holder.invoke("setPointerCapture", &[&self.pointer_id()]);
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
        event.get("pointerId") == self.pointer_id()
    }

    fn on_move(self: &Rc<Self>, event: &Event) {
        if !self.owns(event) {
            return;
        }
        // A trusted move with the button up means that the release happened where it could not be seen.
        if event.is_trusted() && event.number("buttons") as u32 & 1 == 0 {
            return self.signal(Signal::Interrupted, event);
        }
        self.latest.set(event.point());
        self.signal(Signal::Moved(event.point() - self.origin), event);
    }

    fn on_release(self: &Rc<Self>, event: &Event) {
        if self.owns(event) {
            self.latest.set(event.point());
            self.signal(Signal::Released(event.point() - self.origin), event);
        }
    }

    fn on_cancel(self: &Rc<Self>, event: &Event) {
        if self.owns(event) {
            self.signal(Signal::Interrupted, event);
        }
    }

    /// The same pointer going down again has lost its release. Any other starts nothing, in any manager.
    fn on_other_press(self: &Rc<Self>, event: &Event) {
        let first_finger_again =
            event.is_trusted() && event.has("isPrimary") && Input::of_pointer(event) == self.input;
        if !self.owns(event) && !first_finger_again {
            event.claim();
        } else if !event.has("button") {
            self.signal(Signal::Interrupted, event);
        }
    }

    fn on_context_menu(self: &Rc<Self>, event: &Event) {
        if self.input != Input::Mouse || self.is_dragging() {
            event.prevent();
        }
    }

    fn on_out(self: &Rc<Self>, event: &Event) {
        // Browsers also send this when the element under the pointer is removed.
        let viewport = self.item.viewport();
        let is_inside =
            event.is_trusted() && event.point() != Point::ZERO && viewport.contains(event.point());
        if !event.has("relatedTarget")
            && !is_inside
            && self.is_dragging()
            && self.manager.options().cancel_on_pointer_leave
        {
            self.manager.cancel();
        }
    }

    fn hold_still(self: &Rc<Self>, event: &Event) {
        if self.is_dragging() && event.has("cancelable") {
            event.prevent();
        }
    }

    fn signal(self: &Rc<Self>, signal: Signal, event: &Event) {
        let manager = &self.manager;
        let (phase, action) = self.phase.get().next(signal, &manager.options().thresholds);
        self.phase.set(phase);
        match (action, manager.drag.get()) {
            (Action::Start, _) => self.start(),
            (Action::Move, Some(drag)) => drag.pointer_moved(self.latest.get()),
            (Action::Drop, Some(drag)) => {
                drag.release_at(self.latest.get());
                click_guard::after_release(manager, event);
            }
            (Action::Cancel, Some(drag)) => drag.cancel(),
            _ if phase == Phase::Over => {
                manager.press.clear();
                if action == Action::Click && !event.is_claimed() {
                    self.click(event);
                }
            }
            _ => {}
        }
    }

    fn start(self: &Rc<Self>) {
        // A real drag takes over from one that a tap began.
        if let Some(earlier) = self.manager.drag.get() {
            earlier.cancel();
        }
        let source = self.admit().filter(|_| self.manager.press.get().is_some());
        match source.and_then(|source| Drag::start(&self.manager, source, self.input, Some(self.origin))) {
            Some(drag) if drag.is_live() => {
                self.capture();
                drag.pointer_moved(self.latest.get());
            }
            _ => self.manager.press.clear(),
        }
    }

    fn click(&self, release: &Event) {
        let manager = &self.manager;
        let Some(source) = self.admit() else { return };
        // Preventing the press's default also kept it from moving the focus.
        if self.down.has("defaultPrevented") {
            self.target.lineage().take_while(|node| node.is_within(&self.item)).any(|node| node.focus());
        }
        let picks_up = manager.options().tap_to_move && self.grip.takes_taps(&self.item);
        if picks_up && Drag::start(manager, source.clone(), Input::Tap, None).is_some() {
            click_guard::after_release(manager, release);
        } else if !manager.is_destroyed() {
            manager.host.call("onClick", &[&source.element, &source.position]);
        }
    }
}
