//! The items of a CSS grid, and the lines that their styles ask for.

use super::template::Template;
use crate::{
    core::{
        geometry::Axis,
        grid::{
            MOST_ROWS,
            lines::{Line, Request},
        },
    },
    dom::{element::Element, style::Style, text::Text, tree, value::HostValue},
};
use js_sys::Array;
use wasm_bindgen::JsCast;

/// No browser has a line beyond this, and sums of such numbers do not overflow.
const LAST_LINE: f64 = 100.0 * MOST_ROWS as f64;

/// An element, a pseudo-element or a run of text.
pub struct Child {
    pub element: Option<Element>,
    pub is_hidden: bool,
    /// False if it is positioned absolutely, or fixed.
    pub is_in_flow: bool,
    /// Its `grid-area`. The shorthand is all that jsdom knows.
    lines: Text,
    order: f64,
}

impl Child {
    fn new(element: Option<Element>, style: &Style) -> Self {
        Self {
            element,
            is_hidden: style.is("display", "none"),
            is_in_flow: !style.is("position", "absolute fixed"),
            lines: style.get("grid-area"),
            order: style.get("order").pixels(),
        }
    }

    /// Also says whether each name that it uses is one of the grid's.
    pub fn request<'a>(&self, axis: Axis, template: &dyn Fn() -> &'a Template) -> (Request, bool) {
        let (parts, first) = (self.lines.split("/"), u32::from(axis == Axis::X));
        let start = line(&part(&parts, first), "@-start", template);
        let end = line(&part(&parts, first + 2), "@-end", template);
        let is_known = [&start, &end].into_iter().flatten().all(|line| line.named != Some(Vec::new()));
        (Request::between(start.as_ref(), end.as_ref(), &|| template().tracks as i32), is_known)
    }
}

/// The children of `container`, in the order in which they are placed. It reads styles, and measures nothing.
pub fn children(container: &Element, is_laid_out: bool) -> Vec<Child> {
    let mut children = Vec::new();
    add_children(container, is_laid_out, &mut |child| {
        children.insert(children.partition_point(|other: &Child| other.order <= child.order), child);
    });
    children
}

fn add_children(parent: &Element, is_laid_out: bool, add: &mut dyn FnMut(Child)) {
    // jsdom logs a question about a pseudo-element as not implemented.
    let generated = |pseudo| {
        let style = is_laid_out.then(|| parent.computed_for(pseudo))?;
        (!style.is("content", "none normal")).then(|| Child::new(None, &style))
    };
    generated("::before").map(&mut *add);
    let mut is_in_text = false;
    for node in tree::rendered_nodes(parent).iter() {
        let Some(element) = Element::of(&node) else {
            let text = node.unchecked_ref::<HostValue>().get("wholeText").text();
            if !is_in_text && text.is_some_and(|text| text.matches(r"[^ \t\n\r\f]")) {
                is_in_text = true;
                add(Child {
                    element: None,
                    is_hidden: false,
                    is_in_flow: true,
                    lines: Text::default(),
                    order: 0.0,
                });
            }
            continue;
        };
        let style = element.computed();
        is_in_text &= style.is("display", "none");
        if style.is("display", "contents") {
            add_children(&element, is_laid_out, add);
        } else if !tree::is_own(&element) {
            add(Child::new(Some(element), &style));
        }
    }
    generated("::after").map(add);
}

/// One of the four parts of a `grid-area`. A part that is left out repeats an earlier one, if that is only a name.
fn part(parts: &Array<Text>, nth: u32) -> Text {
    if nth < parts.length() {
        return parts.get(nth).trim();
    }
    Some(part(parts, nth.saturating_sub(2))).filter(is_name).unwrap_or_default()
}

fn is_name(word: &Text) -> bool {
    !word.is_empty_or("auto span") && word.pixels() == 0.0 && !word.contains(" ")
}

/// `edge` makes the name of an area into that of its line on this side.
fn line<'a>(value: &Text, edge: &str, template: &dyn Fn() -> &'a Template) -> Option<Line> {
    let mut line = Line { is_span: false, number: 1, named: None };
    for word in value.split(" ").iter() {
        if word.is("span") {
            line.is_span = true;
        } else if is_name(&word) {
            let of_area = (word == *value).then(|| template().lines_named(&Text::fill(edge, &[&word])));
            line.named =
                of_area.filter(|lines| !lines.is_empty()).or_else(|| Some(template().lines_named(&word)));
        } else {
            line.number = word.pixels().clamp(-LAST_LINE, LAST_LINE) as i32;
        }
    }
    // That leaves zero for `auto`.
    (line.number != 0).then_some(line)
}
