/** WebDriver spells the keys that type nothing as private-use characters. */
const NAMED_KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  Meta: '\uE03D',
}

const SHIFTED = /^[A-Z~!@#$%^&*()_+{}|:"<>?]$/

function webDriverKey(key) {
  if ([...key].length === 1) return key
  if (Object.hasOwn(NAMED_KEYS, key)) return NAMED_KEYS[key]
  throw new Error(`Unknown key "${key}"`)
}

/** WebKit presses the physical key of a character, so a capital or a symbol needs Shift as well. */
export function keyActions(type, key) {
  const keys = SHIFTED.test(key) ? ['Shift', key] : [key]
  return keys.map((each) => ({ type, value: webDriverKey(each) }))
}
