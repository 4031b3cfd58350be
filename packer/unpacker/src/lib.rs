//! Restores the engine's wasm from what `packer/` makes of it. `tests/package/packing.test.js` tests the two
//! together. This module must stay under 4 kB, which is all that Chrome before 115 compiles synchronously.

#![cfg(target_arch = "wasm32")]
#![no_std]

mod digits;
mod streams;
mod writer;

use core::slice;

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
fn never(_: &core::panic::PanicInfo) -> ! {
    // SAFETY: the build tries this module on the only input that it will get. So it needs no checks of bounds.
    unsafe { core::hint::unreachable_unchecked() }
}
