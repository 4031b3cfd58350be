//! A move that takes items out of their arrays and puts them together in one, around any locks.

use super::{array_in, check_data, index_in, lists::Lists, rows::Rows};
use crate::{
    api::reader::mismatch,
    core::sort::moves::boundary_for,
    dom::{
        text::Text,
        value::{HostValue, remove_from},
    },
};
use js_sys::{Array, Object};
use std::ops::Range;
use wasm_bindgen::prelude::*;

/// The values that move, each with its depth below the row that takes it along, and the stretches that they leave.
#[derive(Default)]
struct Departure {
    values: Vec<(HostValue, f64)>,
    stretches: Vec<(Array, Range<u32>)>,
}

pub fn insert(lists: &Lists, description: &HostValue) -> Result<(), JsValue> {
    let (items, to) = (array_in(description, "items"), description.get("to"));
    // All is found before anything is taken out, while the indexes still hold.
    let target = lists.has(&to).then(|| lists.copy_for(&to)).transpose()?;
    let mut locks = Vec::new();
    for lock in array_in(description, "locked").iter().filter(|lock| lists.has(lock)) {
        let array = lists.copy_for(&lock)?;
        locks.push((index_in(&lock, "a locked index", array.length())?, array));
    }
    let Departure { values, mut stretches } = depart(lists, &items, &to)?;
    if description.get("copy").is_truthy() {
        stretches.clear();
    }
    let mut locked_values = Vec::new();
    for (index, array) in &locks {
        locked_values.push(array.get(*index));
        stretches.push((array.clone(), *index..index + 1));
    }
    // Only a flat tree gives a level that is enumerable.
    let is_flat = to.unchecked_ref::<Object>().property_is_enumerable(&"level".into());
    let arrival = match &target {
        Some(array) if is_flat => {
            Some(flat_arrival(&Rows { array, shape: &lists.shape }, description, &stretches)?)
        }
        _ => None,
    };
    take_out(&stretches)?;

    if let Some(array) = &target {
        let rows = Rows { array, shape: &lists.shape };
        let locked = locks.iter().filter(|lock| lock.1 == *array);
        let start = match arrival {
            Some((index, level)) => rows.past_deeper(index, level)?,
            None => {
                let index =
                    index_in(&to, "move.to.index", array.length() + locked.clone().count() as u32 + 1)?;
                index - locked.filter(|lock| lock.0 < index).count() as u32
            }
        };
        for (index, (value, depth)) in (start..).zip(values) {
            let value =
                if let Some((_, level)) = arrival { rows.at_level(value, level + depth)? } else { value };
            array.splice(index, 0, &value);
        }
    }
    for ((index, array), value) in locks.iter().zip(&locked_values) {
        array.splice(*index, 0, value);
    }
    Ok(())
}

fn depart(lists: &Lists, items: &Array<HostValue>, to: &HostValue) -> Result<Departure, JsValue> {
    let mut departure = Departure::default();
    for item in items.iter() {
        check_data(lists, &item, to)?;
        let depth = item.get("depth").as_f64();
        if !lists.has(&item) {
            departure.values.push((item.get("data"), depth.unwrap_or(0.0)));
            continue;
        }
        let array = lists.copy_for(&item)?;
        let (rows, index) = (
            Rows { array: &array, shape: &lists.shape },
            index_in(&item, "an item's index", array.length())?,
        );
        let stretch = match depth {
            None => index..index + 1,
            Some(0.0) => rows.locate(index)?..rows.end_of(rows.locate(index)?)?,
            // A descendant has been taken with its ancestor.
            Some(_) => continue,
        };
        for index in stretch.clone() {
            let depth = if depth.is_some() { rows.level(index)? - rows.level(stretch.start)? } else { 0.0 };
            departure.values.push((array.get(index).unchecked_into(), depth));
        }
        departure.stretches.push((array, stretch));
    }
    if !lists.has(to) && departure.values.len() > items.length() as usize {
        let message =
            "Dragline: a row with descendants that are not in its list cannot go to another host's data";
        return Err(Text::from(message).into_error());
    }
    Ok(departure)
}

/// The index in a flat tree's data where the rows go once they have been taken out, and their level there.
fn flat_arrival(
    rows: &Rows,
    description: &HostValue,
    stretches: &[(Array, Range<u32>)],
) -> Result<(u32, f64), JsValue> {
    let to = description.get("to");
    let (index, mut origins) = (index_in(&to, "move.to.index", rows.array.length() + 1)?, Vec::new());
    for item in array_in(description, "items").iter().filter(|item| item.get("list") == to.get("list")) {
        origins.push(Some(item.get("index").number() as usize));
    }
    let boundary = rows.locate(boundary_for(index as usize, &origins) as u32)?;
    let own = stretches.iter().filter(|stretch| stretch.0 == *rows.array);
    let leaving: u32 = own.map(|(_, stretch)| stretch.end.min(boundary).saturating_sub(stretch.start)).sum();
    Ok((boundary.saturating_sub(leaving), rows.in_data(to.get("level").number())?))
}

/// Marking the places first keeps every index valid until all the values are out.
fn take_out(stretches: &[(Array, Range<u32>)]) -> Result<(), JsValue> {
    let hole = JsValue::from(Object::new());
    for (array, stretch) in stretches {
        if array.get(stretch.start) == hole {
            return Err(mismatch(&"each item's index".into(), "different", &stretch.start.into()));
        }
        array.fill(&hole, stretch.start, stretch.end);
    }
    for (array, stretch) in stretches {
        stretch.clone().for_each(|_| remove_from(array, &hole));
    }
    Ok(())
}
