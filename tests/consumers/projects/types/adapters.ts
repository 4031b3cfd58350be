// Only compiled, never run. `same` fails on `any`, which a plain assignment would let through.

import {
  type Box,
  CanvasManager,
  type Cells,
  type Drag,
  type DragDropManager,
  GridManager,
  gridArea,
  type SortableManager,
} from 'dragline'
import { useCanvas, useDrag, useGrid, useSortableItems } from 'dragline/react'
import * as solid from 'dragline/solid'
import * as svelte from 'dragline/svelte'
import * as vue from 'dragline/vue'
import { useRef, useState } from 'react'
import { createSignal } from 'solid-js'
import type { Attachment } from 'svelte/attachments'
import { type ComponentPublicInstance, computed, ref, useTemplateRef } from 'vue'

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
declare function same<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => true

interface Card {
  title: string
}
interface Board {
  todo: Card[]
  done: Card[]
}
declare const board: Board
const config = { itemKind: 'card' }
const cells = { draggableKind: 'cell' }
const callbacks = { getItemPosition: () => 1, getItemData: (): Card => ({ title: '' }) }

export function useReact() {
  const list = useRef<HTMLUListElement>(null)
  const [cards, setCards] = useState<Card[]>([])
  const [lists, setLists] = useState(board)
  useSortableItems(list, cards, setCards, config, { onReorder: (_, next) => same<Card[]>()(next) })
  useSortableItems(list, lists, setLists, config, { onReorder: (_, next) => same<Board>()(next) })
  useSortableItems(list, cards, setCards, { ...config, tree: { isCollapsed: (row) => same<Card>()(row) } })
  useSortableItems(list, lists, setLists, { ...config, tree: { isCollapsed: (row) => same<Card>()(row) } })
  // @ts-expect-error: the setter is of other data.
  useSortableItems(list, cards, setLists, config)
}

export function useVue() {
  const list = useTemplateRef<HTMLUListElement>('list')
  const cards = ref<Card[]>([])
  const sorter = vue.useSortable(list, cards, () => config, { onReorder: (_, next) => same<Card[]>()(next) })
  same<SortableManager | null>()(sorter.value)
  vue.useSortable(
    ref<ComponentPublicInstance>(),
    ref(board),
    computed(() => config),
  )
  // @ts-expect-error: the data must be lists.
  vue.useSortable(list, ref({ title: '' }), config)
  // @ts-expect-error: it is always controlled.
  vue.useSortable(list, cards, { itemKind: 'card', controlled: false })

  const manager = vue.useDragDrop(list, cells, callbacks)
  same<DragDropManager<Card, number> | null>()(manager.value)
  same<Drag<Card, number> | null>()(vue.useDrag(manager).value)
  same<string | undefined>()(vue.useDrag(manager, (drag) => drag?.item.title).value)
}

export function useSvelte() {
  const sortable = svelte.useSortable(
    () => board,
    (next) => same<Board>()(next),
    () => config,
  )
  sortable satisfies Attachment<HTMLUListElement>
  same<SortableManager | null>()(sortable.manager)

  const area = svelte.useDragDrop(cells, callbacks)
  same<Drag<Card, number> | null>()(svelte.useDrag(() => area.manager).current)
  same<string | undefined>()(
    svelte.useDrag(
      () => area.manager,
      (drag) => drag?.item.title,
    ).current,
  )
}

export function useSolid() {
  const [list] = createSignal<HTMLUListElement>()
  const [cards, setCards] = createSignal<Card[]>([])
  const sorter = solid.useSortable(list, cards, setCards, config, {
    onReorder: (_, next) => same<Card[]>()(next),
  })
  same<SortableManager | null>()(sorter())

  const manager = solid.useDragDrop(list, () => cells, callbacks)
  same<Drag<Card, number> | null>()(solid.useDrag(manager)())
  same<string | undefined>()(solid.useDrag(manager, (drag) => drag?.item.title)())
}

interface Widget {
  id: number
  title: string
  x?: number
  y?: number
}

export function useGrids() {
  const section = useRef<HTMLDivElement>(null)
  const [widgets, setWidgets] = useState<Widget[]>([])
  const grid = useGrid(section, widgets, setWidgets, config, {
    onLayout: (_layout, change, next) =>
      same<Widget[]>()(next) && change.type === 'add' && same<null>()(change.from),
    getItemId: (element) => element.id,
  })
  same<Cells | null | undefined>()(useDrag(grid)?.to)
  same<string[]>()(widgets.map(gridArea))
  // @ts-expect-error: an entry needs an id.
  useGrid(section, [{ title: '' }], () => {}, config)

  const [, setLayout] = useState<({ id: string } & Cells)[]>([])
  new GridManager(section, config, { onLayout: setLayout, onDragEnd: (change) => change?.from.x })
  new GridManager(section, { ...config, group: 'all' }, { onDropOn: (_, [{ element }]) => element.remove() })

  const entries = ref<Widget[]>([])
  same<Cells | null | undefined>()(vue.useDrag(vue.useGrid(ref<HTMLElement>(), entries, config)).value?.to)
  svelte.useGrid(
    () => widgets,
    (next) => same<Widget[]>()(next),
    config,
  ) satisfies Attachment<HTMLDivElement>
  const [signal, setSignal] = createSignal<Widget[]>([])
  same<GridManager | null>()(solid.useGrid(() => section.current, signal, setSignal, config)())
}

export function useCanvases() {
  const wall = useRef<HTMLDivElement>(null)
  const [notes, setNotes] = useState<Widget[]>([])
  const canvas = useCanvas(wall, notes, setNotes, config, {
    onPlace: (boxes, change, next) =>
      same<Box[]>()(boxes) && same<Widget[]>()(next) && change.type === 'add' && same<null>()(change.from),
    onMarquee: (elements, box) => same<HTMLElement[]>()(elements) && same<null>()(box.id),
  })
  same<Box | null | undefined>()(useDrag(canvas)?.to)
  same<boolean | undefined>()(useDrag(canvas)?.keys.shift)
  new CanvasManager(wall, { ...config, snap: { x: 1, y: 2 } }, { onPlace: (_, { to }) => to.angle })

  same<Box | null | undefined>()(
    vue.useDrag(vue.useCanvas(ref<HTMLElement>(), ref<Widget[]>([]), config)).value?.to,
  )
  svelte.useCanvas(() => notes, setNotes, config) satisfies Attachment<HTMLDivElement>
  const [signal, setSignal] = createSignal<Widget[]>([])
  same<CanvasManager | null>()(solid.useCanvas(() => wall.current, signal, setSignal, config)())
}
