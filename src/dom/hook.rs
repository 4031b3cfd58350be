//! Listeners, timers, frame requests and observers, as values that cancel themselves when dropped.
//!
//! All of them go through one closure and a number, so a call that comes after its hook is gone (a settled
//! promise, a stubbed `requestAnimationFrame`) finds nothing rather than a freed closure.

use super::{
    event::Event,
    slot::{Bag, Global, Registry, Slot},
    value::{Value, construct, global, null, number, object, text, undefined},
};
use alloc::rc::Rc;
use wasm_bindgen::prelude::*;

/// A method of the object that owns a hook.
pub type Handler<T> = fn(&Rc<T>, &Event);

/// The number of no callback: the dispatcher throws its argument instead.
const RETHROW: u32 = 0;

type Callback = dyn Fn(&Event);

static CALLBACKS: Global<Registry<Callback>> = Global(Registry::new());
static DISPATCHER: Global<Slot<Value>> = Global(Slot::empty());

fn dispatch(id: u32, event: Event) -> Result<(), JsValue> {
    if id == RETHROW {
        return Err(event.into());
    }
    if let Some(callback) = CALLBACKS.get(id) {
        callback(&event);
    }
    Ok(())
}

fn function_for(id: u32) -> Value {
    let dispatcher = DISPATCHER.get_or_set(|| {
        Closure::<dyn Fn(u32, Event) -> Result<(), JsValue>>::new(dispatch).into_js_value().unchecked_into()
    });
    dispatcher.invoke("bind", &[&null(), &number(id.into())])
}

/// Reports `error` as uncaught without unwinding through the engine.
pub fn report(error: &Value) {
    let global = global();
    if global.has("reportError") {
        global.invoke("reportError", &[error]);
    } else {
        let window = global.get("window").present().unwrap_or(global);
        window.invoke("setTimeout", &[&function_for(RETHROW), &number(0.0), error]);
    }
}

/// A JavaScript function that calls a handler for as long as both the hook and its owner live.
pub struct Hook {
    id: u32,
    function: Value,
    /// On drop, `target[undo](key)` is called; a listener adds `function` and `options`.
    target: Value,
    undo: &'static str,
    key: Value,
    options: Value,
}

impl Hook {
    pub fn new<T: 'static>(owner: &Rc<T>, handler: Handler<T>) -> Self {
        let owner = Rc::downgrade(owner);
        Self::register(Rc::new(move |event: &Event| {
            if let Some(owner) = owner.upgrade() {
                handler(&owner, event);
            }
        }))
    }

    fn register(callback: Rc<Callback>) -> Self {
        let id = CALLBACKS.insert(callback);
        Self {
            id,
            function: function_for(id),
            target: undefined(),
            undo: "",
            key: undefined(),
            options: undefined(),
        }
    }

    pub fn function(&self) -> &Value {
        &self.function
    }

    /// Listens for `name`. It is never passive, as browsers make touch listeners by default.
    pub fn on(mut self, target: &Value, name: &str, phase: Listen) -> Self {
        self.key = text(name);
        self.options = object().with_flag("capture", phase == Listen::Capture).with_flag("passive", false);
        target.invoke("addEventListener", &[&self.key, &self.function, &self.options]);
        self.undone_by(target.clone(), "removeEventListener")
    }

    /// Runs once, after `delay_ms`.
    pub fn after(mut self, window: &Value, delay_ms: f64) -> Self {
        self.key = window.invoke("setTimeout", &[&self.function, &number(delay_ms)]);
        self.undone_by(window.clone(), "clearTimeout")
    }

    /// Runs once, at the next frame.
    pub fn next_frame(mut self, window: &Value) -> Self {
        // In a hand-made jsdom set-up the stub may be on the global object, which is not the window.
        let (global, request) = (global(), "requestAnimationFrame");
        let shares_page = global.get("document") == window.get("document");
        let scheduler =
            if global.has(request) && (shares_page || !window.has(request)) { &global } else { window };
        if !scheduler.has(request) {
            return self.after(window, 16.0);
        }
        self.key = scheduler.invoke(request, &[&self.function]);
        self.undone_by(scheduler.clone(), "cancelAnimationFrame")
    }

    /// Runs after the nodes under `root` change in the ways that `options` names.
    pub fn on_mutation(self, window: &Value, root: &Value, options: Value) -> Self {
        let observer = construct(&window.get("MutationObserver"), &[&self.function]);
        observer.invoke("observe", &[root, &options.with_flag("childList", true).with_flag("subtree", true)]);
        self.undone_by(observer, "disconnect")
    }

    /// Takes the changes that an observer has yet to report.
    pub fn pending_mutations(&self) -> Value {
        self.target.run("takeRecords")
    }

    fn undone_by(mut self, target: Value, undo: &'static str) -> Self {
        (self.target, self.undo) = (target, undo);
        self
    }
}

impl Drop for Hook {
    fn drop(&mut self) {
        CALLBACKS.remove(self.id);
        if self.options.is_nullish() {
            self.target.invoke(self.undo, &[&self.key]);
        } else {
            self.target.invoke(self.undo, &[&self.key, &self.function, &self.options]);
        }
    }
}

/// When a listener hears an event.
#[derive(Clone, Copy, PartialEq)]
pub enum Listen {
    /// First, before the page can stop it.
    Capture,
    Bubble,
}

impl Bag<Hook> {
    /// Adds a listener on `target` for each event name and handler.
    pub fn listen<T: 'static>(
        &self,
        owner: &Rc<T>,
        target: &Value,
        phase: Listen,
        handlers: &[(&str, Handler<T>)],
    ) {
        for (name, handler) in handlers {
            self.add(Hook::new(owner, *handler).on(target, name, phase));
        }
    }
}
