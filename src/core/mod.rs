//! Pure logic with no browser types, which is tested natively.

pub mod action;
pub mod affine;
pub mod cell;
pub mod constraint;
pub mod flow;
pub mod gather;
pub mod geometry;
pub mod gesture;
#[cfg(feature = "grid")]
pub mod grid;
pub mod projection;
pub mod roving;
pub mod scroll;
#[cfg(feature = "sort")]
pub mod sort;
pub mod spatial;
#[cfg(any(test, feature = "development"))]
pub mod spelling;

/// Runs a property against many seeded generators, naming the seed that breaks it.
#[cfg(test)]
fn for_each_seed(property: impl Fn(&mut fastrand::Rng) + std::panic::RefUnwindSafe) {
    for seed in 0..2000 {
        let outcome = std::panic::catch_unwind(|| property(&mut fastrand::Rng::with_seed(seed)));
        assert!(outcome.is_ok(), "the property fails with seed {seed}");
    }
}
