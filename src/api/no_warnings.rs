//! The stand-in for the warnings, outside the development build.

pub mod warnings {
    use crate::protocol::{class::Class, manager::Manager, reader::Findings};
    use std::rc::Rc;

    pub struct Warnings;

    impl Warnings {
        pub fn attach(_: &Rc<Manager>, _: &Class) -> Rc<Self> {
            Rc::new(Self)
        }
    }

    pub fn reading<T>(read: impl FnOnce(&Findings) -> T) -> T {
        read(&Findings::default())
    }
}
