//! A `JsValue` whose `Option` takes one word, which makes the whole engine 4.4 kB smaller, gzipped.
//!
//! A `JsValue` is the index of a slot in a table. It is never zero, which wasm-bindgen reserves for `None`,
//! but the compiler does not know that. So `Option<JsValue>` takes two words and is returned through memory.
//! Types that `extend` `Handle` avoid this.

use std::{marker::PhantomData, mem::ManuallyDrop, num::NonZeroU32, ops::Deref, ptr};
use wasm_bindgen::{
    convert::{FromWasmAbi, IntoWasmAbi},
    describe::WasmDescribe,
    prelude::*,
};

#[repr(transparent)]
pub struct Handle(NonZeroU32, PhantomData<JsValue>);

const _: () = assert!(size_of::<Handle>() == size_of::<JsValue>());

impl From<JsValue> for Handle {
    fn from(value: JsValue) -> Self {
        Self(NonZeroU32::new(value.into_abi()).expect("slot zero stands for None"), PhantomData)
    }
}

impl From<Handle> for JsValue {
    fn from(handle: Handle) -> Self {
        // SAFETY: the number came from `into_abi`, and the handle gives it up.
        unsafe { Self::from_abi(handle.into_abi()) }
    }
}

impl Drop for Handle {
    fn drop(&mut self) {
        // SAFETY: as above.
        drop(unsafe { JsValue::from_abi(self.0.get()) });
    }
}

impl Deref for Handle {
    type Target = JsValue;

    fn deref(&self) -> &JsValue {
        // SAFETY: both types consist of the slot's index and nothing else.
        unsafe { &*ptr::from_ref(self).cast() }
    }
}

impl Clone for Handle {
    fn clone(&self) -> Self {
        JsValue::clone(self).into()
    }
}

impl PartialEq for Handle {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

// wasm-bindgen requires the traits below of any type named in `extends`.

impl AsRef<JsValue> for Handle {
    fn as_ref(&self) -> &JsValue {
        self
    }
}

impl JsCast for Handle {
    fn instanceof(_: &JsValue) -> bool {
        true
    }

    fn unchecked_from_js(value: JsValue) -> Self {
        value.into()
    }

    fn unchecked_from_js_ref(value: &JsValue) -> &Self {
        // SAFETY: as for `deref`, and the number is not zero.
        unsafe { &*ptr::from_ref(value).cast() }
    }
}

impl WasmDescribe for Handle {
    fn describe() {
        JsValue::describe();
    }
}

impl IntoWasmAbi for Handle {
    type Abi = u32;

    fn into_abi(self) -> u32 {
        ManuallyDrop::new(self).0.get()
    }
}

impl IntoWasmAbi for &Handle {
    type Abi = u32;

    fn into_abi(self) -> u32 {
        self.0.get()
    }
}
