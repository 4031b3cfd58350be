//! `GridManager`.

use super::{
    aim::WHOLE, board::Board, external, options::GridOptions, page, source::WidgetDrag, taker::GridTaker,
};
use crate::{
    core::{geometry::Point, grid::Area},
    dom::{
        element::Element,
        value::{HostValue, report},
    },
    drag::palette::Palette,
    protocol::{
        class::Class,
        manager::Manager,
        options::Options,
        role::{ExternalDrop, Origin, Role},
        source::{Item, Source},
        trade::Parcel,
    },
    settle::renders,
};
use std::{any::Any, rc::Rc};
use wasm_bindgen::JsCast;

pub static GRID: Class = Class {
    name: "GridManager",
    item_options: ["itemKind", "itemSelector"],
    required_callback: "",
    has_preview: true,
    paces_scroll: true,
    read_options: GridOptions::read,
    check: |container| page::lasting_fault(container).map(page::unserved).map_or(Ok(()), Err),
    role: |manager| Rc::new(Grid(Board::watch(manager))),
    welcome: Some(|manager, giver| {
        Some(Rc::new(GridTaker::new(&board_of(manager)?, Rc::downgrade(giver), WHOLE)))
    }),
    warm_up: r#""itemKind":"a""#,
};

struct Grid(Rc<Board>);

pub fn board_of(manager: &Manager) -> Option<Rc<Board>> {
    Some((manager.role.get()? as Rc<dyn Any>).downcast::<Grid>().ok()?.0.clone())
}

impl Role for Grid {
    fn admit(&self, element: &Element) -> Option<Item> {
        let widget = if self.0.manager.container.is_on("data-copy") {
            let [w, h] = Parcel::asked_size(element).map(|cells| cells.map_or(1, |cells| cells as u32));
            page::read_widget(element, Area { x: 0, y: 0, w, h })
        } else {
            let layout = self.0.current();
            layout.widgets[layout.index_of(element)?]
        };
        let position = HostValue::plain(&widget.area);
        let is_allowed = !renders::blocks(&self.0.manager)
            && !widget.is_locked
            && self.0.manager.host.allows("canDrag", &[element, &position]);
        is_allowed.then(|| Item {
            element: element.clone(),
            position,
            data: element.clone().unchecked_into(),
        })
    }

    fn pick_up(self: Rc<Self>, item: &Item, origin: &Origin) -> Option<Rc<dyn Source>> {
        self.0.manager.drag().is_none().then(|| renders::make_way(&self.0.manager))?;
        if self.0.manager.container.is_on("data-copy") {
            return Some(Rc::new(Palette::new(&self.0.manager, item)));
        } else if let Some(fault) = self.0.page().fault {
            report(page::unserved(fault));
            return None;
        }
        Some(WidgetDrag::new(&self.0, item, &origin.part)?)
    }

    fn external_drop(&self, _: &Element, point: Point) -> Option<ExternalDrop> {
        external::drop_at(&self.0, point)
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
