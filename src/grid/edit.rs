//! The edit of a drop that changes a grid's layout.

use super::{board::Board, layout::Layout, places::Places};
use crate::{
    core::cell::OptionCell,
    dom::value::HostValue,
    preview::landing::Landing,
    protocol::edit::{Edit, Rendering, Scope, Unrendered},
};
use js_sys::Array;
use std::rc::Rc;

/// Stops showing the drag, within the slide that the `change` makes.
pub type Finish = Box<dyn Fn(&Rc<Landing>, &mut dyn FnMut())>;

pub struct Rearrange {
    pub board: Rc<Board>,
    pub before: Rc<Layout>,
    pub after: Rc<Layout>,
    /// What `onLayout` is told besides the layout.
    pub change: HostValue,
    pub finish: OptionCell<Finish>,
}

impl Edit for Rearrange {
    fn scopes(&self) -> Vec<Scope> {
        vec![self.board.memory.scope()]
    }

    fn is_whole(&self) -> bool {
        true
    }

    fn apply(&self, landing: &Rc<Landing>) {
        let board = &self.board;
        board.is_arranged.set(true);
        let mut change = || {
            if board.manager.options().controlled {
                board.awaited.add(&self.before, &self.after);
                board.refit();
            } else {
                board.commit(&board.page().layout, &self.after);
            }
        };
        self.finish.take().inspect(|finish| finish(landing, &mut change));
    }

    fn tell(&self, answers: &Array<HostValue>) -> Option<HostValue> {
        answers.push(&self.board.manager.host.call("onLayout", &[&self.after.describe(), &self.change]));
        Some(self.change.clone())
    }

    fn undoing(&self) -> Option<Box<dyn Fn()>> {
        let (board, before, scope) =
            (Rc::downgrade(&self.board), Places::new(&self.before), self.board.memory.scope());
        let undo = move || _ = board.upgrade().inspect(|board| board.restore(&before, &scope));
        (!self.board.manager.options().controlled).then(|| Box::new(undo) as Box<dyn Fn()>)
    }

    fn unrendered(self: Rc<Self>) -> Option<Rc<dyn Unrendered>> {
        self.board.manager.options().controlled.then_some(self)
    }
}

impl Unrendered for Rearrange {
    fn hold(&self) -> Rendering {
        if self.board.awaited.has(&self.after) { Rendering::Awaited } else { Rendering::Done(None) }
    }

    fn give_up(&self) {
        if self.board.awaited.remove(&self.after, &self.board.page().layout) {
            self.board.reconsider();
        }
    }
}
