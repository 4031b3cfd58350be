//! A drop that changes the order.

use crate::sort::{read::page::Page, show::feedback::Feedback, structure::place::Plan};
use std::rc::Rc;

#[derive(Clone)]
pub struct Dropped {
    pub page: Rc<Page>,
    pub plan: Rc<Plan>,
    pub feedback: Rc<Feedback>,
}
