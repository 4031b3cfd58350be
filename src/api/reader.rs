//! Typed reading of a host's options, with errors that name the option.

use crate::{
    core::geometry::Point,
    dom::{
        node::Node,
        slot::Slot,
        value::{Value, array, array_of, builtin, error, fill, global, text, undefined},
    },
};

/// The error for a value that is not what `name` takes.
pub fn mismatch(name: &Value, expected: &str, got: &Value) -> Value {
    let shown = if got.is_function() {
        text("a function")
    } else if got.is_string() || got.is_object() {
        builtin("JSON", "stringify", &[got]).present().unwrap_or_else(|| text("an object"))
    } else {
        global().invoke("String", &[got])
    };
    error(&fill("Dragline: @ must be @, but got @", &[name, &text(expected), &shown]))
}

/// Reads one object. A bad value gives the default and is kept as the error, so callers check once at the end.
pub struct Reader<'a> {
    object: Value,
    prefix: &'static str,
    error: &'a Slot<Value>,
}

impl<'a> Reader<'a> {
    pub fn new(object: Value, prefix: &'static str, error: &'a Slot<Value>) -> Self {
        Self { object, prefix, error }
    }

    /// A reader of the object at `name`, which may also be a boolean. `None` if it is off.
    pub fn section(&self, name: &str, prefix: &'static str, default: bool) -> Option<Self> {
        let value = self
            .checked(name, "a boolean or an object", |value| value.is_object() || value.as_bool().is_some());
        let is_on = if value.is_nullish() { default } else { value.is_truthy() };
        is_on.then(|| Self::new(value, prefix, self.error))
    }

    /// The value as it was given.
    pub fn raw(&self, name: &str) -> Value {
        self.object.get(name)
    }

    /// Records that the value at `name` is not as `expected`. The first such error stands.
    pub fn reject(&self, name: &str, expected: &str) {
        let error = self.error.take();
        self.error.set(error.unwrap_or_else(|| {
            mismatch(&fill("@@", &[&text(self.prefix), &text(name)]), expected, &self.raw(name))
        }));
    }

    /// The value if it passes `test`, and `undefined` if it is missing or does not.
    pub fn checked(&self, name: &str, expected: &str, test: fn(&Value) -> bool) -> Value {
        let value = self.raw(name);
        if !value.is_nullish() {
            if test(&value) {
                return value;
            }
            self.reject(name, expected);
        }
        undefined()
    }

    pub fn number_where(&self, name: &str, default: f64, expected: &str, test: fn(&Value) -> bool) -> f64 {
        self.checked(name, expected, test).as_f64().unwrap_or(default)
    }

    /// A distance that may be infinite, meaning never or always.
    pub fn threshold(&self, name: &str, default: f64) -> f64 {
        self.number_where(name, default, "a number, 0 or more", |value| value.to_number() >= 0.0)
    }

    pub fn amount(&self, name: &str, default: f64) -> f64 {
        self.number_where(name, default, "a finite number, 0 or more", |value| {
            (0.0..f64::INFINITY).contains(&value.to_number())
        })
    }

    pub fn flag(&self, name: &str, default: bool) -> bool {
        self.checked(name, "true or false", |value| value.as_bool().is_some()).as_bool().unwrap_or(default)
    }

    pub fn function(&self, name: &str) -> Value {
        self.checked(name, "a function", |value| value.is_function())
    }

    pub fn point(&self, name: &str) -> Option<Point> {
        self.checked(name, "{ x, y } with finite numbers", |value| value.to_point().is_some()).to_point()
    }

    pub fn element(&self, name: &str) -> Option<Node> {
        self.checked(name, "an element", |value| value.clone().into_element().is_some()).into_element()
    }

    /// Which of the `choices`, written `'a' or 'b'`, was given. Counted from zero.
    pub fn choice(&self, name: &str, choices: &str) -> Option<usize> {
        let value = Some(self.raw(name)).filter(|value| !value.is_nullish())?;
        let index = text(choices).split("'").items().skip(1).step_by(2).position(|choice| choice == value);
        if index.is_none() {
            self.reject(name, choices);
        }
        index
    }

    /// One string or several, as an array: trimmed, and without blanks.
    pub fn strings(&self, name: &str) -> Value {
        let strings = array();
        for each in array_of(&[&self.raw(name)]).run("flat").items().filter(|each| !each.is_nullish()) {
            if !each.is_string() {
                self.reject(name, "a string or an array of strings");
            } else if let Some(trimmed) = each.run("trim").present() {
                strings.push(&trimmed);
            }
        }
        strings
    }
}
