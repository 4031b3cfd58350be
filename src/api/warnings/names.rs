//! Warns of unknown or misspelt options and callbacks.

use super::{class_of, warn};
use crate::{
    api::config::{CALLBACKS, ManagerKind},
    core::spelling,
    dom::{
        text::{Text, words},
        value::{HostValue, OrReport},
    },
};
use js_sys::{Array, JsString, Object, Reflect};
use wasm_bindgen::JsCast;

const NOT_OF_SORTS: &str = "getItemPosition onDrop onLayout";
const NOT_OF_DRAG_DROP: &str = "onReorder onExpand onCombine onDropOutside onDropOn getCompanions onLayout";
const NOT_OF_GRIDS: &str = "getItemPosition getItemData onDrop onExternalDrop onReorder onExpand onCombine \
    onDropOutside onDropOn getCompanions";

/// Records which names a `Reader` has read from an object. When dropped, it warns of the object's other keys.
pub struct ReadNames {
    object: HostValue,
    prefix: &'static str,
    names: Array<Text>,
}

impl ReadNames {
    pub fn new(object: &HostValue, prefix: &'static str) -> Self {
        Self { object: object.clone(), prefix, names: Array::new_typed() }
    }

    pub fn note(&self, name: &str) {
        self.names.push(&name.into());
    }
}

impl Drop for ReadNames {
    fn drop(&mut self) {
        let is_unread =
            |name: &Text| !self.names.includes(name, 0) && !self.object.get_by(name).is_undefined();
        for name in keys(&self.object).filter(is_unread) {
            if self.prefix.is_empty() && name.is_one_of(CALLBACKS) {
                warn(
                    "@ is a callback, and is ignored among the options. Pass it in the next argument.",
                    &[&name],
                    None,
                );
            } else {
                let (prefix, suggestion) = (Text::from(self.prefix), suggestion(nearest(&name, &self.names)));
                warn(
                    "the option \"@@\" is unknown here, and is ignored. @",
                    &[&prefix, &name, &suggestion],
                    None,
                );
            }
        }
    }
}

pub fn check_callbacks(callbacks: &HostValue, kind: ManagerKind) {
    let (class, other_class_only, on_drop) = match kind {
        ManagerKind::DragDrop => ("DragDropManager", NOT_OF_DRAG_DROP, "onDrop"),
        ManagerKind::Sortable => ("SortableManager", NOT_OF_SORTS, "onReorder"),
        ManagerKind::Grid => ("GridManager", NOT_OF_GRIDS, "onLayout"),
    };
    let known = Array::new_typed();
    words(CALLBACKS)
        .iter()
        .filter(|name| !name.is_one_of(other_class_only))
        .for_each(|name| _ = known.push(&name));
    // Most unknown functions are fine: the object is the callbacks' `this`, so it may hold helpers, and a
    // class instance may have unrelated `on…` handlers.
    let is_plain = class_of(callbacks).is_one_of(" Object");
    for name in
        keys(callbacks).filter(|name| !known.includes(name, 0) && callbacks.get_by(name).is_function())
    {
        let nearest = nearest(&name, &known);
        let is_typo =
            nearest.as_ref().is_some_and(|near| spelling::distance(&letters(&name), &letters(near)) <= 1);
        if is_typo || name.is_one_of(other_class_only) || (is_plain && name.matches("^on[A-Z]")) {
            let counterpart = name.is_one_of("onDrop onReorder onLayout").then(|| on_drop.into());
            warn(
                "a @ never calls \"@\". @",
                &[&class.into(), &name, &suggestion(counterpart.or(nearest))],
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

fn nearest(name: &Text, known: &Array<Text>) -> Option<Text> {
    let spelt: Vec<_> = known.iter().map(|known| letters(&known)).collect();
    spelling::nearest(&letters(name), &spelt).map(|nth| known.get(nth as u32))
}

fn suggestion(meant: Option<Text>) -> Text {
    meant.map_or_else(|| "Remove it.".into(), |meant| Text::fill("Did you mean \"@\"?", &[&meant]))
}
