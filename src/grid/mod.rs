//! `GridManager`: widgets move and resize on the host's own CSS grid.

mod aim;
pub mod board;
mod display;
mod geometry;
mod items;
mod layout;
mod lift;
mod memory;
mod page;
mod placeholder;
mod places;
mod rows;
mod saving;
pub mod set_layout;
pub mod stored;
mod strategy;
mod template;
mod watch;
mod widget_drag;

use crate::{
    core::cell::OptionCell,
    dom::{
        element::Element,
        value::{HostValue, report},
    },
    drag::{
        manager::Manager,
        options::Options,
        strategy::{Behaviour, Source, Strategy},
    },
};
use board::Board;
use std::rc::Rc;
use wasm_bindgen::{JsCast, JsValue};
use widget_drag::GridDrag;

/// The behaviour of a `GridManager`. It has a board until the manager is destroyed.
#[derive(Default)]
pub struct Grid(pub OptionCell<Rc<Board>>);

impl Behaviour for Grid {
    fn attach(&self, manager: &Rc<Manager>) {
        self.0.set(Board::watch(manager));
    }

    fn check(&self, container: &Element) -> Result<(), JsValue> {
        page::lasting_fault(container).map(page::unserved).map_or(Ok(()), Err)
    }

    fn update(&self, manager: &Manager, before: &Options) {
        let (Some(board), now) = (self.0.get(), manager.options()) else { return };
        if now.compacts && !before.compacts {
            board.is_arranged.set(true);
        }
        if (now.compacts, now.controlled) != (before.compacts, before.controlled) {
            board.reconsider();
        }
    }

    fn admit(&self, manager: &Rc<Manager>, element: &Element) -> Option<Source> {
        let layout = self.0.get()?.current();
        let widget = layout.widgets[layout.index_of(element)?];
        let position = HostValue::plain(&widget.area);
        (!widget.is_locked && manager.host.allows("canDrag", &[element, &position])).then(|| Source {
            element: element.clone(),
            position,
            item: element.clone().unchecked_into(),
        })
    }

    fn begin(&self, manager: &Rc<Manager>, source: &Source) -> Option<Box<dyn Strategy>> {
        let board = self.0.get().filter(|_| manager.drag().is_none())?;
        if let Some(fault) = board.page().fault {
            report(page::unserved(fault));
            return None;
        }
        Some(Box::new(GridDrag::new(board, &source.element)?))
    }

    fn is_grip(&self, part: &Element) -> bool {
        aim::is_resize_handle(part)
    }

    fn destroy(&self, _: &Manager) {
        self.0.clear();
    }
}
