//! Following a row from one reading of its list to the next.
//!
//! A host may keep an element for each item, make its elements anew, or key rows by index and write other items into
//! the same elements. An id settles which row is which. Without one, the row's text does. Where neither can tell, the
//! row is not found, as a guess could move the wrong entry.

use super::list::List;
use crate::{
    core::sort::position::{Index, Slot},
    dom::text::Text,
    drag::identity::{Identity, content},
};

/// How many rows on each side of a dragged one have their text kept, to tell later whether rows are being reused.
const WITNESSES: usize = 100;

/// What the row at `slot` showed when this was first asked.
pub fn of(list: &List, slot: Slot) -> Option<Identity> {
    let known = &list.cache.identities;
    let nth = known.edit(|known| known.partition_point(|(each, _)| *each < slot));
    known
        .edit(|known| known.get(nth).filter(|(each, _)| *each == slot).map(|(_, identity)| identity.clone()))
        .or_else(|| {
            let identity = Identity::of(&list.owner, &list.item(slot)?);
            known.edit(|known| known.insert(nth, (slot, identity.clone())));
            Some(identity)
        })
}

/// Keeps what it takes to follow the row at `slot`. Returns the row's identity.
pub fn remember(list: &List, slot: Slot) -> Option<Identity> {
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
pub fn is_sure(identity: &Identity, index: Index) -> bool {
    identity.id.as_ref().is_some_and(|id| !is_count(id, index))
}

fn is_count(id: &Text, Index(index): Index) -> bool {
    id.whole_number().is_some_and(|number| number == index || number == index + 1)
}

/// Whether the id of a row that stood at `index` finds that row in `list`.
pub fn is_found_by_id(identity: &Identity, index: Index, list: &List) -> bool {
    let ids_count_rows = || {
        let offset =
            |slot| list.owner.id_of(&list.item(slot)?)?.whole_number()?.checked_sub(list.index_at(slot).0);
        offset(Slot::FIRST)
            .is_some_and(|first| first <= 1 && list.slots().all(|slot| offset(slot) == Some(first)))
    };
    is_sure(identity, index)
        || (identity.id.is_some() && !list.cache.ids_count_rows.get_or_set(ids_count_rows))
}

/// The slot of the only row with this id or, if there is no id, with this text.
pub fn find(list: &List, identity: &Identity) -> Option<Slot> {
    match &identity.id {
        Some(id) => list.look_up(&list.cache.slots_by_id, id, &|item| list.owner.id_of(&item).into()),
        None => find_by_text(list, identity),
    }
}

fn find_by_text(list: &List, identity: &Identity) -> Option<Slot> {
    list.look_up(&list.cache.slots_by_content, &identity.content.clone().into(), &|item| {
        content(&item).into()
    })
}

/// The slot in `new` of the item that was at `slot` in `old`, an earlier reading of the same list.
pub fn follow(old: &List, slot: Slot, new: &List) -> Option<Slot> {
    let (identity, same_row) = (of(old, slot)?, same_row(old, slot, new));
    let shows = |test: &dyn Fn(&Identity, &_) -> bool| {
        same_row.filter(|now| new.item(*now).is_some_and(|row| test(&identity, &row)))
    };
    if is_found_by_id(&identity, old.index_at(slot), new) {
        return shows(&Identity::has_id_of).or_else(|| find(new, &identity));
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
        shows(&Identity::is_shown_by).or_else(by_text).or(same_row).or_else(|| in_same_texts(old, slot, new))
    }
}

/// The row that stands for the one at `slot` if the host has moved no item to another row.
fn same_row(old: &List, slot: Slot, new: &List) -> Option<Slot> {
    if new.is_virtual { new.slot_at(old.index_at(slot)) } else { new.slot_of(&old.item(slot)?) }
}

/// The same slot, if the list was made anew with the same texts in the same order. That tells twins apart.
fn in_same_texts(old: &List, slot: Slot, new: &List) -> Option<Slot> {
    let differs =
        |(slot, identity): &(Slot, Identity)| !new.item(*slot).is_some_and(|row| identity.is_shown_by(&row));
    (!new.is_virtual && old.len == new.len && old.cache.identities.find(&differs).is_none()).then_some(slot)
}

/// Whether rows have been given other items, as opposed to keeping their items and having their text edited.
fn reuses_rows(old: &List, new: &List) -> bool {
    let known = old.cache.identities.edit(|known| known.clone());
    let (mut kept, mut rewritten, mut has_shifted) = (0, 0, false);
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
            has_shifted |= old.total() != new.total() || known.iter().any(|(_, other)| other.content == text);
            rewritten += usize::from(!is_edit_of(&identity.content, &text));
        }
        kept += 1;
    }
    has_shifted || (rewritten > 1 && rewritten == kept)
}

/// Whether one text is the other with parts added at its ends, or with other numbers, as a clock or a count has.
fn is_edit_of(before: &Option<Text>, now: &Option<Text>) -> bool {
    let [before, now] = [before, now].map(|text| text.clone().unwrap_or_default().replace(r"\d", ""));
    before.includes(&now) || now.includes(&before)
}
