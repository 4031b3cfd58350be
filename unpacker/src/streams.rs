//! Puts together the streams that `scripts/build/streams.js` writes. That file describes the format.

const STREAM_COUNT: usize = 8;
const MOST_TEMPLATES: usize = 1024;

// The streams that are read here by name. Templates read the others.
const CODE: usize = 0;
const LOCALS: usize = 1;
const OFFSETS: usize = 2;
const TEMPLATES: usize = 5;
const BEFORE: usize = 6;
const AFTER: usize = 7;

// The steps of a template. Any other byte stands for itself.
const COPY_NUMBER: u8 = 0xe1;
const COPY_BYTE: u8 = 0xe6;
const ENTER_FRAME: u8 = 0xe7;
const REPEAT_FRAME_SIZE: u8 = 0xe8;
const REPEAT_FRAME_LOCAL: u8 = 0xe9;
const END_FUNCTION: u8 = 0xea;

/// Set on each byte of a LEB128 number but its last.
const MORE: u8 = 0x80;

pub fn unpack(packed: &[u8], wasm: &mut [u8]) {
    let mut packed = Reader(packed);
    let mut streams = [Reader(&[]); STREAM_COUNT];
    streams.fill_with(|| Reader(packed.sized()));
    let mut templates: [&[u8]; MOST_TEMPLATES] = [&[]; MOST_TEMPLATES];
    for template in templates.iter_mut().take(streams[TEMPLATES].number()) {
        *template = streams[TEMPLATES].sized();
    }

    let mut wasm = Writer { bytes: wasm, length: 0 };
    wasm.extend(streams[BEFORE].0);
    let mut function_start = wasm.length;
    let (mut frame_size, mut frame_local) = (Reader(&[]), Reader(&[]));
    while !streams[CODE].0.is_empty() {
        for &step in templates[streams[CODE].number()] {
            match step {
                ..COPY_NUMBER => wasm.push(step),
                COPY_NUMBER..COPY_BYTE => wasm.copy_number(&mut streams[usize::from(step - COPY_NUMBER)]),
                COPY_BYTE => wasm.push(streams[CODE].byte()),
                ENTER_FRAME => (frame_size, frame_local) = (streams[OFFSETS], streams[LOCALS]),
                REPEAT_FRAME_SIZE | REPEAT_FRAME_LOCAL => {
                    let mut noted = if step == REPEAT_FRAME_SIZE { frame_size } else { frame_local };
                    wasm.copy_number(&mut noted);
                }
                END_FUNCTION => {
                    wasm.insert_length(function_start);
                    function_start = wasm.length;
                }
                _ => wasm.push(step),
            }
        }
    }
    wasm.extend(streams[AFTER].0);
}

#[derive(Clone, Copy)]
struct Reader<'a>(&'a [u8]);

impl<'a> Reader<'a> {
    #[inline(always)]
    fn byte(&mut self) -> u8 {
        let byte = self.0[0];
        self.0 = &self.0[1..];
        byte
    }

    /// An unsigned LEB128 number.
    fn number(&mut self) -> usize {
        let (mut value, mut shift) = (0, 0);
        loop {
            let byte = self.byte();
            value |= usize::from(byte & !MORE) << shift;
            shift += 7;
            if byte < MORE {
                return value;
            }
        }
    }

    /// The bytes that follow their own length.
    fn sized(&mut self) -> &'a [u8] {
        let length = self.number();
        let (bytes, rest) = self.0.split_at(length);
        self.0 = rest;
        bytes
    }
}

struct Writer<'a> {
    bytes: &'a mut [u8],
    length: usize,
}

impl Writer<'_> {
    #[inline(always)]
    fn push(&mut self, byte: u8) {
        self.bytes[self.length] = byte;
        self.length += 1;
    }

    #[inline(always)]
    fn copy_number(&mut self, from: &mut Reader) {
        loop {
            let byte = from.byte();
            self.push(byte);
            if byte < MORE {
                return;
            }
        }
    }

    #[inline(always)]
    fn extend(&mut self, bytes: &[u8]) {
        self.bytes[self.length..][..bytes.len()].copy_from_slice(bytes);
        self.length += bytes.len();
    }

    /// Puts the length of what was written from `start` in front of it, as a LEB128 number.
    fn insert_length(&mut self, mut start: usize) {
        let mut left = self.length - start;
        while left > 0 {
            self.bytes.copy_within(start..self.length, start + 1);
            self.bytes[start] = left as u8 | if left < MORE.into() { 0 } else { MORE };
            start += 1;
            self.length += 1;
            left >>= 7;
        }
    }
}
