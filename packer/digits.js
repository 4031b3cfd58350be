// Numbers as printable ASCII, which unpacker/src/digits.rs reads.

const BASE = 91
/** A number under this takes one digit. The digits from here on begin a number of two. */
const SHORT = 86
export const LARGEST_NUMBER = SHORT + (BASE - SHORT) * BASE - 1

/** They begin after the double quote and skip the backslash, which a string literal would have to escape. */
const CHARACTERS = Array.from({ length: BASE + 1 }, (_, nth) => String.fromCharCode(35 + nth)).filter(
  (character) => character !== '\\',
)

/**
 * The text of some numbers, after its own length in four digits.
 *
 * @param {number[]} numbers
 */
export function streamText(numbers) {
  const digits = numbers.flatMap(digitsOf)
  const length = [3, 2, 1, 0].map((power) => Math.floor(digits.length / BASE ** power) % BASE)
  return [...length, ...digits].map((digit) => CHARACTERS[digit]).join('')
}

/** @param {number} number */
function digitsOf(number) {
  if (number > LARGEST_NUMBER) throw new Error(`${number} has too many digits. Adapt packer/digits.js.`)
  return number < SHORT ? [number] : [SHORT + Math.floor((number - SHORT) / BASE), (number - SHORT) % BASE]
}
