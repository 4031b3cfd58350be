//! Puts a host's element in the tab order, adds a hint for screen readers, and undoes both.
//!
//! The original `tabindex` is saved on the element itself, because the element may be cloned or moved to
//! another manager's list before it is restored.

use super::{element::Element, text::Text, value::OrReport};
use crate::core::cell::OptionCell;
use js_sys::Array;
use wasm_bindgen::JsCast;

/// Marks a tab stop. Its value is the `tabindex` that the host had set.
const MARK: &str = "data-tab-stop";
const HINT_ID: &str = "dragline-hint";
const DESCRIBED_BY: &str = "aria-describedby";

thread_local! {
    /// The described element and its hint. Screen readers read a description on focus, so only the focused
    /// element needs one.
    static HINT: OptionCell<(Element, Element)> = const { OptionCell::empty() };
}

pub fn add(element: &Element) {
    let own = element.attribute("tabindex").unwrap_or_default();
    let is_left_out = own.is_falsy() || own.starts_with("-");
    if is_left_out || !element.has_attribute(MARK) {
        element.set_attribute_text(MARK, &own);
    }
    if is_left_out {
        element.set_attribute("tabindex", "0");
    }
}

pub fn remove(element: &Element) {
    let Some(own) = element.attribute(MARK) else { return };
    element.remove_attribute(MARK);
    undescribe(element);
    // Any other `tabindex` was set by the host in the meantime, and must stay.
    if element.matches("[tabindex='0']") {
        set_or_remove(element, "tabindex", own);
    }
}

/// The tab stops inside `root`, except those in shadow roots.
pub fn all_in(root: &Element) -> Array<Element> {
    let found = root.native().query_selector_all("[data-tab-stop]").or_report();
    found.map_or_else(Array::new, |found| Array::from(&found)).unchecked_into()
}

/// Adds `words` to the host's own description of `element`, in place of any hint given before.
pub fn describe(element: &Element, words: Option<Text>) {
    if let Some((earlier, hint)) = HINT.with(OptionCell::get) {
        let is_current = earlier == *element && hint.is_connected() && Some(hint.text()) == words;
        if is_current && described_by(element).contains(HINT_ID) {
            return;
        }
        undescribe(&earlier);
    }
    undescribe(element);
    // `aria-describedby` can only refer to an id in the same document or shadow root.
    let home = element.body().filter(|body| *body.root() == *element.root());
    let home: Element = home.unwrap_or_else(|| element.root().unchecked_into());
    let Some(words) = words else { return };
    // Another copy of the library may have left its own.
    element.root().get_element_by_id(&HINT_ID.into()).ok().flatten().inspect(Element::remove);
    let hint = element.create("span");
    hint.set_attribute("id", HINT_ID);
    hint.force_styles("display:none", &[]);
    hint.append(&words);
    home.insert_before_last(&hint);
    element.set_attribute_text(
        DESCRIBED_BY,
        &Text::fill("@ @", &[&described_by(element), &HINT_ID.into()]).trim(),
    );
    HINT.with(|slot| slot.set((element.clone(), hint)));
}

fn undescribe(element: &Element) {
    let ids = described_by(element);
    if ids.contains(HINT_ID) {
        set_or_remove(element, DESCRIBED_BY, ids.replace(HINT_ID, "").trim());
    }
    if let Some((_, hint)) = HINT.with(OptionCell::get).filter(|(described, _)| described == element) {
        HINT.with(OptionCell::clear);
        hint.remove();
    }
}

fn described_by(element: &Element) -> Text {
    element.attribute(DESCRIBED_BY).unwrap_or_default()
}

fn set_or_remove(element: &Element, name: &str, value: Text) {
    match value.non_empty() {
        Some(value) => element.set_attribute_text(name, &value),
        None => element.remove_attribute(name),
    }
}
