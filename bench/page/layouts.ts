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
    created.append(item)
  }
  return created
}

/** Puts `count` items on the page: in one column, in a wrapping grid, or shared among 20 columns. */
export function build(layout: string, count: number): Scene {
  const lists =
    layout === 'board'
      ? Array.from({ length: 20 }, (_, column) => list('list', (column * count) / 20, count / 20))
      : [list(`list ${layout}`, 0, count)]
  const [only] = lists
  const container = lists.length === 1 && only ? only : element('board')
  if (container !== only) container.append(...lists)
  document.body.append(container)
  return { container, lists }
}
