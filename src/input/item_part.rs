//! Which parts of an item can start a drag.

use crate::{
    dom::{element::Element, label::OVERLAYS, transforms, tree},
    drag::state::Drag,
    protocol::items::{handle_of, is_any_item, is_grip, is_handle, is_no_drag},
};

/// Parts that need the pointer and the keys for themselves.
const FIELDS: &str = "input:not([type=button],[type=submit],[type=reset],[type=image],[type=checkbox],[type=radio]),\
    textarea,select,audio[controls],video[controls],[contenteditable]:not([contenteditable=false])";
/// Parts that act on a click or a key, and can still be dragged from.
const BUTTONS: &str = "button,a[href],input,label,summary,[role^=menu]";
/// Elements that are buttons by their role. This applies only inside an item: an item that itself has such a
/// role is still picked up by a tap.
const BUTTON_ROLES: &str =
    "[role=button],[role=link],[role=tab],[role=option],[role=checkbox],[role=radio],[role=switch]";
/// Elements that are fields by their role, and a button whose menu is open. This applies only inside an item:
/// an item that itself matches can still be dragged.
const FIELD_ROLES: &str = "[role=slider],[role=scrollbar],[role=spinbutton],[role=separator][tabindex],\
    [role=textbox],[role=searchbox],[role=combobox],[aria-haspopup][aria-expanded=true]";

/// The part of an item that was pressed or focused.
#[derive(Clone, Copy, PartialEq)]
pub enum ItemPart {
    Handle,
    Body,
    Button,
    /// A button in a handle, such as the one that closes a panel from its title bar.
    HandleButton,
    Field,
}

impl ItemPart {
    /// The part of `item` that `target` belongs to.
    pub fn of(target: &Element, item: &Element) -> Self {
        // Unlike a field, this also overrules a handle inside it.
        if target.closest(&|part| part == item || is_no_drag(part)).is_some_and(|part| is_no_drag(&part)) {
            return Self::Field;
        }
        let mut button = None;
        for part in target.self_and_ancestors() {
            if (is_handle(&part) || is_grip(&part)) && part.closest(&is_any_item).as_ref() == Some(item) {
                let is_own = button.is_none_or(|button| is_same_control(&button, &part));
                return if is_own { Self::Handle } else { Self::HandleButton };
            }
            let is_inner = part != *item;
            if is_field(&part) || (is_inner && is_inner_field(&part)) {
                return Self::Field;
            }
            if part.matches(BUTTONS) || (is_inner && part.matches(BUTTON_ROLES)) {
                button = button.or(Some(part));
            }
            if !is_inner {
                break;
            }
        }
        // The `contenteditable` element may be an ancestor of the item.
        if target.native().is_content_editable() {
            return Self::Field;
        }
        button.map_or(Self::Body, |_| Self::Button)
    }

    /// Whether a pointer that is down on this part may drag `item`.
    pub fn drags(self, item: &Element) -> bool {
        match self {
            Self::Handle | Self::HandleButton => true,
            Self::Body | Self::Button => handle_of(item).is_none(),
            Self::Field => false,
        }
    }

    /// Whether keys pressed on `target`, which is in this part, are meant for `item` rather than for a
    /// control in it.
    pub fn takes_keys(self, target: &Element, item: &Element) -> bool {
        self == Self::Handle || (self != Self::Field && is_same_control(target, item))
    }

    /// Whether a tap on this part picks `item` up, rather than clicking.
    pub fn takes_taps(self, item: &Element) -> bool {
        matches!(self, Self::Handle | Self::Body) && self.drags(item)
    }
}

/// Whether `target` is in a control other than the dragged item or a handle, such as the menu that called
/// `pickUp`.
pub fn is_other_control(drag: &Drag, target: &Element) -> bool {
    let control = target.closest(&|part| part.matches(BUTTONS) || is_field(part));
    control.is_some_and(|control| {
        let own = control.closest(&|outer| *outer == drag.element() || is_handle(outer) || is_grip(outer));
        !own.is_some_and(|own| is_same_control(&control, &own))
    })
}

/// Whether `target` is outside every control in `item`, so that nothing there depends on `mousedown`.
pub fn is_plain(target: &Element, item: &Element) -> bool {
    let is_control = |part: &Element| part.matches(BUTTONS) || part.matches(BUTTON_ROLES);
    let nearest = target.closest(&|part| part == item || is_control(part) || part.has_attribute("tabindex"));
    nearest.as_ref() == Some(item) && !is_control(item)
}

/// Whether `inner` is `outer`, or fills most of its width from inside a shadow root, as the `<button>` in a
/// web component does.
pub fn is_same_control(inner: &Element, outer: &Element) -> bool {
    inner == outer || (*inner.root() != *outer.root() && inner.offset_size().x * 2.0 >= outer.offset_size().x)
}

pub fn is_field(part: &Element) -> bool {
    part.matches(FIELDS) || is_no_drag(part)
}

/// Whether `part` keeps the pointer and the keys from an item around it.
fn is_inner_field(part: &Element) -> bool {
    let is_fullscreen = part.document().fullscreen_element().is_some() && transforms::is_in_top_layer(part);
    part.matches(FIELD_ROLES) || part.matches(OVERLAYS) || is_fullscreen || is_slider_track(part)
}

/// Only a slider's thumb has the `slider` role, so the track is recognised by containing a thumb and having
/// `touch-action: none`.
fn is_slider_track(part: &Element) -> bool {
    tree::count(part, "[role=slider],[type=range]") > 0 && part.css_is("touch-action", "none")
}
