//! Managers with the same `group`, which trade items.

use super::{class::Class, host::Host, manager::Manager, options::Options, reader::Reader, trade::Welcome};
use crate::{
    core::{cell::VecCell, gather::Gather},
    dom::text::Text,
};
use std::rc::Rc;
use wasm_bindgen::JsValue;

/// Reads the options of a class whose managers trade.
pub fn read(read: &Reader, options: &mut Options, host: &Host) {
    let group = read.checked("group", "a string", |value| value.is_string());
    options.group = group.text().and_then(Text::non_empty);
    options.crosses_frames = options.group.is_some();
    options.copy_key = read.choice("copyKey", "Alt Control Meta Shift", &[]);
    options.controlled = read.flag("controlled", false);
    read.forbid("onDropOutside and collision: 'nearest'", options.nearest && host.has("onDropOutside"));
}

thread_local! {
    /// The managers that have a group.
    static MEMBERS: VecCell<Member> = const { VecCell::new() };
}

#[derive(Clone)]
pub struct Member {
    pub manager: Rc<Manager>,
    pub welcome: Welcome,
}

/// The members of the group that these `options` name, oldest first.
pub fn members(options: &Options) -> Vec<Member> {
    let is_member = |member: &&Member| member.manager.options().group == options.group;
    MEMBERS.with(|all| all.edit(|all| all.iter().filter(is_member).cloned().gather()))
}

/// Refuses options that would have one member of a group move nodes that another's host owns.
pub fn check(options: &Options, own: Option<&Rc<Manager>>) -> Result<(), JsValue> {
    let Some(group) = &options.group else { return Ok(()) };
    // The members agree with each other, so one can speak for all.
    let is_other = |Member { manager, .. }: &Member| {
        Some(Rc::as_ptr(manager)) != own.map(Rc::as_ptr)
            && !manager.is_destroyed()
            && manager.options().group == options.group
    };
    let other = MEMBERS.with(|all| all.find(&is_other));
    if other.is_some_and(|other| other.manager.options().controlled != options.controlled) {
        let message = "Dragline: the members of group \"@\" must agree on controlled";
        return Err(Text::fill(message, &[&group.excerpt()]).into_error());
    }
    Ok(())
}

/// Notes that a manager may have joined or left a group, and tells the drags of the others.
pub fn on_change(manager: &Rc<Manager>, class: &Class) {
    let welcome = class.welcome.filter(|_| manager.options().group.is_some() && !manager.is_destroyed());
    let dragging = MEMBERS.with(|all| {
        all.edit(|all| {
            match (all.iter().rposition(|member| Rc::ptr_eq(&member.manager, manager)), welcome) {
                (None, Some(welcome)) => all.push(Member { manager: manager.clone(), welcome }),
                (Some(nth), None) => drop(all.remove(nth)),
                _ => {}
            }
            all.iter()
                .filter(|other| !Rc::ptr_eq(&other.manager, manager))
                .filter_map(|other| other.manager.drag())
                .gather()
        })
    });
    dragging.iter().for_each(|drag| drag.on_page_change());
}
