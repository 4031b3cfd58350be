//! Decodes what `scripts/build/byte-text.js` encodes.

/// The first character used.
const FIRST: u8 = b'#';
/// How many characters stand for a digit. The two after those are carries.
const BASE: u8 = 90;

/// Writes `count` bytes over the start of the text, which is the longer.
pub fn decode(text: &mut [u8], count: usize) {
    let mut from = 0;
    let mut values = [0; 256];
    values.fill_with(|| number(text, &mut from));
    for to in 0..count {
        text[to] = values[usize::from(number(text, &mut from))];
    }
}

#[inline(always)]
fn number(text: &[u8], from: &mut usize) -> u8 {
    let mut digit = || {
        *from += 1;
        text[*from - 1] - FIRST
    };
    match digit() {
        alone @ ..BASE => alone,
        carry => (carry - BASE + 1) * BASE + digit(),
    }
}
