//! Stand-ins for the inputs that `dragline/pointer` lacks. Only a pointer that is held down drags.

pub mod control_keys {
    use crate::{dom::event::Event, drag::state::Drag};
    use std::rc::Rc;

    pub fn on_key(_: &Rc<Drag>, _: &Event) {}
}

pub mod exclusive {
    use crate::{
        dom::{element::Element, event::Event},
        protocol::underway::Input,
    };
    use std::rc::Rc;

    pub struct Exclusive;

    impl Exclusive {
        pub fn claim(_: &Event, _: &Element, _: Input, _: Option<bool>) -> Option<Rc<Self>> {
            None
        }

        pub fn mute(&self) {}

        pub fn take_over(&self) {}
    }
}

pub mod tap_or_key {
    use crate::{
        input::item_part::ItemPart,
        protocol::{manager::Manager, role::Origin, source::Item},
    };
    use std::rc::Rc;

    pub fn on_tap(_: &Rc<Manager>, _: &Item, _: Origin, _: ItemPart) -> bool {
        false
    }
}
