//! Writes the bytes and LEB128 numbers of a wasm module.

/// Set on each byte of a number but its last.
const MORE: u8 = 0x80;

pub struct Writer<'a> {
    bytes: &'a mut [u8],
    pub length: usize,
}

impl<'a> Writer<'a> {
    pub fn new(bytes: &'a mut [u8]) -> Self {
        Self { bytes, length: 0 }
    }

    pub fn push(&mut self, byte: u8) {
        self.bytes[self.length] = byte;
        self.length += 1;
    }

    /// A signed number keeps one bit of its last byte for the sign.
    pub fn push_number(&mut self, mut number: usize, is_signed: bool) {
        while number >= usize::from(MORE >> u8::from(is_signed)) {
            self.push(number as u8 | MORE);
            number >>= 7;
        }
        self.push(number as u8);
    }

    /// Writes again the number that was written at `start`.
    pub fn repeat_number(&mut self, start: usize) {
        for at in start.. {
            self.push(self.bytes[at]);
            if self.bytes[at] < MORE {
                return;
            }
        }
    }

    /// Puts the length of what was written from `start` in front of it. Returns where it all ends.
    pub fn insert_length(&mut self, mut start: usize) -> usize {
        let mut left = self.length - start;
        while left > 0 {
            self.bytes.copy_within(start..self.length, start + 1);
            self.bytes[start] = left as u8 | if left < MORE.into() { 0 } else { MORE };
            start += 1;
            self.length += 1;
            left >>= 7;
        }
        self.length
    }
}
