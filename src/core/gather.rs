//! Collecting into a `Vec` with less code: 3.3 kB less of the whole engine, gzipped.

pub trait Gather: Iterator + Sized {
    /// The same as `collect`. That compiles each iterator twice, to size the `Vec` after its first item, which is a poor
    /// trade in a download.
    fn gather(self) -> Vec<Self::Item> {
        let mut items = Vec::new();
        self.for_each(|item| items.push(item));
        items
    }
}

impl<I: Iterator> Gather for I {}
