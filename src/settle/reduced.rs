//! Stand-ins for `dragline/pointer`, whose drops are only reported.

pub mod conclusion {
    use super::focus::FocusFollower;
    use crate::{
        dom::value::HostValue,
        preview::landing::Landing,
        protocol::{manager::Manager, receiver::Outcome, source::Source, underway::Grasp},
    };
    use std::rc::Rc;

    pub fn conclude(
        _: &Rc<Manager>,
        _: &dyn Source,
        outcome: Outcome,
        _: &Grasp,
        _: Option<Rc<Landing>>,
        _: Option<&Rc<FocusFollower>>,
    ) -> Option<HostValue> {
        if let Outcome::Reported { result, .. } = outcome { result } else { None }
    }

    pub fn forget(_: &Manager) {}
}

pub mod focus {
    use crate::{
        dom::element::Element,
        protocol::{manager::Manager, underway::Input},
    };
    use std::rc::Rc;

    pub struct Subject;

    impl Subject {
        pub fn of(_: &Rc<Manager>, _: &Element) -> Self {
            Self
        }

        pub fn follower(&self, _: &Element, _: Option<Element>, _: Input) -> Option<Rc<FocusFollower>> {
            None
        }
    }

    pub enum FocusFollower {}

    impl FocusFollower {
        pub fn follow(&self) {}
    }
}
