//! Web Animations. They leave the `style` attribute alone, so a framework that renders mid-drag cannot
//! overwrite them.

use super::{
    bindings::{AnimationExt, EffectExt},
    element::Element,
    text::{Text, words},
    value::{OrReport, array_of},
};
use crate::core::cell::OptionCell;
use js_sys::{Array, Object, Reflect, Set};
use std::rc::Rc;
use wasm_bindgen::JsCast;
pub use web_sys::CompositeOperation as Composite;
use web_sys::{AnimationPlayState, FillMode, GetAnimationsOptions, KeyframeAnimationOptions};

/// An animation that holds its last value until this is dropped. It does nothing in jsdom.
pub struct Animation(Option<web_sys::Animation>);

impl Animation {
    /// Eases `property` from the first of `values` to the second.
    pub fn new(
        element: &Element,
        property: &str,
        [from, to]: [&Text; 2],
        duration_ms: f64,
        composite: Composite,
    ) -> Self {
        let keyframes = Object::new();
        Reflect::set(&keyframes, &property.into(), &array_of(&[from, to])).or_report();
        Self::play(element, &keyframes, duration_ms, composite)
    }

    fn play(element: &Element, keyframes: &Object, duration_ms: f64, composite: Composite) -> Self {
        if !can_animate(element) {
            return Self(None);
        }
        let options = KeyframeAnimationOptions::new();
        options.set_duration(duration_ms);
        options.set_easing("cubic-bezier(.2,0,0,1)");
        options.set_fill(FillMode::Both);
        options.set_composite(composite);
        let animation = element.native().animate_with_keyframe_animation_options(Some(keyframes), &options);
        // The polyfills in hosts' tests lack `persist`. They never remove a finished animation, so the error
        // does not matter.
        let _ = animation.unchecked_ref::<AnimationExt>().persist();
        // Chromium returns null for an element in an iframe that has been removed.
        Self(Some(animation).filter(|animation| !animation.is_null()))
    }

    /// Holds one property at a value.
    pub fn hold(element: &Element, property: &str, value: &Text) -> Self {
        Self::new(element, property, [value; 2], 0.0, Composite::Replace)
    }

    /// Holds `name:value;name:value` declarations, with each `@` replaced by the next number.
    pub fn hold_all(element: &Element, declarations: &str, numbers: &[f64]) -> Self {
        let keyframes = Object::new();
        for parts in Text::numbers(declarations, numbers).split(";").iter().map(|each| each.split(":")) {
            Reflect::set(&keyframes, &parts.get(0), &array_of(&[&parts.get(1), &parts.get(1)])).or_report();
        }
        Self::play(element, &keyframes, 0.0, Composite::Replace)
    }

    /// Gives a hold another value, which costs the browser less than a new hold does.
    fn hold_at(&self, property: &str, value: &Text) {
        if let Some(effect) = self.0.as_ref().and_then(|animation| animation.effect()) {
            let keyframes = Object::new();
            Reflect::set(&keyframes, &property.into(), &array_of(&[value, value])).or_report();
            effect.unchecked_ref::<EffectExt>().set_keyframes(&keyframes);
        }
    }

    /// Takes a hold off until `resume`.
    pub fn suspend(&self) {
        self.0.as_ref().inspect(|animation| animation.cancel());
    }

    pub fn resume(&self) {
        self.0.as_ref().and_then(|animation| animation.finish().or_report());
    }

    /// How far it has got, from 0 to 1, easing included.
    pub fn progress(&self) -> f64 {
        self.0
            .as_ref()
            .and_then(|animation| animation.effect()?.get_computed_timing().get_progress())
            .unwrap_or(0.0)
    }
}

impl Drop for Animation {
    fn drop(&mut self) {
        self.suspend();
    }
}

/// A property that is held at a value which changes at every move.
#[derive(Default)]
pub struct Hold(OptionCell<Rc<Animation>>);

impl Hold {
    /// With no `value`, it lets go.
    pub fn set(&self, item: &Element, property: &str, value: Option<Text>, composite: Composite) {
        match (value, self.0.get()) {
            (Some(value), Some(held)) => held.hold_at(property, &value),
            (value, _) => self
                .0
                .put(value.map(|value| Rc::new(Animation::new(item, property, [&value; 2], 0.0, composite)))),
        }
    }

    pub fn clear(&self) {
        self.0.clear();
    }
}

fn animations_of(element: &Element, includes_inner: bool) -> Array<web_sys::Animation> {
    let options = GetAnimationsOptions::new();
    options.set_subtree(includes_inner);
    // jsdom has no `getAnimations`.
    element.extras().get_animations(&options).ok().flatten().unwrap_or_else(Array::new_typed)
}

/// Stops whatever is playing on `element` or inside it.
pub fn cancel_all(element: &Element) {
    animations_of(element, true).iter().for_each(|animation| animation.cancel());
}

pub fn is_playing(element: &Element) -> bool {
    animations_of(element, false)
        .iter()
        .any(|animation| animation.play_state() == AnimationPlayState::Running)
}

/// Whether an animation of one of the `properties` is playing.
pub fn is_changing(element: &Element, properties: &str) -> bool {
    animations_of(element, false).iter().any(|animation| {
        animation.play_state() == AnimationPlayState::Running
            && animation.effect().is_some_and(|effect| sets_any(effect.unchecked_ref(), properties))
    })
}

fn sets_any(effect: &EffectExt, properties: &str) -> bool {
    effect
        .keyframes()
        .iter()
        .any(|frame| words(properties).iter().any(|name| !frame.get_by(&name).is_undefined()))
}

/// Finishes each animation of one of the `properties` that is about to start on one of the `elements`, so that the host hears
/// it end. The `root` is asked once, because asking an element costs the browser time for every animation in the page.
pub fn skip_new(root: &Element, elements: &Set<Element>, properties: &str) {
    let is_slide = |effect: &EffectExt| elements.has(&effect.target()) && sets_any(effect, properties);
    for animation in animations_of(root, true).iter() {
        if animation.pending() && animation.effect().is_some_and(|effect| is_slide(effect.unchecked_ref())) {
            // An endless animation cannot be finished, and is no slide.
            let _ = animation.finish();
        }
    }
}

pub fn can_animate(element: &Element) -> bool {
    element.extras().animate().is_some()
}

/// `duration_ms`, or zero if the user prefers reduced motion or Web Animations are missing.
pub fn motion_time(element: &Element, duration_ms: f64) -> f64 {
    // jsdom has no `matchMedia`.
    let query = || element.window().match_media("(prefers-reduced-motion:reduce)").ok().flatten();
    if can_animate(element) && !query().is_some_and(|query| query.matches()) { duration_ms } else { 0.0 }
}
