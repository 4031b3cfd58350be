//! Warms the engine up with an invisible drag, in the first idle time after a mouse or pen enters a container.
//!
//! V8 compiles each wasm function on its first call, which would otherwise take most of the time of the first
//! real pick-up. The drag runs in a detached document, with a manager that has no callbacks.

use super::config::{ManagerKind, read_options};
#[cfg(feature = "sort")]
use crate::sort::Sortable;
use crate::{
    core::geometry::Point,
    dom::{
        animation::can_animate,
        element::adopt,
        event::{Event, dispatch},
        listener::{Handler, Listener, Phase},
        text::Text,
        value::HostValue,
    },
    drag::{
        Drag,
        driver::{Driver, Input},
        host::Host,
        manager::Manager,
        strategy::{Behaviour, Source},
    },
    input::pointer::Pointer,
    targets::Targets,
};
use std::{cell::Cell, rc::Rc};
use wasm_bindgen::JsCast;
use web_sys::Window;

/// The detached document falls back on the real window. Autoscroll and the drop animation are off, so that
/// the warm-up neither scrolls that window nor sets timers on it.
const CONFIG: &str = r#"{@,"preview":true,"scrollSpeed":0,"animation":0}"#;

thread_local! {
    static IS_SCHEDULED: [Cell<bool>; 2] = const { [Cell::new(false), Cell::new(false)] };
}

/// Schedules the warm-up for this `kind` of manager when a pointer first enters the container, so that
/// visitors who never point there pay nothing.
pub fn attach(manager: &Rc<Manager>, kind: ManagerKind) {
    let on_enter: Handler<Manager> = match kind {
        ManagerKind::DragDrop => |manager, event| {
            schedule(manager, event, ManagerKind::DragDrop, |manager, _| {
                _ = run(manager, ManagerKind::DragDrop, Box::new(Targets))
            })
        },
        #[cfg(feature = "sort")]
        ManagerKind::Sortable => |manager, event| {
            schedule(manager, event, ManagerKind::Sortable, |manager, _| {
                _ = run(manager, ManagerKind::Sortable, Box::new(Sortable))
            })
        },
        _ => return,
    };
    manager.listeners.on(manager, &manager.container, Phase::Bubble, &[("pointerenter", on_enter)]);
}

fn schedule(manager: &Rc<Manager>, event: &Event, kind: ManagerKind, run: Handler<Manager>) {
    // A finger enters only as it lands, most often to scroll, which a warm-up would hold up. Without Web Animations this
    // is a unit test in jsdom, where a warm-up would only trigger the test's spies.
    let is_of_use = !event.pointer_type().is("touch") && can_animate(&manager.container);
    if is_of_use && !IS_SCHEDULED.with(|kinds| kinds[kind as usize].replace(true)) {
        manager.listeners.add(Listener::new(manager, run).when_idle(&manager.window()));
    }
}

fn run(real: &Manager, kind: ManagerKind, behaviour: Box<dyn Behaviour>) -> Option<()> {
    if Manager::find(&|manager| manager.drag().is_some()).is_some() {
        return None;
    }
    let list = adopt(real.container.document().implementation().ok()?.create_html_document().ok()?.body())?;
    for _ in 0..3 {
        let item = list.create("div");
        item.set_attribute("data-kind", "a");
        list.append(&item);
    }
    let kinds = if kind == ManagerKind::DragDrop {
        r#""draggableKind":"a","droppableKind":"a""#
    } else {
        r#""itemKind":"a""#
    };
    let (config, nothing) =
        (Text::fill(CONFIG, &[&kinds.into()]).parse_json()?.unchecked_into(), HostValue::default());
    let options = read_options(&nothing, &config, &nothing, kind).ok()?;
    let (item, target) = (list.first_child()?, list.last_child()?);
    let manager = Manager::new(list, options, Host(nothing.clone()), behaviour);
    let pointer = Pointer::attach(&manager);
    dispatch(&item, "pointerdown", &nothing);
    pointer.cancel();
    let source = Source { element: item, position: nothing.clone(), item: nothing };
    if let Some(drag) = Drag::start(&manager, source, Rc::new(NoInput), Some(Point::ZERO)) {
        drag.frame_loop.move_at_once(&drag);
        drag.drop_on(&target);
    }
    manager.destroy();
    Some(())
}

struct NoInput;

impl Driver for NoInput {
    fn input(&self) -> Input {
        Input::Mouse
    }

    fn attach(self: Rc<Self>, _: &Rc<Drag>, _: &Window) {}
}
