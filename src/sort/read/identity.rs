//! Following a row from one reading of its list to the next.
//!
//! A host may keep an element for each item, make its elements anew, or key rows by index and write other items into
//! the same elements. An id settles which row is which. Without one, the row's text does. Where neither can tell, the
//! row is not found, as a guess could move the wrong entry.

use super::{group::Group, list::List};
use crate::{
    core::sort::position::{Index, Slot},
    dom::{element::Element, text::Text, tree},
    protocol::key::{Key, content},
};
use js_sys::Set;
use wasm_bindgen::JsValue;

/// How many rows on each side of a dragged one have their text kept, to tell later whether rows are being reused.
const WITNESSES: usize = 100;

/// What the row at `slot` showed when this was first asked.
pub fn of(list: &List, slot: Slot) -> Option<Key> {
    let known = &list.cache.identities;
    surroundings(list);
    let nth = known.edit(|known| known.partition_point(|(each, _)| *each < slot));
    known
        .edit(|known| known.get(nth).filter(|(each, _)| *each == slot).map(|(_, identity)| identity.clone()))
        .or_else(|| {
            let identity = Key::of(&list.owner, &list.item(slot)?);
            known.edit(|known| known.insert(nth, (slot, identity.clone())));
            Some(identity)
        })
}

/// The length of the data, and the text of the tree item around the list, when this was first asked.
pub fn surroundings(list: &List) -> (Option<usize>, Option<Text>) {
    list.cache.surroundings.get_or_set(|| {
        let parent = || list.element.parent()?.closest(&|outer| list.owner.is_item(outer));
        let own_text = |parent: Element| parent.text().replace_all(&list.element.text(), &Text::default());
        (list.total(), parent().map(own_text))
    })
}

/// Keeps what it takes to follow the row at `slot`. Returns the row's identity.
pub fn remember(list: &List, slot: Slot) -> Option<Key> {
    let identity = of(list, slot)?;
    if !is_sure(&identity, list.index_at(slot))
        && list.cache.identities.edit(|known| known.len()) <= WITNESSES
    {
        remember_around(list, slot);
    }
    Some(identity)
}

pub fn remember_around(list: &List, Slot(slot): Slot) {
    Slot(slot.saturating_sub(WITNESSES))
        .until(Slot(slot + WITNESSES).min(list.end()))
        .for_each(|slot| drop(of(list, slot)));
}

/// Whether there is an id, and it cannot be a mere count of the rows from zero or one, as `data-id={index}` is.
pub fn is_sure(identity: &Key, index: Index) -> bool {
    identity.id.as_ref().is_some_and(|id| !is_count(id, index))
}

fn is_count(id: &Text, Index(index): Index) -> bool {
    id.whole_number().is_some_and(|number| number == index || number == index + 1)
}

/// Whether the ids of all the rows count them, from zero or one.
pub fn ids_count_rows(list: &List) -> bool {
    list.cache.ids_count_rows.get_or_set(|| {
        let offset =
            |slot| list.owner.id_of(&list.item(slot)?)?.whole_number()?.checked_sub(list.index_at(slot).0);
        offset(Slot::FIRST)
            .is_some_and(|first| first <= 1 && list.slots().all(|slot| offset(slot) == Some(first)))
    })
}

/// Whether the id of a row that stood at `index` finds that row in `list`. Where the engine moves the rows, ids that
/// count them are out of order until the host next writes them.
pub fn is_found_by_id(identity: &Key, index: Index, list: &List) -> bool {
    (list.is_virtual && is_sure(identity, index)) || (identity.id.is_some() && !ids_count_rows(list))
}

/// The slot of the only row with this id or, if there is no id, with this text.
pub fn find(list: &List, identity: &Key) -> Option<Slot> {
    match &identity.id {
        Some(id) => list.look_up(&list.cache.slots_by_id, id, &|item| list.owner.id_of(&item).into()),
        None => find_by_text(list, identity),
    }
}

pub fn find_by_text(list: &List, identity: &Key) -> Option<Slot> {
    list.look_up(&list.cache.slots_by_content, &identity.content.clone().into(), &|item| {
        content(&item).into()
    })
}

/// The slot of the row with this `key`, where nothing else is known of the earlier list.
pub fn locate(list: &List, key: &Key) -> Option<Slot> {
    // The tables spare a selection of thousands a pass over the list for each of its rows.
    let own = list.slot_of(&key.element).filter(|_| key.matches(&key.element));
    let only_match = || if key.is_id_identity { find(list, key) } else { find_by_text(list, key) };
    own.or_else(only_match).or_else(|| list.slot_of(&key.element).filter(|_| key.has_id_of(&key.element)))
}

/// The slot in `new` of the item that was at `slot` in `old`, an earlier reading of the same list.
pub fn follow(old: &List, slot: Slot, new: &List) -> Option<Slot> {
    let (identity, same_row) = (of(old, slot)?, same_row(old, slot, new));
    let shows = |test: &dyn Fn(&Key, &_) -> bool| {
        same_row.filter(|now| new.item(*now).is_some_and(|row| test(&identity, &row)))
    };
    if is_found_by_id(&identity, old.index_at(slot), new) {
        return shows(&Key::has_id_of).or_else(|| find(new, &identity));
    }
    let is_reused = new.cache.reuses_rows.get_or_set(|| reuses_rows(old, new));
    // A virtual list has more rows than it shows, so a row with the same text may have only just been mounted.
    let by_text = || {
        let has_twin = old
            .cache
            .identities
            .find(&|(other, its)| *other != slot && its.content == identity.content)
            .is_some();
        (!has_twin && (is_reused || !new.is_virtual)).then_some(())?;
        find_by_text(new, &identity)
    };
    if is_reused {
        by_text()
    } else {
        shows(&Key::is_shown_by)
            .or_else(by_text)
            .or_else(|| shows(&Key::has_id_of))
            .or_else(|| in_same_texts(old, slot, new))
    }
}

/// The row that stands for the one at `slot` if the host has moved no item to another row.
fn same_row(old: &List, slot: Slot, new: &List) -> Option<Slot> {
    if new.is_virtual { new.slot_at(old.index_at(slot)) } else { new.slot_of(&old.item(slot)?) }
}

/// The same slot, if the list was made anew with the same texts in the same order. That tells twins apart.
fn in_same_texts(old: &List, slot: Slot, new: &List) -> Option<Slot> {
    let differs =
        |(slot, identity): &(Slot, Key)| !new.item(*slot).is_some_and(|row| identity.is_shown_by(&row));
    (!new.is_virtual && old.len == new.len && old.cache.identities.find(&differs).is_none()).then_some(slot)
}

/// Whether rows have been given other items, as opposed to keeping their items and having their text edited.
fn reuses_rows(old: &List, new: &List) -> bool {
    let known = old.cache.identities.edit(|known| known.clone());
    let (mut kept, mut rewritten, mut has_shifted) = (0, 0, false);
    let vanished = Set::<JsValue>::new_typed();
    for (slot, identity) in &known {
        let Some((now, row)) = same_row(old, *slot, new).and_then(|now| Some((now, new.item(now)?))) else {
            continue;
        };
        // Rows that are keyed by index never change their order.
        if !new.is_virtual && now != *slot {
            return false;
        }
        let text = content(&row);
        if text != identity.content {
            // At either end of a window, the text may be that of a row which was not mounted.
            let is_at_end = new.is_virtual && (now == Slot::FIRST || Some(now) == new.last());
            let is_edit = is_edit_of(&identity.content, &text);
            let is_anothers = |(other, its): &(Slot, Key)| {
                its.content == text || (is_at_end && other != slot && is_edit_of(&its.content, &text))
            };
            has_shifted |= surroundings(old) != surroundings(new)
                || (is_at_end && !is_edit)
                || known.iter().any(is_anothers);
            rewritten += usize::from(!is_edit);
            vanished.add(&identity.content.clone().into());
        }
        kept += 1;
    }
    has_shifted
        || (rewritten > 1 && rewritten == kept)
        || (vanished.size() > 0 && is_any_elsewhere(&vanished, new))
}

/// Whether a row of another list shows one of the `texts`, as after the host has swapped two items.
fn is_any_elsewhere(texts: &Set<JsValue>, list: &List) -> bool {
    let group = Group::of(&list.owner);
    let shows_one = |item: &Element| {
        group.is_item(item) && texts.has(&content(item).into()) && list.slot_of(item).is_none()
    };
    group.containers().any(|container| tree::find_all(container, &shows_one).length() > 0)
}

/// Whether one text is the other with parts added at its ends, or with other numbers, as a clock or a count has.
fn is_edit_of(before: &Option<Text>, now: &Option<Text>) -> bool {
    let without_digits = |text: &Option<Text>| text.clone().unwrap_or_default().replace(r"\d", "");
    let (before, now) = (without_digits(before), without_digits(now));
    before.includes(&now) || now.includes(&before)
}
