//! Event listeners, timers, frame requests and observers, as values that cancel themselves when dropped.
//!
//! All of them call one shared closure with an id. So a call that arrives after its listener was dropped, as
//! from a settled promise or a stubbed `requestAnimationFrame`, does nothing rather than call a freed
//! closure.

use super::{
    bindings::WindowExt,
    element::Element,
    event::Event,
    frame_space,
    text::words,
    value::{OrReport, construct, global},
};
use crate::core::cell::{Registry, VecCell};
use js_sys::{Array, Function};
use std::rc::{Rc, Weak};
use wasm_bindgen::prelude::*;
use web_sys::{
    AddEventListenerOptions, EventTarget, IntersectionObserver, IntersectionObserverInit, MutationObserver,
    MutationObserverInit, MutationRecord, ResizeObserver, Window,
};

/// A method of the object that owns a listener. In place of an event, an animation frame passes its time and
/// an observer passes its records.
pub type Handler<T> = fn(&Rc<T>, &Event);

trait Callback {
    fn call(&self, event: &Event);
}

struct Method<T> {
    owner: Weak<T>,
    handler: Handler<T>,
}

impl<T> Callback for Method<T> {
    fn call(&self, event: &Event) {
        if let Some(owner) = self.owner.upgrade() {
            (self.handler)(&owner, event);
        }
    }
}

/// An id that no callback has. Given this id, the dispatcher throws its argument, which is how `throw_later`
/// works.
const RETHROW: u32 = 0;

thread_local! {
    static CALLBACKS: Registry<dyn Callback> = const { Registry::empty() };
    static DISPATCHER: Function =
        Closure::<dyn Fn(u32, Event) -> Result<(), JsValue>>::new(dispatch).into_js_value().unchecked_into();
}

fn dispatch(id: u32, event: Event) -> Result<(), JsValue> {
    if id == RETHROW {
        return Err(event.into());
    }
    if let Some(callback) = CALLBACKS.with(|callbacks| callbacks.get(id)) {
        callback.call(&event);
    }
    Ok(())
}

fn function_for(id: u32) -> Function {
    DISPATCHER.with(|dispatcher| dispatcher.bind1(&JsValue::NULL, &id.into()).unchecked_into())
}

/// Throws `error` from a task of its own.
pub fn throw_later(window: &Window, error: &JsValue) {
    // If `setTimeout` fails too, there is no other way to report the error.
    let _ = window.set_timeout_with_callback_and_timeout_and_arguments_1(&function_for(RETHROW), 0, error);
}

#[derive(Clone, Copy, PartialEq)]
pub enum Phase {
    /// Runs before the page's listeners can stop the event.
    Capture,
    Bubble,
}

/// What a mutation observer reports besides added and removed nodes.
#[derive(Clone, Copy, Default)]
pub struct Changes {
    /// Attribute names, separated by spaces.
    pub attributes: Option<&'static str>,
    pub text: bool,
}

/// For [`Changes::attributes`].
pub const ANY_ATTRIBUTE: &str = "*";

enum Source {
    Nothing,
    Events(EventTarget, &'static str, Phase),
    Timer(Window, i32),
    Frame(Window, i32),
    Mutations(MutationObserver),
    Resizes(ResizeObserver),
    Intersections(IntersectionObserver),
}

/// A JavaScript function that calls a handler until either the listener or its owner is dropped.
///
/// It is boxed, so that moving it copies one word.
pub struct Listener(Box<Registration>);

struct Registration {
    id: u32,
    function: Function,
    source: Source,
}

impl Listener {
    #[inline(never)]
    pub fn new<T: 'static>(owner: &Rc<T>, handler: Handler<T>) -> Self {
        Self::register(Rc::new(Method { owner: Rc::downgrade(owner), handler }))
    }

    fn register(callback: Rc<dyn Callback>) -> Self {
        let id = CALLBACKS.with(|callbacks| callbacks.insert(callback));
        Self(Box::new(Registration { id, function: function_for(id), source: Source::Nothing }))
    }

    pub fn function(&self) -> &Function {
        &self.0.function
    }

    /// Listens for the event `name`. The listener is explicitly not passive, because browsers make touch
    /// listeners passive by default.
    pub fn on(mut self, target: &JsValue, name: &'static str, phase: Phase) -> Self {
        let target: EventTarget = target.clone().unchecked_into();
        let options = AddEventListenerOptions::new();
        options.set_capture(phase == Phase::Capture);
        options.set_passive(false);
        target
            .add_event_listener_with_callback_and_add_event_listener_options(name, self.function(), &options)
            .or_report();
        self.0.source = Source::Events(target, name, phase);
        self
    }

    /// Runs once, after `delay_ms`.
    pub fn after(mut self, window: &Window, delay_ms: f64) -> Self {
        let window = &frame_space::timer_window(window);
        let timer =
            window.set_timeout_with_callback_and_timeout_and_arguments_0(self.function(), delay_ms as i32);
        self.0.source = timer.or_report().map_or(Source::Nothing, |id| Source::Timer(window.clone(), id));
        self
    }

    /// Runs once, when the browser is idle. It never runs in Safari, which has no `requestIdleCallback`.
    pub fn when_idle(self, window: &Window) -> Self {
        let _ = window.request_idle_callback(self.function());
        self
    }

    /// Runs once, at the next frame.
    pub fn next_frame(mut self, window: &Window) -> Self {
        let window = &frame_space::timer_window(window);
        // In a hand-made jsdom set-up, a stub of `requestAnimationFrame` may be on the global object rather
        // than on the window.
        let global: &Window = &global().unchecked_into();
        let has_frames =
            |window: &Window| window.unchecked_ref::<WindowExt>().request_animation_frame().is_some();
        let prefers_global = global.document() == window.document() || !has_frames(window);
        let scheduler = if prefers_global && has_frames(global) { global } else { window };
        if !has_frames(scheduler) {
            return self.after(window, 16.0);
        }
        let request = scheduler.request_animation_frame(self.function());
        self.0.source =
            request.or_report().map_or(Source::Nothing, |id| Source::Frame(scheduler.clone(), id));
        self
    }

    /// Runs after the nodes under `root` change.
    pub fn on_mutation(self, window: &Window, root: &JsValue, changes: Changes) -> Self {
        self.on_mutation_to_depth(window, root, changes, true)
    }

    /// Unless it `is_deep`, only the root's own attributes and children count.
    pub fn on_mutation_to_depth(
        mut self,
        window: &Window,
        root: &JsValue,
        changes: Changes,
        is_deep: bool,
    ) -> Self {
        let options = MutationObserverInit::new();
        options.set_child_list(true);
        options.set_subtree(is_deep);
        options.set_character_data(changes.text);
        if let Some(names) = changes.attributes {
            options.set_attributes(true);
            if names != ANY_ATTRIBUTE {
                options.set_attribute_filter(&words(names));
            }
        }
        let class = window.unchecked_ref::<WindowExt>().mutation_observer();
        if let Some(observer) = construct::<MutationObserver>(&class, &[self.function()]) {
            observer.observe_with_options(root.unchecked_ref(), &options).or_report();
            self.0.source = Source::Mutations(observer);
        }
        self
    }

    /// Runs at the next frame, and whenever one of the `elements` changes size. It never runs in jsdom, which
    /// has no `ResizeObserver`.
    pub fn on_resize(mut self, window: &Window, elements: &mut dyn Iterator<Item = Element>) -> Self {
        let class = window.unchecked_ref::<WindowExt>().resize_observer();
        if let Some(observer) =
            class.and_then(|class| construct::<ResizeObserver>(&class, &[self.function()]))
        {
            elements.for_each(|element| observer.observe(element.unchecked_ref()));
            self.0.source = Source::Resizes(observer);
        }
        self
    }

    /// Runs after the next frame, and whenever a child of `parent` gains or loses its box. It never runs in jsdom.
    pub fn on_shown_or_hidden(mut self, parent: &Element) -> Self {
        let options = IntersectionObserverInit::new();
        options.set_root(Some(parent.unchecked_ref()));
        // So that a child counts wherever it has been scrolled to.
        options.set_root_margin("1000000px");
        let class = parent.window().unchecked_ref::<WindowExt>().intersection_observer();
        if let Some(observer) =
            class.and_then(|class| construct::<IntersectionObserver>(&class, &[self.function(), &options]))
        {
            parent.children().iter().for_each(|child| observer.observe(child.unchecked_ref()));
            self.0.source = Source::Intersections(observer);
        }
        self
    }

    /// Takes the changes that an observer has yet to report.
    /// Has a mutation observer watch these attributes of the `elements` too.
    pub fn watch_attributes(&self, elements: &Array<Element>, names: &str) {
        if let Source::Mutations(observer) = &self.0.source {
            let options = MutationObserverInit::new();
            options.set_attribute_filter(&words(names));
            elements
                .iter()
                .for_each(|element| _ = observer.observe_with_options(element.node(), &options).or_report());
        }
    }

    pub fn take_records(&self) -> Array<MutationRecord> {
        match &self.0.source {
            Source::Mutations(observer) => observer.take_records().unchecked_into(),
            _ => Array::new_typed(),
        }
    }
}

impl Drop for Registration {
    fn drop(&mut self) {
        CALLBACKS.with(|callbacks| callbacks.remove(self.id));
        match &self.source {
            Source::Nothing => {}
            Source::Events(target, name, phase) => {
                // This throws once an iframe has navigated to another origin, which has removed its listeners
                // anyway.
                let _ = target.remove_event_listener_with_callback_and_bool(
                    name,
                    &self.function,
                    *phase == Phase::Capture,
                );
            }
            Source::Timer(window, timer) => {
                // This too throws once an iframe has navigated to another origin.
                let _ = window.unchecked_ref::<WindowExt>().clear_timeout(*timer);
            }
            // A host's test may stub `requestAnimationFrame` but not `cancelAnimationFrame`.
            Source::Frame(window, request) => drop(window.cancel_animation_frame(*request)),
            Source::Mutations(observer) => observer.disconnect(),
            Source::Resizes(observer) => observer.disconnect(),
            Source::Intersections(observer) => observer.disconnect(),
        }
    }
}

/// Listeners that are dropped together.
#[derive(Default)]
pub struct Listeners(VecCell<Listener>);

impl Listeners {
    pub fn add(&self, listener: Listener) {
        self.0.push(listener);
    }

    /// Adds a listener on `target` for each event name and handler.
    pub fn on<T: 'static>(
        &self,
        owner: &Rc<T>,
        target: &JsValue,
        phase: Phase,
        handlers: &[(&'static str, Handler<T>)],
    ) {
        for (name, handler) in handlers {
            self.add(Listener::new(owner, *handler).on(target, name, phase));
        }
    }

    /// Calls one of the handlers when the host's `promise` settles.
    pub fn on_settled<T: 'static>(
        &self,
        owner: &Rc<T>,
        promise: &super::value::HostValue,
        kept: Handler<T>,
        broken: Handler<T>,
    ) {
        let (kept, broken) = (Listener::new(owner, kept), Listener::new(owner, broken));
        promise.get("then").call_on(promise, &[kept.function(), broken.function()]);
        self.add(kept);
        self.add(broken);
    }

    /// Takes the changes that the observers among them have yet to report.
    pub fn take_records(&self) -> Array<MutationRecord> {
        self.0.edit(|all| {
            all.iter().fold(Array::new_typed(), |records, each| records.concat(&each.take_records()))
        })
    }

    pub fn clear(&self) {
        self.0.clear();
    }
}
