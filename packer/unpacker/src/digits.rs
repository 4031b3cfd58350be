//! Reads the numbers that `packer/digits.js` writes.

const BASE: usize = 91;
/// A number under this takes one digit.
const SHORT: usize = 86;
pub const LARGEST_NUMBER: usize = SHORT + (BASE - SHORT) * BASE - 1;

#[derive(Clone, Copy)]
pub struct Reader<'a>(pub &'a [u8]);

impl Reader<'_> {
    fn digit(&mut self) -> usize {
        let character = self.0[0];
        self.0 = &self.0[1..];
        usize::from(character - b'#' - u8::from(character > b'\\'))
    }

    pub fn number(&mut self) -> usize {
        match self.digit() {
            alone @ ..SHORT => alone,
            first => SHORT + (first - SHORT) * BASE + self.digit(),
        }
    }

    /// The text that follows its own length.
    pub fn stream(&mut self) -> Self {
        let length = (0..4).fold(0, |length, _| length * BASE + self.digit());
        let (stream, rest) = self.0.split_at(length);
        self.0 = rest;
        Self(stream)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}
