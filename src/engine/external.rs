//! Files, text and links dragged in from outside the page.

use super::{manager::Manager, targets::position_of};
use crate::dom::{
    effects::Mark,
    event::Event,
    hook::Listen,
    node::Node,
    value::{Value, array, builtin, null, object, text},
};
use alloc::rc::Rc;

/// Added to native drags that begin in a container. The drag carries it, so no lost `dragend` can strand it.
const OWN_DRAG: &str = "application/x-dragline";

/// The target that an external drag is over.
pub struct ExternalHover {
    target: Node,
    _mark: Mark,
}

pub fn attach(manager: &Rc<Manager>) {
    manager.hooks.listen(
        manager,
        &manager.container,
        Listen::Bubble,
        &[
            ("dragstart", |_, event| {
                drop(event.get("dataTransfer").invoke("setData", &[&text(OWN_DRAG), &text("1")]))
            }),
            ("dragenter", on_over),
            ("dragover", on_over),
            ("dragleave", on_leave),
            ("drop", on_drop),
        ],
    );
}

/// The nearest target under the event that takes the drop, and its position.
fn target_of(manager: &Manager, event: &Event) -> Option<(Node, Value)> {
    let carries = |kind| event.get("dataTransfer").get("types").includes(&text(kind));
    if !manager.host.has("onExternalDrop") || carries(OWN_DRAG) || event.is_claimed() {
        return None;
    }
    // A field keeps the drops that it takes by itself.
    let field = if carries("Files") { "input[type=file]" } else { ":read-write" };
    let origin = event.origin().filter(|origin| !origin.invoke("matches", &[&text(field)]).is_truthy())?;
    let mut targets = origin.lineage().filter(|node| manager.options().targets.has(node));
    let found = targets.find_map(|node| {
        position_of(manager, &node)
            .filter(|position| accepts(manager, position))
            .map(|position| (node, position))
    });
    found.filter(|_| !manager.is_destroyed()).inspect(|_| {
        event.claim();
        event.prevent();
    })
}

/// There is no source, so `canDrop` gets nulls. One written only for items throws on those, which is no refusal.
fn accepts(manager: &Manager, position: &Value) -> bool {
    let callbacks = &manager.host.0;
    callbacks
        .get("canDrop")
        .call(callbacks, &[&null(), position, &null()])
        .map_or(true, |answer| answer.is_truthy())
}

fn on_over(manager: &Rc<Manager>, event: &Event) {
    let target = target_of(manager, event).map(|found| found.0);
    let kept = manager.external_hover.take().filter(|hover| Some(&hover.target) == target.as_ref());
    let hover = kept.or_else(|| {
        target.map(|target| ExternalHover { _mark: Mark::new(&target, "data-hovered", "true"), target })
    });
    manager.external_hover.put(hover);
}

fn on_leave(manager: &Rc<Manager>, event: &Event) {
    // Entering the next element comes first and has set the hover. Safari names no next element, so there
    // the hover is cleared until the next `dragover`.
    let next = event.get("relatedTarget").into_element();
    if !next.is_some_and(|next| next.is_within(&manager.container)) {
        manager.external_hover.clear();
    }
}

fn on_drop(manager: &Rc<Manager>, event: &Event) {
    manager.external_hover.clear();
    let Some((_, position)) = target_of(manager, event) else { return };
    let transfer = event.get("dataTransfer");
    let data = |kind| transfer.invoke("getData", &[&text(kind)]).present().unwrap_or_else(|| text(""));
    let urls = array();
    for line in data("text/uri-list").split("\n").items().filter_map(|line| line.run("trim").present()) {
        if !line.get("0").is("#") {
            urls.push(&line);
        }
    }
    let files = builtin("Array", "from", &[&transfer.get("files")]).present().unwrap_or_else(array);
    let payload = object().with("files", &files).with("text", &data("text/plain")).with("urls", &urls);
    manager.host.call("onExternalDrop", &[&position, &payload]);
}
