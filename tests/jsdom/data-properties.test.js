import assert from 'node:assert/strict'
import { test } from 'node:test'
import { setTimeout as nextTask } from 'node:timers/promises'
import { effectScope, nextTick, ref, watch } from 'vue'
import { applyMove, SortableManager } from '../../pkg/dist/index.js'
import { setUpDom } from './host.js'
import { importBuilt } from './support/adapters.js'
import { KINDS, markup, randomData, randomDrag, readPage, seeded, withIds } from './support/outlines.js'

const { useSortable } = importBuilt('vue')
const SEEDS = Number(process.env.SEEDS ?? 8)
const CONFIG = { itemKind: 'item', listKind: 'list', animation: 0, preview: false, announcements: false }

const plain = (data) => JSON.parse(JSON.stringify(data))
const frozen = (data) => JSON.parse(JSON.stringify(data), (_, value) => Object.freeze(value))

function dataFor(seed, random, kind) {
  const data = randomData(random, kind)
  return seed % 2 ? withIds(data) : data
}

for (const [name, kind] of Object.entries(KINDS)) {
  test(`on ${name}, applyMove gives what an uncontrolled page shows`, (t) => {
    const board = setUpDom(t).window.document.getElementById('board')
    let moves = 0
    for (let seed = 0; seed < SEEDS; seed++) {
      const random = seeded(seed)
      let data = dataFor(seed, random, kind)
      board.innerHTML = markup(data, kind)
      const made = []
      const manager = new SortableManager(
        board,
        { ...CONFIG, ...kind.config },
        { onReorder: (move) => made.push(move) },
      )
      for (let drag = 0; drag < 6; drag++) {
        randomDrag(random, board, manager)
        moves += made.length
        for (const move of made.splice(0)) data = applyMove(frozen(data), move, kind.tree)
        assert.deepEqual(data, readPage(board), `seed ${seed}, drag ${drag}`)
      }
      manager.destroy()
    }
    assert.ok(moves >= SEEDS, `only ${moves} drags moved anything`)
  })

  test(`on ${name}, moves and then their undoing change nothing`, async (t) => {
    const board = setUpDom(t).window.document.getElementById('board')
    let moves = 0
    for (let seed = 0; seed < SEEDS; seed++) {
      const random = seeded(seed)
      const first = dataFor(seed, random, kind)
      const [data, saves, scope] = [ref(plain(first)), [], effectScope()]
      let renders = 0
      function render() {
        board.innerHTML = markup(data.value, kind)
        renders++
      }
      const onReorder = () => new Promise((_, reject) => saves.push(reject))
      const manager = scope.run(() => {
        watch(data, render, { immediate: true, flush: 'sync' })
        return useSortable(board, data, { ...CONFIG, ...kind.config, tree: kind.tree }, { onReorder })
      })
      await nextTick()
      for (let drag = 0; drag < 3; drag++) {
        randomDrag(random, board, manager.value)
        await nextTask()
      }
      for (const reject of saves) reject(new Error('Offline'))
      // Each move renders once, and so does its undoing.
      for (let waits = 0; renders <= saves.length * 2 && waits < 1000; waits++) await nextTask()
      assert.deepEqual(plain(data.value), first, `seed ${seed}`)
      moves += saves.length
      scope.stop()
    }
    assert.ok(moves >= SEEDS / 2, `only ${moves} drags moved anything`)
  })
}
