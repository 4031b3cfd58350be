const FIRST = 35
const BASE = 90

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
  const numbers = [...values, ...bytes.map((byte) => values.indexOf(byte))]
  return Buffer.from(numbers.flatMap(digits).map((digit) => FIRST + digit)).toString('ascii')
}

/** @param {number} number */
const digits = (number) => (number < BASE ? [number] : [BASE - 1 + Math.floor(number / BASE), number % BASE])
