//! Stand-ins for the parts of a drag that `dragline/pointer` lacks. An enum with no variants has no values, so the
//! compiler leaves out whatever would use one.

pub mod announce {
    use crate::{
        dom::element::Element,
        drag::{moment::Moment, state::Drag},
        protocol::{manager::Manager, receiver::Status},
    };
    use std::rc::Rc;

    pub fn attach(_: &Rc<Manager>) {}

    pub fn is_wanted(_: &Drag) -> bool {
        false
    }

    pub fn say(_: &Drag, _: Moment) {}

    pub fn say_after_key(_: &Drag, _: Moment, _: Option<Element>) {}

    pub fn say_at(_: &Drag, _: Moment, _: &Status) {}
}

pub mod expansion {
    use crate::{dom::element::Element, protocol::manager::Manager};
    use std::rc::Rc;

    #[derive(Default)]
    pub struct Expansion {}

    impl Expansion {
        pub fn rest_on(&self, _: &Rc<Manager>, _: Option<Element>) {}

        pub fn stop(&self) {}
    }
}

pub mod lift {
    use crate::{
        core::geometry::{Point, Rect},
        dom::element::Element,
        preview::{landing::Landing, picture::Preview},
        protocol::{manager::Manager, source::Cargo},
    };
    use std::rc::Rc;

    #[derive(Default)]
    pub struct Lift {}

    impl Lift {
        pub fn show(&self, _: &Manager, _: &Cargo, _: Point, _: Rect) {}

        pub fn hide(&self) {}

        pub fn preview(&self) -> Option<Rc<Preview>> {
            None
        }

        pub fn resize(&self, _: Point, _: Point) {}

        pub fn is_copying(&self) -> bool {
            false
        }

        pub fn set_copying(&self, _: bool, _: &Element) -> bool {
            false
        }

        pub fn land(&self, _: &Manager) -> Option<Rc<Landing>> {
            None
        }
    }
}

pub mod offset {
    use crate::{
        core::{
            affine::Affine,
            geometry::{Point, Rect},
        },
        dom::element::Element,
        protocol::{manager::Manager, options::Options},
    };

    pub enum Footing {}

    impl Footing {
        pub fn of(_: &Manager, _: &Element, _: Point) -> Option<Self> {
            None
        }

        pub fn first(&self) -> Affine {
            match *self {}
        }

        pub fn grab(&self) -> Point {
            match *self {}
        }

        pub fn transform(&self) -> Affine {
            match *self {}
        }

        pub fn forget_layout(&self) {}

        pub fn scroll_area(&self, _: &Element, _: &Element, _: &Options) -> Option<Rect> {
            match *self {}
        }

        pub fn constrain(&self, _: Point, _: &Affine, _: &Options) -> Point {
            match *self {}
        }
    }
}
