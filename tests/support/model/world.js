export const HOSTS = ['uncontrolled', 'controlled', 'react', 'vue', 'svelte', 'solid']

/** How many rows a window or a page shows. */
export const SHOWN = 4

/** Chooses the app that one sequence is played in. */
export function chooseWorld({ pick, chance }) {
  const host = pick(['uncontrolled', ...HOSTS])
  const shape = pick(['plain', 'plain', 'nested', 'flat'])
  const spread = pick(['list', 'board', 'group'])
  // Ids that are numbers begin in order, so at first they look like those that only count the rows.
  const ids = pick(['names', 'names', 'numbers', 'counts', 'none', 'none'])
  const keys = pick(['entry', 'index', 'anew'])
  const hasIds = ids === 'names' || ids === 'numbers'
  const views = ['all', 'all']
  // A row whose descendants are not mounted is refused by another manager, with an error.
  const mayHaveWindow = shape === 'plain' || (shape === 'flat' && spread !== 'group')
  if (host !== 'uncontrolled' && mayHaveWindow) views.push('window')
  // Only ids can say which part of the data a page or a filter shows.
  if (host !== 'uncontrolled' && shape === 'plain' && hasIds) views.push('page', 'filter')
  const view = pick(views)
  return {
    host,
    shape,
    spread,
    ids,
    keys,
    view,
    hasIds,
    selections: chance(0.4),
    locks: chance(0.25),
    swaps: shape !== 'flat' && chance(0.2),
    palette: spread === 'group' && chance(0.4),
    // With no ids, the engine's undo cannot tell a row that was edited from one that was given another entry.
    saves: chance(0.6) && (host !== 'uncontrolled' || keys !== 'index' || hasIds),
    // With neither an id nor an element of its own, a row can trade places with its twin and leave the page as it was.
    twins: ids === 'names' && chance(0.3),
    numbered: chance(0.5),
    // When a controlled host that has no adapter shows a move.
    renders: pick(['at once', 'in a microtask', 'once saved']),
    feedback: pick(['gap', 'line']),
    animated: chance(0.1),
  }
}

/** The names of the lists of each manager. */
export function partsOf({ spread, palette }) {
  if (spread === 'group') return palette ? [['A'], ['B'], ['P']] : [['A'], ['B']]
  return spread === 'board' ? [['A', 'B']] : [['A']]
}

export function configOf(world, lists) {
  return {
    itemKind: 'item',
    listKind: lists.length > 1 || world.shape === 'nested' ? 'list' : undefined,
    group: world.spread === 'group' ? 'all' : undefined,
    indent: world.shape === 'flat' ? 20 : undefined,
    swap: world.swaps,
    feedback: world.feedback,
    // This marks the place that a gap shows, too.
    dropEdge: true,
    autoScroll: false,
    animation: world.animated ? 200 : 0,
    preview: world.animated,
    announcements: world.animated ? undefined : false,
  }
}

export const describeWorld = (world) =>
  Object.entries(world)
    .flatMap(([name, value]) => (value === true ? name : value ? `${name}: ${value}` : []))
    .join(', ')
