//! `onDropOn`: dropping on a plain target, such as a bin or a folder in a sidebar.

use super::describe;
use crate::{
    core::{action::Action, sort::position::Spot},
    sort::{read::page::Page, structure::place::Plan},
};

const ACTION: Action = Action { name: "target", wording: "@, over @" };

pub fn plan(page: &Page, plan: &mut Plan) -> Option<()> {
    let Spot::Away(Some(target)) = &plan.place.spot else { return None };
    let onto = Some(target.clone()).filter(|target| target.is_connected() && page.takes_all(target))?;
    plan.onto = Some(onto);
    plan.action = Some(ACTION);
    plan.hand_off = Some(tell_host);
    Some(())
}

fn tell_host(page: &Page, plan: &Plan) {
    if let Some(target) = &plan.onto {
        page.manager().host.call("onDropOn", &[target, &describe::items(page)]);
    }
}
