//! Hearing of the changes to a page's rows that add and remove no element.

use super::read::page::Page;
use crate::{
    core::sort::position::Slot,
    dom::{
        bindings::RecordExt,
        element::Element,
        event::Event,
        listener::{ANY_ATTRIBUTE, Changes, Listener, Listeners, Phase},
        selector::Selector,
    },
    protocol::{options::Options, underway::Underway},
    settle::renders::ITEM_ATTRIBUTES,
};
use js_sys::Array;
use std::rc::Rc;
use wasm_bindgen::JsCast;

/// How many items on each side of the dragged one are watched for a change of size.
const WATCHED: usize = 12;

/// Replaces the `observers` with those for a newly read `page`.
pub fn observe(drag: &dyn Underway, page: &Rc<Page>, observers: &Listeners) {
    let picked = page.selection.picked();
    let Slot(slot) = picked.list.slot_for(picked.index);
    let mut near =
        (slot.saturating_sub(WATCHED)..slot + WATCHED).filter_map(|slot| picked.list.item(Slot(slot)));
    observers.clear();
    page.matches.set(matches_in(page));
    observers.add(Listener::new(page, on_resize).on_resize(&page.manager().window(), &mut near));
    for member in page.lists.group.members() {
        let changes = Changes {
            attributes: Some(if selectors(&member.options()).next().is_some() {
                ANY_ATTRIBUTE
            } else {
                ITEM_ATTRIBUTES
            }),
            text: true,
        };
        observers.add(Listener::new(page, on_row_change).on_mutation(
            &member.window(),
            &member.container,
            changes,
        ));
        drag.watch_around(&member.container);
        observe_custom_scrolling(page, &member.container, observers);
    }
}

/// Content that the host moves by a transform sends no scroll event. It may move well after `scrollBy`, or by the wheel.
fn observe_custom_scrolling(page: &Rc<Page>, container: &Element, observers: &Listeners) {
    let custom = &page.manager().options().custom_scroll;
    if !custom.scroll_by.is_function() {
        return;
    }
    let around = container.closest(&|outer| custom.include.call(&[outer]).is_truthy());
    let watched = around.as_ref().unwrap_or(container);
    let remeasure =
        || Listener::new(page, |page, _| _ = page.manager().drag().inspect(|drag| drag.request_remeasure()));
    let changes = Changes { attributes: Some("style"), text: false };
    observers.add(remeasure().on_mutation(&page.manager().window(), watched, changes));
    observers.add(remeasure().on(watched, "transitionend", Phase::Capture));
}

fn on_resize(page: &Rc<Page>, _: &Event) {
    if let Some(drag) = page.manager().drag().filter(|_| page.selection.is_resized()) {
        drag.request_remeasure();
    }
}

fn on_row_change(page: &Rc<Page>, records: &Event) {
    if let Some(drag) = page.manager().drag().filter(|_| is_outdated(page, records.unchecked_ref())) {
        drag.on_page_change();
    }
}

/// Whether the changes in `records` mean that the rows may no longer be as `page` has them.
pub fn is_outdated(page: &Page, records: &Array<RecordExt>) -> bool {
    let changed = || records.iter().filter_map(|record| record.attribute_name());
    // Any attribute may decide what a selector matches.
    let has_other_matches = || {
        let (before, now) = (page.matches.get().unwrap_or_else(Array::new_typed), matches_in(page));
        before.length() != now.length() || before.iter().zip(now.iter()).any(|(before, now)| before != now)
    };
    changed().any(|name| name.is_one_of(ITEM_ATTRIBUTES))
        || (changed().next().is_some() && has_other_matches())
        || page.selection.items.iter().any(|item| item.is_outdated())
}

fn selectors(options: &Options) -> impl Iterator<Item = &Selector> {
    [&options.items, &options.lists].into_iter().filter_map(|matcher| matcher.selector.as_ref())
}

/// The items and lists that are found by selectors.
fn matches_in(page: &Page) -> Array<Element> {
    let matches = Array::new_typed();
    for member in page.lists.group.members() {
        for selector in selectors(&member.options()) {
            selector.all_in(&member.container).iter().for_each(|found| _ = matches.push(&found));
        }
    }
    matches
}
