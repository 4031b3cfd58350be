// Jest's jsdom has no text codecs, so the bundler injects these into wasm-bindgen's glue in their place.

const asciiByAddress = new Map<number, string>()

export class TextDecoder {
  /** Nearly every string is a literal that comes again and again, so each is decoded once. */
  decode(bytes?: Uint8Array): string {
    if (!bytes) return ''
    const known = asciiByAddress.get(bytes.byteOffset)
    // An address on the heap may hold other text by now.
    if (known !== undefined && spells(bytes, known)) return known

    const text = decodeURIComponent(String.fromCharCode(...bytes).replace(/[%\x80-\xff]/g, percentEncode))
    if (text.length === bytes.length) asciiByAddress.set(bytes.byteOffset, text)
    return text
  }
}

/** Only the development engine copies strings into Rust. The glue makes `encodeInto` from `encode`. */
export class TextEncoder {
  encode(text: string): Uint8Array {
    const wellFormed = text.replace(/\p{Surrogate}/gu, '\ufffd')
    const units = encodeURIComponent(wellFormed).match(/%..|./g) ?? []
    return Uint8Array.from(units, (unit) =>
      unit.length > 1 ? Number.parseInt(unit.slice(1), 16) : unit.charCodeAt(0),
    )
  }
}

const percentEncode = (byte: string): string => `%${byte.charCodeAt(0).toString(16)}`

function spells(bytes: Uint8Array, ascii: string): boolean {
  let index = ascii.length
  if (index !== bytes.length) return false
  while (index--) if (bytes[index] !== ascii.charCodeAt(index)) return false
  return true
}
