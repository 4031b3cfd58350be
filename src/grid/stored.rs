//! `setLayout`: reads a layout that a host has stored, in this library's form, gridstack's or react-grid-layout's.

use super::{board::Board, layout::Layout};
use crate::{
    core::grid::{Area, LONGEST_SPAN, arrange::fit},
    dom::{text::Text, value::HostValue},
};
use js_sys::{Array, Map};
use wasm_bindgen::{JsCast, JsValue};

/// A value that is not valid: its path in the layout, what was expected there, and the value.
pub struct Mistake(pub Text, pub &'static str, pub HostValue);

struct Entry {
    area: Area,
    has_place: bool,
}

/// Fits the `stored` layout to the widgets and, unless the host renders them, applies it. Returns the result.
pub fn set(board: &Board, stored: &HostValue) -> Result<HostValue, Mistake> {
    let (indexes, entries) = read(stored)?;
    let manager = &board.manager;
    if !manager.options().controlled {
        manager.drag().inspect(|drag| drag.cancel());
    }
    let mut wanted = Layout::clone(&board.current());
    for (widget, id) in wanted.widgets.iter_mut().zip(&wanted.ids) {
        let entry = id.as_ref().and_then(|id| indexes.get(id).as_f64()).map(|index| &entries[index as usize]);
        widget.needs_place = entry.map_or(!widget.is_locked, |entry| !entry.has_place);
        widget.area = entry.map_or(widget.area, |entry| entry.area);
    }
    // A layout from a wider screen is kept whole, for when there are columns enough.
    let extent = wanted.widgets.iter().filter(|widget| !widget.needs_place).map(|widget| widget.area.right());
    let columns = extent.filter(|right| *right <= LONGEST_SPAN).fold(wanted.columns, u32::max);
    if !wanted.is_laid_out {
        wanted.columns = columns;
    }
    let wide = wanted.with_areas(&fit(&wanted.widgets, board.rules(columns)));
    if manager.options().controlled || manager.is_destroyed() {
        return Ok(wide.with_areas(&fit(&wide.widgets, board.rules(wide.columns))).describe());
    }
    board.saving.forget();
    board.sliding(&mut || board.set(&wide));
    Ok(board.shown().describe())
}

/// The entries, and the index of each by its id.
fn read(stored: &HostValue) -> Result<(Map, Vec<Entry>), Mistake> {
    // gridstack may save its options too, with the widgets as `children`.
    let list = if Array::is_array(stored) { stored.clone() } else { stored.get("children") };
    if !Array::is_array(&list) {
        return Err(Mistake("layout".into(), "an array", stored.clone()));
    }
    let (indexes, mut entries) = (Map::new(), Vec::new());
    for (index, entry) in list.unchecked_ref::<Array<HostValue>>().iter().enumerate() {
        let index = JsValue::from(index as u32);
        let mistake = |field: &str, expected, value| {
            Mistake(Text::fill("layout[@]@", &[&index, &field.into()]), expected, value)
        };
        if !entry.is_object() {
            return Err(mistake("", "an object", entry));
        }
        let given = entry.get(if entry.get("i").is_undefined() { "id" } else { "i" });
        let id = Text::fill("@", &[&given]);
        // `getLayout` gives null for a widget with no id.
        if !(given.is_string() || given.as_f64().is_some() || given.is_null()) {
            return Err(mistake(".id", "a string or a number", given));
        }
        if !given.is_null() {
            if indexes.has(&id) {
                return Err(mistake(".id", "unlike the other ids", given));
            }
            indexes.set(&id, &index);
        }
        let cells = |field: &str, least: f64| {
            let value = entry.get(&field[1..]);
            // The cast is saturating, so `Infinity`, which asks for the last row, becomes the largest number.
            let (number, whole) = (value.number(), value.number() as u32);
            match () {
                () if value.is_null_or_undefined() => Ok(None),
                () if number >= least && (number == f64::from(whole) || whole == u32::MAX) => Ok(Some(whole)),
                () if least > 0.0 => Err(mistake(field, "a whole number, 1 or more", value)),
                () => Err(mistake(field, "a whole number, 0 or more", value)),
            }
        };
        let (x, y, w, h) = (cells(".x", 0.0)?, cells(".y", 0.0)?, cells(".w", 1.0)?, cells(".h", 1.0)?);
        // gridstack leaves out a size of 1. JSON turns react-grid-layout's `y: Infinity` into null.
        let last_row = entry.get("y").is_null().then_some(u32::MAX);
        let area =
            Area { x: x.unwrap_or(0), y: y.or(last_row).unwrap_or(0), w: w.unwrap_or(1), h: h.unwrap_or(1) };
        entries.push(Entry { area, has_place: x.or(y).is_some() });
    }
    Ok((indexes, entries))
}
