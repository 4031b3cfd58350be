// Only compiled, never run. `same` fails on `any`, which a plain assignment would let through.

import {
  applyMove,
  type Drag,
  type DragDropCallbacks,
  type DragDropConfig,
  DragDropManager,
  type DragEndResult,
  DragPreviewController,
  type DragPreviewControllerOptions,
  type Move,
  type PointerPosition,
  SortableManager,
  type SortablePosition,
} from 'dragline'
import { useDrag, useDragDrop, useSortable } from 'dragline/react'
import { useRef } from 'react'

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
declare function same<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => true

interface Card {
  title: string
}
interface Cell {
  row: number
}
declare const cellOf: (element: HTMLElement) => Cell | null
declare const cardAt: (element: HTMLElement, cell: Cell) => Card | undefined
declare const move: Move

export function theCheckCanFail() {
  // @ts-expect-error: another type.
  same<Card>()({ row: 0 })
  // @ts-expect-error: `any`.
  same<Card>()(JSON.parse(''))
}

export function itemsAndPositionsAreInferred(config: DragDropConfig) {
  const manager = new DragDropManager('#grid', config, {
    getItemPosition: cellOf,
    getItemData: cardAt,
    canDrop: (from, to, card) => same<Cell>()(from) && same<Cell>()(to) && same<Card>()(card),
    onDrop: (from, to, card) => same<Cell>()(from) && same<Cell>()(to) && same<Card>()(card),
    onDragMove: (pointer) => same<PointerPosition>()(pointer),
    onDragEnd: (result) => same<DragEndResult<Card, Cell> | null>()(result),
  })
  same<Drag<Card, Cell> | null>()(manager.getDrag())
  same<Card | null>()(manager.getState().sourceItem)
  manager.subscribe((drag) => same<Drag<Card, Cell> | null>()(drag))
  manager.update({ axis: undefined })
}

export function callbacksMayBeLeftUndefined(from: { onDrop?: (from: Cell) => void }) {
  const callbacks: DragDropCallbacks<Card, Cell> = { getItemPosition: cellOf, onDrop: from.onDrop }
  new SortableManager('ul', { itemKind: 'card' }, { onReorder: undefined })
  return callbacks
}

export function mistakesAreRefused(options: DragPreviewControllerOptions) {
  new DragPreviewController(options)
  // @ts-expect-error: getItemPosition is required.
  new DragDropManager('#grid', { draggableKind: 'cell' }, {})
  // @ts-expect-error: a string is not a Cell.
  new DragDropManager<Card, Cell>('#grid', {}, { getItemPosition: (element) => element.id })
  // @ts-expect-error: itemKind is required.
  new SortableManager('ul', {})
  // @ts-expect-error: there is no such axis.
  new SortableManager('ul', { itemKind: 'card', axis: 'z' })
}

export function applyMoveKeepsTheShape(cards: readonly Card[], board: { todo: Card[]; done: Card[] }) {
  same<Card[]>()(applyMove(cards, move))
  same<{ todo: Card[]; done: Card[] }>()(applyMove(board, move))
  // @ts-expect-error: every value must be an array.
  applyMove({ title: 'Board' }, move)
}

export function useTypes() {
  const ref = useRef<HTMLUListElement>(null)
  const manager = useDragDrop(
    ref,
    { draggableKind: 'cell' },
    { getItemPosition: cellOf, getItemData: cardAt, onDrop: (_from, _to, card) => same<Card>()(card) },
  )
  same<DragDropManager<Card, Cell> | null>()(manager)
  same<Drag<Card, Cell> | null>()(useDrag(manager))
  same<string | undefined>()(useDrag(manager, (drag) => drag?.item.title))

  const sorter = useSortable(ref, { itemKind: 'card' }, { onReorder: (move) => same<Move>()(move) })
  same<SortablePosition | undefined>()(useDrag(sorter)?.position)
  // @ts-expect-error: the hook is always controlled.
  useSortable(ref, { itemKind: 'card', controlled: false })
}
