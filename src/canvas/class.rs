//! `CanvasManager`.

use super::{
    change::{Change, describe_box},
    grip::Grip,
    items,
    marquee::Marquee,
    options::CanvasOptions,
    overlay::{MARQUEE, Overlay},
    sheet::Sheet,
    source::ItemDrag,
    styles,
    taker::CanvasTaker,
};
use crate::{
    core::{
        canvas::pose::Pose,
        constraint::Constraint,
        geometry::{Point, Rect},
    },
    dom::{
        element::Element,
        value::{HostValue, array_of},
    },
    drag::palette::Palette,
    protocol::{
        class::Class,
        items::is_any_item,
        manager::Manager,
        role::{ExternalDrop, Origin, Role},
        source::{Item, Source},
        underway::Input,
    },
    settle::renders,
};
use std::rc::Rc;
use wasm_bindgen::JsCast;

pub static CANVAS: Class = Class {
    name: "CanvasManager",
    item_options: ["itemKind", "itemSelector"],
    required_callback: "",
    has_preview: true,
    paces_scroll: true,
    read_options: CanvasOptions::read,
    check: |_| Ok(()),
    role: |manager| Rc::new(Canvas(manager.clone())),
    welcome: Some(|manager, giver| Some(Rc::new(CanvasTaker::new(manager, Rc::downgrade(giver))))),
    warm_up: r#""itemKind":"a""#,
};

struct Canvas(Rc<Manager>);

impl Canvas {
    fn is_palette(&self) -> bool {
        self.0.container.is_on("data-copy")
    }

    /// Whether a drag from `origin`, which is on none of the items, draws a marquee.
    fn is_on_ground(&self, origin: &Origin) -> bool {
        let (manager, part) = (&self.0, &origin.part);
        let is_pressed = !matches!(origin.input, Input::Keyboard | Input::Code);
        manager.host.has("onMarquee")
            && (*part == manager.container || (is_pressed && part.is_within(&manager.container)))
            && part
                .self_and_ancestors()
                .take_while(|outer| *outer != manager.container)
                .all(|outer| !is_any_item(&outer))
            && items::is_own(manager, part)
    }
}

impl Role for Canvas {
    fn subject(&self, item: Option<Element>, origin: &Origin) -> Option<Element> {
        let Some(item) = item else { return self.is_on_ground(origin).then(|| self.0.container.clone()) };
        // The body of a side panel is the page's, to select text in or to scroll.
        let is_still = || !styles::is_positioned(&item) && Grip::at(&item, &origin.part) == Ok(Grip::Whole);
        (items::is_own(&self.0, &item) && (self.is_palette() || !origin.input.is_pointer() || !is_still()))
            .then_some(item)
    }

    fn admit(&self, element: &Element) -> Option<Item> {
        let (manager, is_ground) = (&self.0, *element == self.0.container);
        let position = describe_box(manager.id_of(element).as_ref(), &styles::read(element));
        let is_allowed = !renders::blocks(manager)
            && (is_ground
                || (!element.is_on("data-locked") && manager.host.allows("canDrag", &[element, &position])));
        is_allowed.then(|| Item {
            element: element.clone(),
            position,
            data: element.clone().unchecked_into(),
        })
    }

    fn pick_up(self: Rc<Self>, item: &Item, origin: &Origin) -> Option<Rc<dyn Source>> {
        self.0.drag().is_none().then(|| renders::make_way(&self.0))?;
        Some(if item.element == self.0.container {
            Marquee::new(&self.0, origin)?
        } else if self.is_palette() {
            Rc::new(Palette::new(&self.0, item))
        } else {
            ItemDrag::new(&self.0, item, &origin.part)?
        })
    }

    fn external_drop(&self, _: &Element, point: Point) -> Option<ExternalDrop> {
        let sheet = Sheet::under(&self.0, &Overlay::on(&self.0, MARQUEE).0);
        let constraint =
            Constraint { steps: sheet.options().snap, bounds: sheet.room(), ..Constraint::default() };
        let pose =
            Pose { corner: constraint.apply(sheet.point_under(point), &Rect::default()), ..Pose::default() }
                .tidied();
        let (boxes, change) =
            (array_of(&[&describe_box(None, &pose)]), Change::new(None, None, None, Some(pose)));
        self.0.host.allows_external(&[&boxes, &change.describe()]).then(|| ExternalDrop {
            position: HostValue::plain(&pose.corner),
            hovered: self.0.container.clone(),
            feedback: None,
        })
    }
}
