// Which array of the host's data a list in the page shows.

import { isArray } from './entries.js'
import { fail } from './errors.js'
import { type Data, type Draft, FOREIGN, type Position } from './types.js'

/** The key of a list's array in a record. A host's test may give a stub in place of the element. */
export const listId = ({ list }: Position): string => list.getAttribute?.('data-id') as string

/** Whether `data`, which is for the list or container `scope` if there is one, is for the list at `position`. */
export function isOwn(data: Data, position: Position, scope: Element | undefined): boolean {
  let node = position.list as Partial<Element & ShadowRoot> | undefined
  while (scope && node && node !== scope && !isArray(data)) {
    node = (node.assignedSlot ?? node.parentNode ?? node.host) as Element | undefined
  }
  return !position[FOREIGN] && (!scope || node === scope)
}

/** A draft of one array, which is for the list `scope` or else that of `to`, or of a record of arrays. */
export function draftOf(data: Data, to: Position, scope: Element | undefined): Draft {
  const result = (isArray(data) ? [...data] : { ...data }) as Record<string, unknown[]>
  return {
    result,
    owns: (position) => isOwn(data, position, scope),
    arrayAt(position) {
      if (isArray(data)) {
        if (position.list === (scope ?? to.list) || to[FOREIGN]) return result as unknown as unknown[]
        fail('this move is between two lists, so data must be a record of arrays, or nodes with children')
      }
      const id = listId(position)
      const array = data[id]
      if (id == null && !isArray(array))
        fail('a list has no data-id. Give each list the key of its array in the data')
      if (!isArray(array)) fail(`data has no array for the list whose data-id is "${id}"`)
      if (result[id] === array) result[id] = [...array]
      return result[id]
    },
  }
}
