//! The layouts that the page has been written over, and that are to come back.

use super::{layout::Layout, places::Places};
use crate::{core::cell::OptionCell, dom::element::Element, protocol::edit::Scope};
use js_sys::{Array, WeakMap};
use wasm_bindgen::prelude::*;

thread_local! {
    /// For each container, its wide layout and the columns that were too few for that. Frameworks destroy a manager and
    /// make another as they render, so a manager cannot keep this.
    static WIDE: WeakMap = WeakMap::new();
}

pub struct Memory {
    container: Element,
    /// The layout from before widgets were removed, as a filter may put them back.
    before_removal: OptionCell<Places>,
}

impl Memory {
    pub fn of(container: &Element) -> Self {
        Self { container: container.clone(), before_removal: OptionCell::empty() }
    }

    pub fn wide(&self) -> Option<(Places, u32)> {
        let kept: Array = WIDE.with(|all| all.get(self.container.unchecked_ref())).unchecked_into();
        kept.is_truthy()
            .then(|| (Places(kept.get(0).unchecked_into()), kept.get(1).unchecked_into_f64() as u32))
    }

    /// Call it before a layout that was asked for is written over `record`, which may need more columns than there are.
    pub fn keep_if_wide(&self, record: &Layout) {
        self.before_removal.clear();
        match self.wide() {
            Some((wide, _)) => wide.add_missing(record),
            None if record.overflows() => {
                let kept = Array::of2(&Places::new(record).0, &record.columns.into());
                WIDE.with(|all| all.set(self.container.unchecked_ref(), &kept));
            }
            None => {}
        }
    }

    /// The layout that a drop changes now: the grid's own, or one that lasts only while the columns are too few for that.
    pub fn scope(&self) -> Scope {
        Scope(self.container.clone(), self.wide().map_or(JsValue::UNDEFINED, |(wide, _)| wide.0.into()))
    }

    pub fn forget_wide(&self) {
        WIDE.with(|all| all.delete(self.container.unchecked_ref()));
    }

    /// Takes the wide layout, if the grid's columns have changed since that was written over.
    pub fn recall_wide(&self, now: &Layout) -> Option<Places> {
        let (wide, _) = self.wide().filter(|(_, columns)| now.is_laid_out && *columns != now.columns)?;
        self.forget_wide();
        Some(wide)
    }

    /// Follows a change that the host has made to the page. Returns the layout from before a removal if a widget is back.
    pub fn recall_removed(&self, before: &Layout, now: &Layout) -> Option<Places> {
        let (earlier, kept) = (Places::new(before), self.before_removal.get());
        let (mut staying, mut is_back) = (0, false);
        for (nth, widget) in now.widgets.iter().enumerate() {
            match earlier.of(now, nth) {
                Some(area) if area == widget.area => staying += 1,
                None if kept.as_ref().is_some_and(|kept| kept.of(now, nth).is_some()) => is_back = true,
                _ => return self.before_removal.take().and(None),
            }
        }
        if staying < before.widgets.len() {
            self.before_removal.get_or_set(|| earlier);
        }
        kept.filter(|_| is_back)
    }
}
