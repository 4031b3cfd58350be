//! Lists that no manager has, and ids that do not tell items or lists apart.

use super::warn;
use crate::{
    dom::{element::Element, measure, tree, value::OrReport},
    drag::{Drag, manager::Manager},
};
use js_sys::{Array, Set};
use wasm_bindgen::JsCast;

/// It waits for a release over the list, as a page may well show a list of the same kind that is not to be sorted.
pub fn check_release(drag: &Drag) {
    let manager = &drag.manager;
    if drag.is_called_off() || manager.options().targets.is_empty() {
        return;
    }
    let is_held = |list: &Element| Manager::find(&|any| list.is_within(&any.container)).is_some();
    let list = tree::hit(&manager.container, drag.point())
        .and_then(|under| under.closest(&|outer| manager.is_target(outer)));
    // In a tree, the list around a container may be no one's.
    if let Some(list) = list.filter(|list| !is_held(list) && !manager.container.is_within(list)) {
        warn(
            "a \"@\" list is outside every manager's container, so it takes no drop. Use a container that is around \
            all the lists, or give this one a manager with the same group.",
            &[&list.kind()],
            Some(&list),
        );
    }
}

/// Checks the items of the dragged item's list, and the lists where the host renders them.
pub fn check_ids(drag: &Drag) {
    let (manager, options) = (&drag.manager, drag.manager.options());
    let is_list = |outer: &Element| manager.is_target(outer) || *outer == manager.container;
    let Some(list) = drag.element().parent().and_then(|parent| parent.closest(&is_list)) else { return };
    let is_page = |inner: &Element| !manager.is_target(inner) && !tree::is_preview(inner);
    if let Some(twin) = twin_among(&mut tree::find_kinds(&list, &options.items.0, &is_page).iter()) {
        warn(
            "two \"@\" items in one list have the same data-id, so one may be taken for the other after a render. \
            Give each its own.",
            &[&twin.kind()],
            Some(&twin),
        );
    }
    if options.controlled && !options.targets.is_empty() {
        let named = manager.container.members().query_selector_all("[data-kind][data-id]").or_report();
        let named: Array<Element> =
            named.map_or_else(Array::new, |named| Array::from(&named)).unchecked_into();
        if let Some(twin) = twin_among(&mut named.iter().filter(|each| is_own_list(manager, each))) {
            warn(
                "two \"@\" lists have the same data-id, so applyMove cannot tell them apart. Give each its own.",
                &[&twin.kind()],
                Some(&twin),
            );
        }
    }
}

/// Whether `element` is a list in the container, and in no preview or other manager's container there.
fn is_own_list(manager: &Manager, element: &Element) -> bool {
    let is_boundary = |outer: &Element| {
        tree::is_preview(outer)
            || Manager::find(&|any| any.container == *outer && any.is_target(element)).is_some()
    };
    manager.is_target(element) && element.closest(&is_boundary).as_ref() == Some(&manager.container)
}

/// An element with the kind and the `data-id` of an earlier one. A spare row that is hidden may keep an old id.
fn twin_among(elements: &mut dyn Iterator<Item = Element>) -> Option<Element> {
    let name =
        |element: &Element| Some(Array::of2(&element.kind(), &*element.attribute("data-id")?).join(" "));
    let named: Vec<_> = elements.filter_map(|element| Some((name(&element)?, element))).collect();
    let repeat = |is_counted: &dyn Fn(&Element) -> bool| {
        let seen = Set::default();
        let mut counted = named.iter().filter(|(_, element)| is_counted(element));
        counted.find(|(name, _)| seen.size() == seen.add(name).size()).map(|(_, element)| element.clone())
    };
    // Asking what is shown is slow, so that waits until there is a repeat.
    repeat(&|_| true).and_then(|_| repeat(&measure::is_reachable))
}
