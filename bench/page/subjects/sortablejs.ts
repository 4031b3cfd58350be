import Sortable from 'sortablejs'
import type { SetUp } from '../layouts.js'

export const sortablejs: SetUp = ({ lists }) => {
  for (const list of lists) Sortable.create(list, { group: 'items', animation: 200, forceFallback: true })
}
