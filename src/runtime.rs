//! What `std` would otherwise provide: an allocator and a panic handler.

use lol_alloc::{AssumeSingleThreaded, FreeListAllocator};

// SAFETY: the module is built without atomics, so its memory is never shared between threads.
#[global_allocator]
static ALLOCATOR: AssumeSingleThreaded<FreeListAllocator> =
    unsafe { AssumeSingleThreaded::new(FreeListAllocator::new()) };

#[panic_handler]
fn trap(_: &core::panic::PanicInfo) -> ! {
    core::arch::wasm32::unreachable()
}
