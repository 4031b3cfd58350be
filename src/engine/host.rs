//! Calls into the host's code. What it throws is reported as uncaught and never unwinds through the engine.

use crate::dom::{
    hook::report,
    value::{Value, undefined},
};

/// An object of callbacks. Each is looked up when it is called, with the object as `this`.
pub struct Host(pub Value);

impl Host {
    pub fn has(&self, name: &str) -> bool {
        self.0.get(name).is_function()
    }

    /// The callback's answer; `undefined` if there is no such callback, or if it threw.
    pub fn call(&self, name: &str, arguments: &[&Value]) -> Value {
        call_on(&self.0.get(name), &self.0, arguments)
    }

    /// Whether an optional veto, such as `canDrag`, lets something through. One that throws does not.
    pub fn allows(&self, name: &str, arguments: &[&Value]) -> bool {
        !self.has(name) || self.call(name, arguments).is_truthy()
    }

    /// A position or an item. Falsy answers mean none, except `0`.
    pub fn ask(&self, name: &str, arguments: &[&Value]) -> Option<Value> {
        Some(self.call(name, arguments)).filter(|answer| answer.is_truthy() || answer.to_number() == 0.0)
    }
}

/// Like [`Host::call`], for a function from the config.
pub fn call(function: &Value, arguments: &[&Value]) -> Value {
    call_on(function, &undefined(), arguments)
}

fn call_on(function: &Value, this: &Value, arguments: &[&Value]) -> Value {
    if !function.is_function() {
        return undefined();
    }
    function.call(this, arguments).inspect_err(report).unwrap_or_else(|_| undefined())
}
