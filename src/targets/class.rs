//! `DragDropManager`.

use super::{external, multiple, target_drag::TargetDrag};
use crate::{
    core::geometry::Point,
    dom::element::Element,
    protocol::{
        class::Class,
        host::Host,
        manager::Manager,
        options::Options,
        reader::Reader,
        role::{ExternalDrop, Origin, Role},
        source::{Cargo, Item, Source},
    },
};
use std::rc::Rc;

pub static DRAG_DROP: Class = Class {
    name: "DragDropManager",
    item_options: ["draggableKind", "draggableSelector"],
    required_callback: "getItemPosition",
    has_preview: false,
    paces_scroll: false,
    read_options,
    check: |_| Ok(()),
    role: |manager| Rc::new(Targets(manager.clone())),
    welcome: None,
    warm_up: r#""draggableKind":"a","droppableKind":"a""#,
};

#[derive(Default)]
struct TargetOptions {
    takes_selection: bool,
}

fn read_options(read: &Reader, options: &mut Options, _: &Host) {
    options.own = Rc::new(TargetOptions { takes_selection: read.flag("multiple", false) });
    options.snap = read.steps("snap");
    read.forbid("snap and grid", options.snap.is_some() && options.grid.is_some());
    options.crosses_frames = read.flag("crossFrames", false);
    options.prevents_press_default = true;
    // In a free drag, users often overshoot the window.
    options.cancel_on_pointer_leave = read.flag("cancelOnPointerLeave", !options.targets.is_empty());
}

struct Targets(Rc<Manager>);

impl Role for Targets {
    fn admit(&self, element: &Element) -> Option<Item> {
        let (manager, host) = (&self.0, &self.0.host);
        let position = host.position_of(element).filter(|_| !element.has_attribute("data-empty"))?;
        if manager.is_destroyed() || !host.allows("canDrag", &[element, &position]) || manager.is_destroyed()
        {
            return None;
        }
        let data = if host.has("getItemData") {
            host.ask("getItemData", &[element, &position])?
        } else {
            position.clone()
        };
        Some(Item { element: element.clone(), position, data })
    }

    fn pick_up(self: Rc<Self>, item: &Item, _: &Origin) -> Option<Rc<dyn Source>> {
        let (cargo, items) = if self.0.options().own::<TargetOptions>().takes_selection {
            multiple::load(&self.0, item, &|other| self.admit(other))
        } else {
            (Cargo::of(item.clone()), None)
        };
        Some(Rc::new(TargetDrag::new(&self.0, cargo, items)))
    }

    fn external_drop(&self, origin: &Element, _: Point) -> Option<ExternalDrop> {
        external::drop_at(&self.0, origin)
    }
}
