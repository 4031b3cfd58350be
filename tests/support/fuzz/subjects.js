import { acrossFrames } from './frames.js'
import { createGroup } from './group.js'
import { CanvasStage, GridStage, TradeStage } from './stage.js'

/** The message of every error that the test causes itself. */
export const PLANNED = 'A callback failed on purpose'

/** Most drops are not saved. The others succeed or fail after a while. */
function save(random) {
  if (random.chance(0.7)) return undefined
  const [delay, succeeds] = [random.below(300), random.chance(0.5)]
  return new Promise((resolve, reject) =>
    setTimeout(succeeds ? resolve : () => reject(new Error(PLANNED)), delay),
  )
}

/**
 * The managers under test. Each has:
 *
 * - `create(board, config, callbacks, random)`, for a board of `list` and `item` kinds;
 * - `config(random)`, the options of its own to try;
 * - `answers(random)`, its callbacks besides `onDragStart` and `onDragEnd`, each with what it returns;
 * - `drop`, the name of the callback that reports a drop;
 * - perhaps a `Stage` and `hostActions` of its own.
 */
export const SUBJECTS = {
  DragDropManager: {
    create: (board, config, callbacks) => new Dragline.DragDropManager(board, config, callbacks),
    config: (random) => ({
      draggableKind: 'item',
      droppableKind: random.pick(['item', 'item', ['item', 'list'], undefined]),
      dropEdge: random.chance(0.5),
    }),
    answers: (random) => ({
      getItemPosition: (element) => (random.chance(0.97) ? element.id : null),
      getItemData: (element) => ({ element }),
      canDrag: () => random.chance(0.95),
      canDrop: () => random.chance(0.9),
      onDragMove() {},
      onDrop() {},
      onClick() {},
    }),
    drop: 'onDrop',
  },
  SortableManager: {
    create: (board, config, callbacks) => new Dragline.SortableManager(board, config, callbacks),
    config: (random) => ({
      itemKind: 'item',
      listKind: 'list',
      feedback: random.pick(['gap', 'line']),
      controlled: random.chance(0.3),
    }),
    answers: (random) => ({
      canDrag: () => random.chance(0.95),
      canDrop: () => random.chance(0.9),
      onReorder: () => save(random),
      onDragMove() {},
      onClick() {},
    }),
    drop: 'onReorder',
  },
  GridManager: {
    Stage: GridStage,
    create: (board, config, callbacks) => new Dragline.GridManager(board, config, callbacks),
    config: (random) => ({
      itemKind: 'item',
      compact: random.pick(['up', false]),
      swap: random.chance(0.5),
      controlled: random.chance(0.3),
    }),
    answers: (random) => ({
      getItemId: (element) => element.id,
      canDrag: () => random.chance(0.95),
      canDrop: () => random.chance(0.9),
      onLayout: () => save(random),
      onDragMove() {},
      onClick() {},
    }),
    hostActions: ({ random, stage, manager }) => ({
      removeTarget: () => stage.any('item').toggleAttribute('hidden'),
      renderList: () => stage.board.classList.toggle('narrow'),
      renderBoard: () => stage.board.replaceChildren(...stage.makeItems()),
      read: () => [manager().getDrag(), manager().getLayout()],
      setLayout() {
        const anywhere = ({ id }) => ({ id, x: random.below(5), y: random.below(3), w: 1 + random.below(2) })
        manager().setLayout(manager().getLayout().map(anywhere))
      },
    }),
    drop: 'onLayout',
  },
  CanvasManager: {
    Stage: CanvasStage,
    create: (board, config, callbacks) => new Dragline.CanvasManager(board, config, callbacks),
    config: (random) => ({
      itemKind: 'item',
      guides: random.chance(0.5),
      grid: undefined,
      snap: random.pick([undefined, 10, { x: 40, y: 15 }]),
      controlled: random.chance(0.3),
    }),
    answers: (random) => ({
      getItemId: (element) => element.id,
      canDrag: () => random.chance(0.95),
      canDrop: () => random.chance(0.9),
      onPlace: () => save(random),
      onMarquee() {},
      onDragMove() {},
      onClick() {},
    }),
    hostActions: ({ stage }) => ({
      removeTarget: () => stage.any('item').toggleAttribute('hidden'),
      renderList: () => stage.board.classList.toggle('narrow'),
      renderBoard: () => stage.board.replaceChildren(...stage.makeItems()),
    }),
    drop: 'onPlace',
  },
}

SUBJECTS['a group'] = { ...SUBJECTS.SortableManager, create: createGroup }

SUBJECTS['a group of every class'] = {
  ...SUBJECTS['a group'],
  Stage: TradeStage,
  config: (random) => ({ itemKind: 'item', droppableKind: 'bin', controlled: random.chance(0.3) }),
  answers: (random) => ({
    ...SUBJECTS.SortableManager.answers(random),
    getItemData: (element) => ({ element }),
    onDropOn() {},
  }),
}

for (const name of ['DragDropManager', 'SortableManager'])
  SUBJECTS[`${name} across frames`] = { ...SUBJECTS[name], create: acrossFrames(SUBJECTS[name].create) }
