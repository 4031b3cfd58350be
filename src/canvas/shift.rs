//! How far an item is drawn from its place.

use crate::{
    core::{cell::OptionCell, geometry::Point},
    dom::{
        animation::{Composite, Hold},
        effects::StyleOverride,
        element::Element,
        text::Text,
    },
};
use std::{cell::Cell, rc::Rc};

thread_local! {
    /// The items of a selection all have the same shift, which is written out once.
    static LATEST: OptionCell<(Point, Text)> = const { OptionCell::empty() };
}

#[derive(Default)]
pub struct Shift {
    /// An inline style costs the browser a third of what an animation does, which tells in a large selection.
    is_inline: Cell<bool>,
    inline: OptionCell<Rc<StyleOverride>>,
    hold: Hold,
}

impl Shift {
    /// An inline style would replace the item's own `translate`, or set off its transition.
    pub fn prefer_inline(&self, item: &Element) {
        let style = item.computed();
        let slides = !style.is("transition-duration", "0s")
            && style.get("transition-property").matches("all|translate");
        self.is_inline.set(style.is("translate", "none") && !slides);
    }

    /// For a host that is about to render, as its changes to the inline styles are then watched for.
    pub fn leave_inline(&self) {
        self.is_inline.set(false);
        self.inline.clear();
    }

    pub fn set(&self, item: &Element, by: Point) {
        let known = LATEST.with(OptionCell::get).filter(|(latest, _)| (*latest - by).shorter_than(0.01));
        let (_, by) = known.unwrap_or_else(|| {
            let latest = (by, Text::numbers("@px @px", &[by.x, by.y]));
            LATEST.with(|slot| slot.set(latest.clone()));
            latest
        });
        if !self.is_inline.get() {
            return self.hold.set(item, "translate", Some(by), Composite::Add);
        }
        self.inline.get_or_set(|| Rc::new(StyleOverride::new(item, "translate", "none"))).set(&by);
    }

    pub fn clear(&self) {
        self.hold.clear();
        self.inline.clear();
    }
}
