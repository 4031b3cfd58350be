//! Stand-ins for `dragline/pointer`, where the only target is the one under the pointer.

pub mod external {
    use crate::{
        dom::element::Element,
        drag::{manager::Manager, strategy::ExternalDrop},
    };

    pub fn drop_at(_: &Manager, _: &Element) -> Option<ExternalDrop> {
        None
    }
}

pub mod feedback {
    use crate::{
        core::geometry::{Point, Rect},
        dom::element::Element,
        drag::Drag,
    };

    pub fn hover(drag: &Drag, target: Option<&Element>, _: Point) {
        drag.hover(target, None);
    }

    pub fn land_preview(_: &Drag, _: &Element, _: Option<Rect>) {}
}

pub mod keys {
    use super::target_cache::TargetCache;
    use crate::{
        core::geometry::{Direction, Rect},
        dom::element::Element,
        drag::{Drag, strategy::Status},
    };

    pub fn aim_on(_: &Drag, _: &Element) -> bool {
        false
    }

    pub fn step(_: &Drag, _: &TargetCache, _: Direction) {}

    pub fn landing_box(drag: &Drag) -> Rect {
        drag.home
    }

    pub fn status(_: &Drag) -> Status {
        Status::default()
    }
}

pub mod spatial {
    use super::target_cache::TargetCache;
    use crate::{core::geometry::Point, dom::element::Element, drag::Drag};

    pub fn nearest(_: &Drag, _: &TargetCache, _: Point) -> Option<Element> {
        None
    }
}

pub mod target_cache {
    #[derive(Default)]
    pub struct TargetCache {}

    impl TargetCache {
        pub fn forget(&self) {}
    }
}
