//! Stand-ins for the parts of a drag that `dragline/pointer` lacks. An enum with no variants has no values, so the
//! compiler leaves out whatever would use one.

pub mod announce {
    use crate::drag::{Drag, manager::Manager, moment::Moment, strategy::Status};
    use std::rc::Rc;

    pub fn attach(_: &Rc<Manager>) {}

    pub fn is_wanted(_: &Drag) -> bool {
        false
    }

    pub fn say(_: &Drag, _: Moment) {}

    pub fn say_at(_: &Drag, _: Moment, _: &Status) {}
}

pub mod focus {
    use crate::drag::{Drag, manager::Manager};
    use std::rc::Rc;

    pub enum FocusFollower {}

    impl FocusFollower {
        pub fn follow(&self) {}
    }

    pub fn follower_for(_: &Drag) -> Option<Rc<FocusFollower>> {
        None
    }

    pub fn stop_watching_renders(_: &Manager) {}
}

pub mod identity {
    use crate::{dom::element::Element, drag::manager::Manager};
    use std::rc::Rc;

    pub struct Identity;

    impl Identity {
        pub fn of(_: &Rc<Manager>, _: &Element) -> Self {
            Self
        }
    }
}

pub mod landing {
    pub enum Landing {}
}

pub mod lift {
    use crate::drag::Drag;

    pub fn show_preview(_: &Drag) {}
}

pub mod offset {
    use crate::{
        core::{affine::Affine, geometry::Point},
        dom::element::Element,
        drag::{manager::Manager, options::Options},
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

        pub fn constrain(&self, _: Point, _: &Affine, _: &Options) -> Point {
            match *self {}
        }
    }
}
