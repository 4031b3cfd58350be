//! Reads and validates the config object that the host passes to a manager.

use super::{
    preview::read_preview,
    reader::{Reader, mismatch},
};
use crate::{
    core::{
        cell::OptionCell,
        geometry::{Axis, Point},
        gesture::Thresholds,
        scroll::Curve,
    },
    dom::{scroller::CustomScroll, text::words, value::HostValue},
    drag::options::{Options, ScrollOptions},
};
use js_sys::Object;
use std::rc::Rc;
use wasm_bindgen::prelude::*;

/// Which manager class the options are for. The classes differ in option names and in defaults.
#[derive(Clone, Copy, PartialEq)]
#[allow(dead_code, reason = "each engine has only some of the classes")]
pub enum ManagerKind {
    DragDrop,
    Sortable,
    Grid,
}

const DROPPABLE: [&str; 2] = ["droppableKind", "droppableSelector"];

pub const CALLBACKS: &str = "getItemPosition getItemData canDrag canDrop onDragStart onDragMove onDrop onDragCancel \
    onDragEnd onClick onExternalDrop onReorder onExpand onDropOutside onCombine getLabel getItemId \
    getCompanions onDropOn onLayout";

/// Merges `changes` over the `earlier` config and validates the result. Both are copied, so editing them
/// later has no effect.
pub fn read_options(
    earlier: &HostValue,
    changes: &HostValue,
    callbacks: &HostValue,
    kind: ManagerKind,
) -> Result<Rc<Options>, JsValue> {
    // The first test lets the compiler leave out the options of a class that this engine lacks.
    let sorts = cfg!(feature = "sort") && kind == ManagerKind::Sortable;
    let is_grid = cfg!(feature = "grid") && kind == ManagerKind::Grid;
    let only_reports = !sorts && !is_grid;
    if !changes.is_object() {
        return Err(mismatch(&"config".into(), "an object", changes));
    }
    let config = merged(earlier, changes)?;
    super::extras::check(&config, callbacks)?;
    let error = OptionCell::empty();
    let read = Reader::new(config.clone(), "", &error);
    let (items, targets) = if !only_reports {
        (["itemKind", "itemSelector"], ["listKind", "listSelector"])
    } else {
        (["draggableKind", "draggableSelector"], DROPPABLE)
    };
    if !items.iter().any(|name| read.has(name)) && callbacks.get("onExternalDrop").is_falsy() {
        read.reject(items[0], "a string or an array of strings");
    }
    if let Some(announcements) = read.section("announcements", "announcements.", true) {
        for name in ["start", "move", "refused", "drop", "cancel", "hint"] {
            announcements.function(name);
        }
    }
    let (items, targets) = (read.matcher(items), read.matcher(targets));
    // Leaving the window cancels by default only when there are drop targets. In a sort or a free drag, users
    // often overshoot.
    let aims_at_targets = only_reports && !targets.is_empty();
    let group = sorts
        .then(|| read.checked("group", "a string", |value| value.is_string()).text()?.non_empty())
        .flatten();
    let preview = read.section("preview", "preview.", sorts).map(|preview| read_preview(&preview, None));
    let (scroll, custom_scroll) = read_scroll(&read, !only_reports)
        .map_or_else(Default::default, |(scroll, custom)| (Some(scroll), custom));
    let options = Rc::new(Options {
        disabled: read.flag("disabled", false),
        crosses_frames: if sorts { group.is_some() } else { read.flag("crossFrames", false) },
        group,
        items,
        targets,
        handle_selector: read.selector("handleSelector"),
        no_drag_selector: read.selector("noDragSelector"),
        #[cfg(feature = "sort")]
        drop_targets: read.matcher(DROPPABLE),
        #[cfg(feature = "sort")]
        get_companions: if sorts { read.function("getCompanions") } else { HostValue::default() },
        #[cfg(feature = "sort")]
        copy_key: sorts
            .then(|| {
                read.choice("copyKey", "'Alt', 'Control', 'Meta' or 'Shift'")
                    .and_then(|_| read.raw("copyKey").text())
            })
            .flatten(),
        thresholds: Thresholds {
            drag: read.threshold("dragThreshold", 10.0),
            click: read.threshold("clickThreshold", 10.0),
            hold: read.threshold("touchTolerance", 8.0),
        },
        touch_delay: read.amount("touchDelay", 250.0),
        prevents_press_default: only_reports,
        cancel_on_escape: read.flag("cancelOnEscape", true),
        cancel_on_pointer_leave: read.flag("cancelOnPointerLeave", aims_at_targets),
        exclusive: read.has("exclusive").then(|| read.flag("exclusive", false)),
        keyboard: read.flag("keyboard", true),
        keyboard_step: read.amount("keyboardStep", 10.0),
        focusable: read.flag("focusable", false),
        sorts,
        tap_to_move: read.flag("tapToMove", false),
        get_item_id: read.function("getItemId"),
        get_label: read.function("getLabel"),
        announcements: read.raw("announcements"),
        drop_edge: read.flag("dropEdge", false),
        nearest: read.choice("collision", "'pointer' or 'nearest'") == Some(1),
        axis: read.choice("axis", "'x' or 'y'").map(|index| if index == 0 { Axis::X } else { Axis::Y }),
        grid: Some(read.amount("grid", 0.0)).filter(|step| *step > 0.0),
        snap: only_reports.then(|| read_snap(&read)).flatten(),
        bounds: read.checked("bounds", "an element or a rectangle", |value| value.rect().is_some()),
        modify: read.function("modify"),
        preview,
        animation: read.amount("animation", 200.0),
        #[cfg(feature = "sort")]
        line_feedback: sorts && read.choice("feedback", "'gap' or 'line'") == Some(1),
        controlled: !only_reports && read.flag("controlled", false),
        #[cfg(feature = "grid")]
        compacts: is_grid
            && read
                .checked("compact", "'up' or false", |value| {
                    value.as_bool() == Some(false) || value.clone().text().is_some_and(|text| text.is("up"))
                })
                .as_bool()
                .is_none(),
        #[cfg(any(feature = "sort", feature = "grid"))]
        swap: !only_reports && read.flag("swap", false),
        #[cfg(feature = "sort")]
        indent: sorts.then(|| read.amount("indent", 0.0)).filter(|indent| *indent > 0.0),
        #[cfg(feature = "sort")]
        placeholder: sorts && read.flag("placeholder", false),
        scroll,
        custom_scroll,
        config,
    });
    if let Some(conflict) = super::conflicts::find(&options, callbacks) {
        error.get_or_set(|| conflict);
    }
    error.take().map_or(Ok(options), Err)
}

/// Fails with whatever a getter among the `changes` throws.
fn merged(earlier: &HostValue, changes: &HostValue) -> Result<HostValue, JsValue> {
    let assign =
        |target: Object, source: &HostValue| Object::try_assign(&target, source.unchecked_ref::<Object>());
    assign(assign(Object::new(), earlier)?, changes).map(JsCast::unchecked_into)
}

fn read_snap(read: &Reader) -> Option<Point> {
    fn steps(value: &HostValue) -> Option<Point> {
        let steps = value.as_f64().map(|step| Point::ONE * step).or_else(|| value.point());
        steps.filter(|steps| [steps.x, steps.y].iter().all(|step| (0.0..f64::INFINITY).contains(step)))
    }
    let given = read.checked("snap", "a number or { x, y }, 0 or more", |value| steps(value).is_some());
    steps(&given).filter(|steps| *steps != Point::ZERO)
}

fn read_scroll(read: &Reader, is_paced: bool) -> Option<(ScrollOptions, CustomScroll)> {
    let default_curve = if is_paced { Curve::Quadratic } else { Curve::Constant };
    let zone = read.threshold("scrollThreshold", 100.0);
    let speed = Some(read.amount("scrollSpeed", 10.0)).filter(|_| !is_paced || read.has("scrollSpeed"));
    let read = read.section("autoScroll", "autoScroll.", true)?;
    let strength = read.raw("strength");
    let named = (!strength.is_function())
        .then(|| read.choice("strength", "'constant', 'linear', 'quadratic' or a function"));
    let curve = match named.flatten() {
        Some(0) => Curve::Constant,
        Some(1) => Curve::Linear,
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
pub fn check_callbacks(callbacks: &HostValue, kind: ManagerKind) -> Result<(), JsValue> {
    if !callbacks.is_null_or_undefined() && !callbacks.is_object() {
        return Err(mismatch(&"callbacks".into(), "an object", callbacks));
    }
    for name in words(CALLBACKS).iter() {
        let callback = callbacks.get_by(&name);
        let is_required = kind == ManagerKind::DragDrop && name.is("getItemPosition");
        if !callback.is_function() && (is_required || !callback.is_null_or_undefined()) {
            return Err(mismatch(&name, "a function", &callback));
        }
    }
    Ok(())
}
