//! The stand-in for the warnings, outside the development build.

pub mod warnings {
    use crate::{
        dom::value::HostValue,
        protocol::{class::Class, manager::Manager, reader::Findings},
    };
    use std::rc::Rc;

    pub struct Warnings;

    impl Warnings {
        pub fn attach(_: &Rc<Manager>, _: &Class, _: &HostValue) -> Rc<Self> {
            Rc::new(Self)
        }
    }

    pub fn reading<T>(read: impl FnOnce(&Findings) -> T) -> T {
        read(&Findings::default())
    }
}
