//! `dragline/pointer` has none of the extras. Asking for one is an error, as ignoring it would hide a missing feature.

pub mod extras {
    use crate::{
        dom::{
            text::{Text, words},
            value::HostValue,
        },
        protocol::{class::Class, manager::Manager},
    };
    use std::rc::Rc;
    use wasm_bindgen::JsValue;

    const OPTIONS: &str = "keyboard keyboardStep focusable tapToMove getLabel announcements crossFrames dropEdge \
        collision snap multiple exclusive preview draggableSelector droppableSelector handleSelector noDragSelector";

    pub struct Extras;

    impl Extras {
        pub fn attach(_: &Rc<Manager>, _: &Class) -> Self {
            Self
        }

        pub fn update(&self) {}

        pub fn destroy(&self) {}
    }

    pub fn check(config: &HostValue, callbacks: &HostValue) -> Result<(), JsValue> {
        let scroll = config.get("autoScroll");
        for (object, names) in
            [(config, OPTIONS), (&scroll, "include scrollBy"), (callbacks, "onExternalDrop")]
        {
            for name in words(names).iter() {
                let value = object.get_by(&name);
                // `collision: 'pointer'` is what this engine does anyway.
                if value.is_truthy()
                    && !value.text().is_some_and(|text| name.is("collision") && text.is("pointer"))
                {
                    return Err(lacks(&name));
                }
            }
        }
        Ok(())
    }

    pub fn pick_up(_: &Manager, _: &HostValue) -> Result<bool, JsValue> {
        Err(lacks(&"pickUp".into()))
    }

    pub fn drop_on(_: &Manager, _: &HostValue) -> Result<bool, JsValue> {
        Err(lacks(&"dropOn".into()))
    }

    fn lacks(name: &Text) -> JsValue {
        Text::fill("Dragline: dragline/pointer has no @. Import from dragline/drag-drop instead", &[name])
            .into_error()
    }
}
