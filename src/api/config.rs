//! Reads and validates the config object that the host passes to a manager.

use super::{preview::read_preview, warnings};
use crate::{
    core::{geometry::Axis, gesture::Thresholds, scroll::Curve},
    dom::{matcher::Matcher, scroller::CustomScroll, text::words, value::HostValue},
    protocol::{
        class::Class,
        host::{CALLBACKS, Host},
        options::{Options, ScrollOptions},
        reader::{Reader, mismatch},
    },
};
use js_sys::Object;
use std::rc::Rc;
use wasm_bindgen::prelude::*;

/// Merges `changes` over the `earlier` config and validates the result. Both are copied, so editing them
/// later has no effect.
pub fn read_options(
    earlier: &HostValue,
    changes: &HostValue,
    host: &Host,
    class: &Class,
) -> Result<Rc<Options>, JsValue> {
    if !changes.is_object() {
        return Err(mismatch(&"config".into(), &"an object".into(), changes));
    }
    let config = merged(earlier, changes)?;
    warnings::reading(|findings| {
        let read = Reader::new(config.clone(), "", findings);
        let mut options = read_shared(&read, config, host, class);
        (class.read_options)(&read, &mut options, host);
        findings.error.take().map_or(Ok(Rc::new(options)), Err)
    })
}

/// What only some classes have is left at its default.
fn read_shared(read: &Reader, config: HostValue, host: &Host, class: &Class) -> Options {
    let items = class.item_options;
    if !items.iter().any(|name| read.has(name)) && host.0.get("onExternalDrop").is_falsy() {
        read.reject(items[0], "a string or an array of strings");
    }
    if let Some(announcements) = read.section("announcements", "announcements.", true) {
        for name in ["start", "move", "refused", "drop", "cancel", "hint"] {
            announcements.function(name);
        }
    }
    let (items, targets) = (read.matcher(items), read.matcher(["droppableKind", "droppableSelector"]));
    let preview =
        read.section("preview", "preview.", class.has_preview).map(|preview| read_preview(&preview, None));
    let (scroll, custom_scroll) = read_scroll(read, class.paces_scroll)
        .map_or_else(Default::default, |(scroll, custom)| (Some(scroll), custom));
    Options {
        disabled: read.flag("disabled", false),
        items,
        targets,
        handle_selector: read.selector("handleSelector"),
        no_drag_selector: read.selector("noDragSelector"),
        thresholds: Thresholds {
            drag: read.threshold("dragThreshold", 10.0),
            click: read.threshold("clickThreshold", 10.0),
            hold: read.threshold("touchTolerance", 8.0),
        },
        touch_delay: read.amount("touchDelay", 250.0),
        cancel_on_escape: read.flag("cancelOnEscape", true),
        cancel_on_pointer_leave: read.flag("cancelOnPointerLeave", false),
        exclusive: read.has("exclusive").then(|| read.flag("exclusive", false)),
        keyboard: read.flag("keyboard", true),
        keyboard_step: read.amount("keyboardStep", 10.0),
        focusable: read.flag("focusable", false),
        tap_to_move: read.flag("tapToMove", false),
        get_item_id: read.function("getItemId"),
        get_label: read.function("getLabel"),
        announcements: read.raw("announcements"),
        drop_edge: read.flag("dropEdge", false),
        nearest: read.choice("collision", "pointer nearest", &[]).is_some_and(|choice| choice.is("nearest")),
        axis: read.choice("axis", "x y", &[]).map(|choice| if choice.is("x") { Axis::X } else { Axis::Y }),
        grid: Some(read.amount("grid", 0.0)).filter(|step| *step > 0.0),
        bounds: read.checked("bounds", "an element or a rectangle", |value| value.rect().is_some()),
        modify: read.function("modify"),
        preview,
        animation: read.amount("animation", 200.0),
        scroll,
        custom_scroll,
        config,
        lists: Matcher::none(),
        grip_selector: None,
        copy_key: None,
        group: None,
        snap: None,
        crosses_frames: false,
        prevents_press_default: false,
        controlled: false,
        has_offset: true,
        own: Rc::new(()),
    }
}

/// Fails with whatever a getter among the `changes` throws.
fn merged(earlier: &HostValue, changes: &HostValue) -> Result<HostValue, JsValue> {
    let assign =
        |target: Object, source: &HostValue| Object::try_assign(&target, source.unchecked_ref::<Object>());
    assign(assign(Object::new(), earlier)?, changes).map(JsCast::unchecked_into)
}

fn read_scroll(read: &Reader, is_paced: bool) -> Option<(ScrollOptions, CustomScroll)> {
    let default_curve = if is_paced { Curve::Quadratic } else { Curve::Constant };
    let zone = read.threshold("scrollThreshold", 100.0);
    let speed = Some(read.amount("scrollSpeed", 10.0)).filter(|_| !is_paced || read.has("scrollSpeed"));
    let read = read.section("autoScroll", "autoScroll.", true)?;
    let strength = read.raw("strength");
    let named = (!strength.is_function())
        .then(|| read.choice("strength", "constant linear quadratic", &["a function"]));
    let curve = match named.flatten() {
        Some(name) if name.is("constant") => Curve::Constant,
        Some(name) if name.is("linear") => Curve::Linear,
        Some(_) => Curve::Quadratic,
        None => default_curve,
    };
    let options = ScrollOptions {
        zone,
        speed,
        curve,
        strength,
        can_scroll: read.function("canScroll"),
        on_scroll: read.function("onScroll"),
    };
    Some((options, CustomScroll { include: read.function("include"), scroll_by: read.function("scrollBy") }))
}

/// Checks that each callback given is a function, and that any which is required is there.
pub fn check_callbacks(callbacks: &HostValue, class: &Class) -> Result<(), JsValue> {
    if !callbacks.is_null_or_undefined() && !callbacks.is_object() {
        return Err(mismatch(&"callbacks".into(), &"an object".into(), callbacks));
    }
    for name in words(CALLBACKS).iter() {
        let callback = callbacks.get_by(&name);
        let is_required = name.is(class.required_callback);
        if !callback.is_function() && (is_required || !callback.is_null_or_undefined()) {
            return Err(mismatch(&name, &"a function".into(), &callback));
        }
    }
    Ok(())
}
