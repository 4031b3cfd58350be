//! Typed reading of a host's options, with errors that name the option.

use crate::{
    core::{cell::OptionCell, geometry::Point},
    dom::{
        element::Element,
        matcher::Matcher,
        selector::Selector,
        text::Text,
        value::{HostValue, array_of, own_window},
    },
};
use js_sys::{Array, JSON};
use wasm_bindgen::prelude::*;

/// The error for a value that is not what `name` takes.
pub fn mismatch(name: &Text, expected: &Text, got: &JsValue) -> JsValue {
    let shown: JsValue = if got.is_function() {
        "a function".into()
    } else if got.is_string() || got.is_object() {
        // `JSON.stringify` throws on a circular object.
        JSON::stringify(got)
            .ok()
            .map(JsValue::from)
            .filter(JsValue::is_string)
            .unwrap_or_else(|| "an object".into())
    } else {
        got.clone()
    };
    Text::fill("Dragline: @ must be @, but got @", &[name, expected, &Text::fill("@", &[&shown]).excerpt()])
        .into_error()
}

/// What is found out while some options are read.
#[derive(Default)]
pub struct Findings {
    /// The first error.
    pub error: OptionCell<JsValue>,
    /// If it is wanted: for each name that is read, its object, its prefix and the name.
    pub log: Option<Array>,
}

/// Reads the options of one object. An invalid value yields the default, so callers check for errors once, at the end.
pub struct Reader<'a> {
    object: HostValue,
    prefix: &'static str,
    findings: &'a Findings,
}

impl<'a> Reader<'a> {
    pub fn new(object: HostValue, prefix: &'static str, findings: &'a Findings) -> Self {
        Self { object, prefix, findings }
    }

    /// A reader for the nested options at `name`, which may also be a boolean. Returns `None` if the feature
    /// is turned off.
    pub fn section(&self, name: &str, prefix: &'static str, default: bool) -> Option<Self> {
        let value = self
            .checked(name, "a boolean or an object", |value| value.is_object() || value.as_bool().is_some());
        let is_on = if value.is_undefined() { default } else { value.is_truthy() };
        is_on.then(|| Self::new(value, prefix, self.findings))
    }

    /// The value at `name`, unchecked.
    pub fn raw(&self, name: &str) -> HostValue {
        if let Some(log) = &self.findings.log {
            log.push(&array_of(&[&self.object, &self.prefix.into(), &name.into()]));
        }
        self.object.get(name)
    }

    pub fn has(&self, name: &str) -> bool {
        !self.raw(name).is_null_or_undefined()
    }

    /// Records that the value at `name` is not as `expected`. Only the first error is kept.
    pub fn reject(&self, name: &str, expected: &str) {
        self.reject_for(name, &expected.into());
    }

    fn reject_for(&self, name: &str, expected: &Text) {
        self.findings.error.get_or_set(|| {
            mismatch(&Text::fill("@@", &[&self.prefix.into(), &name.into()]), expected, &self.raw(name))
        });
    }

    /// Records that a `pair` of options is in use, if it is.
    pub fn forbid(&self, pair: &str, is_in_use: bool) {
        if is_in_use {
            self.findings.error.get_or_set(|| {
                Text::fill("Dragline: @ cannot be used together", &[&pair.into()]).into_error()
            });
        }
    }

    /// The value if it passes `test`, and `undefined` if it is missing or does not.
    pub fn checked(&self, name: &str, expected: &str, test: fn(&HostValue) -> bool) -> HostValue {
        let value = self.raw(name);
        if !value.is_null_or_undefined() {
            if test(&value) {
                return value;
            }
            self.reject(name, expected);
        }
        HostValue::default()
    }

    pub fn number_where(
        &self,
        name: &str,
        default: f64,
        expected: &str,
        test: fn(&HostValue) -> bool,
    ) -> f64 {
        self.checked(name, expected, test).as_f64().unwrap_or(default)
    }

    /// A distance in pixels. `Infinity` is allowed, so that a host can say "never" or "always".
    pub fn threshold(&self, name: &str, default: f64) -> f64 {
        self.number_where(name, default, "a number, 0 or more", |value| value.number() >= 0.0)
    }

    pub fn amount(&self, name: &str, default: f64) -> f64 {
        self.number_where(name, default, "a finite number, 0 or more", |value| {
            (0.0..f64::INFINITY).contains(&value.number())
        })
    }

    pub fn flag(&self, name: &str, default: bool) -> bool {
        self.checked(name, "true or false", |value| value.as_bool().is_some()).as_bool().unwrap_or(default)
    }

    pub fn function(&self, name: &str) -> HostValue {
        self.checked(name, "a function", |value| value.is_function())
    }

    pub fn point(&self, name: &str) -> Option<Point> {
        self.checked(name, "{ x, y } with finite numbers", |value| value.point().is_some()).point()
    }

    /// The distances between lines, across and down. Zero is for no lines.
    pub fn steps(&self, name: &str) -> Option<Point> {
        fn steps(value: &HostValue) -> Option<Point> {
            let steps = value.as_f64().map(|step| Point::ONE * step).or_else(|| value.point());
            steps.filter(|steps| [steps.x, steps.y].iter().all(|step| (0.0..f64::INFINITY).contains(step)))
        }
        steps(&self.checked(name, "a number or { x, y }, 0 or more", |value| steps(value).is_some()))
            .filter(|steps| *steps != Point::ZERO)
    }

    pub fn element(&self, name: &str) -> Option<Element> {
        self.checked(name, "an element", |value| value.element().is_some()).element()
    }

    /// The string at `name`, if it is one of the space-separated `choices`. The error quotes them, and then says `or_else`.
    pub fn choice(&self, name: &str, choices: &str, or_else: &[&str]) -> Option<Text> {
        let given = self.raw(name).text().filter(|given| given.is_one_of(choices));
        if given.is_none() && self.has(name) {
            let all = Text::from(choices).replace(r"\S+", "'$&'").split(" ");
            or_else.iter().for_each(|other| _ = all.push(&(*other).into()));
            self.reject_for(name, &Text::join(&all, ", ").replace(", ([^,]*)$", " or $1"));
        }
        given
    }

    /// Reads a string or an array of strings. Each is trimmed, and empty ones are left out.
    pub fn strings(&self, name: &str) -> Array<Text> {
        let strings = Array::new_typed();
        for each in array_of(&[&self.raw(name)]).flat(1).iter().filter(|each| !each.is_null_or_undefined()) {
            match Text::of(each).map(|text| text.trim()) {
                Some(text) if text.is_truthy() => drop(strings.push(&text)),
                Some(_) => {}
                None => self.reject(name, "a string or an array of strings"),
            }
        }
        strings
    }

    /// A CSS selector. It is parsed now, so that a mistake throws here and not at the first press.
    pub fn selector(&self, name: &str) -> Option<Selector> {
        let given = Text::of(self.checked(name, "a CSS selector", |value| value.is_string()).into())?;
        let selector = Selector::parse(given, own_window().document()?.unchecked_ref());
        if selector.is_none() {
            self.reject(name, "a valid CSS selector");
        }
        selector
    }

    /// Reads a pair of options such as `itemKind` and `itemSelector`.
    pub fn matcher(&self, [kind, selector]: [&str; 2]) -> Matcher {
        Matcher { kinds: self.strings(kind), selector: self.selector(selector) }
    }
}
