//! What a drag needs to know of the input that drives it.

use crate::{dom::listener::Listeners, protocol::role::Origin};
use std::rc::Rc;
use web_sys::Window;

/// Moves, drops and cancels one drag. It lives as long as the drag does.
pub trait Driver {
    fn origin(&self) -> Origin;

    /// Adds this input's listeners to the drag's. It is called for each window that the drag can reach.
    fn attach(self: Rc<Self>, listeners: &Listeners, window: &Window);

    /// The host has added or removed elements.
    fn on_page_change(&self) {}

    /// The drag has ended, and the host is about to be told.
    fn on_end(&self) {}
}
