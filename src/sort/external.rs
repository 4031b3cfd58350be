//! Files, text and links from outside the page. They are aimed like a palette's copy, and a line shows the place.

use super::{
    aim::{
        list::list_at,
        pointer::{Aim, Cursor, plan_in},
    },
    plan::{Plans, describe, external::External},
    read::page::Page,
    show::line::Line,
};
use crate::{
    core::geometry::Point,
    protocol::{manager::Manager, role::ExternalDrop},
};
use std::rc::Rc;

pub fn drop_at(manager: &Rc<Manager>, point: Point) -> Option<ExternalDrop> {
    let plans = Plans::new(Page::for_newcomer(manager)?);
    let page = &*plans.page;
    // Each member of a group hears of the drags over its own lists.
    let list = list_at(page, point, false, None, &|list| !Rc::ptr_eq(&list.owner, manager))?;
    let plan = plan_in(
        &External { page, find: &|place, test| plans.find(place, test) },
        &list,
        &Aim { point, held_back: None, cursor: Some(Cursor { point, grab: 0.0 }) },
    )?;
    let line = Line::default();
    line.draw(page, &plan);
    let hovered = plan.place.inside.clone().unwrap_or_else(|| plan.place.list.element.clone());
    Some(ExternalDrop {
        position: describe::destination(page, &plan),
        hovered,
        feedback: Some(Box::new(line)),
    })
}
