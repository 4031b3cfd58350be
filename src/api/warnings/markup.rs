//! Warns of items that a pointer or a keyboard cannot pick up.

use super::console::warn;
use crate::{
    dom::{animation::can_animate, element::Element, tree},
    drag::state::Drag,
    input::item_part::ItemPart,
    protocol::{items::is_any_item, manager::Manager},
};
use std::rc::Rc;

const FOCUSABLE: &str = "[tabindex],button,a[href],input,summary";

/// Whether any manager has a use for `part`.
pub fn is_known(part: &Element) -> bool {
    is_any_item(part) || Manager::find(&|any| any.is_target(part) || any.is_list(part)).is_some()
}

/// Warns of a `data-kind` around the pressed element that differs only in case from a kind in the options.
pub fn check_case(manager: &Manager, target: &Element) {
    let options = manager.options();
    for part in target.self_and_ancestors().take_while(|part| *part != manager.container) {
        let (written, kinds) =
            (part.kind(), options.items.kinds.concat(&options.targets.kinds).concat(&options.lists.kinds));
        if let Some(meant) =
            kinds.iter().find(|kind| kind.lowercase() == written.lowercase() && !is_known(&part))
        {
            warn(
                "data-kind=\"@\" does not match the kind \"@\" in the options, as case counts. Spell them alike.",
                &[&written, &meant],
                Some(&part),
            );
        }
    }
}

/// Warns if a keyboard cannot reach the items. This runs at a drag, because by then the host has had time to
/// add a `tabindex`.
pub fn check_keyboard_access(drag: &Drag) {
    let (manager, item) = (&drag.manager, drag.element());
    let options = manager.options();
    // Markup in a jsdom unit test does not need to be accessible.
    let is_page = can_animate(&item);
    if is_page
        && !tree::is_own(&item)
        && options.keyboard
        && !options.focusable
        && !is_keyboard_accessible(manager, &item)
    {
        warn(
            "a keyboard cannot reach the \"@\" items. Set focusable: true, or give each a tabindex or a <button> for \
            a handle. If the page has another way to move them, set keyboard: false.",
            &[&item.kind()],
            Some(&item),
        );
    }
}

fn is_keyboard_accessible(manager: &Rc<Manager>, item: &Element) -> bool {
    // With a roving `tabindex`, any one of the items may have it.
    let others = || tree::find_all(&manager.container, &|other| manager.is_item(other));
    has_keyboard_target(item)
        || item.closest(&|outer| outer.has_attribute("aria-activedescendant")).is_some()
        || others().iter().any(|other| other.kind() == item.kind() && has_keyboard_target(&other))
}

/// Whether `item` has a focusable part from which a key would pick it up.
fn has_keyboard_target(item: &Element) -> bool {
    let is_keyboard_target = |part: &Element| {
        part.matches(FOCUSABLE)
            && ItemPart::of(part, item).takes_keys(part, item)
            && part.closest(&is_any_item).as_ref() == Some(item)
    };
    is_keyboard_target(item) || tree::find_all(item, &is_keyboard_target).length() > 0
}
