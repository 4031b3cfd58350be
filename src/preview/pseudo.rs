//! Recreates a `::before` or `::after` that a clone has lost as a span, because inline styles cannot reach
//! pseudo-elements.

use crate::dom::{element::Element, layer::Layer, style::Style, text::Text, value::OrReport};

/// Finds a counter in a `content` value.
pub const COUNTER: &str = r"counters?\(";

#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    Before,
    After,
}

impl Side {
    pub fn of(self, element: &Element) -> Style {
        element.computed_for(if self == Self::Before { "::before" } else { "::after" })
    }
}

pub fn exists(pseudo: &Style) -> bool {
    !pseudo.is_unset_or("content", "none normal")
}

/// Adds a span with the content of the pseudo-element `from`, and returns it.
pub fn restore(from: &Style, original: &Element, copy: &Element, side: Side, layer: &mut Layer) -> Element {
    let (span, content) = (copy.create("span"), from.get("content"));
    if content.matches(COUNTER) {
        // Only a pseudo-element can display a counter, so the span gets one of its own.
        span.set_attribute("data-drag-content", "");
        span.style().set("--drag-content", &content);
        layer.adopt_rules();
    } else {
        append_content(&span, &content, original);
    }
    let next = copy.native().first_child().filter(|_| side == Side::Before);
    copy.native().insert_before(span.node(), next.as_ref()).or_report();
    span
}

/// Appends the text of a `content` value, up to any image or alternative text.
fn append_content(span: &Element, content: &Text, original: &Element) {
    let parts = content.replace_all(&"\\\"".into(), &"\\u0022".into()).split("\"");
    for (nth, part) in parts.iter().enumerate() {
        let piece = if nth % 2 == 1 {
            // The string is unescaped as JSON. One with an escape that only CSS has is left out.
            Text::fill("\"@\"", &[&part]).parse_json().and_then(Text::of)
        } else if part.contains("attr(") {
            // Firefox leaves `attr()` unresolved in the computed value.
            original.extras().get_attribute(&part.split("(").get(1).split(")").get(0))
        } else if part.trim().is_truthy() {
            return;
        } else {
            None
        };
        span.append(&piece.unwrap_or_default());
    }
}
