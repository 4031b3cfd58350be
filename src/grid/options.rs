//! The options that only a grid has.

use crate::protocol::{group, host::Host, items::RESIZE_HANDLES, options::Options, reader::Reader};
use std::rc::Rc;

#[derive(Default)]
pub struct GridOptions {
    /// Otherwise a widget has a preview only while it is away from the grid.
    pub always_previews: bool,
    /// Whether widgets rise into free cells.
    pub compacts: bool,
    pub swaps: bool,
}

impl GridOptions {
    pub fn read(read: &Reader, options: &mut Options, host: &Host) {
        group::read(read, options, host);
        options.crosses_frames |= read.flag("crossFrames", false);
        options.grip_selector = Some(RESIZE_HANDLES.into());
        let compacts = read.raw("compact").as_bool() != Some(false);
        compacts.then(|| read.choice("compact", "up", &["false"]));
        options.own = Rc::new(Self {
            always_previews: read.has("preview") && options.preview.is_some(),
            compacts,
            swaps: read.flag("swap", false),
        });
    }
}
