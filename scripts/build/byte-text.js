const FIRST = 35
const BASE = 90
const BACKSLASH = 92

/**
 * Bytes as printable ASCII, for unpacker/src/byte_text.rs.
 *
 * The text lists the 256 values, commonest first, and then gives each byte's place in that list. A number under
 * 90 takes one character, and any other takes two.
 *
 * @param {Uint8Array} bytes
 */
export function encodeBytes(bytes) {
  const counts = Array(256).fill(0)
  for (const byte of bytes) counts[byte]++
  const values = [...counts.keys()].sort((a, b) => counts[b] - counts[a])
  // A string literal spells a backslash twice, so that character goes to the rarest value.
  values.splice(BACKSLASH - FIRST, 0, ...values.splice(-1))
  const numbers = [...values, ...bytes.map((byte) => values.indexOf(byte))]
  return Buffer.from(numbers.flatMap(digits).map((digit) => FIRST + digit)).toString('ascii')
}

/** @param {number} number */
const digits = (number) => (number < BASE ? [number] : [BASE - 1 + Math.floor(number / BASE), number % BASE])
