//! What `focusable` listens to.

use super::stops::Focusable;
use crate::{
    core::cell::{OptionCell, VecCell},
    dom::listener::{Changes, Listener, Listeners, Phase},
    protocol::manager::Manager,
};
use std::{cell::Cell, rc::Rc};

/// The attributes that affect which item is the tab stop, or what its hint says.
const WATCHED: &str = "data-kind data-id data-index data-locked data-empty hidden";
const WATCHED_BY_SELECTOR: &str = "class data-id data-index data-locked data-empty hidden";

impl Focusable {
    pub fn attach(manager: &Rc<Manager>) -> Rc<Self> {
        let focusable = Rc::new(Self {
            manager: manager.clone(),
            stops: VecCell::new(),
            focus_in_list: OptionCell::empty(),
            scrolling_to: Cell::default(),
            tabbed_from: OptionCell::empty(),
            skipped: VecCell::new(),
            emptied: OptionCell::empty(),
            listeners: Listeners::default(),
            root_listener: OptionCell::empty(),
            frame: OptionCell::empty(),
        });
        focusable.update();
        focusable
    }

    /// Applies new options, or cleans up if the manager has been destroyed.
    pub fn update(self: &Rc<Self>) {
        self.listeners.clear();
        if self.manager.is_focusable() {
            self.listen();
        }
        if self.manager.is_focusable() || self.manager.tab_stops.length() > 0 {
            self.refresh_in_full();
        }
    }

    fn listen(self: &Rc<Self>) {
        let (listeners, container, window) =
            (&self.listeners, &self.manager.container, &self.manager.window());
        listeners.on(
            self,
            window,
            Phase::Capture,
            &[
                ("keydown", Self::on_any_key),
                ("keyup", |focusable, _| focusable.tabbed_from.clear()),
                ("pointerdown", Self::forget_focus),
                ("focusin", Self::forget_focus),
            ],
        );
        listeners.on(self, window, Phase::Bubble, &[("blur", Self::forget_focus)]);
        listeners.on(
            self,
            container,
            Phase::Capture,
            &[("keydown", Self::on_key), ("pointerdown", Self::on_press), ("focusin", Self::on_focus)],
        );
        let changes = Changes {
            attributes: Some(if self.manager.options().items.selector.is_some() {
                WATCHED_BY_SELECTOR
            } else {
                WATCHED
            }),
            text: false,
        };
        listeners.add(Listener::new(self, Self::on_mutation).on_mutation(window, container, changes));
    }
}
