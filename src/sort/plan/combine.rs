//! `onCombine`: dropping on the middle of another item.

use super::{describe, kind::ItemDrop};
use crate::{
    core::action::Action,
    sort::{aim::planner::Zones, read::page::Page, structure::place::Plan},
};

pub const KIND: ItemDrop =
    ItemDrop { applies: |page, _| page.manager().host.has("onCombine"), zones: Zones::Middles, plan };
const ACTION: Action = Action { name: "combine", wording: "@, combining with @" };

/// The middle of an item that has a list for the drag leads inside it instead.
fn plan(page: &Page, plan: &mut Plan) -> Option<()> {
    let onto = plan
        .place
        .item()
        .filter(|item| !page.selection.is_any_within(item) && page.lists_in(item).length() == 0)?;
    plan.onto = Some(onto);
    plan.action = Some(ACTION);
    plan.hand_off = Some(tell_host);
    Some(())
}

fn tell_host(page: &Page, plan: &Plan) {
    page.manager()
        .host
        .call("onCombine", &[&describe::items(page), &describe::onto(plan).unwrap_or_default()]);
}
