//! `onDropOn`: dropping on a plain target, such as a bin or a folder in a sidebar.

use super::describe;
use crate::{
    core::{action::Action, sort::position::Spot},
    sort::{read::page::Page, structure::place::Plan},
};

const ACTION: Action = Action { name: "target", wording: "@, over @" };

pub fn plan(page: &Page, plan: Plan) -> Option<Plan> {
    let Spot::Away(Some(target)) = &plan.place.spot else { return None };
    let onto = Some(target.clone()).filter(|target| target.is_connected() && page.takes_all(target))?;
    Some(Plan { onto: Some(onto), action: Some(ACTION), hand_off: Some(tell_host), ..plan })
}

fn tell_host(page: &Page, plan: &Plan) {
    if let Some(target) = &plan.onto {
        page.manager().host.call("onDropOn", &[target, &describe::items(page)]);
    }
}
