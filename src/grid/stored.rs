//! Reads a layout that a host has stored, in this library's form, gridstack's or react-grid-layout's.

use crate::{
    core::{geometry::round, grid::Area},
    dom::{bindings::to_number, text::Text, value::HostValue},
    protocol::reader::mismatch,
};
use js_sys::{Array, Map, Object};
use wasm_bindgen::{JsCast, JsValue};

/// Other libraries' names for a position and for a size, whatever their case and their dashes.
const POSITION_NAMES: &str = "^(gs|grid|pos|position)?([xy]|left|top|(col|column|row)(start)?)$";
const SIZE_NAMES: &str =
    "^(gs|grid|size|span)?([wh]|width|height|cols|columns|rows|(col|column|row)span)$|^(size|span)[xy]$";

/// The error for a value that is not what was `expected` at a `path` in the layout.
fn mistake(path: &Text, expected: &str, value: &HostValue) -> JsValue {
    mismatch(path, &expected.into(), value)
}

#[derive(Clone, Copy)]
pub struct Entry {
    pub area: Area,
    pub has_place: bool,
}

pub struct Stored {
    entries: Vec<Entry>,
    /// The index of each entry by its id.
    indexes: Map,
}

impl Stored {
    pub fn read(stored: &HostValue) -> Result<Self, JsValue> {
        let list = entries_of(stored)?;
        // gridstack wrote the long names until its version 3. Beside the short ones, they are the host's own.
        let is_long = !list.iter().any(|entry| has(&entry, "w") || has(&entry, "h"));
        let sizes =
            if is_long { ["width minW minWidth", "height minH minHeight"] } else { ["w minW", "h minH"] };
        let (mut read, mut has_ids) = (Self { entries: Vec::new(), indexes: Map::new() }, false);
        for (index, entry) in (0..).zip(list.iter()) {
            let entry = Fields { index, entry };
            if !entry.entry.is_object() {
                return Err(entry.mistake(&Text::default(), "an object", entry.entry.clone()));
            }
            let id = entry.entry.get(if has(&entry.entry, "i") { "i" } else { "id" });
            // `getLayout` gives null for a widget with no id.
            has_ids |= !id.is_undefined();
            if id.is_null_or_undefined() {
                continue;
            }
            let key = Text::fill("@", &[&id]);
            if !id.is_string() && id.as_f64().is_none() {
                return Err(entry.mistake(&".id".into(), "a string or a number", id));
            } else if read.indexes.has(&key) {
                return Err(entry.mistake(&".id".into(), "unlike the other ids", id));
            }
            read.indexes.set(&key, &JsValue::from(read.entries.len() as u32));
            read.entries.push(entry.cells(sizes)?);
        }
        if list.length() > 0 && !has_ids {
            return Err(mistake(&"layout[0].id".into(), "a string or a number", &HostValue::default()));
        }
        Ok(read)
    }

    pub fn ids(&self) -> Array<Text> {
        Array::from(&self.indexes.keys()).unchecked_into()
    }

    pub fn entry(&self, id: Option<&Text>) -> Option<Entry> {
        Some(self.entries[self.indexes.get(id?).as_f64()? as usize])
    }
}

fn entries_of(stored: &HostValue) -> Result<Array<HostValue>, JsValue> {
    // gridstack may save its options too, with the widgets as `children`.
    let list = if Array::is_array(stored) { stored.clone() } else { stored.get("children") };
    if Array::is_array(&list) {
        return Ok(list.unchecked_into());
    }
    let has_breakpoints = names_in(stored).iter().any(|name| Array::is_array(&stored.get_by(&name)));
    let expected = if has_breakpoints {
        "the array of one breakpoint (choose which, as in layouts.lg)"
    } else {
        "an array"
    };
    Err(mistake(&"layout".into(), expected, stored))
}

fn has(entry: &HostValue, name: &str) -> bool {
    !entry.get(name).is_null_or_undefined()
}

fn names_in(value: &HostValue) -> Array<Text> {
    if value.is_object() {
        Object::keys(value.unchecked_ref::<Object>()).unchecked_into()
    } else {
        Array::new_typed()
    }
}

/// A number, also one that was saved as a string, and otherwise NaN.
fn number(value: &HostValue) -> f64 {
    value
        .clone()
        .text()
        .and_then(|text| text.trim().non_empty())
        .map_or(value.number(), |text| to_number(&text))
}

/// Whether `value` has a number under a name that matches `pattern`.
fn holds(value: &HostValue, name: &Text, pattern: &str) -> bool {
    name.replace("[-_]", "").lowercase().matches(pattern) && !number(&value.get_by(name)).is_nan()
}

struct Fields {
    index: u32,
    entry: HostValue,
}

impl Fields {
    fn mistake(&self, path: &Text, expected: &str, value: HostValue) -> JsValue {
        mistake(&Text::fill("layout[@]@", &[&self.index.into(), path]), expected, &value)
    }

    fn cells(&self, [width, height]: [&str; 2]) -> Result<Entry, JsValue> {
        let (x, y) = (self.count("x", 0)?, self.count("y", 0)?);
        // gridstack leaves out a size that is 1, or that is the widget's minimum.
        let (w, h) = (self.count(width, 1)?, self.count(height, 1)?);
        if x.or(y).is_none() {
            self.refuse(POSITION_NAMES, "")?;
        }
        if w.or(h).is_none() {
            // An entry with a position of its own may hold a chart's size in pixels, among its data.
            self.refuse(SIZE_NAMES, if x.or(y).is_none() { "" } else { "^(size|dim|span|layout|grid)" })?;
        }
        // JSON turns react-grid-layout's `y: Infinity` into null.
        let y = y.or(self.entry.get("y").is_null().then_some(u32::MAX));
        let area = Area { x: x.unwrap_or(0), y: y.unwrap_or(0), w: w.unwrap_or(1), h: h.unwrap_or(1) };
        Ok(Entry { area, has_place: x.and(y).is_some() && self.entry.get("autoPosition").is_falsy() })
    }

    /// The cells under the first of the `names` that the entry has.
    fn count(&self, names: &str, least: u32) -> Result<Option<u32>, JsValue> {
        let is_given = |name: &Text| !self.entry.get_by(name).is_null_or_undefined();
        let Some(name) = Text::from(names).split(" ").iter().find(is_given) else { return Ok(None) };
        let value = self.entry.get_by(&name);
        let cells = number(&value);
        if cells > 0.0 || (cells == 0.0 && least == 0) {
            // The cast is saturating, so `Infinity`, which asks for the last row, becomes the largest number.
            return Ok(Some((round(cells) as u32).max(least)));
        }
        let expected = if least > 0 { "a whole number, 1 or more" } else { "a whole number, 0 or more" };
        Err(self.mistake(&Text::fill(".@", &[&name]), expected, value))
    }

    /// Fails if the entry has cells under one of `names`, or has them inside a field that matches `holders`.
    fn refuse(&self, names: &str, holders: &str) -> Result<(), JsValue> {
        for name in names_in(&self.entry).iter() {
            let value = self.entry.get_by(&name);
            let is_holder =
                name.matches(holders) && names_in(&value).iter().any(|inner| holds(&value, &inner, names));
            if is_holder || holds(&self.entry, &name, names) {
                return Err(self.mistake(
                    &Text::fill(".@", &[&name]),
                    "given as the entry's own x, y, w and h",
                    value,
                ));
            }
        }
        Ok(())
    }
}
