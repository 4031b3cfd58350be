/** The first character used, `#`, and how many stand for a digit. The two after those are carries. */
const FIRST = 35
const BASE = 90

/**
 * Decodes what scripts/build/byte-text.js encodes.
 *
 * Base64 spreads each byte over its neighbours, which hides repeats from gzip and costs a quarter more.
 */
export function decodeBytes(text: string, length: number): Uint8Array<ArrayBuffer> {
  const values: number[] = []
  const bytes = new Uint8Array(length)
  for (let from = 0, to = 0; to < length; ) {
    const digit = text.charCodeAt(from++) - FIRST
    const number = digit < BASE ? digit : (digit - BASE + 1) * BASE + text.charCodeAt(from++) - FIRST
    if (values.length < 256) values.push(number)
    else bytes[to++] = values[number] as number
  }
  return bytes
}
