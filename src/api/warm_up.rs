//! Warms the engine up with an invisible drag, in the first idle time after a mouse or pen enters a container.
//!
//! V8 compiles each wasm function on its first call, which would otherwise take most of the time of the first
//! real pick-up. The drag runs in a detached document, with a manager that has no callbacks.

use super::config::read_options;
use crate::{
    core::geometry::Point,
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
use js_sys::Array;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::Window;

/// The detached document falls back on the real window. Autoscroll and the drop animation are off, so that
/// the warm-up neither scrolls that window nor sets timers on it.
const CONFIG: &str = r#"{@,"preview":true,"scrollSpeed":0,"animation":0}"#;

thread_local! {
    /// The names of the classes whose warm-up is on its way.
    static SCHEDULED: Array<Text> = Array::new_typed();
}

pub struct WarmUp {
    manager: Rc<Manager>,
    class: &'static Class,
}

impl WarmUp {
    /// Schedules it when a pointer first enters the container, so that visitors who never point there pay nothing.
    pub fn attach(manager: &Rc<Manager>, class: &'static Class) -> Rc<Self> {
        let warm_up = Rc::new(Self { manager: manager.clone(), class });
        if class.warm_up.is_some() {
            manager.listeners.on(
                &warm_up,
                &manager.container,
                Phase::Bubble,
                &[("pointerenter", Self::schedule)],
            );
        }
        warm_up
    }

    fn schedule(self: &Rc<Self>, event: &Event) {
        // A finger enters only as it lands, most often to scroll, which a warm-up would hold up. Without Web Animations this
        // is a unit test in jsdom, where a warm-up would only trigger the test's spies.
        let (manager, name) = (&self.manager, self.class.name.into());
        if !event.pointer_type().is("touch")
            && can_animate(&manager.container)
            && !SCHEDULED.with(|all| all.includes(&name, 0))
        {
            SCHEDULED.with(|all| all.push(&name));
            let idle = Listener::new(self, |warm_up, _| _ = run(&warm_up.manager, warm_up.class));
            manager.listeners.add(idle.when_idle(&manager.window()));
        }
    }
}

fn run(real: &Manager, class: &Class) -> Option<()> {
    if Manager::find(&|manager| manager.drag().is_some()).is_some() {
        return None;
    }
    let board = adopt(real.container.document().implementation().ok()?.create_html_document().ok()?.body())?;
    for _ in 0..2 {
        let list = add_child(&board, "b");
        (0..3).for_each(|_| _ = add_child(&list, "a"));
    }
    let (config, nothing) =
        (Text::fill(CONFIG, &[&class.warm_up?.into()]).parse_json()?.unchecked_into(), HostValue::default());
    let options = read_options(&nothing, &config, &Host(nothing.clone()), class).ok()?;
    // A drop in another list needs a layout clone, which a page with one list may never run.
    let has_lists = !real.options().lists.is_empty() || real.options().group.is_some();
    let last_list = if has_lists { board.last_child()? } else { board.first_child()? };
    let (item, target) = (board.first_child()?.first_child()?, last_list.last_child()?);
    let manager = Manager::new(board, options, Host(nothing.clone()));
    manager.role.set((class.role)(&manager));
    let pointer = Pointer::attach(&manager);
    dispatch(&item, "pointerdown", &nothing);
    pointer.cancel();
    let (driver, item) =
        (Rc::new(NoInput(item.clone())), Item { element: item, position: nothing.clone(), data: nothing });
    if let Some(drag) = Drag::start(&manager, &item, driver, Some(Point::ZERO)) {
        drag.move_at_once();
        drag.drop_on(&target);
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
