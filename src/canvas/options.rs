//! The options that only a canvas has.

use crate::{
    core::geometry::Point,
    dom::{text::Text, value::HostValue},
    protocol::{group, host::Host, items::RESIZE_HANDLES, options::Options, reader::Reader},
};
use std::{mem, rc::Rc};

#[derive(Default)]
pub struct CanvasOptions {
    /// Otherwise an item has a preview only while it is away from the canvas.
    pub always_previews: bool,
    pub snap: Point,
    pub has_guides: bool,
    /// They hold the items and not the drag's point, which may have to reach a bin.
    pub bounds: HostValue,
}

impl CanvasOptions {
    pub fn read(read: &Reader, options: &mut Options, host: &Host) {
        group::read(read, options, host);
        options.grip_selector =
            Some(Text::fill("@,[data-rotate]:not([data-rotate=false])", &[&RESIZE_HANDLES.into()]));
        let snap = read.steps("snap");
        read.forbid("snap and grid", snap.is_some() && options.grid.is_some());
        options.own = Rc::new(Self {
            always_previews: read.has("preview") && options.preview.is_some(),
            snap: snap.unwrap_or_default(),
            has_guides: read.flag("guides", false),
            bounds: mem::take(&mut options.bounds),
        });
    }
}
