//! `onDropOutside`: a release over no list.

use super::describe;
use crate::{
    core::{action::Action, sort::position::Spot},
    sort::{read::page::Page, structure::place::Plan},
};

const ACTION: Action = Action { name: "outside", wording: "@ outside the list" };

pub fn plan(page: &Page, plan: &mut Plan) -> Option<()> {
    let is_wanted = plan.place.spot == Spot::Away(None) && page.manager().host.has("onDropOutside");
    is_wanted.then(|| {
        plan.action = Some(ACTION);
        plan.hand_off = Some(tell_host);
    })
}

fn tell_host(page: &Page, _: &Plan) {
    let picked = page.selection.picked();
    let position = picked.list.position(picked.index);
    page.manager().host.call("onDropOutside", &[&picked.element, &position, &describe::items(page)]);
}
