/** What a subject is given: the lists, all inside one container. */
export interface Scene {
  container: HTMLElement
  lists: HTMLElement[]
}

export type SetUp = (scene: Scene) => Promise<void> | void

export const ROW_HEIGHT = 36

function element(className: string, kind?: string): HTMLElement {
  const created = document.createElement('div')
  created.className = className
  if (kind) created.dataset.kind = kind
  return created
}

function list(className: string, first: number, count: number): HTMLElement {
  const created = element(className, 'list')
  for (let id = first; id < first + count; id++) {
    const item = element('item', 'item')
    item.id = `item-${id}`
    item.textContent = `Item ${id}`
    // The first two are alike, so that every layout's drag can begin at the same point.
    if (className.includes('cards') && id > 1) item.append('\nMore'.repeat(id % 3))
    created.append(item)
  }
  return created
}

const COLUMNS: Record<string, number> = { board: 20, cards: 6 }

/** Puts `count` items on the page: in one column, in a wrapping grid, or shared among the columns of a board. */
export function build(layout: string, count: number): Scene {
  const columns = COLUMNS[layout] ?? 1
  const lists = Array.from({ length: columns }, (_, nth) =>
    list(`list in-${layout}`, (nth * count) / columns, count / columns),
  )
  const [only] = lists
  const container = lists.length === 1 && only ? only : element('board')
  if (container !== only) container.append(...lists)
  document.body.append(container)
  return { container, lists }
}
