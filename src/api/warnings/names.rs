//! Warns of unknown or misspelt options and callbacks.

use super::console::{class_of, warn};
use crate::{
    core::spelling,
    dom::{
        text::{Text, words},
        value::{HostValue, OrReport},
    },
    protocol::{class::Class, host::CALLBACKS, reader::Findings},
};
use js_sys::{Array, JsString, Object, Reflect};
use wasm_bindgen::JsCast;

const NOT_OF_SORTS: &str = "getItemPosition onDrop onLayout onPlace onMarquee";
const NOT_OF_DRAG_DROP: &str =
    "onReorder onCombine onDropOutside onDropOn getCompanions onLayout getCopy onPlace onMarquee";
const NOT_OF_GRIDS: &str = "getItemPosition onDrop onReorder onCombine getCompanions onPlace onMarquee";
const NOT_OF_CANVASES: &str = "getItemPosition onDrop onReorder onCombine getCompanions onLayout";

/// SortableJS's names, each with what does its job here.
const EQUIVALENTS: [(&str, &str); 17] = [
    ("draggable", "itemSelector"),
    ("handle", "handleSelector"),
    ("filter", "noDragSelector"),
    ("delay", "touchDelay"),
    ("dataIdAttr", "getItemId"),
    ("scroll", "autoScroll"),
    ("sort", "data-unsorted on the list"),
    ("multiDrag selectedClass", "data-selected on the items"),
    ("ghostClass", "placeholder: true, and a rule for [data-drop-placeholder]"),
    ("chosenClass", "a rule for [data-dragging]"),
    ("dragClass fallbackClass", "preview: { className }"),
    ("onStart", "the callback onDragStart"),
    ("onEnd", "the callback onDragEnd"),
    ("onMove", "the callback canDrop"),
    ("onChange", "subscribe"),
    ("onUpdate onSort onAdd onRemove", "the callback onReorder"),
    ("onSpill removeOnSpill", "the callback onDropOutside"),
];

fn equivalent(name: &Text) -> Option<Text> {
    let (_, ours) = EQUIVALENTS.iter().find(|(theirs, _)| name.is_one_of(theirs))?;
    Some(Text::fill("Where SortableJS has that, use @.", &[&(*ours).into()]))
}

/// Runs `read`, and then warns of the keys that it has not read in each object of options.
pub fn reading<T>(read: impl FnOnce(&Findings) -> T) -> T {
    let (log, checked) = (Array::new(), Array::new());
    let found = read(&Findings { log: Some(log.clone()), ..Findings::default() });
    let log: Array<Array<HostValue>> = log.unchecked_into();
    for first in
        log.iter().filter(|entry| !checked.includes(&entry.get(0), 0) && checked.push(&entry.get(0)) > 0)
    {
        let names = Array::new_typed();
        log.iter()
            .filter(|entry| entry.get(0) == first.get(0))
            .for_each(|entry| _ = names.push(entry.get(2).unchecked_ref()));
        check_options(&first.get(0), first.get(1).unchecked_ref(), &names);
    }
    found
}

fn check_options(object: &HostValue, prefix: &Text, known: &Array<Text>) {
    for name in keys(object).filter(|name| !known.includes(name, 0) && !object.get_by(name).is_undefined()) {
        if prefix.is("") && name.is_one_of(CALLBACKS) {
            warn(
                "@ is a callback, and is ignored among the options. Pass it in the next argument.",
                &[&name],
                None,
            );
        } else {
            let suggestion = equivalent(&name)
                .filter(|_| prefix.is(""))
                .unwrap_or_else(|| suggestion(nearest(&name, known)));
            warn("the option \"@@\" is unknown here, and is ignored. @", &[prefix, &name, &suggestion], None);
        }
    }
}

pub fn check_callbacks(callbacks: &HostValue, Class { name: class, .. }: &Class) {
    let (other_class_only, on_drop) = match *class {
        "SortableManager" => (NOT_OF_SORTS, "onReorder"),
        "GridManager" => (NOT_OF_GRIDS, "onLayout"),
        "CanvasManager" => (NOT_OF_CANVASES, "onPlace"),
        _ => (NOT_OF_DRAG_DROP, "onDrop"),
    };
    let known = Array::new_typed();
    words(CALLBACKS)
        .iter()
        .filter(|name| !name.is_one_of(other_class_only))
        .for_each(|name| _ = known.push(&name));
    // Most unknown functions are fine: the object is the callbacks' `this`, so it may hold helpers, and a
    // class instance may have unrelated `on…` handlers.
    let is_plain = class_of(callbacks).is_empty_or("Object");
    for name in
        keys(callbacks).filter(|name| !known.includes(name, 0) && callbacks.get_by(name).is_function())
    {
        let nearest = nearest(&name, &known);
        let is_typo =
            nearest.as_ref().is_some_and(|near| spelling::distance(&letters(&name), &letters(near)) <= 1);
        if is_typo || name.is_one_of(other_class_only) || (is_plain && name.matches("^on[A-Z]")) {
            let counterpart = name.is_one_of("onDrop onReorder onLayout onPlace").then(|| on_drop.into());
            warn(
                "a @ never calls \"@\". @",
                &[
                    &(*class).into(),
                    &name,
                    &equivalent(&name).map_or_else(
                        || suggestion(counterpart.or(nearest)),
                        |cure| cure.replace("onReorder", on_drop),
                    ),
                ],
                None,
            );
        }
    }
}

fn keys(object: &HostValue) -> impl Iterator<Item = Text> + use<> {
    let keys = object.is_object().then(|| Reflect::own_keys(object.unchecked_ref::<Object>()).or_report());
    keys.flatten().unwrap_or_default().into_iter().filter_map(Text::of)
}

/// The name as bytes. Known names are ASCII, so a letter that does not fit a byte becomes zero, which matches
/// none of theirs.
fn letters(name: &Text) -> Vec<u8> {
    name.unchecked_ref::<JsString>().iter().map(|unit| u8::try_from(unit).unwrap_or(0)).collect()
}

pub fn nearest(name: &Text, known: &Array<Text>) -> Option<Text> {
    let spelt: Vec<_> = known.iter().map(|known| letters(&known)).collect();
    spelling::nearest(&letters(name), &spelt).map(|nth| known.get(nth as u32))
}

fn suggestion(meant: Option<Text>) -> Text {
    meant.map_or_else(|| "Remove it.".into(), |meant| Text::fill("Did you mean \"@\"?", &[&meant]))
}
