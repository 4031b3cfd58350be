//! What to call an element aloud.

use super::{
    node::Node,
    value::{Value, array, array_of, global, number, text},
};

/// Longer text is a card's body rather than its name.
const LONGEST_LABEL: f64 = 80.0;

impl Node {
    /// The name given by `aria-labelledby`, `aria-label` or `alt`.
    pub fn given_name(&self) -> Option<Value> {
        let names = array();
        for id in self.attribute("aria-labelledby").invoke("split", &[&text(" ")]).items() {
            names.push(&self.run("getRootNode").invoke("getElementById", &[&id]).get("textContent"));
            names.push(&text(" "));
        }
        tidy(&names)
            .or_else(|| self.attribute("aria-label").present())
            .or_else(|| self.attribute("alt").present())
    }

    /// The given name, or else the text as it is drawn, or else the name of a picture or control inside.
    pub fn label(&self) -> Option<Value> {
        self.given_name()
            .or_else(|| {
                let parts = array();
                self.gather_text(&parts);
                tidy(&parts)
            })
            .or_else(|| self.find_all(&|_| true).iter().find_map(Node::given_name))
            .or_else(|| self.attribute("title").present())
            .or_else(|| tidy(&array_of(&[&self.get("innerText")])))
    }

    fn gather_text(&self, parts: &Value) {
        // Handles and nested lists are not part of an item's name.
        const UNSPOKEN: &str =
            "[aria-hidden=true],[hidden],button[data-drag-handle],style,script,select,ul,ol";
        for node in self.drawn_nodes().items().take_while(|_| parts.length() < 40) {
            if node.number("nodeType") == 3.0 {
                parts.push(&node.get("data"));
            } else if let Some(element) = node.into_element().filter(|element| !element.matches(UNSPOKEN)) {
                parts.push(&text(" "));
                element.gather_text(parts);
                parts.push(&text(" "));
            }
        }
    }
}

/// Joins `parts` with runs of white space collapsed.
fn tidy(parts: &Value) -> Option<Value> {
    let spaces = global().invoke("RegExp", &[&text("\\s+"), &text("g")]);
    let joined = parts.invoke("join", &[&text("")]).invoke("replace", &[&spaces, &text(" ")]);
    joined.run("trim").invoke("slice", &[&number(0.0), &number(LONGEST_LABEL)]).present()
}
