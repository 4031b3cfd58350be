//! The hint that screen readers read for a focused item, which says how to pick it up.

use crate::{
    dom::{element::Element, text::Text, value::HostValue},
    input::item_part::ItemPart,
    protocol::{host::Host, manager::Manager},
};
use serde::Serialize;

/// What the host's `announcements.hint` is given.
#[derive(Serialize)]
struct Context<'a> {
    element: &'a Element,
    key: &'static str,
}

/// The hint for `item` while `focus_target` has the focus, or `None` if no key would pick the item up.
pub fn words(manager: &Manager, item: &Element, focus_target: &Element) -> Option<Text> {
    let options = manager.options();
    let is_silenced = options.announcements.as_bool() == Some(false);
    if is_silenced
        || options.disabled
        || !options.keyboard
        || item.is_on("data-locked")
        || item.has_attribute("data-empty")
    {
        return None;
    }
    let key = match ItemPart::of(focus_target, item) {
        ItemPart::Field => return None,
        ItemPart::Handle => "Space",
        ItemPart::Body if !item.has_attribute("role") => "Space",
        _ => "Alt+Enter",
    };
    let custom = Host(options.announcements.clone());
    if custom.has("hint") {
        let words = custom.call("hint", &[&HostValue::plain(&Context { element: item, key })]);
        // The host may have destroyed the manager in its `hint` function.
        words.text()?.non_empty().filter(|_| manager.is_focusable())
    } else {
        Some(Text::fill("Press @ to pick up.", &[&key.into()]))
    }
}
