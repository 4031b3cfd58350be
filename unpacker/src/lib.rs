//! Restores the engine's wasm from what `scripts/build/` makes of it. `tests/package/packing.test.js` tests the two
//! together. This module must stay under 4 kB, which is all that Chrome before 115 compiles synchronously.

#![cfg(target_arch = "wasm32")]
#![no_std]

mod byte_text;
mod streams;

use core::slice;

/// Replaces a text with the `count` bytes that it stands for.
///
/// # Safety
///
/// The range must lie in memory that the caller has added.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn decode(text: *mut u8, length: usize, count: usize) {
    byte_text::decode(unsafe { slice::from_raw_parts_mut(text, length) }, count);
}

/// Fills `wasm` with the module that was packed.
///
/// # Safety
///
/// The two ranges must lie apart, in memory that the caller has added.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn unpack(packed: *const u8, length: usize, wasm: *mut u8, size: usize) {
    let (packed, wasm) =
        unsafe { (slice::from_raw_parts(packed, length), slice::from_raw_parts_mut(wasm, size)) };
    streams::unpack(packed, wasm);
}

#[panic_handler]
fn trap(_: &core::panic::PanicInfo) -> ! {
    core::arch::wasm32::unreachable()
}
