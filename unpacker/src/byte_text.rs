//! Decodes what `scripts/build/byte-text.js` encodes.

/// The first character used.
const FIRST: u8 = b'#';
/// How many characters stand for a digit. The two after those are carries.
const BASE: u8 = 90;

/// Writes the bytes over the start of the text, which is the longer.
pub fn decode(text: &mut [u8]) {
    let mut values = [0; 256];
    let (mut from, mut count) = (0, 0usize);
    while from < text.len() {
        let mut number = text[from] - FIRST;
        from += 1;
        if number >= BASE {
            number = (number - BASE + 1) * BASE + (text[from] - FIRST);
            from += 1;
        }
        match count.checked_sub(values.len()) {
            None => values[count] = number,
            Some(to) => text[to] = values[usize::from(number)],
        }
        count += 1;
    }
}
