//! Inline styles cannot reach a pseudo-element, so one that a copy has lost becomes a span.

use crate::dom::{element::Element, style::Style, text::Text, value::OrReport};

#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    Before,
    After,
}

/// Adds a span with the text of the pseudo-element, if it was lost. Returns it, with the style that it needs.
pub fn restore(original: &Element, copy: &Element, side: Side) -> Option<(Element, Style)> {
    let name = if side == Side::Before { "::before" } else { "::after" };
    let from = original.computed_for(name);
    let exists = |style: &Style| !style.is("content", " none normal");
    if !exists(&from) || exists(&copy.computed_for(name)) {
        return None;
    }
    let span = copy.create("span");
    append_content(&span, &from.get("content"), original);
    let next = copy.members().first_child().filter(|_| side == Side::Before);
    copy.members().insert_before(span.node(), next.as_ref()).or_report();
    Some((span, from))
}

/// Appends the text of a `content` value, up to any image, counter or alternative text.
fn append_content(span: &Element, content: &Text, original: &Element) {
    let parts = content.replace_all(&"\\\"".into(), &"\\u0022".into()).split("\"");
    for (nth, part) in parts.iter().enumerate() {
        let piece = if nth % 2 == 1 {
            // CSS has escapes that JSON lacks, and text with one is left out.
            Text::fill("\"@\"", &[&part]).parse_json().and_then(Text::of)
        } else if part.contains("attr(") {
            // Firefox leaves this unresolved.
            original.extras().get_attribute(&part.split("(").get(1).split(")").get(0))
        } else if part.trim().is_truthy() {
            return;
        } else {
            None
        };
        span.append(&piece.unwrap_or_default());
    }
}
