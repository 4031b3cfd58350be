//! CSS counters in a preview. Scripts cannot read a counter's value, so it is recomputed by walking the page
//! up to the source.

use super::pseudo::{self, Side};
use crate::dom::{element::Element, style::Style, text::Text, tree};

pub const PROPERTIES: &str = "counter-reset counter-increment counter-set";
const RESET: &str = "counter-reset";

/// Starts each counter that `content` names at the value that it had where `source` begins.
pub fn resume(root: &Element, source: &Element, content: &Text) {
    for_each_before(source, content, &|counter| {
        if counter.amount(&root.computed(), RESET).is_none() {
            counter.write(root, RESET);
        }
    });
}

/// Sets each counter that `content` names to its value at `original`, for a copy whose earlier siblings were
/// left out.
pub fn set_after_gap(copy: &Element, original: &Element, content: &Text) {
    for_each_before(original, content, &|counter| {
        counter.apply(&original.computed());
        counter.write(copy, "counter-set");
    });
}

/// Counts each counter that `content` names, up to where `source` begins.
fn for_each_before(source: &Element, content: &Text, visit: &dyn Fn(&mut Counter)) {
    let names = content.replace(r".*?counters?\(([^,)]+)|.+", "$1 ").trim().split(" ");
    for (nth, name) in names.iter().enumerate() {
        // The `list-item` counter is already handled by the `value` attribute of the cloned `<li>`.
        if name.is("list-item") || names.index_of(&name, 0) != nth as i32 {
            continue;
        }
        let mut counter = Counter { name, source, value: 0.0, outer: None };
        let scope = source
            .closest(&|outer| outer.is_tag("html") || counter.amount(&outer.computed(), RESET).is_some());
        if let Some(scope) = scope {
            counter.count(&scope);
        }
        visit(&mut counter);
    }
}

struct Counter<'a> {
    name: Text,
    source: &'a Element,
    value: f64,
    /// The counter's outer value, which a `counter-reset` on a sibling shadows until their parent ends.
    outer: Option<f64>,
}

impl Counter<'_> {
    /// Applies the counter changes of `element` and its descendants. Returns `None` on reaching the source.
    fn count(&mut self, element: &Element) -> Option<()> {
        if element == self.source {
            return None;
        }
        if !element.css_is("display", "none") {
            self.apply(&element.computed());
            let outer = self.outer.take();
            self.apply_pseudo(element, Side::Before);
            for child in tree::rendered_nodes(element).iter().filter_map(|node| Element::of(&node)) {
                self.count(&child)?;
            }
            self.apply_pseudo(element, Side::After);
            self.value = self.outer.unwrap_or(self.value);
            self.outer = outer;
        }
        Some(())
    }

    fn apply_pseudo(&mut self, element: &Element, side: Side) {
        let style = side.of(element);
        if pseudo::exists(&style) {
            self.apply(&style);
        }
    }

    fn apply(&mut self, style: &Style) {
        if let Some(start) = self.amount(style, RESET) {
            self.outer.get_or_insert(self.value);
            self.value = start;
        }
        self.value += self.amount(style, "counter-increment").unwrap_or(0.0);
        self.value = self.amount(style, "counter-set").unwrap_or(self.value);
    }

    /// Adds this counter and its value to a `property` of `copy`. The last mention of a counter wins.
    fn write(&self, copy: &Element, property: &str) {
        let others = copy.css(property).replace("^none$", "");
        copy.style().set(property, &Text::fill("@ @ @", &[&others, &self.name, &self.value.into()]));
    }

    /// The number that `property` gives this counter.
    fn amount(&self, style: &Style, property: &str) -> Option<f64> {
        let words = style.get(property).split(" ");
        let nth = words.index_of(&self.name, 0);
        (nth >= 0).then(|| words.get(nth as u32 + 1).pixels())
    }
}
