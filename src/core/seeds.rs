//! Property tests.

/// Runs a property against many seeded generators, naming the seed that breaks it.
pub fn for_each_seed(property: impl Fn(&mut fastrand::Rng) + std::panic::RefUnwindSafe) {
    for seed in 0..2000 {
        let outcome = std::panic::catch_unwind(|| property(&mut fastrand::Rng::with_seed(seed)));
        assert!(outcome.is_ok(), "the property fails with seed {seed}");
    }
}
