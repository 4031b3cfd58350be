//! Puts together the streams that `packer/streams.js` writes. `pieces.js`, beside it, describes the steps.

use crate::{
    digits::{LARGEST_NUMBER, Reader},
    writer::Writer,
};

const STREAM_COUNT: usize = 7;
const CODE: usize = 0;
const MOST_TEMPLATES: usize = LARGEST_NUMBER + 1;
/// Room for the steps of all the templates.
const MOST_STEPS: usize = 8192;
const DATA_SHIFT: u8 = 37;

// The kinds of step, which are 16 apart. Any lower step is a byte that stands for itself.
const BYTE: usize = 16;
const WHOLE: usize = 17;
const WORDS: usize = 18;
const DIVIDED: usize = 19;
const LOCAL_BY_INDEX: usize = 20;
const LOCAL_BY_AGE: usize = 21;
const YOUNG_LOCAL: usize = 22;
const NOTE: usize = 23;
const REPEAT: usize = 24;
const END_FUNCTION: usize = 25;
const SIGNED: usize = 8;

pub fn unpack(packed: &[u8], wasm: &mut [u8]) {
    let mut packed = Reader(packed);
    let mut streams = [Reader(&[]); STREAM_COUNT];
    streams.fill_with(|| packed.stream());
    let mut steps = [0; MOST_STEPS];
    let templates = read_templates(packed.stream(), &mut steps);

    let mut wasm = Writer::new(wasm);
    copy_bytes(packed.stream(), 0, &mut wasm);
    let (mut function_start, mut noted, mut locals) = (wasm.length, [0; 2], LocalsByAge([0; 32]));
    while !streams[CODE].is_empty() {
        for &step in templates[streams[CODE].number()] {
            let argument = step % SIGNED;
            match step / 16 {
                ..BYTE => wasm.push(step as u8),
                BYTE => wasm.push(streams[argument].number() as u8),
                NOTE => noted[argument] = wasm.length,
                REPEAT => wasm.repeat_number(noted[argument]),
                END_FUNCTION => function_start = wasm.insert_length(function_start),
                kind => {
                    let read = if kind == YOUNG_LOCAL { argument } else { streams[argument].number() };
                    let number = match kind {
                        WHOLE => read,
                        WORDS => read * 4,
                        DIVIDED => read * 64 + streams[argument].number(),
                        LOCAL_BY_INDEX => locals.touch(read),
                        LOCAL_BY_AGE | YOUNG_LOCAL => locals.touch(locals.0[read]),
                        _ => unreachable!(),
                    };
                    wasm.push_number(number, step & SIGNED != 0);
                }
            }
        }
    }
    copy_bytes(packed.stream(), DATA_SHIFT, &mut wasm);
}

fn read_templates<'a>(mut table: Reader, mut room: &'a mut [usize]) -> [&'a [usize]; MOST_TEMPLATES] {
    let mut templates: [&[usize]; MOST_TEMPLATES] = [&[]; MOST_TEMPLATES];
    for template in &mut templates {
        if table.is_empty() {
            break;
        }
        let (steps, rest) = room.split_at_mut(table.number());
        steps.fill_with(|| table.number());
        (*template, room) = (steps, rest);
    }
    templates
}

fn copy_bytes(mut from: Reader, shift: u8, wasm: &mut Writer) {
    while !from.is_empty() {
        wasm.push((from.number() as u8).wrapping_add(shift));
    }
}

/// The locals that were used last, the latest first. Those of earlier functions fall behind, and are never asked for.
struct LocalsByAge([usize; 32]);

impl LocalsByAge {
    /// Makes `local` the youngest, and returns it.
    fn touch(&mut self, local: usize) -> usize {
        let mut displaced = local;
        for slot in &mut self.0 {
            displaced = core::mem::replace(slot, displaced);
            if displaced == local {
                break;
            }
        }
        local
    }
}
