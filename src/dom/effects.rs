//! Changes to the host's elements that undo themselves when dropped.

use super::{
    node::Node,
    value::{Value, array_of, object, text},
};

/// An attribute that is present for as long as this lives.
pub struct Mark {
    node: Node,
    name: &'static str,
}

impl Mark {
    pub fn new(node: &Node, name: &'static str, value: &str) -> Self {
        node.set_attribute(name, value);
        Self { node: node.clone(), name }
    }
}

impl Drop for Mark {
    fn drop(&mut self) {
        self.node.remove_attribute(self.name);
    }
}

/// An inline style that overrides the host's for as long as this lives.
pub struct StyleOverride {
    node: Node,
    name: Value,
    old_value: Value,
    old_priority: Value,
    had_attribute: bool,
}

impl StyleOverride {
    pub fn new(node: &Node, name: &str, value: &str) -> Self {
        let (style, name) = (node.get("style"), text(name));
        let saved = Self {
            node: node.clone(),
            old_value: style.invoke("getPropertyValue", &[&name]),
            old_priority: style.invoke("getPropertyPriority", &[&name]),
            had_attribute: node.has_attribute("style"),
            name,
        };
        style.invoke("setProperty", &[&saved.name, &text(value), &text("important")]);
        saved
    }
}

impl Drop for StyleOverride {
    fn drop(&mut self) {
        self.node.get("style").invoke("setProperty", &[&self.name, &self.old_value, &self.old_priority]);
        if !self.had_attribute && self.node.attribute("style").is("") {
            self.node.remove_attribute("style");
        }
    }
}

/// A Web Animation that holds its last value for as long as this lives.
///
/// It leaves the `style` attribute alone, so a framework that renders mid-drag has nothing to fight.
pub struct Animation(Value);

impl Animation {
    /// Eases from the properties in `from` to those in `to`.
    pub fn new(node: &Node, from: &Value, to: &Value, duration_ms: f64) -> Self {
        let timing = object()
            .with_number("duration", duration_ms)
            .with_text("easing", "cubic-bezier(.2,0,0,1)")
            .with_text("fill", "both");
        let animation = node.invoke("animate", &[&array_of(&[from, to]), &timing]);
        animation.run("persist");
        Self(animation)
    }

    /// Holds one property at a value.
    pub fn hold(node: &Node, name: &str, value: &Value) -> Self {
        let frame = object().with(name, value);
        Self::new(node, &frame, &frame, 0.0)
    }

    /// How far it has got, from 0 to 1, easing included.
    pub fn progress(&self) -> f64 {
        self.0.get("effect").run("getComputedTiming").get("progress").as_f64().unwrap_or(0.0)
    }
}

impl Drop for Animation {
    fn drop(&mut self) {
        self.0.run("cancel");
    }
}

/// `duration_ms`, or zero where motion is unwanted or impossible.
pub fn motion_time(node: &Node, duration_ms: f64) -> f64 {
    let reduced = node.window().invoke("matchMedia", &[&text("(prefers-reduced-motion:reduce)")]);
    if node.has("animate") && !reduced.has("matches") { duration_ms } else { 0.0 }
}
