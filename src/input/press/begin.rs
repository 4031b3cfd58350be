//! A pointer goes down on an item.

use super::{
    device::{can_pan, input_of},
    state::{Press, PressSlot},
};
use crate::{
    core::{
        cell::{OptionCell, VecCell},
        gesture::{Signal, Stage},
    },
    dom::{
        element::Element,
        event::Event,
        focus::focus_as_pressed,
        listener::{Listener, Listeners},
    },
    input::{
        exclusive::Exclusive,
        item_part::{ItemPart, is_plain},
    },
    protocol::{manager::Manager, underway::Input},
};
use std::{cell::Cell, rc::Rc};

impl Press {
    pub fn begin(
        manager: &Rc<Manager>,
        slot: &PressSlot,
        down: &Event,
        target: Element,
        item: Element,
        item_part: ItemPart,
    ) {
        let input = input_of(down);
        let options = manager.options();
        // A press outside the item's handle waits for ever, which also keeps the managers of outer items from
        // dragging.
        let wait = down.queue(if item_part.drags(&item) { 0.0 } else { f64::INFINITY });
        let is_pen_on_handle =
            input == Input::Pen && matches!(item_part, ItemPart::Handle | ItemPart::HandleButton);
        let stage = if wait == f64::INFINITY {
            Stage::Clicking
        } else if input != Input::Mouse && !is_pen_on_handle && can_pan(&target) {
            Stage::Holding
        } else {
            Stage::Pressed
        };
        let press = Rc::new(Self {
            manager: manager.clone(),
            slot: slot.clone(),
            down: down.clone(),
            target,
            item,
            item_part,
            input,
            origin: down.point(),
            latest: Cell::new(down.point()),
            stage: Cell::new(stage),
            source: OptionCell::empty(),
            blurs_on_release: Cell::default(),
            has_captured: Cell::default(),
            exclusive: OptionCell::empty(),
            listeners: Listeners::default(),
            styles: VecCell::new(),
        });
        if stage == Stage::Holding {
            let timer = Listener::new(&press, |press, event| press.signal(Signal::Held, event));
            press.listeners.add(timer.after(&manager.window(), down.queue(options.touch_delay)));
        } else if stage == Stage::Pressed && press.admit().is_none() {
            return;
        }
        slot.set(press.clone());
        if stage != Stage::Clicking
            && let Some(exclusive) = Exclusive::claim(down, &press.target, input, options.exclusive)
        {
            // This press can only be a click or a drag. A sheet would take its first few pixels for a flick.
            if stage == Stage::Pressed {
                exclusive.mute();
            }
            press.exclusive.set(exclusive);
        }
        press.listen();
        // A press that cannot drag leaves selection, menus and native drags to the browser.
        if stage != Stage::Clicking {
            press.prevent_browser_defaults();
        }
        if stage == Stage::Pressed && options.prevents_press_default && is_plain(&press.target, &press.item) {
            down.prevent_default();
            // Preventing the default also stops the browser from moving the focus, so that is done here.
            press.blurs_on_release.set(!focus_as_pressed(&press.target, down));
        }
    }
}
