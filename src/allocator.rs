//! A small allocator.

use lol_alloc::{AssumeSingleThreaded, FreeListAllocator};

// SAFETY: the module is built without atomics, so its memory is never shared between threads.
#[global_allocator]
static ALLOCATOR: AssumeSingleThreaded<FreeListAllocator> =
    unsafe { AssumeSingleThreaded::new(FreeListAllocator::new()) };
