//! `onDropOutside`: a release over no list.

use super::{board::Board, description};
use crate::{
    dom::element::Element,
    drag::{Drag, manager::Manager},
};

pub fn is_on(board: &Board) -> bool {
    board.manager().host.has("onDropOutside")
}

/// Whether `hit` is in no list of the group. One that refuses the items, or is disabled, is still a list.
pub fn is_outside(board: &Board, hit: Option<&Element>) -> bool {
    let is_list_of = |member: &Manager, element: &Element| match member.options().targets.is_empty() {
        true => member.container == *element,
        false => member.is_target(element) && element.is_within(&member.container),
    };
    let is_list = |element: &Element| {
        Manager::find(&|member| member.is_grouped_with(board.manager()) && is_list_of(member, element))
            .is_some()
    };
    is_on(board) && hit.and_then(|hit| hit.closest(&is_list)).is_none()
}

pub fn tell_host(drag: &Drag, board: &Board) {
    let source = drag.source();
    drag.manager.host.call("onDropOutside", &[&source.element, &source.position, &description::items(board)]);
}
