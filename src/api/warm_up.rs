//! Warms the engine up with an invisible drag, in idle time.
//!
//! V8 compiles each wasm function on its first call, which would otherwise take most of the time of the first real pick-up. The
//! drag runs in a detached document, with a manager that has no callbacks. It is played several times, each going further than the
//! last, so that no task compiles much.

use super::config::read_options;
use crate::{
    core::{cell::VecCell, geometry::Point},
    dom::{
        animation::can_animate,
        element::{Element, adopt},
        event::{Event, dispatch},
        listener::{Listener, Listeners, Phase},
        text::Text,
        value::HostValue,
    },
    drag::{driver::Driver, state::Drag},
    input::pointer::Pointer,
    protocol::{class::Class, host::Host, manager::Manager, role::Origin, source::Item, underway::Input},
    settle::conclusion,
};
use std::{cell::Cell, rc::Rc};
use wasm_bindgen::JsCast;
use web_sys::Window;

/// The detached document falls back on the real window. Autoscroll and the drop animation are off, so that
/// the warm-up neither scrolls that window nor sets timers on it.
const CONFIG: &str = r#"{@,"preview":@,"scrollSpeed":0,"animation":0}"#;

/// How long after a manager is made it warms up unasked. By then the page has had its turn.
const SETTLING_MS: f64 = 700.0;
/// Another stage begins only if so much of the idle time is left.
const STAGE_MS: f64 = 40.0;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Stage {
    Press,
    PickUp,
    Move,
    Drop,
    Preview,
}

const STAGES: [Stage; 5] = [Stage::Press, Stage::PickUp, Stage::Move, Stage::Drop, Stage::Preview];

thread_local! {
    /// The name of a class, once for each stage that it has been through.
    static PLAYED: VecCell<&'static str> = const { VecCell::new() };
}

pub struct WarmUp {
    manager: Rc<Manager>,
    class: &'static Class,
    is_scheduled: Cell<bool>,
}

impl WarmUp {
    /// A mouse or a pen enters a container well before it drags, so visitors who never point there pay nothing. A finger enters
    /// only as it lands, most often to scroll, and Safari does not say when it is idle. There it begins soon after the page has loaded.
    pub fn attach(manager: &Rc<Manager>, class: &'static Class) -> Rc<Self> {
        let warm_up = Rc::new(Self { manager: manager.clone(), class, is_scheduled: Cell::default() });
        // Without Web Animations this is a unit test in jsdom, where a warm-up would only trigger the test's spies.
        if warm_up.next_stage().is_some() && can_animate(&manager.container) {
            manager.listeners.on(
                &warm_up,
                &manager.container,
                Phase::Bubble,
                &[("pointerenter", Self::on_enter)],
            );
            if manager.window().navigator().max_touch_points() > 0 || !warm_up.knows_idle_time() {
                warm_up.wait_for_page();
            }
        }
        warm_up
    }

    fn knows_idle_time(&self) -> bool {
        self.manager.window().unchecked_ref::<HostValue>().get("requestIdleCallback").is_function()
    }

    fn next_stage(&self) -> Option<Stage> {
        let played =
            PLAYED.with(|all| all.edit(|all| all.iter().filter(|name| **name == self.class.name).count()));
        STAGES.get(played).copied()
    }

    fn wait_for_page(self: &Rc<Self>) {
        let check = Listener::new(self, |warm_up, _| {
            let state =
                warm_up.manager.container.document().unchecked_ref::<HostValue>().get("readyState").text();
            if state.is_some_and(|state| state.is("complete")) {
                warm_up.schedule()
            } else {
                warm_up.wait_for_page()
            }
        });
        self.manager.listeners.add(check.after(&self.manager.window(), SETTLING_MS));
    }

    fn on_enter(self: &Rc<Self>, event: &Event) {
        if !event.pointer_type().is("touch") && self.knows_idle_time() {
            self.schedule();
        }
    }

    fn schedule(self: &Rc<Self>) {
        if self.next_stage().is_some() && !self.is_scheduled.replace(true) {
            let (play, window) = (Listener::new(self, Self::play), self.manager.window());
            self.manager.listeners.add(if self.knows_idle_time() {
                play.when_idle(&window)
            } else {
                play.after(&window, STAGE_MS)
            });
        }
    }

    fn play(self: &Rc<Self>, deadline: &Event) {
        let deadline = deadline.unchecked_ref::<HostValue>();
        let is_time_up = || {
            !self.knows_idle_time()
                || deadline
                    .get("timeRemaining")
                    .call_on(deadline, &[])
                    .as_f64()
                    .is_some_and(|left| left < STAGE_MS)
        };
        while let Some(stage) = self.next_stage() {
            PLAYED.with(|all| all.push(self.class.name));
            // A real drag has done the work already.
            if Manager::find(&|manager| manager.drag().is_some()).is_none()
                && rehearse(&self.manager, self.class, stage).is_some()
                && is_time_up()
            {
                break;
            }
        }
        self.is_scheduled.set(false);
        self.schedule();
    }
}

fn rehearse(real: &Manager, class: &Class, stage: Stage) -> Option<()> {
    let board = adopt(real.container.document().implementation().ok()?.create_html_document().ok()?.body())?;
    for _ in 0..2 {
        let list = add_child(&board, "b");
        (0..3).for_each(|_| _ = add_child(&list, "a"));
    }
    let config = Text::fill(CONFIG, &[&class.warm_up.into(), &(stage == Stage::Preview).into()])
        .parse_json()?
        .unchecked_into();
    let nothing = HostValue::default();
    let options = read_options(&nothing, &config, &Host(nothing.clone()), class).ok()?;
    // A drop in another list needs a layout clone, which a page with one list may never run.
    let has_lists =
        !options.lists.is_empty() && (!real.options().lists.is_empty() || real.options().group.is_some());
    let (first, last) =
        (board.first_child()?, if has_lists { board.last_child()? } else { board.first_child()? });
    let (item, target) = (first.first_child()?, last.last_child()?);
    let manager =
        Manager::new(if options.lists.is_empty() { first } else { board }, options, Host(nothing.clone()));
    manager.role.set((class.role)(&manager));
    let pointer = Pointer::attach(&manager);
    dispatch(&item, "pointerdown", &nothing);
    pointer.cancel();
    let (driver, item) =
        (Rc::new(NoInput(item.clone())), Item { element: item, position: nothing.clone(), data: nothing });
    if let Some(drag) =
        (stage > Stage::Press).then(|| Drag::start(&manager, &item, driver, Some(Point::ZERO))).flatten()
    {
        (stage >= Stage::Move).then(|| drag.move_at_once());
        (stage >= Stage::Drop).then(|| drag.drop_on(&target));
    }
    manager.destroy();
    conclusion::forget(&manager);
    Some(())
}

fn add_child(parent: &Element, kind: &str) -> Element {
    let child = parent.create("div");
    child.set_attribute("data-kind", kind);
    parent.append(&child);
    child
}

struct NoInput(Element);

impl Driver for NoInput {
    fn origin(&self) -> Origin {
        Origin { part: self.0.clone(), input: Input::Mouse, point: Some(Point::ZERO) }
    }

    fn attach(self: Rc<Self>, _: &Listeners, _: &Window) {}
}
