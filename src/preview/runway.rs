//! Where a drop animation plays.

use crate::{core::cell::OptionCell, dom::element::Element};
use std::{
    any::Any,
    rc::{Rc, Weak},
};

pub struct Runway {
    /// Any element of the window that keeps its time.
    pub near: Element,
    pub duration_ms: f64,
    /// What keeps the animation alive. Its owner clears this to cut the animation short.
    pub slot: Weak<OptionCell<Rc<dyn Any>>>,
    /// False if nothing may go on playing.
    pub is_open: bool,
}
