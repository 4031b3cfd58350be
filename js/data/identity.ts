// With no `key`: whether the ids of a list's rows are their entries' own, or something else such as a count of the rows.

import { fieldOf, idOf, isObject } from './entries.js'
import { type EntryFinder, MISSING } from './find-entry.js'
import { ID, type Position, ROWS } from './types.js'
import { warn } from './warnings.js'

/**
 * Judges by the whole list that the `named` rows are in, as a few rows may fit any reading. Returns nothing if the list
 * gives no sign either way.
 */
export function areIdsIdentity(
  named: Position[],
  array: readonly unknown[],
  finder: EntryFinder,
): boolean | undefined {
  const whole = named.find((row) => row[ROWS])
  const rows = whole ? allRows(whole) : [...named].sort((a, b) => a.index - b.index)
  const found = rows.map((row) => finder.byId(row, array) as number)
  const entries = rows.map((row) => array[finder.byIndex(row, array)])
  const countsRows = [0, 1].some((first) => rows.every((row) => row[ID] === `${row.index + first}`))
  const isFoundInOrder = found.every((index, nth) => index > (found[nth - 1] ?? -1))

  if (entries.at(-1) !== undefined && (countsRows || isNamedByOtherField(rows, entries))) {
    // The few rows that a virtual list mounts are in order by chance too often.
    const isIdentity = isFoundInOrder && !(countsRows && whole?.[ROWS]?.indexes)
    if (DEVELOPMENT && isFoundInOrder && found.some((index, nth) => array[index] !== entries[nth])) {
      warn(
        "the rows' ids fit the data both as its ids and by index, and the two differ. Give applyMove a key, or key: false.",
      )
    }
    return isIdentity
  }
  // The page may be sorted another way, or show entries that have gone.
  const isOwnId = (row: Position) =>
    finder.byId(row, array) !== MISSING || idOf(row.data, undefined) === row[ID]
  const known = found.filter((index) => index !== MISSING).length
  if (named.some(isOwnId) || known * 2 >= rows.length) return true
  const lacksId = idOf(entries[0], undefined) === undefined
  return known === 0 && entries[0] !== undefined && (lacksId || (whole && rows.length > 1))
    ? false
    : undefined
}

/** The rows with ids in the list that `row` is in. */
function allRows({ list, depth, [ROWS]: rows }: Position): Position[] {
  const flat = depth === undefined ? {} : { depth: 0 }
  return (rows?.ids ?? []).flatMap((id, nth) =>
    id === null ? [] : { list, index: rows?.indexes?.[nth] ?? nth, [ID]: id, ...flat },
  )
}

/** Rows may be named after a field, such as a product's number, that happens to look like an id. */
function isNamedByOtherField(rows: Position[], entries: unknown[]): boolean {
  const isRowId = (name: string) =>
    rows.every((row, nth) => {
      const value = fieldOf(entries[nth], name)
      return (typeof value === 'string' || typeof value === 'number') && `${value}` === row[ID]
    })
  return isObject(entries[0]) && !isRowId('id') && Object.keys(entries[0]).some(isRowId)
}
