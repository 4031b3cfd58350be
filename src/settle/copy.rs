//! The clone that a palette gives: it works as its original does, and shares no id or group with it.

use crate::{
    dom::{
        element::Element,
        text::{Text, words},
        tree,
        value::OrReport,
    },
    preview::state::copy_state,
};
use js_sys::Math;

/// Attributes that hold ids.
const REFERENCES: &str =
    "for form list popovertarget commandfor aria-labelledby aria-describedby aria-controls aria-owns";
/// Elements of which only one with a name may be checked or open.
const EXCLUSIVE: &str = "[type=radio],details";

/// A clone of `element` that is fit to be put in `parent`.
pub fn copy_of(element: &Element, parent: &Element) -> Element {
    let (root, mut pairs) = (element.deep_copy(), Vec::new());
    pair_up(element, &root, &mut pairs);
    let suffix = ((Math::random() * 1e9) as u32).into();
    let renamed = |name: &Text| Text::fill("@-@", &[name, &suffix]);
    for (_, copy) in &pairs {
        for attribute in words(REFERENCES).iter() {
            let Some(ids) = copy.extras().get_attribute(&attribute) else { continue };
            let ids = ids.split(" ");
            for (original, target) in &pairs {
                let Some(id) = original.attribute("id") else { continue };
                if let Ok(nth) = ids.index_of(&id, 0).try_into() {
                    ids.set(nth, renamed(&id));
                    target.set_attribute_text("id", &renamed(&id));
                }
            }
            copy.extras().set_attribute(&attribute, &Text::join(&ids, " ")).or_report();
        }
        if let Some(name) = copy.attribute("name").filter(|name| is_taken(name, copy, parent)) {
            copy.set_attribute_text("name", &renamed(&name));
        }
    }
    root
}

fn pair_up(original: &Element, copy: &Element, pairs: &mut Vec<(Element, Element)>) {
    copy.remove_attribute("id");
    copy_state(original, copy);
    pairs.push((original.clone(), copy.clone()));
    for (original, copy) in original.children().iter().zip(copy.children().iter()) {
        pair_up(&original, &copy, pairs);
    }
}

/// Whether `copy` would join a group that is already on the page. A free name is kept, as a form submits it.
fn is_taken(name: &Text, copy: &Element, parent: &Element) -> bool {
    // A radio's group ends with its form.
    let is_scope =
        |outer: &Element| outer.is_tag("html") || outer.is_tag("form") && copy.matches("input:not([form])");
    let is_rival =
        |other: &Element| other.attribute("name").as_ref() == Some(name) && other.matches(EXCLUSIVE);
    copy.matches(EXCLUSIVE)
        && copy.closest(&is_scope).is_none()
        && parent.closest(&is_scope).is_some_and(|scope| tree::find_all(&scope, &is_rival).length() > 0)
}
