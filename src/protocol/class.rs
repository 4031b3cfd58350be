//! What it takes to make a manager of one kind.

use super::{host::Host, manager::Manager, options::Options, reader::Reader, role::Role, trade::Welcome};
use crate::dom::element::Element;
use std::rc::Rc;
use wasm_bindgen::JsValue;

pub struct Class {
    pub name: &'static str,
    /// The options that say which elements are items: by kind, and by selector.
    pub item_options: [&'static str; 2],
    /// The callback that it cannot do without, if there is one.
    pub required_callback: &'static str,
    /// Whether a drag has a preview unless the host says otherwise.
    pub has_preview: bool,
    /// Whether autoscroll suits its speed to the scroller, unless the host gives one.
    pub paces_scroll: bool,
    /// Reads the options that only some classes have, once the shared ones are read.
    pub read_options: fn(&Reader, &mut Options, &Host),
    /// Fails if no manager of this class can work in the container.
    pub check: fn(&Element) -> Result<(), JsValue>,
    pub role: fn(&Rc<Manager>) -> Rc<dyn Role>,
    /// There is none if its managers do not trade.
    pub welcome: Option<Welcome>,
    /// Options in JSON for a drag among items of the kind `a`, in lists of the kind `b`, with which to warm the engine up.
    pub warm_up: &'static str,
}
