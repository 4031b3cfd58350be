// Warnings about the host's data. Call them only under `DEVELOPMENT`, so that no other build holds their text.

import { fieldOf, idOf, isArray, isObject } from './entries.js'
import { type Data, FOREIGN, ID, type Options, type Position } from './types.js'

const said = /* @__PURE__ */ new Set<string>()

export function warn(message: string): void {
  if (!said.has(message)) console.warn(`Dragline: ${message}`)
  said.add(message)
}

/** Warns if the dragged `row` cannot be matched with its entry by id, though the host means it to be. */
export function checkKey(data: Data, row: Position | undefined, { key }: Options): void {
  const entries = (isArray(data) ? data : Object.values(data).filter(isArray).flat()).filter(isObject)
  // A move that is written by hand has no ids.
  if (!row || !(ID in row) || row[FOREIGN] || key === false || entries.length === 0) return
  const name = typeof key === 'function' ? 'key' : `key "${key}"`
  const hasIds = entries.some((entry) => idOf(entry, key) !== undefined)
  const likely = Object.keys(entries[0] ?? {}).find((field) =>
    entries.some((entry) => `${fieldOf(entry, field)}` === row[ID]),
  )
  if (key && row[ID] === null) {
    warn(
      `the ${name} is given, but the rows have no id, so a hidden entry may move. Give each row a data-id, or give getItemId.`,
    )
  } else if (key && !hasIds) {
    warn(
      `no entry has a value for the ${name}, so every drop goes back. ${likely ? `Did you mean "${likely}"?` : "Name the field that is in the rows' data-id."}`,
    )
  } else if (!hasIds && likely && /id$|^key$/i.test(likely)) {
    warn(
      `the entries have no id, so they are matched by index, and a hidden entry may move. Give key: '${likely}'.`,
    )
  }
}
