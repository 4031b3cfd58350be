import { createGroup } from './group.js'

/** The message of every error that the test causes itself. */
export const PLANNED = 'A callback failed on purpose'

/**
 * The managers under test. Each has:
 *
 * - `create(board, config, callbacks, random)`, for a board of `list` and `item` kinds;
 * - `config(random)`, the options of its own to try;
 * - `answers(random)`, its callbacks besides `onDragStart` and `onDragEnd`, each with what it returns;
 * - `drop`, the name of the callback that reports a drop.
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
      onReorder() {
        if (random.chance(0.7)) return undefined
        const [delay, succeeds] = [random.below(300), random.chance(0.5)]
        return new Promise((resolve, reject) =>
          setTimeout(succeeds ? resolve : () => reject(new Error(PLANNED)), delay),
        )
      },
      onDragMove() {},
      onClick() {},
    }),
    drop: 'onReorder',
  },
}

SUBJECTS['a group'] = { ...SUBJECTS.SortableManager, create: createGroup }
