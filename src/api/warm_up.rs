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
        element::{Element, adopt},
        event::{Event, dispatch},
        listener::{Listener, Phase},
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

/// Schedules the warm-up for this kind of manager when a pointer first enters the container, so that
/// visitors who never point there pay nothing.
pub fn attach(manager: &Rc<Manager>, kind: ManagerKind) {
    if kind != ManagerKind::Grid {
        manager.listeners.on(manager, &manager.container, Phase::Bubble, &[("pointerenter", schedule)]);
    }
}

fn schedule(manager: &Rc<Manager>, event: &Event) {
    // A finger enters only as it lands, most often to scroll, which a warm-up would hold up. Without Web Animations this
    // is a unit test in jsdom, where a warm-up would only trigger the test's spies.
    let is_of_use = !event.pointer_type().is("touch") && can_animate(&manager.container);
    if is_of_use && !IS_SCHEDULED.with(|kinds| kinds[usize::from(manager.options().sorts)].replace(true)) {
        manager
            .listeners
            .add(Listener::new(manager, |manager, _| _ = run(manager)).when_idle(&manager.window()));
    }
}

fn run(real: &Manager) -> Option<()> {
    if Manager::find(&|manager| manager.drag().is_some()).is_some() {
        return None;
    }
    let board = adopt(real.container.document().implementation().ok()?.create_html_document().ok()?.body())?;
    for _ in 0..2 {
        let list = add_child(&board, "b");
        (0..3).for_each(|_| _ = add_child(&list, "a"));
    }
    let (kind, behaviour, kinds): (_, Box<dyn Behaviour>, _) = match real.options().sorts {
        #[cfg(feature = "sort")]
        true => (ManagerKind::Sortable, Box::new(Sortable), r#""itemKind":"a","listKind":"b""#),
        _ => (ManagerKind::DragDrop, Box::new(Targets), r#""draggableKind":"a","droppableKind":"a""#),
    };
    let (config, nothing) =
        (Text::fill(CONFIG, &[&kinds.into()]).parse_json()?.unchecked_into(), HostValue::default());
    let options = read_options(&nothing, &config, &nothing, kind).ok()?;
    // A drop in another list needs a layout clone, which a page with one list may never run.
    let has_lists = !real.options().targets.is_empty() || real.options().group.is_some();
    let last_list = if has_lists { board.last_child()? } else { board.first_child()? };
    let (item, target) = (board.first_child()?.first_child()?, last_list.last_child()?);
    let manager = Manager::new(board, options, Host(nothing.clone()), behaviour);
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

fn add_child(parent: &Element, kind: &str) -> Element {
    let child = parent.create("div");
    child.set_attribute("data-kind", kind);
    parent.append(&child);
    child
}

struct NoInput;

impl Driver for NoInput {
    fn input(&self) -> Input {
        Input::Mouse
    }

    fn attach(self: Rc<Self>, _: &Rc<Drag>, _: &Window) {}
}
