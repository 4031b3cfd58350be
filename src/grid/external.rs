//! Files, text and links from outside the page. The placeholder shows the cell that they are over.

use super::{board::Board, change::Change, geometry::Geometry, placeholder::Placeholder};
use crate::{
    core::{
        geometry::{Axis, Point},
        grid::Area,
    },
    dom::{surface, value::HostValue},
    protocol::role::ExternalDrop,
};
use std::rc::Rc;

pub fn drop_at(board: &Rc<Board>, point: Point) -> Option<ExternalDrop> {
    let (layout, container) = (board.current(), &board.manager.container);
    layout.is_laid_out.then_some(())?;
    let (placeholder, first) = (Placeholder::new(container, container), Area { x: 0, y: 0, w: 1, h: 1 });
    let geometry = Geometry::of(container, &placeholder);
    placeholder.cover(first);
    let offset = geometry.mirror(
        surface::transform_in(container).inverse().vector(point - placeholder.element.rect().centre()),
    );
    let [x, y] = Axis::BOTH
        .map(|axis| geometry.on(axis).index_at(geometry.on(axis).span(0, 1).centre() + offset.on(axis)));
    let area = Area { x: x.min(layout.columns - 1), y: y.min(layout.rows()), ..first };
    placeholder.cover(area);
    placeholder.element.force_styles("z-index:1", &[]);
    let change = Change::between(None, Some(area), layout.columns).describe();
    board.manager.host.allows_external(&[&layout.describe(), &change]).then(|| ExternalDrop {
        position: HostValue::plain(&area),
        hovered: container.clone(),
        feedback: Some(Box::new(placeholder)),
    })
}
