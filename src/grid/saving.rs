//! A layout that the host has been told of: waiting for the host to render it, and taking it back if the save fails.

use super::{board::Board, layout::Layout, places::Places};
use crate::{
    core::{
        cell::{OptionCell, VecCell},
        grid::Widget,
    },
    dom::{
        event::Event,
        listener::{Listener, Listeners},
        value::HostValue,
    },
    drag::host::RENDER_MS,
};
use std::{
    cell::Cell,
    rc::{Rc, Weak},
};

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Promised,
    Accepted,
    Rejected,
}

/// The saves that may still be taken back, oldest first.
#[derive(Default)]
pub struct Saving(VecCell<Rc<Save>>);

struct Save {
    board: Weak<Board>,
    before: Rc<Layout>,
    after: Rc<Layout>,
    /// In a controlled grid, what the page said when the host was told. Once that differs, the host has rendered.
    declared: OptionCell<Rc<Layout>>,
    stage: Cell<Stage>,
    listeners: Listeners,
}

impl Saving {
    /// Shows a change, and returns the function that tells the host of it and waits as the host's answer asks.
    pub fn begin(
        board: &Rc<Board>,
        before: &Rc<Layout>,
        after: &Rc<Layout>,
    ) -> impl FnOnce(&HostValue) + use<> {
        let save = Rc::new(Save {
            board: Rc::downgrade(board),
            before: before.clone(),
            after: after.clone(),
            declared: OptionCell::empty(),
            stage: Cell::new(Stage::Promised),
            listeners: Listeners::default(),
        });
        board.is_arranged.set(true);
        board.saving.0.push(save.clone());
        if board.manager.options().controlled {
            _ = board.refit()
        } else {
            board.commit(&board.page().layout, after)
        }
        let board = board.clone();
        move |change| {
            let answer = board.manager.host.call("onLayout", &[&save.after.describe(), change]);
            if answer.get("then").is_function() {
                save.listeners.on_settled(&save, &answer, |save, _| save.accept(), Save::on_rejected);
            } else {
                save.accept();
            }
        }
    }

    /// The layout to show in place of the one that a controlled `page` has, until the host renders.
    pub fn awaited(&self, page: &Layout) -> Option<Places> {
        let save = self
            .0
            .edit(|saves| saves.iter().rev().find(|save| save.stage.get() != Stage::Rejected).cloned())?;
        let is_controlled = save.board.upgrade()?.manager.options().controlled;
        let declared = save.declared.get_or_set(|| Rc::new(page.clone()));
        let declared = Places::new(&declared);
        let is_unrendered =
            |(nth, widget): (usize, &Widget)| declared.of(page, nth).is_none_or(|area| area == widget.area);
        let is_waiting =
            save.stage.get() == Stage::Promised || page.widgets.iter().enumerate().all(is_unrendered);
        (is_controlled && is_waiting && save.after.columns == page.columns).then(|| Places::new(&save.after))
    }

    /// A layout that the host sets stands, whatever becomes of earlier saves.
    pub fn forget(&self) {
        self.0.clear();
    }
}

impl Save {
    fn accept(self: &Rc<Self>) {
        let Some(board) = self.board.upgrade() else { return };
        self.stage.set(Stage::Accepted);
        // Each save is of the whole layout, so this one has made the earlier ones moot.
        board.saving.0.edit(|saves| {
            _ = saves.drain(..saves.iter().position(|save| Rc::ptr_eq(save, self)).unwrap_or(0))
        });
        if board.manager.options().controlled {
            self.listeners.add(Listener::new(self, Self::end).after(&board.manager.window(), RENDER_MS));
        } else {
            board.saving.0.retain(&|save| !Rc::ptr_eq(save, self));
        }
    }

    fn end(self: &Rc<Self>, _: &Event) {
        if let Some(board) = self.board.upgrade() {
            board.saving.0.retain(&|save| !Rc::ptr_eq(save, self));
            board.reconsider();
        }
    }

    /// Takes back the latest saves for as long as each has failed.
    fn on_rejected(self: &Rc<Self>, _: &Event) {
        let Some(board) = self.board.upgrade() else { return };
        self.stage.set(Stage::Rejected);
        let undone = board.saving.0.edit(|saves| {
            let standing =
                saves.iter().rposition(|save| save.stage.get() != Stage::Rejected).map_or(0, |last| last + 1);
            saves.split_off(standing)
        });
        let Some(first) = undone.first() else { return };
        if board.manager.options().controlled {
            return board.reconsider();
        }
        board.manager.drag().inspect(|drag| drag.cancel());
        board.current();
        let page = board.page();
        let restored = page.with(&Places::new(&first.before));
        board
            .sliding(&mut || board.commit(&restored.layout, &restored.fitted(board.rules(&restored.layout))));
    }
}
