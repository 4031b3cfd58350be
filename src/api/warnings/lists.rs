//! Warns of lists outside every manager's container, and of duplicate ids.

use super::console::warn;
use crate::{
    dom::{element::Element, measure, tree, value::OrReport},
    drag::state::Drag,
    protocol::manager::Manager,
};
use js_sys::{Array, Set};
use wasm_bindgen::JsCast;

/// Warns of a release over a list that no manager owns. It does not warn sooner, because a page may show a
/// list of the same kind that is not meant to be sorted.
pub fn check_release(drag: &Drag) {
    let manager = &drag.manager;
    // A component that unmounts takes its items with it, which is no mistake.
    if drag.has_lost_item() && manager.container.is_connected() {
        warn(
            "a drag was cancelled because its item was removed, or could not be told from the others after a render. \
            Give each item a data-id of its own that is not its index, or give the manager a getItemId.",
            &[],
            Some(&manager.container),
        );
    }
    if drag.is_cancelled() || manager.options().lists.is_empty() {
        return;
    }
    let is_managed = |list: &Element| Manager::find(&|any| list.is_within(&any.container)).is_some();
    let list = tree::hit(&manager.container, drag.point())
        .and_then(|under| under.closest(&|outer| manager.is_list(outer)));
    // A list around the container is no mistake: a manager may sort only one branch of a tree.
    if let Some(list) = list.filter(|list| !is_managed(list) && !manager.container.is_within(list)) {
        warn(
            "a \"@\" list is outside every manager's container, so it takes no drop. Use a container that is around \
            all the lists, or give this one a manager with the same group.",
            &[&list.kind()],
            Some(&list),
        );
    }
}

/// Warns of duplicate ids among the items of the dragged item's list and, in a controlled sort, among the
/// lists.
pub fn check_ids(drag: &Drag) {
    let (manager, options) = (&drag.manager, drag.manager.options());
    let is_list = |outer: &Element| manager.is_list(outer) || *outer == manager.container;
    let Some(list) = drag.element().parent().and_then(|parent| parent.closest(&is_list)) else { return };
    let is_page = |inner: &Element| !manager.is_list(inner) && !tree::is_preview(inner);
    if let Some(duplicate) =
        find_duplicate(manager, &mut tree::find_matches(&list, &options.items, &is_page).iter())
    {
        warn(
            "two \"@\" items in one list have the same data-id, so one may be taken for the other after a render. \
            Give each its own.",
            &[&duplicate.kind()],
            Some(&duplicate),
        );
    }
    if options.controlled && !options.lists.is_empty() {
        let named = manager.container.native().query_selector_all("[data-kind][data-id]").or_report();
        let named: Array<Element> =
            named.map_or_else(Array::new, |named| Array::from(&named)).unchecked_into();
        if let Some(duplicate) =
            find_duplicate(manager, &mut named.iter().filter(|each| is_own_list(manager, each)))
        {
            warn(
                "two \"@\" lists have the same data-id, so applyMove cannot tell them apart. Give each its own.",
                &[&duplicate.kind()],
                Some(&duplicate),
            );
        }
    }
}

/// Whether `element` is a list in the manager's container, and not inside a preview or a nested manager's
/// container.
fn is_own_list(manager: &Manager, element: &Element) -> bool {
    let is_boundary = |outer: &Element| {
        tree::is_preview(outer)
            || Manager::find(&|any| any.container == *outer && any.is_list(element)).is_some()
    };
    manager.is_list(element) && element.closest(&is_boundary).as_ref() == Some(&manager.container)
}

/// The first element that repeats the kind and `data-id` of an earlier one. Hidden elements do not count,
/// because a recycled row may keep an old id.
fn find_duplicate(manager: &Manager, elements: &mut dyn Iterator<Item = Element>) -> Option<Element> {
    let id_of = |element: &Element| {
        if manager.is_item(element) { manager.id_of(element) } else { element.attribute("data-id") }
    };
    let name = |element: &Element| Some(Array::of2(&element.kind(), &*id_of(element)?).join(" "));
    let named: Vec<_> = elements.filter_map(|element| Some((name(&element)?, element))).collect();
    let repeat = |is_counted: &dyn Fn(&Element) -> bool| {
        let seen = Set::default();
        let mut counted = named.iter().filter(|(_, element)| is_counted(element));
        counted.find(|(name, _)| seen.size() == seen.add(name).size()).map(|(_, element)| element.clone())
    };
    // Checking visibility is slow, so it is done only once a duplicate has been found.
    repeat(&|_| true).and_then(|_| repeat(&measure::is_reachable))
}
