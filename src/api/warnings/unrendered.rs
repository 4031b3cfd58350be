//! Warns of a controlled list whose host never renders a move.
//!
//! A host may also refuse a move by not rendering it, so one unrendered move proves nothing. Once the host
//! has changed its lists at all, this check stops.

use super::console::{class_of, warn};
use crate::{
    dom::{
        event::Event,
        listener::{Changes, Listener, Listeners, Phase},
        tree,
        value::HostValue,
    },
    protocol::manager::Manager,
};
use js_sys::{Array, Promise, Reflect, Symbol};
use std::{cell::Cell, rc::Rc};
use wasm_bindgen::JsCast;
use web_sys::MutationRecord;

/// How many moves may go unrendered before the warning.
const MOST_UNRENDERED_MOVES: u8 = 3;
/// How long to wait after the last of those moves, in case the host renders when its server answers.
const RENDER_TIMEOUT_MS: f64 = 1000.0;

pub struct Unrendered {
    manager: Rc<Manager>,
    moves: Cell<u8>,
    is_settled: Cell<bool>,
    /// Observers and listeners on the containers that were in the group at the latest drag.
    watchers: Listeners,
    waits: Listeners,
}

impl Unrendered {
    pub fn new(manager: &Rc<Manager>) -> Rc<Self> {
        Rc::new(Self {
            manager: manager.clone(),
            moves: Cell::default(),
            is_settled: Cell::default(),
            watchers: Listeners::default(),
            waits: Listeners::default(),
        })
    }

    /// Starts watching for moves and renders. Call it when a drag begins.
    pub fn watch(self: &Rc<Self>) {
        self.watchers.clear();
        if self.is_settled.get() || !self.manager.options().controlled {
            return;
        }
        let changes = Changes { attributes: Some("data-id data-index aria-level"), text: true };
        for member in Manager::all().iter().filter(|member| member.is_grouped_with(&self.manager)) {
            let (container, observer) = (&member.container, Listener::new(self, Self::on_mutation));
            self.watchers.add(observer.on_mutation(&member.window(), container, changes));
            self.watchers.on(self, container, Phase::Bubble, &[("dragline:reorder", Self::on_move)]);
        }
    }

    fn on_mutation(self: &Rc<Self>, records: &Event) {
        if records
            .unchecked_ref::<Array<MutationRecord>>()
            .iter()
            .any(|record| tree::is_host_mutation(&record, true))
        {
            self.settle();
        }
    }

    fn settle(&self) {
        self.is_settled.set(true);
        self.watchers.clear();
        self.waits.clear();
    }

    fn on_move(self: &Rc<Self>, event: &Event) {
        let description = event.unchecked_ref::<HostValue>().get("detail");
        let is_own = description
            .get("from")
            .get("list")
            .element()
            .is_some_and(|list| list.is_within(&self.manager.container));
        let answers = Reflect::get(&description, &Symbol::for_("dragline.answers")).unwrap_or_default();
        // Skips a move that belongs to a nested manager, or that another container of the group has already
        // counted.
        if !is_own || self.manager.drag().is_none() || !Array::is_array(&answers) || event.is_claimed() {
            return;
        }
        event.claim();
        // A thenable that is not a promise, such as a query builder, might send its request again if `then`
        // is called twice.
        let is_lazy =
            |answer: &HostValue| answer.get("then").is_function() && !class_of(answer).is("Promise");
        if answers.unchecked_ref::<Array<HostValue>>().iter().any(|answer| is_lazy(&answer)) {
            return;
        }
        let (kept, refused) = (Listener::new(self, Self::on_accepted), Listener::new(self, |_, _| {}));
        let all: HostValue = Promise::all(&answers).unchecked_into();
        all.get("then").call_on(&all, &[kept.function(), refused.function()]);
        self.waits.add(kept);
    }

    fn on_accepted(self: &Rc<Self>, _: &Event) {
        self.moves.set(self.moves.get().saturating_add(1));
        if self.moves.get() == MOST_UNRENDERED_MOVES {
            self.waits
                .add(Listener::new(self, Self::on_timeout).after(&self.manager.window(), RENDER_TIMEOUT_MS));
        }
    }

    fn on_timeout(self: &Rc<Self>, _: &Event) {
        self.settle();
        warn(
            "a controlled list was not rendered again after any of its moves, so the items went back. In onReorder, \
            store applyMove(data, move) and render it. To refuse a move, use canDrop or return a promise that rejects.",
            &[],
            Some(&self.manager.container),
        );
    }
}
