//! A `JsValue` whose `Option` takes one word.
//!
//! A `JsValue` is the number of a slot in a table. It is never zero, which wasm-bindgen keeps for `None`, but the
//! compiler is not told. So an `Option` takes two words, and every function that returns one does so through
//! memory. The types that `extend` this one are spared that.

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
        // SAFETY: each is the slot's number and nothing else.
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

// The rest is what `extends` asks of a parent.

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
