//! `GridManager`.

use super::{board::Board, options::GridOptions, page, widget_drag::WidgetDrag};
use crate::{
    dom::{
        element::Element,
        value::{HostValue, report},
    },
    protocol::{
        class::Class,
        manager::Manager,
        options::Options,
        role::Role,
        source::{Item, Source},
    },
};
use std::{any::Any, rc::Rc};
use wasm_bindgen::JsCast;

pub static GRID: Class = Class {
    name: "GridManager",
    item_options: ["itemKind", "itemSelector"],
    required_callback: "",
    has_preview: false,
    paces_scroll: true,
    read_options: GridOptions::read,
    check: |container| page::lasting_fault(container).map(page::unserved).map_or(Ok(()), Err),
    role: |manager| Rc::new(Grid(Board::watch(manager))),
    warm_up: None,
};

struct Grid(Rc<Board>);

pub fn board_of(manager: &Manager) -> Option<Rc<Board>> {
    Some((manager.role.get()? as Rc<dyn Any>).downcast::<Grid>().ok()?.0.clone())
}

impl Role for Grid {
    fn admit(&self, element: &Element) -> Option<Item> {
        let layout = self.0.current();
        let widget = layout.widgets[layout.index_of(element)?];
        let position = HostValue::plain(&widget.area);
        let is_allowed = !widget.is_locked && self.0.manager.host.allows("canDrag", &[element, &position]);
        is_allowed.then(|| Item {
            element: element.clone(),
            position,
            data: element.clone().unchecked_into(),
        })
    }

    fn pick_up(self: Rc<Self>, item: &Item, origin: &Element) -> Option<Rc<dyn Source>> {
        self.0.manager.drag().is_none().then_some(())?;
        if let Some(fault) = self.0.page().fault {
            report(page::unserved(fault));
            return None;
        }
        Some(Rc::new(WidgetDrag::new(&self.0, item, origin)?))
    }

    fn update(self: Rc<Self>, before: &Options) {
        let now = self.0.manager.options();
        let [compacted, compacts] = [before, &now].map(|options| options.own::<GridOptions>().compacts);
        if compacts && !compacted {
            self.0.is_arranged.set(true);
        }
        if (compacts, now.controlled) != (compacted, before.controlled) {
            self.0.reconsider();
        }
    }
}
