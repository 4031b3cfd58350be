//! Warns of a manager that does not fit its page: by its kinds, its container, its group or its framework.

use super::{console::warn, markup::is_known, names::nearest};
use crate::{
    dom::{
        element::Element,
        measure,
        text::Text,
        tree,
        value::{HostValue, OrReport, global},
    },
    protocol::manager::Manager,
};
use js_sys::{Array, Object, Reflect, Symbol};
use wasm_bindgen::JsCast;

fn all_items(manager: &Manager, root: &Element) -> Array<Element> {
    tree::find_matches(root, &manager.options().items, &|inner| !tree::is_preview(inner))
}

/// Warns of a press on what looks like an item, where the manager has none. An empty list alone is no mistake.
pub fn check_item_kinds(manager: &Manager, target: &Element, option: &str) {
    let kinds = manager.options().items.kinds.clone();
    if manager.item_around(target).is_some() || all_items(manager, &manager.container).length() > 0 {
        return;
    }
    for part in target
        .self_and_ancestors()
        .take_while(|part| *part != manager.container)
        .filter(|part| !is_known(part))
    {
        let is_selector = |kind: &Text| {
            kind.matches(r"^[.#][a-zA-Z_][\w-]*$")
                && (part.extras().matches(kind) || kind.replace("^[.#]", "") == part.kind())
        };
        let misspelt = part.kind().non_empty().and_then(|written| {
            nearest(&written, &kinds).filter(|kind| kind.lowercase() != written.lowercase())
        });
        if let Some(kind) = kinds.iter().find(is_selector) {
            let message = "@ is \"@\", but a kind is the value of data-kind, and no selector. Name that value, or use @.";
            return warn(
                message,
                &[&option.into(), &kind, &Text::from(option).replace("Kind", "Selector")],
                Some(&part),
            );
        } else if let Some(kind) = misspelt {
            let message =
                "@ is \"@\", but no element has that data-kind, so nothing drags. Did you mean \"@\"?";
            return warn(message, &[&option.into(), &kind, &part.kind()], Some(&part));
        }
    }
}

/// Warns of a `listKind` that matches nothing, where the items are in several lists. A tree may have no inner list yet.
pub fn check_list_kinds(manager: &Manager, item: &Element) {
    let (options, container) = (manager.options(), &manager.container);
    let has_list = || {
        manager.is_list(container) || tree::find_matches(container, &options.lists, &|_| true).length() > 0
    };
    if options.lists.is_empty() || has_list() {
        return;
    }
    let items = all_items(manager, container);
    let has_neighbour = |item: Element| item.next_sibling().is_some_and(|next| manager.is_item(&next));
    let is_apart =
        items.iter().any(|other| other.parent() != item.parent()) && items.iter().any(has_neighbour);
    let around = item
        .self_and_ancestors()
        .skip(1)
        .take_while(|outer| outer != container)
        .find(|outer| outer.has_attribute("data-kind") && !is_known(outer));
    if is_apart || around.as_ref().is_some_and(|outer| nearest(&outer.kind(), &options.lists.kinds).is_some())
    {
        let (option, given) = options
            .lists
            .selector
            .as_ref()
            .map_or(("listKind", Text::join(&options.lists.kinds, ", ")), |selector| {
                ("listSelector", selector.text().clone())
            });
        let cure = around.as_ref().map_or_else(
            || "Make it match each list.".into(),
            |outer| Text::fill("Did you mean the kind \"@\"?", &[&outer.kind()]),
        );
        warn(
            "@ is \"@\", but nothing in the container matches that, so all the items are one list. @",
            &[&option.into(), &given, &cure],
            around.as_ref(),
        );
    }
}

/// Another element that a container's `selector` matches, which has items and no manager.
pub fn other_container(manager: &Manager, selector: &Text) -> Option<Element> {
    let document = manager.container.document();
    let is_left_out = |other: &Element| {
        !other.is_within(&manager.container)
            && measure::is_rendered(other)
            && all_items(manager, other).length() > 0
            && Manager::find(&|any| other.is_within(&any.container) && any.is_of_class_of(manager)).is_none()
    };
    let all = document.query_selector_all(&selector.as_string()?).or_report()?;
    let all: Array<Element> = Array::from(&all).unchecked_into();
    all.iter().find(is_left_out)
}

pub fn check_container(manager: &Manager, selector: &Text) {
    if let Some(other) = other_container(manager, selector) {
        let message = "the container \"@\" matches several elements, and only the first is used. Make a manager for each, with \
            one group if they are to trade, or one around them all.";
        warn(message, &[selector], Some(&other));
    }
}

/// Warns of a member of the group that belongs to another copy of the library.
pub fn check_group(manager: &Manager) {
    let Some(group) = manager.options().group.clone() else { return };
    let peers: Array<HostValue> =
        global().unchecked_ref::<HostValue>().get_by(&Symbol::for_("dragline.peers")).unchecked_into();
    let is_foreign = |peer: &HostValue| {
        peer.get("group").text().as_ref() == Some(&group) && Manager::of_peer(peer.unchecked_ref()).is_none()
    };
    if let Some(peer) = peers.iter().find(is_foreign) {
        let message = "the group \"@\" has managers from two copies of Dragline, which cannot trade. Load one copy: look for two \
            versions in node_modules, or a script tag beside a bundle.";
        warn(message, &[&group], peer.get("container").element().as_ref());
    }
}

/// Warns if the manager would move or place an `item` that a framework has rendered. Saying `controlled: false` is taken to mean it.
pub fn check_ownership(manager: &Manager, item: &Element) {
    const MARKS: [(&str, &str); 4] = [
        ("__reactFiber", "React"),
        ("__vueParentComponent", "Vue"),
        ("__svelte_meta", "Svelte"),
        ("__ngContext__", "Angular"),
    ];
    let keys = Reflect::own_keys(item.unchecked_ref::<Object>()).unwrap_or_default();
    let owner =
        MARKS.iter().find(|(mark, _)| keys.iter().filter_map(Text::of).any(|key| key.starts_with(mark)));
    let is_unsaid = manager.options().config.get("controlled").is_null_or_undefined();
    if let Some((_, name)) = owner.filter(|_| is_unsaid && !manager.container.is_on("data-copy")) {
        let message = "@ renders these items, so the page will disagree with its state, or break, once Dragline has moved them. \
            Use a hook such as useSortable, or set controlled: true and render each drop. If they are never rendered again, set \
            controlled: false.";
        warn(message, &[&(*name).into()], Some(item));
    }
}
