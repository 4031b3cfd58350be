const FIRST = 35
const BASE = 90

/**
 * Bytes as printable ASCII, for js/wasm/byte-text.ts: one character for a byte under 90, or else two.
 *
 * @param {Uint8Array} bytes
 */
export function encodeBytes(bytes) {
  /** @param {number} byte */
  const digits = (byte) => (byte < BASE ? [byte] : [BASE - 1 + Math.floor(byte / BASE), byte % BASE])
  return Buffer.from([...bytes].flatMap(digits).map((digit) => FIRST + digit)).toString('ascii')
}
