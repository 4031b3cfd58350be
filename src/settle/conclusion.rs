//! Carries out what a receiver has made of a release.

use super::{focus, focus::FocusFollower, renders, saves, saves::Save};
use crate::{
    core::gather::Gather,
    dom::value::HostValue,
    preview::landing::Landing,
    protocol::{edit::Edit, manager::Manager, receiver::Outcome, source::Source, underway::Grasp},
};
use js_sys::{Array, Promise};
use std::rc::Rc;
use wasm_bindgen::JsCast;

/// Returns what `onDragEnd` is given.
pub fn conclude(
    manager: &Rc<Manager>,
    source: &dyn Source,
    outcome: Outcome,
    grasp: &Grasp,
    landing: Option<Rc<Landing>>,
    focus: Option<&Rc<FocusFollower>>,
) -> Option<HostValue> {
    let landing = landing?;
    match outcome {
        Outcome::Declined | Outcome::Unchanged => {
            if let Some((offsets, focus)) = source.put_back(&landing, grasp).zip(focus) {
                focus.scroll_back(offsets);
            }
            None
        }
        Outcome::Reported { result, goal } => {
            landing.glide_to(goal);
            result
        }
        Outcome::Edits(edits) => commit(manager, edits, &landing, focus),
    }
}

/// Makes the `edits`, tells the hosts, and waits as their answers ask. If any host's save fails, all the edits go back.
fn commit(
    manager: &Rc<Manager>,
    edits: Vec<Rc<dyn Edit>>,
    landing: &Rc<Landing>,
    focus: Option<&Rc<FocusFollower>>,
) -> Option<HostValue> {
    let (mut in_turn, others): (Vec<_>, Vec<_>) =
        edits.iter().cloned().partition(|edit| edit.moves_elements());
    in_turn.iter().chain(&others).for_each(|edit| edit.apply(landing));
    // It is in the ledger before any host can set a layout, or drop again.
    let (save, answers) = (Save::open(manager, &edits), Array::<HostValue>::new_typed());
    let results = edits.iter().map(|edit| edit.tell(&answers)).gather();
    let is_promised = answers.iter().any(|answer| answer.get("then").is_function());
    let promise: Option<HostValue> = is_promised.then(|| Promise::all(&answers).unchecked_into());
    in_turn.extend(others.into_iter().rev());
    save.wait_for(promise.as_ref(), &in_turn);
    for unrendered in edits.into_iter().filter_map(Edit::unrendered) {
        renders::wait(manager, unrendered, promise.as_ref(), focus);
    }
    results.into_iter().flatten().next()
}

/// Stops waiting on the drops that began in a `manager` that is destroyed.
pub fn forget(manager: &Manager) {
    renders::forget(manager);
    saves::forget(manager);
    focus::forget(manager);
}
